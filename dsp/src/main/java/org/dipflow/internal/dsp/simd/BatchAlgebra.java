package org.dipflow.internal.dsp.simd;

/**
 * Many small problems of linear algebra at once, one in each vector lane. Element j of every row
 * belongs to problem j, and each call works on j from {@code from} up to {@code to}, which lie a
 * multiple of {@link #BLOCK} apart.
 */
public interface BatchAlgebra {
  /** The fastest implementation that this JVM can run. */
  BatchAlgebra BEST = Simd.isAvailable() ? VectorBatchAlgebra.create() : new ScalarBatchAlgebra();

  /** The unit of ranges. */
  int BLOCK = 16;

  /** A product's rows come in multiples of this. */
  int ROWS = 8;

  /** No pivot falls below this share of its diagonal element, which is all that a float holds. */
  float LEAST_PIVOT = 1e-6f;

  /** The least number of rows, from the given one up, that a product may have. */
  static int wholeRows(int rows) {
    return (rows + ROWS - 1) / ROWS * ROWS;
  }

  /** y[r][j] = Σ matrix[k · y.length + r] · x[k][j], over the rows k of x. */
  void multiply(float[] matrix, float[][] x, float[][] y, int from, int to);

  /**
   * Overwrites b with the solution of (T + diag(load))·x = b, by Cholesky's method. T is Hermitian
   * and Toeplitz, with the element t[r − c] in row r and column c ≤ r.
   */
  void solveToeplitz(
      float[][] tRe, float[][] tIm, float[][] load, float[][] bRe, float[][] bIm, int from, int to);
}
