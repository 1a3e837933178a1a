/**
 * Zero-phase recursive filters in two dimensions, after R. Marschall: the {@code recursive-fan} and
 * {@code recursive-boxcar} steps, and {@link org.dipflow.plugin.recursive.RecursiveFilter}, which
 * designs one for any {@link org.dipflow.plugin.recursive.IdealOperator}.
 *
 * <p>Frequencies are in cycles a sample, wavenumbers in cycles a trace and slopes in samples a
 * trace.
 */
@NullMarked
package org.dipflow.plugin.recursive;

import org.jspecify.annotations.NullMarked;
