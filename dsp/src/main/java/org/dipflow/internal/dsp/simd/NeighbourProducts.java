package org.dipflow.internal.dsp.simd;

/**
 * The hot loops of the spectra of neighbouring traces, on the blocks of a batched Fourier
 * transform. Lane j holds trace 2j as its real part and trace 2j + 1 as its imaginary part. Both
 * implementations give the same bits.
 */
public interface NeighbourProducts {
  /** The fastest implementation that this JVM can run. */
  NeighbourProducts BEST =
      Simd.isAvailable() ? VectorNeighbourProducts.create() : new ScalarNeighbourProducts();

  /** Lanes in a row. */
  int ROW = Butterflies.ROW;

  /** Where, in a set of sums, the rows of Re C and Im C start; those of the power start at 0. */
  int CROSS_RE = 2 * ROW;

  /** See {@link #CROSS_RE}. */
  int CROSS_IM = 4 * ROW;

  /** The size of a set of sums. Each part has a row for even traces, and then one for odd. */
  int SUMS = 6 * ROW;

  /** Writes row t of {@code from}, counted from {@code firstRow}, times taper[t] to row t. */
  void taper(float[] from, int firstRow, float[] taper, float[] to);

  /**
   * Writes the sums of 4·|X_i|² and C = 4·X_(i+1)·conj X_i over some frequencies, from {@code at}
   * on. The last trace's C means nothing, and the blocks need one element to spare.
   *
   * @param rows where the row of each frequency starts, and then that of its negative
   */
  void sum(float[] re, float[] im, int[] rows, float[] sums, int at);
}
