/** SEG-Y revisions 0 to 2.1, and Seismic Unix files and pipes. */
@NullMarked
package org.dipflow.io.segy;

import org.jspecify.annotations.NullMarked;
