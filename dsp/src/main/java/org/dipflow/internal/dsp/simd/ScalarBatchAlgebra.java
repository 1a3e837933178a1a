package org.dipflow.internal.dsp.simd;

import java.util.Arrays;

/** {@link BatchAlgebra} in plain Java. */
final class ScalarBatchAlgebra implements BatchAlgebra {
  @Override
  public void multiply(float[] matrix, float[][] x, float[][] y, int from, int to) {
    for (int r = 0; r < y.length; r++) {
      float[] sum = y[r];
      Arrays.fill(sum, from, to, 0);
      for (int k = 0; k < x.length; k++) {
        float weight = matrix[k * y.length + r];
        float[] row = x[k];
        for (int j = from; j < to; j++) {
          sum[j] += weight * row[j];
        }
      }
    }
  }

  @Override
  public void solveToeplitz(
      float[][] tRe,
      float[][] tIm,
      float[][] load,
      float[][] bRe,
      float[][] bIm,
      int from,
      int to) {
    int n = load.length;
    // The factor's diagonal holds reciprocals. As its row n, the conjugate of b is solved forwards.
    float[][] re = new float[n + 1][n];
    float[][] im = new float[n + 1][n];
    for (int j = from; j < to; j++) {
      for (int c = 0; c < n; c++) {
        float diagonal = tRe[0][j] + load[c][j];
        for (int r = c; r <= n; r++) {
          float a = r == c ? diagonal : r == n ? bRe[c][j] : tRe[r - c][j];
          float b = r == n ? -bIm[c][j] : tIm[r - c][j];
          for (int k = 0; k < c; k++) {
            a -= re[r][k] * re[c][k] + im[r][k] * im[c][k];
            b -= im[r][k] * re[c][k] - re[r][k] * im[c][k];
          }
          re[r][c] =
              r == c ? 1 / (float) Math.sqrt(Math.max(a, LEAST_PIVOT * diagonal)) : a * re[c][c];
          im[r][c] = b * re[c][c];
        }
      }
      for (int c = n - 1; c >= 0; c--) {
        float a = re[n][c];
        float b = -im[n][c];
        for (int r = c + 1; r < n; r++) {
          a -= re[r][c] * bRe[r][j] + im[r][c] * bIm[r][j];
          b -= re[r][c] * bIm[r][j] - im[r][c] * bRe[r][j];
        }
        bRe[c][j] = a * re[c][c];
        bIm[c][j] = b * re[c][c];
      }
    }
  }
}
