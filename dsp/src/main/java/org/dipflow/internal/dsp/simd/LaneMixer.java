package org.dipflow.internal.dsp.simd;

/**
 * Multiplies rows of {@link Butterflies#ROW} complex numbers by a matrix that mixes their lanes in
 * fours. Both implementations give the same bits.
 */
public interface LaneMixer {
  /** The fastest implementation that this JVM can run. */
  LaneMixer BEST = Simd.isAvailable() ? VectorLaneMixer.create() : new ScalarLaneMixer();

  /** The numbers in a row. */
  int ROW = Butterflies.ROW;

  /** The lanes that go into each lane. */
  int TERMS = 4;

  /** Rows of {@code re + i·im} that start at {@code first}, {@code first + step}, and on. */
  record Rows(float[] re, float[] im, int first, int step) {
    /** Rows that follow each other from the start. */
    public static Rows of(float[] re, float[] im) {
      return new Rows(re, im, 0, ROW);
    }
  }

  /** The phase of a matrix element, in cycles. */
  interface Phase {
    double between(int to, int from);
  }

  /**
   * Lane j takes lane j xor (m·distance) times {@code cos + i·sin} at m·ROW + j, for each m below
   * {@link #TERMS}.
   *
   * @param distance 1 or 4
   */
  record Matrix(int distance, float[] cos, float[] sin) {
    /** The matrix whose elements are exp(−2πi·phase). */
    public static Matrix of(int distance, Phase phase) {
      var matrix = new Matrix(distance, new float[TERMS * ROW], new float[TERMS * ROW]);
      for (int at = 0; at < TERMS * ROW; at++) {
        double angle = 2 * Math.PI * phase.between(at % ROW, matrix.source(at));
        matrix.cos[at] = (float) StrictMath.cos(angle);
        matrix.sin[at] = (float) -StrictMath.sin(angle);
      }
      return matrix;
    }

    /** The lane that the element at some place multiplies. */
    int source(int at) {
      return (at % ROW) ^ (at / ROW * distance);
    }

    /** The transpose, not conjugated. */
    public Matrix transposed() {
      var other = new Matrix(distance, new float[cos.length], new float[sin.length]);
      for (int at = 0; at < cos.length; at++) {
        other.cos[at] = cos[at - at % ROW + source(at)];
        other.sin[at] = sin[at - at % ROW + source(at)];
      }
      return other;
    }
  }

  /** Writes the matrix times each of so many rows. The two sets of rows must not overlap. */
  void mix(Matrix matrix, int count, Rows from, Rows to);
}
