/**
 * Measures coherent noise. {@code ApertureSample} cuts gathers into apertures, {@code Beamformer}
 * splits each frequency of each into plane waves, {@code AliasResolver} settles their slownesses,
 * {@code CoherentWave} groups them, and {@code StarterFlow} turns the result into a flow.
 */
@NullMarked
package org.dipflow.app.scan;

import org.jspecify.annotations.NullMarked;
