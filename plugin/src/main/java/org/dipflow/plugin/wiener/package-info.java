/**
 * The optimum filter S/(S+N), estimated from neighbouring traces ({@link
 * org.dipflow.plugin.wiener.WienerFilter}), and the sub-optimum filters of A. Meskó and P. Zsellér
 * that replace it: {@link org.dipflow.plugin.wiener.GaussianPairs}, fitted by {@link
 * org.dipflow.plugin.wiener.CurveFit}.
 */
@NullMarked
package org.dipflow.plugin.wiener;

import org.jspecify.annotations.NullMarked;
