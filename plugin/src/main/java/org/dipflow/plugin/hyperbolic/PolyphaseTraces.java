package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.WindowedSinc;
import org.dipflow.internal.dsp.simd.SlantKernels;

/**
 * Traces oversampled once, so that any shift is a blend of two rows at whole indices.
 *
 * <p>Row a of a trace holds x(i + a/5), by an 8-point windowed sinc. Blending two rows is wrong by
 * at most (2πf·Δt/5)²/8, which is 1.8% at 0.6 of Nyquist. A shift by −s is the exact adjoint of a
 * shift by s.
 */
final class PolyphaseTraces {
  /** Rows for each trace. */
  static final int PHASES = 5;

  /** Samples by which interpolation carries a trace past each of its ends. */
  static final int REACH = 4;

  private static final float[][] TAPS = new float[PHASES][2 * REACH];

  static {
    for (int phase = 0; phase < PHASES; phase++) {
      for (int k = 0; k < 2 * REACH; k++) {
        TAPS[phase][k] = (float) new WindowedSinc(REACH, 4.6).at(lag(k) - (double) phase / PHASES);
      }
    }
  }

  private final int samples;
  private final int margin;
  private final int stride;
  private final float[] rows;
  private final int[] starts = new int[2 * REACH];

  /** Room for traces of a length, with at least a number of zeros before and after each row. */
  PolyphaseTraces(int traces, int samples, int zeros) {
    this.samples = samples;
    margin = zeros + 2 * REACH + 32;
    // Rows a multiple of 4 kB apart would compete for the same sets of the cache.
    stride =
        SlantKernels.fastLength(samples + 2 * REACH)
            + SlantKernels.fastLength(zeros + 2 * REACH)
            + 16;
    rows = new float[margin + traces * PHASES * stride];
  }

  private static int lag(int tap) {
    return tap - REACH + 1;
  }

  /** All rows. */
  float[] rows() {
    return rows;
  }

  /** The index in {@link #rows} of x(position/5) of a trace; x(position/5 + 1) follows it. */
  int index(int trace, int position) {
    int whole = Math.floorDiv(position, PHASES);
    return margin + (trace * PHASES + position - whole * PHASES) * stride + whole;
  }

  /** Fills a trace's rows. */
  void load(int trace, float[] x) {
    int plain = index(trace, 0);
    System.arraycopy(x, 0, rows, plain, samples);
    int length = SlantKernels.fastLength(samples + 2 * REACH);
    for (int phase = 1; phase < PHASES; phase++) {
      int from = index(trace, phase) - REACH;
      for (int k = 0; k < starts.length; k++) {
        starts[k] = lag(k) - phase * stride;
      }
      Arrays.fill(rows, from, from + length, 0);
      SlantKernels.BEST.sum(rows, from, from + length, rows, starts, TAPS[phase]);
    }
  }

  /** The adjoint of {@link #load}: the trace that the rows sum to. It clears all rows. */
  float[] unload() {
    int plain = index(0, 0);
    for (int phase = 1; phase < PHASES; phase++) {
      for (int k = 0; k < starts.length; k++) {
        starts[k] = phase * stride - lag(k);
      }
      SlantKernels.BEST.sum(
          rows, plain, plain + SlantKernels.fastLength(samples), rows, starts, TAPS[phase]);
    }
    float[] x = Arrays.copyOfRange(rows, plain, plain + samples);
    Arrays.fill(rows, 0);
    return x;
  }
}
