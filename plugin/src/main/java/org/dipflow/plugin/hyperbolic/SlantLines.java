package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * The lines t = τ + p·h of a slant stack. It has value equality.
 *
 * @param offsets h of each trace
 * @param starts the time of each trace's first sample
 * @param samples in a trace
 * @param slopes p, in seconds for each unit of offset
 * @param tau the intercepts, at the traces' sample interval
 */
record SlantLines(double[] offsets, double[] starts, int samples, double[] slopes, TimeAxis tau) {
  /** Most samples in a τ-p gather. A sparse fit holds a dozen of them. */
  private static final double MOST_SAMPLES = 1 << 26;

  /** Most pairs of a trace and a slope. */
  private static final double MOST_PAIRS = 1 << 26;

  /** Refuses a slant stack that is too large, before anything is allocated. */
  static void checkSize(int traces, double slopes, double samples, String remedy) {
    if (!(slopes * samples <= MOST_SAMPLES && slopes * traces <= MOST_PAIRS)) {
      throw new UsageException(
          String.format(
              Locale.ROOT,
              "a slant stack of %.0f slopes by %.0f samples is too large: slopes times samples, and slopes times traces, may be 67 million each; %s",
              slopes,
              samples,
              remedy));
    }
  }

  /** Lines through traces that share a time axis. */
  static SlantLines of(double[] offsets, TimeAxis time, double[] slopes, TimeAxis tau) {
    double[] starts = new double[offsets.length];
    Arrays.fill(starts, time.start());
    return new SlantLines(offsets, starts, time.count(), slopes, tau);
  }

  /** A number of evenly spaced slopes. */
  static double[] evenly(double first, double last, int count) {
    double[] slopes = new double[count];
    Arrays.setAll(slopes, j -> (first * (count - 1 - j) + last * j) / (count - 1));
    return slopes;
  }

  /** The index on a trace at which the line of a slope and the first τ crosses it. */
  double shift(int trace, int slope) {
    return (tau.start() - starts[trace] + slopes[slope] * offsets[trace]) / tau.interval();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // The axis is compared by its parts: a record's own methods take tens of milliseconds to link.
    return other instanceof SlantLines that
        && Arrays.equals(offsets, that.offsets)
        && Arrays.equals(starts, that.starts)
        && samples == that.samples
        && Arrays.equals(slopes, that.slopes)
        && tau.count() == that.tau.count()
        && Double.compare(tau.interval(), that.tau.interval()) == 0
        && Double.compare(tau.start(), that.tau.start()) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(offsets), Arrays.hashCode(slopes), tau.start());
  }
}
