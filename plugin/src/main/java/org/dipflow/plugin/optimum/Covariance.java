package org.dipflow.plugin.optimum;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.MatrixKernels;

/**
 * The covariance C(i, j) = E[d(i)·conj d(j)] of waves of unit power at one frequency. It is made
 * row by row and never stored. One thread uses it at a time.
 */
interface Covariance {
  /**
   * Adds weight · C(i, j) for every j from {@link ReceiverField#blockOf blockOf(i)}, padding
   * included, where it may add anything finite. A real covariance leaves {@code im} alone.
   */
  void addRow(int i, double weight, double[] re, double[] im);

  /** The number of receivers. */
  int size();

  /** Whether no entry has an imaginary part. */
  boolean isReal();

  /** C · x. */
  default ReceiverField times(ReceiverField x) {
    MatrixKernels kernels = MatrixKernels.BEST;
    int to = x.length();
    ReceiverField y = ReceiverField.zeros(to);
    double[] re = new double[to];
    double[] im = new double[to];
    for (int i = 0; i < size(); i++) {
      int from = ReceiverField.blockOf(i);
      int next = from + MatrixKernels.BLOCK;
      Arrays.fill(re, from, to, 0);
      addRow(i, 1, re, im);
      // The block on the diagonal is whole; the blocks to its right also stand for those below it.
      y.re()[i] += kernels.dot(re, x.re(), from, to);
      y.im()[i] += kernels.dot(re, x.im(), from, to);
      kernels.combine(1, y.re(), x.re()[i], re, next, to);
      kernels.combine(1, y.im(), x.im()[i], re, next, to);
      if (!isReal()) {
        y.re()[i] -= kernels.dot(im, x.im(), from, to);
        y.im()[i] += kernels.dot(im, x.re(), from, to);
        kernels.combine(1, y.re(), x.im()[i], im, next, to);
        kernels.combine(1, y.im(), -x.re()[i], im, next, to);
        Arrays.fill(im, from, to, 0);
      }
    }
    Arrays.fill(y.re(), size(), to, 0);
    Arrays.fill(y.im(), size(), to, 0);
    return y;
  }
}
