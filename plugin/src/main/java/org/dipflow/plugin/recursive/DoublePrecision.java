package org.dipflow.plugin.recursive;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.DoubleKernels;

/** Rows of doubles. */
final class DoublePrecision implements Precision<double[]> {
  // Keeps a dying recursion out of the subnormal numbers, on which processors crawl.
  private static final double FLOOR = 1e-200;

  @Override
  public double[][] rows(int count, int length) {
    return new double[count][length];
  }

  @Override
  public double[] of(double[] values) {
    return values;
  }

  @Override
  public void put(float[] samples, int from, double[] row, int at, int n) {
    for (int i = 0; i < n; i++) {
      row[at + i] = samples[from + i];
    }
  }

  @Override
  public void take(double[] row, float[] samples, int at, int n) {
    for (int i = 0; i < n; i++) {
      samples[at + i] = (float) row[i];
    }
    Arrays.fill(row, 0, n, 0);
  }

  @Override
  public void add(double[] a, double[] b, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + b[i];
    }
  }

  @Override
  public void addRows(double[] y, int at, int n, double[] weights, double[][] rows, int[] from) {
    DoubleKernels.BEST.addRows(y, at, n, weights, rows, from, from.length);
  }

  @Override
  public void recurse(double[] first, double[] second, double a, double b) {
    sweep(first, second, a, b, 0, 1);
    sweep(first, second, a, b, first.length - 1, -1);
  }

  private static void sweep(double[] x, double[] y, double a, double b, int start, int step) {
    double x1 = 0;
    double x2 = 0;
    double y1 = 0;
    double y2 = 0;
    for (int i = 0, t = start; i < x.length; i++, t += step) {
      double x0 = x[t] + FLOOR - b * x2 - a * x1;
      double y0 = y[t] + FLOOR - b * y2 - a * y1;
      x[t] = x0;
      y[t] = y0;
      x2 = x1;
      y2 = y1;
      x1 = x0;
      y1 = y0;
    }
  }
}
