package org.dipflow.plugin.recursive;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Kernels;

/** Rows of floats. */
final class SinglePrecision implements Precision<float[]> {
  // Keeps a dying recursion out of the subnormal numbers, on which processors crawl.
  private static final float FLOOR = 1e-30f;

  @Override
  public float[][] rows(int count, int length) {
    return new float[count][length];
  }

  @Override
  public float[] of(double[] values) {
    float[] row = new float[values.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) values[i];
    }
    return row;
  }

  @Override
  public void put(float[] samples, int from, float[] row, int at, int n) {
    System.arraycopy(samples, from, row, at, n);
  }

  @Override
  public void take(float[] row, float[] samples, int at, int n) {
    System.arraycopy(row, 0, samples, at, n);
    Arrays.fill(row, 0, n, 0);
  }

  @Override
  public void add(float[] a, float[] b, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + b[i];
    }
  }

  @Override
  public void addRows(float[] y, int at, int n, float[] weights, float[][] rows, int[] from) {
    Kernels.BEST.addRows(y, at, n, weights, rows, from, from.length);
  }

  @Override
  public void recurse(float[] first, float[] second, double a, double b) {
    sweep(first, second, (float) a, (float) b, 0, 1);
    sweep(first, second, (float) a, (float) b, first.length - 1, -1);
  }

  private static void sweep(float[] x, float[] y, float a, float b, int start, int step) {
    float x1 = 0;
    float x2 = 0;
    float y1 = 0;
    float y2 = 0;
    for (int i = 0, t = start; i < x.length; i++, t += step) {
      float x0 = x[t] + FLOOR - b * x2 - a * x1;
      float y0 = y[t] + FLOOR - b * y2 - a * y1;
      x[t] = x0;
      y[t] = y0;
      x2 = x1;
      y2 = y1;
      x1 = x0;
      y1 = y0;
    }
  }
}
