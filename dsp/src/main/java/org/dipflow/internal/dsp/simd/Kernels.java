package org.dipflow.internal.dsp.simd;

/** The general hot loops. An output range must not overlap an input range. */
public interface Kernels {
  /** The fastest implementation that this JVM can run. */
  Kernels BEST = Simd.isAvailable() ? VectorKernels.create() : new ScalarKernels();

  /** y[yFrom + i] += weight · x[xFrom + i], for i below n. */
  void addScaled(float[] y, int yFrom, int n, float weight, float[] x, int xFrom);

  /**
   * y[yFrom + i] += Σ weights[k] · rows[k][from[k] + i], for i below n and k below count. This is a
   * convolution, a slant stack or a row of a matrix product, with the sums kept in registers.
   */
  void addRows(float[] y, int yFrom, int n, float[] weights, float[][] rows, int[] from, int count);

  /** Σ x[xFrom + i] · y[yFrom + i], for i below n, summed in single precision. */
  float dot(float[] x, int xFrom, float[] y, int yFrom, int n);

  /** The largest magnitude; NaN if there is a NaN. */
  float peak(float[] x);

  /** Sets y = factor · x, where y may be x, and returns the {@link #peak} of y. */
  float scale(float[] y, float factor, float[] x);

  /** Names the implementation. Sums round alike wherever the name is the same. */
  String name();
}
