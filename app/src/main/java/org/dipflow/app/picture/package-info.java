/** Draws charts and seismic data, with no display. */
@NullMarked
package org.dipflow.app.picture;

import org.jspecify.annotations.NullMarked;
