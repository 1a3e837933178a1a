/**
 * Hubral's optimum velocity filter for arrays of any shape.
 *
 * <p>A {@link org.dipflow.plugin.optimum.WaveModel} says what signal and noise are. {@link
 * org.dipflow.plugin.optimum.ArrayDesign} gives the paper's weights and analyses for it, and {@link
 * org.dipflow.plugin.optimum.OptimumFilter} filters traces.
 */
@NullMarked
package org.dipflow.plugin.optimum;

import org.jspecify.annotations.NullMarked;
