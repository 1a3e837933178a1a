package org.dipflow.internal.dsp;

import java.util.Arrays;
import java.util.Optional;
import org.dipflow.internal.dsp.simd.Convolution;

/**
 * Solves G·a = b for a symmetric G = UᵀU, in single precision. That is all that the lagged products
 * in G have, and it lets each row of U be one vector sum over the rows above, which is several
 * times as fast as a library's factorisation.
 */
public final class Cholesky {
  /** Rows are worked in whole blocks of this many, and need so many elements to spare. */
  public static final int BLOCK = 16;

  private Cholesky() {}

  /** The least whole number of blocks that holds n. */
  public static int roundUp(int n) {
    return (n + BLOCK - 1) / BLOCK * BLOCK;
  }

  /**
   * Returns a, or nothing if G is not positive definite.
   *
   * @param g G's upper triangle, in rows of at least n + 1 + {@link #BLOCK}; it is overwritten
   * @param b n values
   */
  public static Optional<float[]> solve(float[][] g, float[] b) {
    int n = b.length;
    float[] weights = new float[n];
    int[] from = new int[n];
    float[] row = new float[n + 1 + BLOCK];
    // Carried along as one more column, b comes out as the solution y of Uᵀ·y = b.
    for (int r = 0; r < n; r++) {
      g[r][n] = b[r];
      for (int k = 0; k < r; k++) {
        weights[k] = -g[k][r];
      }
      weights[r] = 1;
      Arrays.fill(from, 0, r + 1, r);
      Convolution.BEST.combine(row, 0, roundUp(n + 1 - r), weights, g, from, r + 1);
      if (!(row[0] > Math.ulp(g[r][r]))) {
        return Optional.empty();
      }
      float scale = (float) (1 / Math.sqrt(row[0]));
      float[] u = g[r];
      for (int c = r; c <= n; c++) {
        u[c] = scale * row[c - r];
      }
    }
    float[] a = new float[n];
    for (int r = n - 1; r >= 0; r--) {
      double rest = g[r][n];
      for (int c = r + 1; c < n; c++) {
        rest -= g[r][c] * a[c];
      }
      a[r] = (float) (rest / g[r][r]);
      if (!Float.isFinite(a[r])) {
        return Optional.empty();
      }
    }
    return Optional.of(a);
  }
}
