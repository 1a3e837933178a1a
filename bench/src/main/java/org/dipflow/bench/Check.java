package org.dipflow.bench;

import java.util.Arrays;

/** A test that two results agree, on the witness gather unless it says otherwise. */
@FunctionalInterface
interface Check {
  /** What was found, and whether it is enough. */
  record Finding(String text, boolean passed) {
    static Finding atLeast(String what, double value, double least) {
      boolean passed = value >= least;
      return new Finding(
          what + " " + Table.number(value) + (passed ? " ≥ " : " < ") + Table.number(least),
          passed);
    }
  }

  Finding compare(Result subject, Result baseline);

  /** Every byte of every trace is the same. */
  static Check identical() {
    return (a, b) -> new Finding("same bytes", a.digest() == b.digest());
  }

  /** For the same arithmetic: the difference lies so far below the baseline. */
  static Check decibels(double least) {
    return (a, b) -> Finding.atLeast("dB", Metrics.decibels(a.output(), b.output()), least);
  }

  /** For one method with another scale, taper or padding. */
  static Check correlation(double least) {
    return (a, b) ->
        Finding.atLeast("correlation", Metrics.correlation(a.output(), b.output()), least);
  }

  /**
   * For different methods, which both keep the reflections and lose the ground roll. A result that
   * kept the ground roll would score under 0.45. Extra traces, as sutaup leaves, do not count.
   */
  static Check sameSignal(double least) {
    return (a, b) ->
        Finding.atLeast(
            "methods differ; correlation of what they keep",
            Metrics.correlation(a.output(), Arrays.copyOf(b.output(), a.output().length)),
            least);
  }

  /**
   * For a baseline that keeps the reflections and much else: the subject's output must be in it at
   * the same strength. The figure is the least-squares gain, or its reciprocal if that is smaller.
   */
  static Check containedIn(double least) {
    return (a, b) -> {
      double gain = Metrics.dot(a.output(), b.output()) / Metrics.energy(a.output());
      return Finding.atLeast(
          "methods differ; strength of our signal in theirs", Math.min(gain, 1 / gain), least);
    };
  }

  /** The subject against d(t − T) + d(t + T) less both neighbours, with T in samples. */
  static Check stencil(double delay, double least) {
    return (a, b) -> {
      float[][] d = a.input();
      // The edge traces and the ends of each trace have rules of their own.
      int margin = (int) delay + 16;
      int length = d[0].length - 2 * margin;
      float[][] expected = new float[d.length - 2][length];
      float[][] found = new float[d.length - 2][];
      for (int i = 1; i < d.length - 1; i++) {
        found[i - 1] = Arrays.copyOfRange(a.output()[i], margin, margin + length);
        for (int t = margin; t < margin + length; t++) {
          expected[i - 1][t - margin] =
              between(d[i], t - delay) + between(d[i], t + delay) - d[i - 1][t] - d[i + 1][t];
        }
      }
      return Finding.atLeast(
          "methods differ; dB to the stencil written out",
          Metrics.decibels(found, expected),
          least);
    };
  }

  /** The subject loses its white noise, which is all that a fourth difference in time leaves. */
  static Check quieter(double least) {
    return (a, b) ->
        Finding.atLeast(
            "dB less white noise",
            10 * Math.log10(roughness(a.input()) / roughness(a.output())),
            least);
  }

  /** The subject keeps the coherent events, which hold nearly all of the input's energy. */
  static Check keepsInput(double least) {
    return (a, b) ->
        Finding.atLeast(
            "methods differ; correlation with the input",
            Metrics.correlation(a.output(), a.input()),
            least);
  }

  private static float between(float[] trace, double time) {
    int before = (int) time;
    double u = time - before;
    // Lagrange's cubic through four samples.
    return (float)
        (u * (1 - u) * ((u - 2) * trace[before - 1] - (u + 1) * trace[before + 2]) / 6
            + (u + 1) * (u - 2) * ((u - 1) * trace[before] - u * trace[before + 1]) / 2);
  }

  private static double roughness(float[][] panel) {
    double sum = 0;
    for (float[] x : panel) {
      for (int t = 4; t < x.length; t++) {
        double difference = x[t] - 4 * x[t - 1] + 6 * x[t - 2] - 4 * x[t - 3] + x[t - 4];
        sum += difference * difference;
      }
    }
    return sum;
  }
}
