/** Signal processing that the filters and the executor share. Not an API. */
@NullMarked
package org.dipflow.internal.dsp;

import org.jspecify.annotations.NullMarked;
