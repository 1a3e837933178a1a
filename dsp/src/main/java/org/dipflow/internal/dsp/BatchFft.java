package org.dipflow.internal.dsp;

import java.util.ArrayList;
import java.util.List;
import org.dipflow.internal.dsp.simd.Butterflies;
import org.dipflow.internal.dsp.simd.Butterflies.Pass;

/**
 * Complex Fourier transforms of {@link #LANES} sequences at once, one in each vector lane: X(k) = Σ
 * x(t)·exp(−2πi·k·t/n). Threads may share it.
 *
 * <p>A block holds x(t) of sequence j at {@code t · LANES + j}, and X(k) likewise. The passes go to
 * and fro between two pairs of arrays, and sort as they go (Stockham's algorithm).
 */
public final class BatchFft {
  /** The sequences in a block. */
  public static final int LANES = Butterflies.ROW;

  /** The rows that a block's arrays have beyond the length, for callers to use. */
  static final int SLACK = 2 * LANES;

  private static final float[] ZEROS = new float[64 * LANES];

  /** Sequences {@code re + i·im}, and two arrays of the same size that a transform overwrites. */
  public record Block(float[] re, float[] im, float[] spareRe, float[] spareIm) {}

  private final int length;
  private final Pass[] passes;
  private final WorkspacePool<Block> spare;

  /** A transform of a length whose only factors are 2, 3 and 5. */
  public BatchFft(int length) {
    this.length = length;
    List<Pass> all = new ArrayList<>();
    for (int groups = 1, radix; groups < length; groups *= radix) {
      radix = radix(length / groups, length);
      all.add(pass(radix, groups));
    }
    passes = all.toArray(new Pass[0]);
    int size = (length + SLACK) * LANES;
    spare =
        new WorkspacePool<>(
            () -> new Block(new float[size], new float[size], new float[size], new float[size]));
  }

  private static int radix(int rest, int length) {
    for (int radix = 5; radix > 1; radix--) {
      if (rest % radix == 0) {
        return radix;
      }
    }
    throw new IllegalArgumentException("the length must be 2^a·3^b·5^c, not " + length);
  }

  /** The pass that makes transforms of radix times the length that earlier ones have reached. */
  private Pass pass(int radix, int groups) {
    float[] turns = new float[2 * groups * (radix - 1)];
    for (int g = 0, at = 0; g < groups; g++) {
      for (int p = 1; p < radix; p++) {
        double angle = 2 * Math.PI * p * g / (groups * radix);
        turns[at++] = (float) StrictMath.cos(angle);
        turns[at++] = (float) -StrictMath.sin(angle);
      }
    }
    return new Pass(radix, length / groups / radix * LANES, length / radix * LANES, turns);
  }

  /** The elements in a sequence. */
  public int length() {
    return length;
  }

  /** A block, with anything in it. */
  public Block borrow() {
    return spare.borrow();
  }

  /** Takes back what {@link #borrow} lent. */
  public void release(Block block) {
    spare.release(block);
  }

  /** Zeroes a block's sequences from some element on. */
  public void pad(Block block, int from) {
    clear(block.re, from, length);
    clear(block.im, from, length);
  }

  /** Zeroes the rows from one to below another. A copy is fast before the JIT has come to it. */
  static void clear(float[] rows, int from, int to) {
    for (int at = from * LANES; at < to * LANES; at += ZEROS.length) {
      System.arraycopy(ZEROS, 0, rows, at, Math.min(ZEROS.length, to * LANES - at));
    }
  }

  /** Turns a block of x(t) into one of X(k). */
  public void transform(Block block) {
    transform(block.re, block.im, block.spareRe, block.spareIm);
  }

  /** Turns a block of X(k) into one of n·x(t). */
  public void transformBack(Block block) {
    // Exchanging the parts conjugates the exponent.
    transform(block.im, block.re, block.spareIm, block.spareRe);
  }

  /** Writes the spectra of a transformed block's real parts, and those of its imaginary parts. */
  void separate(Block block, Butterflies.Pair pair, float[] toRe, float[] toIm) {
    System.arraycopy(block.re, 0, block.re, length * LANES, LANES);
    System.arraycopy(block.im, 0, block.im, length * LANES, LANES);
    Butterflies.BEST.separate(pair, block.re, block.im, toRe, toIm);
  }

  /**
   * The reverse of {@link #separate}, times a scale. Frequencies that the pair lacks count as zero,
   * and the imaginary parts at 0 and at Nyquist are made so.
   */
  void combine(float[] re, float[] im, Butterflies.Pair pair, float scale, Block block) {
    makeReal(im, pair, 0);
    if (2 * (pair.bins() - 1) == length) {
      makeReal(im, pair, length / 2);
    }
    int end = length + 1 - pair.bins();
    clear(block.re, pair.bins(), end);
    clear(block.im, pair.bins(), end);
    Butterflies.BEST.combine(pair, scale, re, im, block.re, block.im);
  }

  private static void makeReal(float[] im, Butterflies.Pair pair, int k) {
    System.arraycopy(ZEROS, 0, im, pair.first() + k * LANES, LANES);
    System.arraycopy(ZEROS, 0, im, pair.second() + k * LANES, LANES);
  }

  private void transform(float[] re, float[] im, float[] spareRe, float[] spareIm) {
    int next = passes.length % 2;
    if (next == 1) {
      Butterflies.BEST.butterflies(passes[0], re, im, re, im);
    }
    while (next < passes.length) {
      Butterflies.BEST.butterflies(passes[next++], re, im, spareRe, spareIm);
      Butterflies.BEST.butterflies(passes[next++], spareRe, spareIm, re, im);
    }
  }
}
