package org.dipflow.internal.dsp.simd;

/** The hot loops of short filters fitted in windows. An output must not overlap an input. */
public interface Convolution {
  /** The fastest implementation that this JVM can run. */
  Convolution BEST = Simd.isAvailable() ? VectorConvolution.create() : new ScalarConvolution();

  /**
   * sums[at + k] += Σ x[i] · y[i + k], for i below n and k below lags. Each call sums in single
   * precision, so keep n to some thousands.
   */
  void correlate(float[] x, float[] y, int n, double[] sums, int at, int lags);

  /**
   * y[at + i] = Σ weights[k] · rows[k][from[k] + i], for i below n and k below count. Unlike {@link
   * Kernels#addRows} it overwrites, and so needs no slow loop for an odd length.
   */
  void combine(float[] y, int at, int n, float[] weights, float[][] rows, int[] from, int count);

  /** y[at + i] += scale · taper[i] · x[i], for i below n. */
  void addTapered(float[] y, int at, int n, float scale, float[] taper, float[] x);

  /**
   * y[at + i] += taper[i] · Σ half[k] · (x[from + i − k] + x[from + i + k]), over the whole taper
   * and for k below count. This is a zero-phase filter, whose middle coefficient is 2·half[0].
   */
  void addZeroPhase(float[] y, int at, float[] taper, float[] half, int count, float[] x, int from);
}
