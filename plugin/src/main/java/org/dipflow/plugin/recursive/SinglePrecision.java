package org.dipflow.plugin.recursive;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Kernels;

/** Rows of floats. */
final class SinglePrecision implements RowPrecision<float[]> {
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
  public void recurse(float[][] four, double a, double b) {
    sweep(four, (float) a, (float) b, 0, 1);
    sweep(four, (float) a, (float) b, four[0].length - 1, -1);
  }

  private static void sweep(float[][] four, float a, float b, int start, int step) {
    float[] w = four[0];
    float[] x = four[1];
    float[] y = four[2];
    float[] z = four[3];
    float w1 = 0, w2 = 0;
    float x1 = 0, x2 = 0;
    float y1 = 0, y2 = 0;
    float z1 = 0, z2 = 0;
    for (int i = 0, t = start; i < w.length; i++, t += step) {
      float w0 = w[t] + FLOOR - b * w2 - a * w1;
      w[t] = w0;
      w2 = w1;
      w1 = w0;
      float x0 = x[t] + FLOOR - b * x2 - a * x1;
      x[t] = x0;
      x2 = x1;
      x1 = x0;
      float y0 = y[t] + FLOOR - b * y2 - a * y1;
      y[t] = y0;
      y2 = y1;
      y1 = y0;
      float z0 = z[t] + FLOOR - b * z2 - a * z1;
      z[t] = z0;
      z2 = z1;
      z1 = z0;
    }
  }
}
