package org.dipflow.internal.dsp.simd;

/**
 * The passes of a Fourier transform, and the work on its spectra. They take rows of complex numbers
 * {@code re + i·im}, one sequence in each lane. Both implementations give the same bits.
 */
public interface Butterflies {
  /**
   * The numbers in a row: whole vectors, and so few that a block of usual traces stays in cache.
   */
  int ROW = 16;

  /** The fastest implementation that this JVM can run. */
  Butterflies BEST = Simd.isAvailable() ? VectorButterflies.create() : new ScalarButterflies();

  /**
   * A pass of Stockham's algorithm. Its input is groups of radix·run numbers, and for each group g
   * and j below run it writes
   *
   * <pre>to[q·span + g·run + j] = Σ from[(g·radix + p)·run + j] · w(g, p) · exp(−2πi·p·q/radix)
   * </pre>
   *
   * @param radix from 2 to 5
   * @param run a multiple of {@link #ROW}
   * @param span run times the number of groups
   * @param turns the real and imaginary parts of w(g, p), for each g and each p from 1; w is taken
   *     as 1 where g or p is 0
   */
  record Pass(int radix, int run, int span, float[] turns) {}

  /** Runs a pass. Only one with a single group may write where it reads. */
  void butterflies(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm);

  /**
   * Where the spectra of two real sequences lie, as one of Z = A + i·B and apart.
   *
   * @param length the rows of Z; one more follows them, and stands for Z(−0)
   * @param bins the frequencies to work on, from 0
   * @param first where the rows of A start
   * @param second where those of B start
   */
  record Pair(int length, int bins, int first, int second) {}

  /** Writes A(k) = (Z(k) + Z*(−k))/2 and B(k) = (Z(k) − Z*(−k))/2i. */
  void separate(Pair pair, float[] re, float[] im, float[] toRe, float[] toIm);

  /** Writes Z(k) = A(k) + i·B(k) and Z(−k) = A*(k) + i·B*(k), times a scale. */
  void combine(Pair pair, float scale, float[] re, float[] im, float[] toRe, float[] toIm);

  /** Multiplies each of the numbers in so many rows by its own {@code cos + i·sin}. */
  void multiply(int rows, float[] re, float[] im, float[] cos, float[] sin);

  /**
   * Factors for some rows. That of number j in row r is the product of {@code rowCos + i·rowSin} at
   * r, and {@code cos + i·sin} at r·ROW + j.
   */
  record Factors(float[] rowCos, float[] rowSin, float[] cos, float[] sin) {}

  /** Writes as many rows as there are factors, times those. */
  void multiply(Factors factors, float[] re, float[] im, float[] toRe, float[] toIm);

  /**
   * Multiplies each row r, of as many as there are starts, by the real weights from starts[r] on.
   */
  void weigh(float[] re, float[] im, float[] weights, int[] starts);
}
