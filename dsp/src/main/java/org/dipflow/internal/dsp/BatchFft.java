package org.dipflow.internal.dsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dipflow.internal.dsp.simd.Butterflies;

/**
 * Complex Fourier transforms of {@link #LANES} sequences at once, one in each vector lane: X(k) = Σ
 * x(t)·exp(−2πi·k·t/n). Threads may share it.
 *
 * <p>The length is a product of coprime powers of 3, 5 and 2. With x(t) at the remainders of t by
 * those powers, the transform falls apart into one along each of them, with no twiddle factors in
 * between (Good's prime-factor algorithm). Each of those is by decimation in frequency.
 *
 * <p>So a block holds x(t) of sequence j at {@code place(t) + j}, and X(k) at {@code offset(k) +
 * j}. Nothing is ever sorted: the way back takes the same passes in reverse.
 */
public final class BatchFft {
  /** The sequences in a block. */
  public static final int LANES = Butterflies.ROW;

  // So many rows of a block stay in the first-level cache.
  private static final int TILE = 224;

  // The sequences that are moved to or from a block together.
  private static final int BUNDLE = 8;

  /**
   * Cuts transforms of {@code rows} rows into {@code radix} smaller ones.
   *
   * @param rest what is left of the prime power, this radix included
   * @param cos with {@code sin}, exp(−2πi·j/rest)
   */
  private record Stage(int radix, int rows, int rest, float[] cos, float[] sin) {}

  private final Stage[] stages;
  private final int[] places;
  private final int[] offsets;
  private final float[] zeros;
  private final WorkspacePool<float[]> spare;

  /** A transform of a length whose only factors are 2, 3 and 5. */
  public BatchFft(int length) {
    places = new int[length];
    offsets = new int[length];
    zeros = new float[Math.max(length, LANES)];
    spare = new WorkspacePool<>(() -> new float[length * LANES]);
    List<Stage> all = new ArrayList<>();
    int[] frequencies = new int[length];
    int rows = length;
    for (int power : primePowers(length)) {
      for (int t = 0; t < length; t++) {
        places[t] += t % power * (rows / power) * LANES;
      }
      for (int rest = power; rest > 1; ) {
        int radix = rest % 5 == 0 ? 5 : rest % 3 == 0 ? 3 : rest % 4 == 0 ? 4 : 2;
        all.add(stage(radix, rows, rest));
        rows /= radix;
        for (int row = 0; row < length; row++) {
          frequencies[row] += row / rows % radix * (length / rest);
        }
        rest /= radix;
      }
    }
    for (int row = 0; row < length; row++) {
      offsets[frequencies[row] % length] = row * LANES;
    }
    stages = all.toArray(new Stage[0]);
  }

  /** Largest first, so that each twiddle factor serves as many rows as it can. */
  private static int[] primePowers(int length) {
    int[] primes = {2, 3, 5};
    int[] powers = {1, 1, 1};
    int rest = length;
    for (int i = 0; i < primes.length; i++) {
      for (; rest > 1 && rest % primes[i] == 0; rest /= primes[i]) {
        powers[i] *= primes[i];
      }
    }
    if (rest != 1) {
      throw new IllegalArgumentException("the length must be 2^a·3^b·5^c, not " + length);
    }
    Arrays.sort(powers);
    return new int[] {powers[2], powers[1], powers[0]};
  }

  private static Stage stage(int radix, int rows, int rest) {
    float[] cos = new float[rest];
    float[] sin = new float[rest];
    for (int j = 0; j < rest; j++) {
      cos[j] = (float) StrictMath.cos(2 * Math.PI * j / rest);
      sin[j] = (float) -StrictMath.sin(2 * Math.PI * j / rest);
    }
    return new Stage(radix, rows, rest, cos, sin);
  }

  /** The elements in a sequence. */
  public int length() {
    return places.length;
  }

  /** Where the row of x(t) starts in a block. */
  public int place(int t) {
    return places[t];
  }

  /** Where the row of X(k) starts in a transformed block. */
  public int offset(int k) {
    return offsets[k];
  }

  /** An array for the real or imaginary parts of a block, with anything in it. */
  public float[] borrow() {
    return spare.borrow();
  }

  /** Takes back what {@link #borrow} lent. */
  public void release(float[] re, float[] im) {
    spare.release(re);
    spare.release(im);
  }

  /**
   * Fills a block with the sequences from {@code first} on, which have one length. Zeros take the
   * place of missing elements and sequences.
   */
  public void load(float[][] sequences, int first, float[] block) {
    float[][] lanes = lanes(sequences, first, zeros);
    int count = first < sequences.length ? sequences[first].length : 0;
    for (int lane = 0; lane < LANES; lane += BUNDLE) {
      spread(lanes, lane, count, block);
    }
    pad(block, count);
  }

  /** Zeroes the rows of x(t), from some t on. */
  public void pad(float[] block, int from) {
    for (int t = from; t < places.length; t++) {
      System.arraycopy(zeros, 0, block, places[t], LANES);
    }
  }

  /** Zeroes a block. */
  public void clear(float[] block) {
    for (int at = 0; at < block.length; at += length()) {
      System.arraycopy(zeros, 0, block, at, length());
    }
  }

  /** Fills a block with so many rows that follow each other, and zeros after them. */
  public void loadRows(float[] rows, int count, float[] block) {
    for (int t = 0; t < count; t++) {
      System.arraycopy(rows, t * LANES, block, places[t], LANES);
    }
    pad(block, count);
  }

  /** The reverse of {@link #loadRows}. */
  public void storeRows(float[] block, int count, float[] rows) {
    for (int t = 0; t < count; t++) {
      System.arraycopy(block, places[t], rows, t * LANES, LANES);
    }
  }

  /** Adds the first elements in a block, times a weight, to the sequences from {@code first} on. */
  public void addTo(float[] block, float weight, float[][] sequences, int first) {
    int used = Math.min(LANES, sequences.length - first);
    int count = used > 0 ? sequences[first].length : 0;
    float[][] lanes = lanes(sequences, first, new float[used % BUNDLE == 0 ? 0 : count]);
    for (int lane = 0; lane < used; lane += BUNDLE) {
      collect(block, weight, lanes, lane, count);
    }
  }

  private static float[][] lanes(float[][] sequences, int first, float[] missing) {
    float[][] lanes = new float[LANES][];
    for (int j = 0; j < LANES; j++) {
      lanes[j] = first + j < sequences.length ? sequences[first + j] : missing;
    }
    return lanes;
  }

  private void spread(float[][] lanes, int lane, int count, float[] block) {
    float[] a = lanes[lane];
    float[] b = lanes[lane + 1];
    float[] c = lanes[lane + 2];
    float[] d = lanes[lane + 3];
    float[] e = lanes[lane + 4];
    float[] f = lanes[lane + 5];
    float[] g = lanes[lane + 6];
    float[] h = lanes[lane + 7];
    for (int t = 0; t < count; t++) {
      int at = places[t] + lane;
      block[at] = a[t];
      block[at + 1] = b[t];
      block[at + 2] = c[t];
      block[at + 3] = d[t];
      block[at + 4] = e[t];
      block[at + 5] = f[t];
      block[at + 6] = g[t];
      block[at + 7] = h[t];
    }
  }

  private void collect(float[] block, float weight, float[][] lanes, int lane, int count) {
    float[] a = lanes[lane];
    float[] b = lanes[lane + 1];
    float[] c = lanes[lane + 2];
    float[] d = lanes[lane + 3];
    float[] e = lanes[lane + 4];
    float[] f = lanes[lane + 5];
    float[] g = lanes[lane + 6];
    float[] h = lanes[lane + 7];
    for (int t = 0; t < count; t++) {
      int at = places[t] + lane;
      a[t] += weight * block[at];
      b[t] += weight * block[at + 1];
      c[t] += weight * block[at + 2];
      d[t] += weight * block[at + 3];
      e[t] += weight * block[at + 4];
      f[t] += weight * block[at + 5];
      g[t] += weight * block[at + 6];
      h[t] += weight * block[at + 7];
    }
  }

  /** Turns a block of x(t) into one of X(k). */
  public void transform(float[] re, float[] im) {
    transform(re, im, 0, 0, length() * LANES, false);
  }

  /** Turns a block of X(k) into one of n·x(t). */
  public void transformBack(float[] re, float[] im) {
    // Exchanging the parts conjugates the exponent.
    transform(im, re, 0, 0, length() * LANES, true);
  }

  /** Depth first, so that all but the first stages work in the first-level cache. */
  private void transform(float[] re, float[] im, int stage, int from, int to, boolean back) {
    if (stage == stages.length) {
      return;
    }
    Stage own = stages[stage];
    int span = own.rows / own.radix * LANES;
    if (!back) {
      Butterflies.BEST.butterflies(own.radix, re, im, from, to, span);
      twiddle(own, re, im, from, to);
    }
    int piece = own.rows <= TILE ? to - from : span;
    for (int at = from; at < to; at += piece) {
      transform(re, im, stage + 1, at, at + piece, back);
    }
    if (back) {
      twiddle(own, re, im, from, to);
      Butterflies.BEST.butterflies(own.radix, re, im, from, to, span);
    }
  }

  private static void twiddle(Stage stage, float[] re, float[] im, int from, int to) {
    int part = stage.rest / stage.radix;
    int run = stage.rows / stage.rest * LANES;
    for (int q = 1; q < stage.radix; q++) {
      for (int t = 1; t < part; t++) {
        Butterflies.BEST.rotate(
            re,
            im,
            from + (q * part + t) * run,
            to,
            run,
            stage.rows * LANES,
            stage.cos[q * t],
            stage.sin[q * t]);
      }
    }
  }
}
