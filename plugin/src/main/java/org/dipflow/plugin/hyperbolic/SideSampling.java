package org.dipflow.plugin.hyperbolic;

import org.dipflow.plugin.internal.DataBand;
import org.dipflow.spi.data.TimeAxis;

/**
 * How one side of a gather is sampled, from which the slopes of its filter follow.
 *
 * @param offsets rising, from 0 or more
 */
record SideSampling(double[] offsets, OffsetSampling aperture, TimeAxis time, DataBand band) {
  /** Negative slopes reach this fraction of the positive ones, for flat and dipping events. */
  private static final double BACKWARDS = 0.2;

  /** Slow noise may make the range of slopes this many times wider. */
  private static final double WIDEST = 6;

  /** A steepest slope, raised to cover strong noise that is slower still, such as ground roll. */
  double widened(double steepest, float[][] data) {
    // A flat event's alias lies at 1/(f·Δh).
    double limit = Math.min(WIDEST * steepest, 0.8 / (band.dominant() * aperture.spacing()));
    double strong = limit > 1.5 * steepest ? SlopeScan.steepest(data, offsets, time, limit) : 0;
    return strong > 1.2 * steepest ? 1.4 * strong : steepest;
  }

  /** Slopes Δp = 1/(f·aperture) apart, which do not alias, and every τ whose line meets a trace. */
  SlantLines lines(double steepest) {
    double step = Math.min(1 / (band.high() * aperture.length()), steepest / 8);
    double ahead = Math.ceil(steepest / step);
    double behind = Math.ceil(BACKWARDS * steepest / step);
    double samplesASlope = step * offsets[offsets.length - 1] / time.interval();
    double lead = Math.ceil(ahead * samplesASlope) + PolyphaseTraces.REACH;
    double samples =
        lead + time.count() + Math.ceil(behind * samplesASlope) + PolyphaseTraces.REACH;
    SlantLines.checkSize(
        offsets.length,
        behind + 1 + ahead,
        samples,
        "check the units of the velocities and offsets, or lower max-slowness or max-frequency");
    return SlantLines.of(
        offsets,
        time,
        SlantLines.evenly(-behind * step, ahead * step, (int) (behind + 1 + ahead)),
        new TimeAxis((int) samples, time.interval(), time.at(-lead)));
  }
}
