package org.dipflow.internal.dsp.simd;

/** The twin of {@link VectorDoubleKernels}. */
final class ScalarDoubleKernels implements DoubleKernels {
  @Override
  public void addRows(
      double[] y, int yFrom, int n, double[] weights, double[][] rows, int[] from, int count) {
    int i = 0;
    for (; i + 4 <= n; i += 4) {
      addFour(y, yFrom + i, weights, rows, from, i, count);
    }
    for (; i < n; i++) {
      y[yFrom + i] = sum(y[yFrom + i], weights, rows, from, i, count);
    }
  }

  private static void addFour(
      double[] y, int at, double[] weights, double[][] rows, int[] from, int i, int count) {
    double a = y[at];
    double b = y[at + 1];
    double c = y[at + 2];
    double d = y[at + 3];
    for (int k = 0; k < count; k++) {
      double[] row = rows[k];
      int j = from[k] + i;
      a += weights[k] * row[j];
      b += weights[k] * row[j + 1];
      c += weights[k] * row[j + 2];
      d += weights[k] * row[j + 3];
    }
    y[at] = a;
    y[at + 1] = b;
    y[at + 2] = c;
    y[at + 3] = d;
  }

  static double sum(double start, double[] weights, double[][] rows, int[] from, int i, int count) {
    double sum = start;
    for (int k = 0; k < count; k++) {
      sum += weights[k] * rows[k][from[k] + i];
    }
    return sum;
  }
}
