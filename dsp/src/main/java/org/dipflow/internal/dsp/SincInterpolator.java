package org.dipflow.internal.dsp;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Kernels;

/** Reads a trace at given positions, through a windowed sinc. Threads may share it. */
public final class SincInterpolator {
  private static final int TAPS = 8;
  private static final int SHIFT_TAPS = 16;
  private static final int HALO = SHIFT_TAPS / 2 + 1;
  private static final int FRACTION_BITS = 9;
  private static final int FRACTIONS = 1 << FRACTION_BITS;
  private static final long NOWHERE = Long.MIN_VALUE / 2;
  private static final float[] TABLE = table();

  private final long[] positions;

  /** Output sample i is the input at the fractional index {@code positions[i]}, or 0 for NaN. */
  public SincInterpolator(double[] positions) {
    this.positions = new long[positions.length];
    for (int i = 0; i < positions.length; i++) {
      this.positions[i] =
          Math.abs(positions[i]) < Integer.MAX_VALUE
              ? (long) Math.rint(positions[i] * FRACTIONS)
              : NOWHERE;
    }
  }

  /** The memory that it holds. */
  public long bytes() {
    return (long) Long.BYTES * positions.length;
  }

  /** Of {@code count} input samples, the one nearest to an output sample. */
  public int nearest(int index, int count) {
    return (int)
        Math.max(0, Math.min(count - 1, (positions[index] + FRACTIONS / 2) >> FRACTION_BITS));
  }

  /** Whether an output sample lies less than one sample from the range of input samples. */
  public boolean reads(int index, int from, int to) {
    return positions[index] > (from - 1L) * FRACTIONS && positions[index] < (long) to * FRACTIONS;
  }

  /**
   * Interpolates the samples from {@code from} up to {@code to}, within 1% up to 0.6 of Nyquist.
   * The output is 0 where it {@link #reads} none of them.
   */
  public float[] apply(float[] trace, int from, int to) {
    float[] out = new float[positions.length];
    if (from >= to) {
      return out;
    }
    float[] padded = continued(trace, from, to);
    for (int i = 0; i < out.length; i++) {
      if (reads(i, from, to)) {
        int first = (int) (positions[i] >> FRACTION_BITS) - from + HALO - TAPS / 2 + 1;
        out[i] = interpolate(padded, first, (int) (positions[i] & (FRACTIONS - 1)) * TAPS);
      }
    }
    return out;
  }

  private static float interpolate(float[] x, int at, int row) {
    float[] w = TABLE;
    return ((x[at] * w[row] + x[at + 1] * w[row + 1])
            + (x[at + 2] * w[row + 2] + x[at + 3] * w[row + 3]))
        + ((x[at + 4] * w[row + 4] + x[at + 5] * w[row + 5])
            + (x[at + 6] * w[row + 6] + x[at + 7] * w[row + 7]));
  }

  /** As {@link #apply} at the positions i − delay, for i below count, but faster and finer. */
  public static float[] delay(float[] trace, int from, int to, double delay, int count) {
    float[] out = new float[count];
    int first = Math.max(0, (int) Math.floor(from + delay));
    int end = Math.min(count, (int) Math.ceil(to + delay));
    if (from < to && first < end) {
      int whole = (int) Math.floor(-delay);
      float[][] rows = new float[SHIFT_TAPS][];
      Arrays.fill(rows, continued(trace, from, to));
      int[] starts = new int[SHIFT_TAPS];
      Arrays.setAll(starts, k -> first + whole - from + HALO - SHIFT_TAPS / 2 + 1 + k);
      Kernels.BEST.addRows(
          out, first, end - first, weights(-delay - whole, SHIFT_TAPS), rows, starts, SHIFT_TAPS);
    }
    return out;
  }

  /** The range, mirrored through its end points so that a cut-off wave does not ring. */
  private static float[] continued(float[] trace, int from, int to) {
    int n = to - from;
    float[] padded = new float[n + 2 * HALO];
    System.arraycopy(trace, from, padded, HALO, n);
    for (int k = 1; k <= HALO; k++) {
      int inside = Math.min(k, n - 1);
      padded[HALO - k] = 2 * trace[from] - trace[from + inside];
      padded[HALO + n - 1 + k] = 2 * trace[to - 1] - trace[to - 1 - inside];
    }
    return padded;
  }

  private static float[] table() {
    float[] table = new float[FRACTIONS * TAPS];
    for (int row = 0; row < FRACTIONS; row++) {
      System.arraycopy(weights((double) row / FRACTIONS, TAPS), 0, table, row * TAPS, TAPS);
    }
    return table;
  }

  private static float[] weights(double fraction, int taps) {
    double[] exact = new WindowedSinc(taps / 2, 1.2 + 0.43 * taps).weights(fraction);
    float[] weights = new float[taps];
    for (int k = 0; k < taps; k++) {
      weights[k] = (float) exact[k];
    }
    return weights;
  }
}
