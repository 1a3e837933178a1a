package org.dipflow.plugin.optimum;

import org.dipflow.internal.dsp.simd.MatrixKernels;

/** A complex value at each receiver, padded with zeros to whole blocks of the kernels. */
record ReceiverField(double[] re, double[] im) {
  static ReceiverField zeros(int size) {
    return new ReceiverField(new double[padded(size)], new double[padded(size)]);
  }

  /** exp(i · rate · u) at each position u. */
  static ReceiverField phasors(double rate, double[] u) {
    ReceiverField field = zeros(u.length);
    for (int j = 0; j < u.length; j++) {
      FastPhasor.set(rate * u[j], field.re, field.im, j);
    }
    return field;
  }

  /** A count, rounded up to whole blocks. */
  static int padded(int size) {
    return blockOf(size + MatrixKernels.BLOCK - 1);
  }

  /** The first column of the block that holds a column. */
  static int blockOf(int column) {
    return column - column % MatrixKernels.BLOCK;
  }

  /** Copies values to single precision. */
  static void round(double[] values, int from, float[] to, int at, int count) {
    for (int j = 0; j < count; j++) {
      to[at + j] = (float) values[from + j];
    }
  }

  int length() {
    return re.length;
  }

  /** Adds a multiple of another field. */
  void add(double weight, ReceiverField other) {
    MatrixKernels.BEST.combine(1, re, weight, other.re, 0, length());
    MatrixKernels.BEST.combine(1, im, weight, other.im, 0, length());
  }

  /** This field times a real gain at each receiver. */
  ReceiverField times(double[] gain) {
    ReceiverField product = zeros(length());
    for (int j = 0; j < gain.length; j++) {
      product.re[j] = gain[j] * re[j];
      product.im[j] = gain[j] * im[j];
    }
    return product;
  }

  /** The squared modulus at one receiver. */
  double power(int j) {
    return re[j] * re[j] + im[j] * im[j];
  }

  /** The real part of Σ conj this · other. */
  double dot(ReceiverField other) {
    return MatrixKernels.BEST.dot(re, other.re, 0, length())
        + MatrixKernels.BEST.dot(im, other.im, 0, length());
  }

  /** The sum of the squared moduli. */
  double energy() {
    return dot(this);
  }
}
