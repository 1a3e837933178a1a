package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.fit.RowArithmetic;

/**
 * How traces sample the offsets.
 *
 * @param spacing Δh, the usual distance between neighbours
 * @param length from the first trace to the last, and one spacing more
 * @param weights the stretch of offsets that each trace stands for, in spacings
 */
record OffsetSampling(double spacing, double length, float[] weights) {
  /** A trace stands for no more of a gap than this many spacings on each side. */
  private static final double WIDEST = 1.5;

  /** Measures offsets in any order. Traces at one offset share its weight. */
  static OffsetSampling of(double[] offsets) {
    double[] sorted = offsets.clone();
    Arrays.sort(sorted);
    int[] repeats = new int[sorted.length];
    int count = 0;
    for (double offset : sorted) {
      if (count == 0 || offset != sorted[count - 1]) {
        sorted[count++] = offset + 0.0;
      }
      repeats[count - 1]++;
    }
    double spacing = spacing(Arrays.copyOf(sorted, count));
    float[] weights = new float[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      int k = Arrays.binarySearch(sorted, 0, count, offsets[i] + 0.0);
      double before = k == 0 ? 0.5 : (sorted[k] - sorted[k - 1]) / (2 * spacing);
      double after = k == count - 1 ? 0.5 : (sorted[k + 1] - sorted[k]) / (2 * spacing);
      weights[i] = (float) ((Math.min(WIDEST, before) + Math.min(WIDEST, after)) / repeats[k]);
    }
    return new OffsetSampling(spacing, sorted[count - 1] - sorted[0] + spacing, weights);
  }

  /**
   * The mean step, without holes and without the tiny steps within a cluster. A median would be
   * biased where offsets were rounded, as 12.5 m is to 12 and 13.
   */
  private static double spacing(double[] distinct) {
    if (distinct.length < 2) {
      return 1;
    }
    double[] steps = new double[distinct.length - 1];
    Arrays.setAll(steps, i -> distinct[i + 1] - distinct[i]);
    Arrays.sort(steps);
    // The step in which half of the spread lies, leaving out the few largest.
    int k = Math.max(0, steps.length - 2 - steps.length / 20);
    for (double half = Arrays.stream(steps, 0, k + 1).sum() / 2; k > 0 && half > steps[k]; k--) {
      half -= steps[k];
    }
    double usual = steps[k];
    double sum = 0;
    int count = 0;
    for (double step : steps) {
      if (step > usual / 4 && step < 1.5 * usual) {
        sum += step;
        count++;
      }
    }
    return sum / count;
  }

  /** Traces times their weights. Those of weight 1 are not copied. */
  float[][] weigh(float[][] data) {
    float[][] weighed = data.clone();
    for (int i = 0; i < data.length; i++) {
      if (Math.abs(weights[i] - 1) > 1e-6) {
        weighed[i] = new float[data[i].length];
        RowArithmetic.add(weighed[i], weights[i], data[i]);
      }
    }
    return weighed;
  }
}
