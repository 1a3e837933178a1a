/** Subtraction of a flattened wave, such as the downgoing field of a VSP. */
@NullMarked
package org.dipflow.plugin.flat;

import org.jspecify.annotations.NullMarked;
