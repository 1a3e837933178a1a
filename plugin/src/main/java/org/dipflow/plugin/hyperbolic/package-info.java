/**
 * Slant stacks, and the hyperbolic velocity filter of Fowler, after Tatham, Keeney and Noponen.
 * Start at {@link org.dipflow.plugin.hyperbolic.SlantStack} and {@link
 * org.dipflow.plugin.hyperbolic.HyperbolicFilter}.
 */
@NullMarked
package org.dipflow.plugin.hyperbolic;

import org.jspecify.annotations.NullMarked;
