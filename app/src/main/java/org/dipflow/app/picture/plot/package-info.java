/**
 * What {@code dipflow plot} makes of datasets: it picks traces, streams them and lays out panels.
 */
@NullMarked
package org.dipflow.app.picture.plot;

import org.jspecify.annotations.NullMarked;
