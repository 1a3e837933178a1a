package org.dipflow.internal.dsp.simd;

/**
 * The Fourier transform across the {@link #ROW} lanes of rows of complex numbers:
 *
 * <pre>X(q) = Σ x(l)·exp(−2πi·l·(f + q/16))</pre>
 *
 * <p>Each of its four stages multiplies the upper of two lanes by a factor, and replaces the two by
 * their sum and their difference. The lanes lie 8, 4, 2 and 1 apart. Both implementations give the
 * same values.
 */
public interface LaneFft {
  /** The fastest implementation that this JVM can run. */
  LaneFft BEST = Simd.isAvailable() ? VectorLaneFft.create() : new ScalarLaneFft();

  /** The numbers in a row. */
  int ROW = Butterflies.ROW;

  /** The stages, of which number s joins lanes {@code ROW / 2 >> s} apart. */
  int STAGES = 4;

  /** Rows of {@code re + i·im} that start at {@code first}, {@code first + step}, and on. */
  record Rows(float[] re, float[] im, int first, int step) {}

  /** The factor of stage s and lane j, at s·ROW + j; 1 for lower lanes. */
  record Turns(float[] cos, float[] sin) {
    /** The factors for a frequency f, in cycles a lane. */
    public static Turns of(double f) {
      var turns = new Turns(new float[STAGES * ROW], new float[STAGES * ROW]);
      for (int at = 0; at < STAGES * ROW; at++) {
        int lane = at % ROW;
        int distance = (ROW / 2) >> (at / ROW);
        int known = harmonic(lane & -(2 * distance));
        double angle = 2 * Math.PI * (lane & distance) * (f + (double) known / ROW);
        turns.cos[at] = (float) StrictMath.cos(angle);
        turns.sin[at] = (float) -StrictMath.sin(angle);
      }
      return turns;
    }
  }

  /** The q whose X(q) a lane gets: the lane's number, with its bits reversed. */
  static int harmonic(int lane) {
    return Integer.reverse(lane) >>> (Integer.SIZE - STAGES);
  }

  /** Writes the transforms of so many rows, in their place or elsewhere. */
  void forward(Turns turns, int count, Rows from, Rows to);

  /**
   * The same with the transposed matrix, which is not conjugated. The rows that it reads are
   * undefined afterwards.
   */
  void transposed(Turns turns, int count, Rows from, Rows to);
}
