package org.dipflow.internal.dsp;

import static org.dipflow.internal.dsp.BatchFft.LANES;

/**
 * Moves numbers between sequences and the lanes of a {@link BatchFft}'s rows.
 *
 * <p>The loops are written out, so that the JIT compiler checks few indices and has little to
 * unroll. Vectors are no faster here, since Java 17 cannot interleave two of them in one step.
 */
final class Transposes {
  // The sequences that are moved together.
  private static final int BUNDLE = 8;

  private Transposes() {}

  /** Fills rows with the sequences from {@code first} on, of one length; zeros for missing ones. */
  static void load(float[][] sequences, int first, float[] rows) {
    int count = sequences[0].length;
    float[][] lanes = lanes(sequences, first);
    for (int lane = 0; lane < LANES; lane += BUNDLE) {
      spread(lanes, lane, count, rows);
    }
  }

  /** Adds the first rows to the sequences from {@code first} on. */
  static void addTo(float[] rows, float[][] sequences, int first) {
    float[][] lanes = lanes(sequences, first);
    for (int lane = 0; lane < Math.min(LANES, sequences.length - first); lane += BUNDLE) {
      collect(rows, lanes, lane, sequences[0].length);
    }
  }

  private static float[][] lanes(float[][] sequences, int first) {
    float[] missing = new float[first + LANES > sequences.length ? sequences[0].length : 0];
    float[][] lanes = new float[LANES][];
    for (int j = 0; j < LANES; j++) {
      lanes[j] = first + j < sequences.length ? sequences[first + j] : missing;
    }
    return lanes;
  }

  private static void spread(float[][] lanes, int lane, int count, float[] rows) {
    float[] a = lanes[lane];
    float[] b = lanes[lane + 1];
    float[] c = lanes[lane + 2];
    float[] d = lanes[lane + 3];
    float[] e = lanes[lane + 4];
    float[] f = lanes[lane + 5];
    float[] g = lanes[lane + 6];
    float[] h = lanes[lane + 7];
    for (int t = 0; t < count; t++) {
      int at = t * LANES + lane;
      rows[at] = a[t];
      rows[at + 1] = b[t];
      rows[at + 2] = c[t];
      rows[at + 3] = d[t];
      rows[at + 4] = e[t];
      rows[at + 5] = f[t];
      rows[at + 6] = g[t];
      rows[at + 7] = h[t];
    }
  }

  private static void collect(float[] rows, float[][] lanes, int lane, int count) {
    float[] a = lanes[lane];
    float[] b = lanes[lane + 1];
    float[] c = lanes[lane + 2];
    float[] d = lanes[lane + 3];
    float[] e = lanes[lane + 4];
    float[] f = lanes[lane + 5];
    float[] g = lanes[lane + 6];
    float[] h = lanes[lane + 7];
    for (int t = 0; t < count; t++) {
      int at = t * LANES + lane;
      a[t] += rows[at];
      b[t] += rows[at + 1];
      c[t] += rows[at + 2];
      d[t] += rows[at + 3];
      e[t] += rows[at + 4];
      f[t] += rows[at + 5];
      g[t] += rows[at + 6];
      h[t] += rows[at + 7];
    }
  }

  /** Writes the lanes of {@code LANES} rows as rows. */
  static void square(float[] from, int fromStart, float[] to, int toStart) {
    for (int j = 0; j < LANES; j++) {
      int lane = fromStart + j;
      int row = toStart + j * LANES;
      to[row] = from[lane];
      to[row + 1] = from[lane + LANES];
      to[row + 2] = from[lane + 2 * LANES];
      to[row + 3] = from[lane + 3 * LANES];
      to[row + 4] = from[lane + 4 * LANES];
      to[row + 5] = from[lane + 5 * LANES];
      to[row + 6] = from[lane + 6 * LANES];
      to[row + 7] = from[lane + 7 * LANES];
      to[row + 8] = from[lane + 8 * LANES];
      to[row + 9] = from[lane + 9 * LANES];
      to[row + 10] = from[lane + 10 * LANES];
      to[row + 11] = from[lane + 11 * LANES];
      to[row + 12] = from[lane + 12 * LANES];
      to[row + 13] = from[lane + 13 * LANES];
      to[row + 14] = from[lane + 14 * LANES];
      to[row + 15] = from[lane + 15 * LANES];
    }
  }
}
