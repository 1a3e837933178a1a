package org.dipflow.plugin.optimum;

import org.dipflow.internal.dsp.simd.MatrixKernels;

/**
 * A Cholesky factor U, packed in single precision: a design is kept as one for each frequency, and
 * applying it is bound by the speed of memory.
 */
final class Factor {
  private static final MatrixKernels KERNELS = MatrixKernels.BEST;

  private final int size;
  private final int width;
  private final boolean real;
  private final float[] inverseDiagonal;
  // Each row from its block on the diagonal, with zeros up to the diagonal; then its imaginary
  // part.
  private final float[] packed;

  Factor(int size, boolean real) {
    this.size = size;
    this.real = real;
    width = Field.padded(size);
    inverseDiagonal = new float[size];
    packed = new float[start(size, width, real)];
  }

  /** The memory that a factor takes. */
  static long bytes(int size, boolean real) {
    return 4L * (start(size, Field.padded(size), real) + size) + 64;
  }

  long bytes() {
    return bytes(size, real);
  }

  Factor copy() {
    var copy = new Factor(size, real);
    System.arraycopy(inverseDiagonal, 0, copy.inverseDiagonal, 0, size);
    System.arraycopy(packed, 0, copy.packed, 0, packed.length);
    return copy;
  }

  private static int start(int row, int width, boolean real) {
    int block = Field.blockOf(row);
    int before = block * width - block * (block - MatrixKernels.BLOCK) / 2;
    return (real ? 1 : 2) * (before + (row - block) * (width - block));
  }

  void setRow(int i, double inversePivot, double[] re, double[] im) {
    inverseDiagonal[i] = (float) inversePivot;
    int from = Field.blockOf(i);
    int shift = start(i, width, real) - from;
    for (int j = from; j < width; j++) {
      packed[shift + j] = (float) re[j];
    }
    if (!real) {
      shift += width - from;
      for (int j = from; j < width; j++) {
        packed[shift + j] = (float) im[j];
      }
    }
  }

  /** Solves UᴴU·x = d. */
  Field solve(Field d) {
    return substitute(d, true);
  }

  private Field substitute(Field d, boolean both) {
    float[] re = new float[width];
    float[] im = new float[width];
    for (int i = 0; i < size; i++) {
      re[i] = (float) d.re()[i];
      im[i] = (float) d.im()[i];
    }
    if (both) {
      forward(re, im);
    }
    backward(re, im);
    Field x = Field.zeros(size);
    for (int i = 0; i < size; i++) {
      x.re()[i] = re[i];
      x.im()[i] = im[i];
    }
    return x;
  }

  /** U⁻¹·z. For white z of unit power, it varies as a solution would if the model were true. */
  Field colour(Field z) {
    return substitute(z, false);
  }

  private void forward(float[] re, float[] im) {
    for (int i = 0; i < size; i++) {
      int from = Field.blockOf(i);
      int shift = start(i, width, real) - from;
      re[i] *= inverseDiagonal[i];
      im[i] *= inverseDiagonal[i];
      KERNELS.addToPair(packed, shift, -re[i], re, -im[i], im, from, width);
      if (!real) {
        KERNELS.addToPair(packed, shift + width - from, -im[i], re, re[i], im, from, width);
      }
    }
  }

  private void backward(float[] re, float[] im) {
    float[] sums = new float[2 * MatrixKernels.BLOCK];
    for (int i = size - 1; i >= 0; i--) {
      int from = Field.blockOf(i);
      int shift = start(i, width, real) - from;
      KERNELS.dotPair(packed, shift, re, im, from, width, sums);
      float restRe = re[i] - sums[0];
      float restIm = im[i] - sums[1];
      if (!real) {
        KERNELS.dotPair(packed, shift + width - from, re, im, from, width, sums);
        restRe += sums[1];
        restIm -= sums[0];
      }
      re[i] = restRe * inverseDiagonal[i];
      im[i] = restIm * inverseDiagonal[i];
    }
  }
}
