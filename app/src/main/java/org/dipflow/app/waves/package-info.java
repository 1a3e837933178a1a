/**
 * Measures linear events. {@code ApertureSample} cuts gathers into apertures, {@code Beamformer}
 * splits each frequency of each into plane waves, {@code AliasResolver} settles their slownesses,
 * and {@code CoherentWave} groups them. {@code NoiseCone} finds slow noise that is too aliased or
 * scattered for that.
 */
@NullMarked
package org.dipflow.app.waves;

import org.jspecify.annotations.NullMarked;
