package org.dipflow.bench;

/** Measures of likeness between panels, {@code [trace][time]}. */
final class Metrics {
  private Metrics() {}

  /** Σab / sqrt(Σa² Σb²); NaN if either is all zeros. */
  static double correlation(float[][] a, float[][] b) {
    return dot(a, b) / Math.sqrt(energy(a) * energy(b));
  }

  /** 10·log10(Σ truth² / Σ (estimate − truth)²). */
  static double decibels(float[][] estimate, float[][] truth) {
    return 10 * Math.log10(energy(truth) / energy(minus(estimate, truth)));
  }

  /**
   * {@link #decibels} of an output over the input's live traces, with both multiplied by time, so
   * that late reflections count.
   */
  static double score(Result.Pair gather, float[][] signal) {
    return decibels(gained(gather.output(), gather.input()), gained(signal, gather.input()));
  }

  private static float[][] gained(float[][] a, float[][] input) {
    float[][] gained = new float[a.length][a[0].length];
    for (int i = 0; i < a.length; i++) {
      boolean live = energy(new float[][] {input[i]}) > 0;
      for (int t = 0; live && t < a[i].length; t++) {
        gained[i][t] = a[i][t] * t;
      }
    }
    return gained;
  }

  static double energy(float[][] a) {
    return dot(a, a);
  }

  static float[][] minus(float[][] a, float[][] b) {
    requireSameShape(a, b);
    float[][] difference = new float[a.length][a[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int t = 0; t < a[i].length; t++) {
        difference[i][t] = a[i][t] - b[i][t];
      }
    }
    return difference;
  }

  static float[][] transposed(float[][] a) {
    float[][] turned = new float[a[0].length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int t = 0; t < turned.length; t++) {
        turned[t][i] = a[i][t];
      }
    }
    return turned;
  }

  static double dot(float[][] a, float[][] b) {
    requireSameShape(a, b);
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      for (int t = 0; t < a[i].length; t++) {
        sum += (double) a[i][t] * b[i][t];
      }
    }
    return sum;
  }

  private static void requireSameShape(float[][] a, float[][] b) {
    if (a.length != b.length || a[0].length != b[0].length) {
      throw new IllegalArgumentException(
          "cannot compare %s × %s samples with %s × %s"
              .formatted(a.length, a[0].length, b.length, b[0].length));
    }
  }
}
