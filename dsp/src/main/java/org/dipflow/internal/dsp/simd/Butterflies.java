package org.dipflow.internal.dsp.simd;

/**
 * The passes of a Fourier transform, in place on complex numbers {@code re + i·im}. A butterfly of
 * radix r replaces each r numbers at {@code from + j + q·span}, for j below span, by their discrete
 * Fourier transform over q. Spans are multiples of {@link #ROW}. Both implementations give the same
 * bits.
 */
public interface Butterflies {
  /** The numbers in a row: a multiple of the lanes of any vector. */
  int ROW = 32;

  /** The fastest implementation that this JVM can run. */
  Butterflies BEST = Simd.isAvailable() ? VectorButterflies.create() : new ScalarButterflies();

  /** A butterfly of a radix from 2 to 5. */
  void butterfly(int radix, float[] re, float[] im, int from, int span);

  /** Multiplies the row that starts at {@code from} by {@code cos + i·sin}. */
  void rotate(float[] re, float[] im, int from, float cos, float sin);
}
