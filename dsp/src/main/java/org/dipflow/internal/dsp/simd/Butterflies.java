package org.dipflow.internal.dsp.simd;

/**
 * The passes of a Fourier transform, in place on complex numbers {@code re + i·im}. Spans and runs
 * are multiples of {@link #ROW}. Both implementations give the same bits.
 */
public interface Butterflies {
  /**
   * The numbers in a row: whole vectors, and so few that a block of usual traces stays in cache.
   */
  int ROW = 16;

  /** The fastest implementation that this JVM can run. */
  Butterflies BEST = Simd.isAvailable() ? VectorButterflies.create() : new ScalarButterflies();

  /**
   * Cuts [from, to) into groups of radix·span numbers. In each, it replaces the numbers at j +
   * q·span by their discrete Fourier transform over q. The radix is from 2 to 5.
   */
  void butterflies(int radix, float[] re, float[] im, int from, int to, int span);

  /** Multiplies runs of numbers by {@code cos + i·sin}. They start at from, from + step, and on. */
  void rotate(float[] re, float[] im, int from, int to, int run, int step, float cos, float sin);

  /** Rows of complex numbers, and where each starts. */
  record Rows(float[] re, float[] im, int[] starts) {}

  /**
   * Moves so many rows, or leaves them in place, and multiplies number j of row r by two factors:
   * {@code rowCos + i·rowSin} at r, and {@code cos + i·sin} at r·ROW + j.
   */
  void multiplyRows(
      int count, Rows from, float[] rowCos, float[] rowSin, float[] cos, float[] sin, Rows to);

  /** Writes scale·(x + y) and scale·(x − y) of one row each, to arrays other than those read. */
  void sumAndDifference(
      float scale,
      float[] x,
      int xAt,
      float[] y,
      int yAt,
      float[] sum,
      int sumAt,
      float[] difference,
      int differenceAt);
}
