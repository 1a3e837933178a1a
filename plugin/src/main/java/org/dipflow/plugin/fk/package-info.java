/**
 * Filtering in the frequency-wavenumber domain: the {@code fk-fan} step, and {@link
 * org.dipflow.plugin.fk.FkFilter} for arrays.
 */
@NullMarked
package org.dipflow.plugin.fk;

import org.jspecify.annotations.NullMarked;
