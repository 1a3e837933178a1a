package org.dipflow.internal.dsp;

import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.internal.dsp.simd.Simd;

/**
 * Runs the kernels that most filters use on a few zeros, until the JIT has compiled them. Before
 * that, vector code is a hundred times slower, so a program does well to call this on a core that
 * is idle while it starts.
 */
public final class KernelWarmUp {
  // 2^3·3·5 has a pass of every radix, and twiddle factors.
  private static final int LENGTH = 120;
  private static final int ROUNDS = 80;
  private static final int SAMPLES = 1000;

  private KernelWarmUp() {}

  /** Takes a few tenths of a second, and changes no result. */
  public static void run() {
    if (!Simd.isAvailable()) {
      return;
    }
    float[] trace = new float[SAMPLES];
    for (int round = 0; round < ROUNDS; round++) {
      Kernels.BEST.peak(trace);
    }
    var fft = new BatchFft(LENGTH);
    BatchFft.Block block = fft.borrow();
    for (int round = 0; round < ROUNDS; round++) {
      fft.transform(block);
    }
  }
}
