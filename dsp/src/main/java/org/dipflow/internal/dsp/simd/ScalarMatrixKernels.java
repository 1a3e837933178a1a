package org.dipflow.internal.dsp.simd;

import java.util.Arrays;

/** The twin of {@link VectorMatrixKernels}. */
final class ScalarMatrixKernels implements MatrixKernels {
  @Override
  public void addFourRows(
      double[][] out,
      int top,
      double[] weights,
      double[][] rows,
      int first,
      int count,
      int from,
      int to) {
    for (int k = 0; k < count; k++) {
      for (int r = 0; r < 4; r++) {
        combine(1, out[top + r], weights[4 * k + r], rows[first + k], from, to);
      }
    }
  }

  @Override
  public void combine(double a, double[] y, double b, double[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      y[j] = a * y[j] + b * x[j];
    }
  }

  @Override
  public void addProducts(
      double[] y, double[] d, double a, double[] u, double b, double[] v, int from, int to) {
    for (int j = from; j < to; j++) {
      y[j] += d[j] * (a * u[j] + b * v[j]);
    }
  }

  @Override
  public void sincs(
      double[] y, double[] angle, double[] cos, double[] sin, int i, int from, int to) {
    for (int j = from; j < to; j++) {
      double x = angle[j] - angle[i];
      y[j] = ((sin[j] * cos[i] - cos[j] * sin[i]) * x + EPSILON) / (x * x + EPSILON);
    }
  }

  @Override
  public double dot(double[] x, double[] y, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += x[j] * y[j];
    }
    return sum;
  }

  @Override
  public void multiplyStrip(float[] strip, int at, float[] pairs, float[] u, float[] v, int to) {
    Arrays.fill(u, to, to + BLOCK, 0);
    Arrays.fill(v, to, to + BLOCK, 0);
    for (int k = 0; k < pairs.length / 2; k++) {
      addToPair(strip, at + BLOCK * k - to, pairs[2 * k], u, pairs[2 * k + 1], v, to, to + BLOCK);
    }
  }

  @Override
  public void addToPair(
      float[] x, int shift, float a, float[] u, float b, float[] v, int from, int to) {
    for (int j = from; j < to; j++) {
      u[j] += a * x[shift + j];
      v[j] += b * x[shift + j];
    }
  }

  @Override
  public void dotPair(float[] x, int shift, float[] u, float[] v, int from, int to, float[] sums) {
    float first = 0;
    float second = 0;
    for (int j = from; j < to; j++) {
      first += x[shift + j] * u[j];
      second += x[shift + j] * v[j];
    }
    sums[0] = first;
    sums[1] = second;
  }
}
