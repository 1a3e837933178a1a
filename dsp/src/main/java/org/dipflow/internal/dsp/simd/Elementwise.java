package org.dipflow.internal.dsp.simd;

/**
 * Arithmetic on whole rows, element by element, into the row y. Rows are equally long, and a
 * multiple of {@link BatchAlgebra#BLOCK}. A formula made of these needs no loop of its own, which
 * would crawl until the JIT had spent a tenth of a second on it.
 */
public interface Elementwise {
  /** The fastest implementation that this JVM can run. */
  Elementwise BEST = Simd.isAvailable() ? VectorElementwise.create() : new ScalarElementwise();

  /** y = a·u + b·v + c. */
  void mix(float[] y, float a, float[] u, float b, float[] v, float c);

  /** y = u·v. */
  void multiply(float[] y, float[] u, float[] v);

  /** y = u / v. */
  void divide(float[] y, float[] u, float[] v);

  /** y += a·u·v. */
  void addProduct(float[] y, float a, float[] u, float[] v);

  /** y = √y. */
  void root(float[] y);

  /** y = max(y, least). */
  void raise(float[] y, float least);

  /** y = min(y, u). */
  void lower(float[] y, float[] u);

  /**
   * y[i] = (u[i − step] + 2·u[i] + u[i + step]) / 4, where u[i] stands in for a neighbour beyond
   * the ends. The rows must be different arrays.
   */
  void smooth(float[] y, float[] u, int step);
}
