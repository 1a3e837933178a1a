package org.dipflow.internal.dsp.simd;

/**
 * The hot loops of dense factorisations and solves. Each acts on the columns j from {@code from} up
 * to {@code to}, which are both multiples of {@link #BLOCK}; so no loop has a tail.
 */
public interface MatrixKernels {
  /** The fastest implementation that this JVM can run. */
  MatrixKernels BEST =
      Simd.isAvailable() ? VectorMatrixKernels.create() : new ScalarMatrixKernels();

  /** The unit of column ranges. */
  int BLOCK = 16;

  /** sin(x)/x is taken as (x·sin x + ε)/(x² + ε), which is right to ε/6 and needs no test for 0. */
  double EPSILON = 1e-12;

  /** out[top + r][j] += Σ weights[4k + r] · rows[first + k][j], for r below 4 and k below count. */
  void addFourRows(
      double[][] out,
      int top,
      double[] weights,
      double[][] rows,
      int first,
      int count,
      int from,
      int to);

  /** y[j] = a · y[j] + b · x[j]. */
  void combine(double a, double[] y, double b, double[] x, int from, int to);

  /** y[j] += d[j] · (a · u[j] + b · v[j]). */
  void addProducts(
      double[] y, double[] d, double a, double[] u, double b, double[] v, int from, int to);

  /** y[j] = sin(x)/x with x = angle[i] − angle[j], from the cosines and sines of the angles. */
  void sincs(double[] y, double[] angle, double[] cos, double[] sin, int i, int from, int to);

  /** Σ x[j] · y[j]. */
  double dot(double[] x, double[] y, int from, int to);

  /**
   * Multiplies two vectors by a strip of {@link #BLOCK} columns whose rows follow each other from
   * {@code at}: u[to + j] = Σ pairs[2k] · strip[at + BLOCK·k + j], and v likewise from pairs[2k +
   * 1].
   */
  void multiplyStrip(float[] strip, int at, float[] pairs, float[] u, float[] v, int to);

  /** u[j] += a · x[shift + j], and v[j] += b · x[shift + j]. */
  void addToPair(float[] x, int shift, float a, float[] u, float b, float[] v, int from, int to);

  /**
   * sums[0] = Σ x[shift + j] · u[j], and sums[1] = Σ x[shift + j] · v[j].
   *
   * @param sums of length 2 · {@link #BLOCK}; the rest is scratch
   */
  void dotPair(float[] x, int shift, float[] u, float[] v, int from, int to, float[] sums);
}
