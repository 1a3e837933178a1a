/**
 * Measures coherent noise. {@code Sample} cuts gathers into apertures, {@code Beamformer} splits
 * each frequency of each into plane waves, {@code Aliases} settles their slownesses, {@code Wave}
 * groups them, and {@code StarterFlow} turns the result into a flow.
 */
@NullMarked
package org.dipflow.app.scan;

import org.jspecify.annotations.NullMarked;
