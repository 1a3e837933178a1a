package org.dipflow.internal.dsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.simd.Butterflies;

/**
 * Complex Fourier transforms of {@link #LANES} sequences at once, one in each vector lane: X(k) = Σ
 * x(t)·exp(−2πi·k·t/n), by decimation in frequency. Threads may share it.
 *
 * <p>A block holds element t of sequence j at {@code t·LANES + j}. The transform leaves X(k) at
 * {@code offset(k) + j}. Called with {@code re} and {@code im} exchanged, it is the inverse
 * transform times n.
 */
public final class BatchFft {
  /** The sequences in a block. */
  public static final int LANES = Butterflies.ROW;

  // Rows transposed at a time: they stay in the first-level cache.
  private static final int TILE = 128;

  private final int length;
  private final int[] radices;
  private final int[] sizes;
  private final int[] offsets;
  private final float[] cos;
  private final float[] sin;
  private final WorkspacePool<float[]> spare;

  /** A transform of a length whose only factors are 2, 3 and 5. */
  public BatchFft(int length) {
    this.length = length;
    spare = new WorkspacePool<>(() -> new float[length * LANES]);
    radices = factors(length);
    sizes = new int[radices.length];
    for (int stage = 0; stage < sizes.length; stage++) {
      sizes[stage] = stage == 0 ? length : sizes[stage - 1] / radices[stage - 1];
    }
    offsets = new int[length];
    cos = new float[length];
    sin = new float[length];
    for (int k = 0; k < length; k++) {
      cos[k] = (float) StrictMath.cos(2 * Math.PI * k / length);
      sin[k] = (float) -StrictMath.sin(2 * Math.PI * k / length);
      int digits = k;
      int rows = length;
      for (int radix : radices) {
        rows /= radix;
        offsets[k] += digits % radix * rows * LANES;
        digits /= radix;
      }
    }
  }

  private static int[] factors(int length) {
    IntStream.Builder radices = IntStream.builder();
    int rest = length;
    for (int radix : new int[] {5, 3, 4, 2}) {
      for (; rest > 1 && rest % radix == 0; rest /= radix) {
        radices.add(radix);
      }
    }
    if (rest != 1) {
      throw new IllegalArgumentException("the length must be 2^a·3^b·5^c, not " + length);
    }
    return radices.build().toArray();
  }

  /** The elements in a sequence. */
  public int length() {
    return length;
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
  public void release(float[]... blocks) {
    for (float[] block : blocks) {
      spare.release(block);
    }
  }

  /**
   * Fills a block with the sequences from {@code first} on, which have one length. Zeros take the
   * place of missing elements and sequences.
   */
  public static void load(float[][] sequences, int first, float[] block) {
    int lanes = Math.min(LANES, sequences.length - first);
    int count = lanes > 0 ? sequences[first].length : 0;
    Arrays.fill(block, lanes < LANES ? 0 : count * LANES, block.length, 0);
    for (int from = 0; from < count; from += TILE) {
      for (int lane = 0; lane < lanes; lane++) {
        spread(sequences[first + lane], from, Math.min(count, from + TILE), block, lane);
      }
    }
  }

  private static void spread(float[] sequence, int from, int to, float[] block, int lane) {
    for (int t = from; t < to; t++) {
      block[t * LANES + lane] = sequence[t];
    }
  }

  /** Adds the start of a transformed block, in order, to the sequences from {@code first} on. */
  public void addTo(float[] block, float[][] sequences, int first) {
    int lanes = Math.min(LANES, sequences.length - first);
    int count = lanes > 0 ? sequences[first].length : 0;
    // Reordering rows first keeps the transposition clear of cache conflicts.
    float[] tile = new float[Math.min(count, TILE) * LANES];
    for (int from = 0; from < count; from += TILE) {
      int rows = Math.min(TILE, count - from);
      for (int t = 0; t < rows; t++) {
        System.arraycopy(block, offsets[from + t], tile, t * LANES, LANES);
      }
      for (int lane = 0; lane < lanes; lane++) {
        collect(tile, lane, sequences[first + lane], from, rows);
      }
    }
  }

  private static void collect(float[] tile, int lane, float[] sequence, int from, int rows) {
    for (int t = 0; t < rows; t++) {
      sequence[from + t] += tile[t * LANES + lane];
    }
  }

  /** Transforms a block in place. */
  public void transform(float[] re, float[] im) {
    // Depth first, so that all but the first passes work in the first-level cache.
    int stage = 0;
    for (int row = 0; row < length && length > 1; ) {
      pass(re, im, row * LANES, stage);
      if (stage + 1 < radices.length) {
        stage++;
      } else {
        row += sizes[stage];
        while (stage > 0 && row % sizes[stage - 1] == 0) {
          stage--;
        }
      }
    }
  }

  /** Splits a transform of {@code sizes[stage]} rows into {@code radices[stage]} smaller ones. */
  private void pass(float[] re, float[] im, int from, int stage) {
    int radix = radices[stage];
    int part = sizes[stage] / radix;
    Butterflies.BEST.butterfly(radix, re, im, from, part * LANES);
    for (int q = 1; q < radix && part > 1; q++) {
      int step = q * (length / sizes[stage]);
      for (int t = 1; t < part; t++) {
        Butterflies.BEST.rotate(
            re, im, from + (q * part + t) * LANES, cos[t * step], sin[t * step]);
      }
    }
  }
}
