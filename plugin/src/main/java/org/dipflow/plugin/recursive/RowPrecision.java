package org.dipflow.plugin.recursive;

import org.dipflow.internal.dsp.simd.Kernels;

/** The arithmetic of a recursion on rows of type R, {@code float[]} or {@code double[]}. */
interface RowPrecision<R> {
  /** Rows whose length is a multiple of this leave the vector kernels no remainder. */
  int BLOCK = 64;

  RowPrecision<float[]> SINGLE = new SinglePrecision();
  RowPrecision<double[]> DOUBLE = new DoublePrecision();

  /** The least multiple of {@link #BLOCK} from n. */
  static int blocks(int n) {
    return (n + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** Rows of zeros. */
  R[] rows(int count, int length);

  /** These numbers as a row. */
  R of(double[] values);

  /** row[at + i] = samples[from + i], for i below n. */
  void put(float[] samples, int from, R row, int at, int n);

  /** samples[at + i] = row[i] and then row[i] = 0, for i below n. */
  void take(R row, float[] samples, int at, int n);

  /** sum = a + b. */
  void add(R a, R b, R sum);

  /** As {@link Kernels#addRows}, for all of the rows. */
  void addRows(R y, int at, int n, R weights, R[] rows, int[] from);

  /**
   * Divides four rows by 1 + a·Z + b·Z², and by its mirror image. A recursion waits for its last
   * result, so the other rows come for free.
   */
  void recurse(R[] four, double a, double b);
}
