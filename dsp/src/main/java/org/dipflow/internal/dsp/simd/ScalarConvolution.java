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
  public void addZeroPhase(
      float[] y, int at, float[] taper, float[] half, int count, float[] x, int from) {
    for (int i = 0; i < taper.length; i++) {
      y[at + i] += taper[i] * zeroPhase(half, count, x, from + i);
    }
  }

  static float zeroPhase(float[] half, int count, float[] x, int centre) {
    float sum = 0;
    for (int k = 0; k < count; k++) {
      sum += half[k] * (x[centre - k] + x[centre + k]);
    }
    return sum;
  }

  @Override
  public void addTapered(float[] y, int at, int n, float scale, float[] taper, float[] x) {
    for (int i = 0; i < n; i++) {
      y[at + i] += scale * taper[i] * x[i];
    }
  }
}
