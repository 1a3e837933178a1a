/**
 * Hot loops, each on vector instructions and as a scalar twin. Only this package sees the vector
 * module.
 */
@NullMarked
package org.dipflow.internal.dsp.simd;

import org.jspecify.annotations.NullMarked;
