package org.dipflow.plugin.optimum;

import org.dipflow.internal.dsp.simd.MatrixKernels;

/**
 * A Cholesky factor U, packed in single precision: a design is kept as one for each frequency, and
 * applying it is bound by the speed of memory.
 */
final class PackedFactor {
  private static final MatrixKernels KERNELS = MatrixKernels.BEST;

  private final int size;
  private final int width;
  private final boolean real;

  // Each row from its block on the diagonal, with zeros up to the diagonal; then its imaginary
  // part.
  // The reciprocals of the diagonal come last.
  private final float[] packed;
  private final int diagonal;

  /** A view of an array with at least {@link #floats} elements. */
  PackedFactor(int size, boolean real, float[] packed) {
    this.size = size;
    this.real = real;
    this.packed = packed;
    width = ReceiverField.padded(size);
    diagonal = start(size, width, real);
  }

  static int floats(int size, boolean real) {
    return start(size, ReceiverField.padded(size), real) + size;
  }

  private static int start(int row, int width, boolean real) {
    int block = ReceiverField.blockOf(row);
    int before = block * width - block * (block - MatrixKernels.BLOCK) / 2;
    return (real ? 1 : 2) * (before + (row - block) * (width - block));
  }

  void setRow(int i, double inversePivot, double[] re, double[] im) {
    packed[diagonal + i] = (float) inversePivot;
    int from = ReceiverField.blockOf(i);
    int at = start(i, width, real);
    ReceiverField.round(re, from, packed, at, width - from);
    if (!real) {
      ReceiverField.round(im, from, packed, at + width - from, width - from);
    }
  }

  /** Solves UᴴU·x = d. */
  ReceiverField solve(ReceiverField d) {
    return substitute(d, true);
  }

  private ReceiverField substitute(ReceiverField d, boolean both) {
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
    ReceiverField x = ReceiverField.zeros(size);
    for (int i = 0; i < size; i++) {
      x.re()[i] = re[i];
      x.im()[i] = im[i];
    }
    return x;
  }

  /** U⁻¹·z. For white z of unit power, it varies as a solution would if the model were true. */
  ReceiverField colour(ReceiverField z) {
    return substitute(z, false);
  }

  private void forward(float[] re, float[] im) {
    for (int i = 0; i < size; i++) {
      int from = ReceiverField.blockOf(i);
      int shift = start(i, width, real) - from;
      re[i] *= packed[diagonal + i];
      im[i] *= packed[diagonal + i];
      KERNELS.addToPair(packed, shift, -re[i], re, -im[i], im, from, width);
      if (!real) {
        KERNELS.addToPair(packed, shift + width - from, -im[i], re, re[i], im, from, width);
      }
    }
  }

  private void backward(float[] re, float[] im) {
    float[] sums = new float[2 * MatrixKernels.BLOCK];
    for (int from = ReceiverField.blockOf(size - 1); from >= 0; from -= MatrixKernels.BLOCK) {
      int to = Math.min(size, from + MatrixKernels.BLOCK);
      // These rows do not wait for each other, as those within the block on the diagonal must.
      for (int i = from; i < to; i++) {
        subtractLaterBlocks(i, re, im, sums);
      }
      for (int j = to - 1; j >= from; j--) {
        subtractColumn(j, re, im);
      }
    }
  }

  private void subtractLaterBlocks(int i, float[] re, float[] im, float[] sums) {
    int from = ReceiverField.blockOf(i);
    int shift = start(i, width, real) - from;
    KERNELS.dotPair(packed, shift, re, im, from + MatrixKernels.BLOCK, width, sums);
    re[i] -= sums[0];
    im[i] -= sums[1];
    if (!real) {
      shift += width - from;
      KERNELS.dotPair(packed, shift, re, im, from + MatrixKernels.BLOCK, width, sums);
      re[i] += sums[1];
      im[i] -= sums[0];
    }
  }

  /** Finishes unknown j, and takes it out of the rows above it in its block. */
  private void subtractColumn(int j, float[] re, float[] im) {
    int from = ReceiverField.blockOf(j);
    int length = width - from;
    float a = re[j] * packed[diagonal + j];
    float b = im[j] * packed[diagonal + j];
    re[j] = a;
    im[j] = b;
    int at = start(from, width, real) + j - from;
    for (int i = from; i < j; i++, at += length) {
      re[i] -= packed[at] * a;
      im[i] -= packed[at] * b;
      if (!real) {
        at += length;
        re[i] += packed[at] * b;
        im[i] -= packed[at] * a;
      }
    }
  }
}
