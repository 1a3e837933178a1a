package org.dipflow.internal.dsp.simd;

/** The hot loop of filters that need double precision. Both implementations give the same bits. */
public interface DoubleKernels {
  /** The fastest implementation that this JVM can run. */
  DoubleKernels BEST =
      Simd.isAvailable() ? VectorDoubleKernels.create() : new ScalarDoubleKernels();

  /** As {@link Kernels#addRows}. */
  void addRows(
      double[] y, int yFrom, int n, double[] weights, double[][] rows, int[] from, int count);
}
