package org.dipflow.plugin.wiener;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.TextTable;

/**
 * A zero-phase transfer function that is to be fitted.
 *
 * @param source where it is from, in a few words
 * @param hertz rising from 0 or above
 * @param weights of the points in the fit
 */
record TransferFunction(String source, double[] hertz, double[] gain, double[] weights) {
  private static final int MAX_ROWS = 20_000;

  /** Reads rows of frequency and gain, in any order. */
  static TransferFunction of(TextTable table) {
    if (table.columns() != 2 || table.rows() < 3 || table.rows() > MAX_ROWS) {
      throw new UsageException(
          "expected 3 to "
              + MAX_ROWS
              + " rows of two columns, frequency and gain, not "
              + table.rows()
              + " rows of "
              + table.columns());
    }
    double unit =
        table.unit(0).isEmpty()
            ? 1
            : Dimension.FREQUENCY
                .sizeOf(table.unit(0))
                .orElseThrow(
                    () ->
                        new UsageException(
                            "the first column is in " + table.unit(0) + ", not in Hz"));
    double[] f = table.column(0);
    double[] y = table.column(1);
    List<Integer> order =
        IntStream.range(0, f.length).boxed().sorted(Comparator.comparingDouble(i -> f[i])).toList();
    double[] hertz = order.stream().mapToDouble(i -> f[i] * unit).toArray();
    for (int i = 0; i < hertz.length; i++) {
      if (!(hertz[i] >= 0 && hertz[i] < 1e15) || (i > 0 && hertz[i] == hertz[i - 1])) {
        throw new UsageException(
            "give each frequency once, from 0 up; see the row for "
                + Dimension.FREQUENCY.format(hertz[i]));
      }
    }
    if (DoubleStream.of(y).noneMatch(gain -> gain > 1e-30)
        || DoubleStream.of(y).anyMatch(gain -> Math.abs(gain) > 1e30)) {
      throw new UsageException(
          "the second column must hold gains, usually from 0 to 1; not decibels");
    }
    double[] ones = new double[f.length];
    Arrays.fill(ones, 1);
    return new TransferFunction(
        "the file", hertz, order.stream().mapToDouble(i -> y[i]).toArray(), ones);
  }

  /** An estimate, weighted by its power as the step does. */
  static TransferFunction of(String source, SignalShare estimate, double interval) {
    double mean = DoubleStream.of(estimate.power()).average().orElseThrow();
    return new TransferFunction(
        source,
        DoubleStream.of(estimate.bands().centres()).map(f -> f / interval).toArray(),
        estimate.gain(),
        DoubleStream.of(estimate.power()).map(power -> power / mean).toArray());
  }

  /**
   * The usual step between frequencies. Its reciprocal is the longest operator that they define.
   */
  double step() {
    double[] steps = new double[hertz.length - 1];
    Arrays.setAll(steps, i -> hertz[i + 1] - hertz[i]);
    Arrays.sort(steps);
    return steps[steps.length / 2];
  }

  double highest() {
    return hertz[hertz.length - 1];
  }

  /** The inverse transform 2·∫ gain·cos(2πft) df, by the trapezoid rule. */
  double operator(double t) {
    double sum = 0;
    for (int i = 0; i < hertz.length; i++) {
      double width = hertz[Math.min(i + 1, hertz.length - 1)] - hertz[Math.max(i - 1, 0)];
      sum += width * gain[i] * Math.cos(2 * Math.PI * hertz[i] * t);
    }
    return sum;
  }
}
