/** Draws charts and seismic data, with no display. */
@NullMarked
package org.dipflow.flows.internal.picture;

import org.jspecify.annotations.NullMarked;
