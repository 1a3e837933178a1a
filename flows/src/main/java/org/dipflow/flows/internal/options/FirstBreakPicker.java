package org.dipflow.flows.internal.options;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.Correlations;
import org.dipflow.internal.dsp.Correlations.Peak;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;

/**
 * Picks first arrivals so that their wavelets line up to a small fraction of a sample. All times
 * are in samples, and P is the dominant period.
 *
 * <ol>
 *   <li>A trace's onset is where the energy E(t) of the next period most exceeds that of every
 *       period before: the maximum of E(t) / (max E(τ ≤ t − P) + β).
 *   <li>An onset more than P off the line through its neighbours' is put on that line.
 *   <li>Each pick moves to where the trace correlates best with the stack of all arrivals.
 *   <li>Scatter too small to be a static comes from reflections that overlap the arrival, and is
 *       smoothed away.
 * </ol>
 */
final class FirstBreakPicker {
  // β holds this share of the largest E, so a later wave wins only if it is over 5 times as high.
  private static final double FAINTEST = 1e-3;
  private static final int NEIGHBOURS = 5;
  private static final int ALIGNMENTS = 3;
  // A trace counts as reversed only if it matches clearly better so.
  private static final double REVERSAL = 0.8;
  private static final double SCATTER_IN_PERIODS = 0.005;
  private static final int SMOOTHINGS = 4;
  private static final double LEAST_LIKENESS = 0.5;
  private static final double LEAST_CONTRAST = 8;

  private final Panel panel;
  private final Context context;
  private final int period;
  private final double[] picks;
  // Each arrival's correlation with the stack, and its energy over the background's.
  private final double[] likeness;
  private final double[] contrast;

  private FirstBreakPicker(Panel panel, Context context) {
    this.panel = panel;
    this.context = context;
    period = Correlations.period(panel.samples());
    picks = new double[panel.size()];
    likeness = new double[panel.size()];
    contrast = new double[panel.size()];
    Arrays.fill(likeness, 1);
  }

  /** The fractional sample at which each live trace's first arrival starts. */
  static double[] pick(Panel panel, Context context) {
    return new FirstBreakPicker(panel, context).pick();
  }

  private double[] pick() {
    LiveTraceLoop.forEach(panel, context, i -> picks[i] = onset(i));
    var lines =
        panel.geometry().lines().stream()
            .map(line -> Arrays.stream(line).filter(panel::isLive).toArray())
            .toList();
    lines.forEach(this::mendStrays);
    for (int round = 0; round < ALIGNMENTS; round++) {
      alignWithStack();
    }
    for (int round = 0; round < SMOOTHINGS; round++) {
      lines.forEach(this::smoothScatter);
    }
    if (usual(likeness) < LEAST_LIKENESS || usual(contrast) < LEAST_CONTRAST) {
      context.warn(
          "the first arrivals of a gather are too faint, or too unlike each other, to be picked well; check the"
              + " result, or give first-breaks the header that holds your own picks");
    }
    return picks;
  }

  private double usual(double[] values) {
    return median(
        IntStream.range(0, values.length)
            .filter(panel::isLive)
            .mapToDouble(i -> Math.abs(values[i]))
            .toArray());
  }

  private int onset(int trace) {
    float[] samples = panel.samples()[trace];
    int from = panel.liveFrom(trace);
    int count = panel.liveTo(trace) - from;
    double[] sums = new double[count + 1];
    for (int t = 0; t < count; t++) {
      sums[t + 1] = sums[t] + (double) samples[from + t] * samples[from + t];
    }
    double[] energy = new double[count];
    Arrays.setAll(energy, t -> sums[Math.min(count, t + period)] - sums[t]);
    double[] sorted = energy.clone();
    Arrays.sort(sorted);
    double floor = FAINTEST * sorted[count - 1] + sorted[count / 4];
    int onset = 0;
    double best = 0;
    double before = 0;
    for (int t = 0; t < count; t++) {
      before = Math.max(before, sums[t] - sums[Math.max(0, t - period)]);
      if (energy[t] / (before + floor) > best) {
        best = energy[t] / (before + floor);
        onset = t;
      }
    }
    contrast[trace] = energy[onset] / floor;
    return from + onset;
  }

  /** Draws lines of median slope through each trace's neighbours, which strays cannot tilt. */
  private void mendStrays(int[] line) {
    double[] x = Arrays.stream(line).mapToDouble(i -> panel.geometry().along()[i]).toArray();
    double[] t = Arrays.stream(line).mapToDouble(i -> picks[i]).toArray();
    int size = 2 * NEIGHBOURS + 1;
    for (int k = 0; k < line.length && line.length >= size; k++) {
      int first = Math.max(0, Math.min(line.length - size, k - NEIGHBOURS));
      // The two sides have their own lines too, since first breaks bend sharply at the source.
      double expected = predict(x, t, k, first, first + size);
      double left = k >= NEIGHBOURS ? predict(x, t, k, k - NEIGHBOURS, k) : expected;
      double right =
          k + NEIGHBOURS < line.length ? predict(x, t, k, k + 1, k + 1 + NEIGHBOURS) : expected;
      double miss =
          Math.min(
              Math.abs(t[k] - expected), Math.min(Math.abs(t[k] - left), Math.abs(t[k] - right)));
      if (miss > period) {
        picks[line[k]] = Math.max(0, Math.min(panel.time().count() - 1, expected));
      }
    }
  }

  /** The time at trace k, on the median line through a range of traces. */
  private static double predict(double[] x, double[] t, int k, int from, int to) {
    double slope =
        median(
            IntStream.range(from + 1, to)
                .mapToDouble(j -> x[j] > x[j - 1] ? (t[j] - t[j - 1]) / (x[j] - x[j - 1]) : 0)
                .toArray());
    return median(
        IntStream.range(from, to).mapToDouble(j -> t[j] + slope * (x[k] - x[j])).toArray());
  }

  private void alignWithStack() {
    float[][] arrivals = new float[picks.length][];
    LiveTraceLoop.forEach(panel, context, i -> arrivals[i] = arrival(i));
    float[] stack = new float[4 * period];
    for (int i = 0; i < arrivals.length; i++) {
      if (panel.isLive(i)) {
        // Only the first periods, for later the reflections grow in share.
        Kernels.BEST.addScaled(
            stack, period / 2, 5 * period / 2, (float) likeness[i], arrivals[i], period / 2);
      }
    }
    normalize(stack);
    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          float[] correlation = Correlations.cross(stack, arrivals[i], period);
          Peak same = Correlations.peak(correlation, 1);
          Peak reversed = Correlations.peak(correlation, -1);
          boolean isReversed = REVERSAL * reversed.height() > same.height();
          picks[i] += isReversed ? reversed.lag() : same.lag();
          likeness[i] = isReversed ? -reversed.height() : same.height();
        });
  }

  /** Four periods of a trace, from one before its pick, with an energy of 1. */
  private float[] arrival(int i) {
    return normalize(
        SincInterpolator.delay(
            panel.samples()[i], panel.liveFrom(i), panel.liveTo(i), period - picks[i], 4 * period));
  }

  private static float[] normalize(float[] samples) {
    double norm = Math.sqrt(Kernels.BEST.dot(samples, 0, samples, 0, samples.length));
    for (int t = 0; t < samples.length && norm > 0; t++) {
      samples[t] = (float) (samples[t] / norm);
    }
    return samples;
  }

  /** A pick's distance from the parabola through five is 3/35 of their fourth difference. */
  private void smoothScatter(int[] line) {
    double[] t = Arrays.stream(line).mapToDouble(i -> picks[i]).toArray();
    for (int k = 2; k < t.length - 2; k++) {
      double scatter = (t[k - 2] - 4 * t[k - 1] + 6 * t[k] - 4 * t[k + 1] + t[k + 2]) * 3 / 35;
      if (Math.abs(scatter) < SCATTER_IN_PERIODS * period) {
        picks[line[k]] -= scatter;
      }
    }
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }
}
