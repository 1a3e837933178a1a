package org.dipflow.plugin.recursive;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.DoubleKernels;

/** Rows of doubles. */
final class DoublePrecision implements RowPrecision<double[]> {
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
  public void recurse(double[][] four, double a, double b) {
    sweep(four, a, b, 0, 1);
    sweep(four, a, b, four[0].length - 1, -1);
  }

  private static void sweep(double[][] four, double a, double b, int start, int step) {
    double[] w = four[0];
    double[] x = four[1];
    double[] y = four[2];
    double[] z = four[3];
    double w1 = 0, w2 = 0;
    double x1 = 0, x2 = 0;
    double y1 = 0, y2 = 0;
    double z1 = 0, z2 = 0;
    for (int i = 0, t = start; i < w.length; i++, t += step) {
      double w0 = w[t] + FLOOR - b * w2 - a * w1;
      w[t] = w0;
      w2 = w1;
      w1 = w0;
      double x0 = x[t] + FLOOR - b * x2 - a * x1;
      x[t] = x0;
      x2 = x1;
      x1 = x0;
      double y0 = y[t] + FLOOR - b * y2 - a * y1;
      y[t] = y0;
      y2 = y1;
      y1 = y0;
      double z0 = z[t] + FLOOR - b * z2 - a * z1;
      z[t] = z0;
      z2 = z1;
      z1 = z0;
    }
  }
}
