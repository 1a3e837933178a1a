/** Linear operators on arrays of rows, and the solvers that fit any of them to data. */
@NullMarked
package org.dipflow.internal.dsp.fit;

import org.jspecify.annotations.NullMarked;
