package org.dipflow.flows.internal.options;

import java.util.Optional;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.ZeroPhaseFilter;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Range;

/**
 * The times and frequencies in which noise is removed. Tapers lie inside the ranges, and an edge at
 * the end of an axis has none.
 */
final class RemovalWindow {
  // The share of a range that one taper takes.
  private static final double TAPER = 0.1;

  private final Optional<Range<Double>> times;
  private final Optional<Range<Double>> band;
  private final Cache<TimeAxis, ZeroPhaseFilter> filters =
      new Cache<>(4 << 20, ZeroPhaseFilter::bytes);

  RemovalWindow(Optional<Range<Double>> times, Optional<Range<Double>> band) {
    this.times = times;
    this.band = band;
  }

  void check(TimeAxis axis, Log log) {
    if (band.isPresent() && band.get().from() >= axis.nyquist()) {
      throw new UsageException(
          CommonOptions.BAND,
          "lies above the Nyquist frequency of " + Dimension.FREQUENCY.format(axis.nyquist()));
    }
    // Only a warning, since later traces may have another delay.
    if (times.isPresent()
        && (times.get().from() >= axis.end() || times.get().to() <= axis.start())) {
      log.warn(
          "time lies outside the first trace, which runs from "
              + Dimension.TIME.format(axis.start())
              + " to "
              + Dimension.TIME.format(axis.end())
              + "; nothing is removed from such traces");
    }
  }

  /** Confines traces to the zone, in place. */
  void confine(float[][] traces, TimeAxis axis, Context context) {
    if (band.isPresent()) {
      filters
          .get(axis.startingAt(0), () -> bandPass(band.get(), axis))
          .applyToAll(traces, context::parallel);
    }
    if (times.isPresent()) {
      float[] weights = window(times.get(), axis);
      for (float[] trace : traces) {
        for (int t = 0; t < weights.length; t++) {
          trace[t] *= weights[t];
        }
      }
    }
  }

  private static ZeroPhaseFilter bandPass(Range<Double> range, TimeAxis axis) {
    double low = range.from();
    double high = Math.min(range.to(), axis.nyquist());
    double fall = TAPER * (high - low);
    // The low edge of a wide band must not swallow its first octave.
    double rise = Math.min(fall, low / 2);
    double top = high < axis.nyquist() ? high : Double.MAX_VALUE;
    return new ZeroPhaseFilter(
        axis.count(),
        axis.interval(),
        f -> CosineRamp.up(f, low, low + rise) * CosineRamp.down(f, top - fall, top),
        low > 0 ? rise : fall);
  }

  private static float[] window(Range<Double> range, TimeAxis axis) {
    double length = Math.min(range.to(), axis.end()) - Math.max(range.from(), axis.start());
    double taper = TAPER * Math.max(0, Math.min(length, (axis.end() - axis.start()) / 2));
    boolean fromTop = axis.indexOf(range.from()) < 0.5;
    boolean toBottom = axis.indexOf(range.to()) > axis.count() - 1.5;
    float[] weights = new float[axis.count()];
    for (int t = 0; t < weights.length; t++) {
      double time = axis.at(t);
      double top = fromTop ? 1 : CosineRamp.up(time, range.from(), range.from() + taper);
      weights[t] =
          (float) (top * (toBottom ? 1 : CosineRamp.down(time, range.to() - taper, range.to())));
    }
    return weights;
  }
}
