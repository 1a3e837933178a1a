package org.dipflow.internal.dsp;

import org.dipflow.internal.dsp.simd.Butterflies;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.internal.dsp.simd.LaneFft;
import org.dipflow.internal.dsp.simd.Simd;

/**
 * Runs the kernels that most filters use on a few zeros, until the JIT has compiled them. Before
 * that, vector code is a hundred times slower, so a program does well to call this on a core that
 * is idle while it starts.
 */
public final class KernelWarmUp {
  private static final int ROUNDS = 30;
  private static final int ROW = Butterflies.ROW;

  private KernelWarmUp() {}

  /** Takes a few tenths of a second, and changes no result. */
  public static void run() {
    if (!Simd.isAvailable()) {
      return;
    }
    float[] zeros = new float[20 * ROW];
    // Each call takes every branch, and is short: a long one would be compiled twice.
    float[] trace = new float[3 * ROW + 2];
    rehearse(() -> Kernels.BEST.peak(trace));
    rehearse(() -> Kernels.BEST.scale(trace, 1, trace));
    for (int radix = 2; radix <= 5; radix++) {
      var pass = new Butterflies.Pass(radix, 2 * ROW, 4 * ROW, zeros);
      rehearse(() -> Butterflies.BEST.butterflies(pass, zeros, zeros, zeros, zeros));
    }
    var pair = new Butterflies.Pair(4, 3, 0, 0);
    rehearse(() -> Butterflies.BEST.separate(pair, zeros, zeros, zeros, zeros));
    rehearse(() -> Butterflies.BEST.combine(pair, 1, zeros, zeros, zeros, zeros));
  }

  /** The same for the kernels that only a chirp-z transform needs. */
  public static void runForChirps() {
    float[] zeros = new float[4 * ROW];
    var factors = new Butterflies.Factors(new float[4], new float[4], zeros, zeros);
    var turns = new LaneFft.Turns(zeros, zeros);
    var rows = new LaneFft.Rows(zeros, zeros, 0, ROW);
    rehearse(() -> Butterflies.BEST.multiply(factors, zeros, zeros, zeros, zeros));
    rehearse(() -> Butterflies.BEST.multiply(4, zeros, zeros, zeros, zeros));
    rehearse(
        () -> {
          LaneFft.BEST.forward(turns, 4, rows, rows);
          LaneFft.BEST.transposed(turns, 4, rows, rows);
        });
  }

  private static void rehearse(Runnable kernel) {
    for (int round = 0; round < ROUNDS; round++) {
      kernel.run();
    }
  }
}
