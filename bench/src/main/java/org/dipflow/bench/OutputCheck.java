package org.dipflow.bench;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dipflow.bench.Result.Pair;

/** A check that needs no other program, and so is always made. */
@FunctionalInterface
interface OutputCheck extends Check {
  Finding examine(Result subject);

  @Override
  default Finding compare(Result subject, Result baseline) {
    return examine(subject);
  }

  /** Every byte of every trace is the input's. */
  static OutputCheck unchanged() {
    return a -> new Finding("the input's bytes", a.digest() == a.inputDigest());
  }

  /** Against {@link PlainFilters#fan}, with velocities in m/s and the padded size. */
  static OutputCheck plainFan(double pass, double reject, int traces, int samples) {
    return worst(
        "%s dB to the plain version",
        90,
        g ->
            Metrics.decibels(
                g.output(), PlainFilters.fan(g.input(), pass, reject, traces, samples)));
  }

  /** Against {@link PlainFilters#slantStack}, at some of the slopes from −most to most, in s/m. */
  static OutputCheck plainSlantStack(double most) {
    // A prime stride meets every fraction of a sample.
    int stride = 37;
    return worst(
        "%s dB to the plain version",
        40,
        g -> {
          int last = g.output().length - 1;
          int[] some = IntStream.iterate(0, j -> j <= last, j -> j + stride).toArray();
          return Metrics.decibels(
              Arrays.stream(some).mapToObj(j -> g.output()[j]).toArray(float[][]::new),
              Arrays.stream(some)
                  .mapToObj(j -> PlainFilters.slantStack(g.input(), most * (2 * j - last) / last))
                  .toArray(float[][]::new));
        });
  }

  /** Against {@link PlainFilters#dipStencil}. */
  static OutputCheck plainStencil(double delay, double least) {
    return worst(
        "%s dB to the plain version",
        least,
        g -> {
          float[][] d = g.input();
          // The edge traces and the ends of each trace have rules of their own.
          int margin = (int) delay + 16;
          int length = d[0].length - 2 * margin;
          float[][] expected = new float[d.length - 2][length];
          float[][] found = new float[d.length - 2][];
          for (int i = 1; i < d.length - 1; i++) {
            found[i - 1] = Arrays.copyOfRange(g.output()[i], margin, margin + length);
            for (int t = 0; t < length; t++) {
              expected[i - 1][t] = PlainFilters.dipStencil(d, i, margin + t, delay);
            }
          }
          return Metrics.decibels(found, expected);
        });
  }

  /** The ratio of a rough case's signal to what differs from it; see {@link Metrics#score}. */
  static OutputCheck scores(double least) {
    return a -> worst("scores %s dB", least, g -> Metrics.score(g, a.signal())).examine(a);
  }

  /** The subject loses its white noise, which is all that a fourth difference in time leaves. */
  static OutputCheck quieter(double least) {
    return worst(
        "%s dB less white noise",
        least, g -> 10 * Math.log10(roughness(g.input()) / roughness(g.output())));
  }

  /** The subject keeps the coherent events, which hold nearly all of the input's energy. */
  static OutputCheck keepsInput(double least) {
    return worst(
        "correlates %s with the input", least, g -> Metrics.correlation(g.output(), g.input()));
  }

  /** Judges the witness and the last gather by the lower of their figures. */
  private static OutputCheck worst(String format, double least, ToDoubleFunction<Pair> figure) {
    return a ->
        Finding.atLeast(
            format,
            Math.min(figure.applyAsDouble(a.witness()), figure.applyAsDouble(a.last())),
            least);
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
