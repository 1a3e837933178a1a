package org.dipflow.internal.dsp.simd;

import java.util.Arrays;

/** The twin of {@link VectorConvolution}. */
final class ScalarConvolution implements Convolution {
  @Override
  public void correlate(float[] x, float[] y, int n, double[] sums, int at, int lags) {
    for (int k = 0; k < lags; k++) {
      double sum = 0;
      for (int i = 0; i < n; i++) {
        sum += x[i] * y[i + k];
      }
      sums[at + k] += sum;
    }
  }

  @Override
  public void combine(
      float[] y, int at, int n, float[] weights, float[][] rows, int[] from, int count) {
    Arrays.fill(y, at, at + n, 0);
    new ScalarKernels().addRows(y, at, n, weights, rows, from, count);
  }

  @Override
  public void addTapered(float[] y, int at, int n, float scale, float[] taper, float[] x) {
    for (int i = 0; i < n; i++) {
      y[at + i] += scale * taper[i] * x[i];
    }
  }
}
