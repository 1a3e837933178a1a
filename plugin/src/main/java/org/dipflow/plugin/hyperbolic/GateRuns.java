package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.SlantKernels;
import org.dipflow.spi.data.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * The samples of τ at which one trace joins each slope, as runs whose weight is linear. With them
 * the inner loop decides nothing.
 */
final class GateRuns {
  private final int[] first;
  private int[] spans;
  private float[] weights;
  private int size;

  /**
   * Turns cut-offs into runs.
   *
   * @param lower the cut-offs of the zone's lower bound, if it has one; {@code upper} likewise
   */
  GateRuns(
      SlantLines lines,
      int trace,
      VelocityZone zone,
      @Nullable CutOffs lower,
      @Nullable CutOffs upper) {
    double h = lines.offsets()[trace];
    double[] slopes = lines.slopes();
    double[][] slow =
        lower == null ? new double[slopes.length][0] : lower.at(Math.abs(h), slopes, zone.slack());
    double[][] fast = upper == null ? null : upper.at(Math.abs(h), slopes, 0);
    first = new int[slopes.length + 1];
    spans = new int[4 * slopes.length];
    weights = new float[4 * slopes.length];
    for (int j = 0; j < slopes.length; j++) {
      if (fast == null) {
        add(lines, trace, j, zone, 1, slow[j], new double[0]);
      } else if (h * slopes[j] < 0) {
        add(lines, trace, j, zone, 0, new double[0], new double[0]);
      } else {
        add(lines, trace, j, zone, 0, slow[j], fast[j]);
      }
      first[j + 1] = size;
    }
  }

  /** The weight starts at {@code early}, and ramps down or up by 1 at each cut-off. */
  private void add(
      SlantLines lines,
      int trace,
      int slope,
      VelocityZone zone,
      int early,
      double[] slow,
      double[] fast) {
    TimeAxis tau = lines.tau();
    double shift = lines.shift(trace, slope);
    double zero = tau.start() + lines.slopes()[slope] * lines.offsets()[trace];
    int from = (int) Math.max(0, Math.ceil(-shift - PolyphaseTraces.REACH));
    int last =
        (int) Math.min(tau.count(), Math.ceil(lines.samples() + PolyphaseTraces.REACH - 1 - shift));
    while (from < last) {
      double weight = early;
      double step = 0;
      double until = last;
      for (int k = 0; k < slow.length + fast.length; k++) {
        boolean isSlow = k < slow.length;
        double cut = isSlow ? slow[k] : fast[k - slow.length];
        int sign = (isSlow ? k % 2 == 0 : (k - slow.length) % 2 == 1) ? -1 : 1;
        double begin = (cut * (1 - zone.taper()) - zero) / tau.interval();
        double end = (cut * (1 + zone.taper()) - zero) / tau.interval();
        if (from >= end) {
          weight += sign;
        } else if (from >= begin) {
          weight += sign * (from - begin) / (end - begin);
          step += end - from > 1 ? sign / (end - begin) : 0;
          until = end < until ? end : until;
        } else {
          until = begin < until ? begin : until;
        }
      }
      int to = (int) Math.ceil(until);
      append(from, to, zone.inside() ? weight : 1 - weight, zone.inside() ? step : -step);
      from = to;
    }
  }

  private void append(int from, int to, double weight, double step) {
    if (weight == 0 && step == 0) {
      return;
    }
    if (size == spans.length) {
      spans = Arrays.copyOf(spans, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    spans[size] = from;
    weights[size++] = (float) weight;
    spans[size] = to - from;
    weights[size++] = (float) step;
  }

  /** Adds the trace in the rows, shifted by a number of samples, to the stack y of a slope. */
  void stack(int slope, double shift, PolyphaseTraces trace, float[] y) {
    double position = Math.floor(shift * PolyphaseTraces.PHASES);
    float fraction = (float) (shift * PolyphaseTraces.PHASES - position);
    int early = trace.index(0, (int) position);
    int late = trace.index(0, (int) position + 1);
    for (int k = first[slope]; k < first[slope + 1]; k += 2) {
      int from = spans[k];
      SlantKernels.BEST.stack(
          y,
          from,
          spans[k + 1],
          weights[k],
          weights[k + 1],
          trace.rows(),
          early + from,
          late + from,
          fraction);
    }
  }

  /** The adjoint of {@link #stack}. */
  void spread(int slope, double shift, PolyphaseTraces trace, float[] y) {
    double position = Math.floor(shift * PolyphaseTraces.PHASES);
    float fraction = (float) (shift * PolyphaseTraces.PHASES - position);
    int early = trace.index(0, (int) position);
    int late = trace.index(0, (int) position + 1);
    for (int k = first[slope]; k < first[slope + 1]; k += 2) {
      int from = spans[k];
      SlantKernels.BEST.spread(
          y,
          from,
          spans[k + 1],
          weights[k],
          weights[k + 1],
          trace.rows(),
          early + from,
          late + from,
          fraction);
    }
  }

  long bytes() {
    return 4L * (first.length + spans.length + weights.length);
  }
}
