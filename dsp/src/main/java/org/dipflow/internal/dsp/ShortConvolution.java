package org.dipflow.internal.dsp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.dipflow.internal.dsp.simd.SlantKernels;

/** A short convolution: y(i) = Σ taps[k]·x(i + k − centre), with zeros outside x. */
public final class ShortConvolution {
  private final float[] taps;
  private final int[] starts;
  private final int centre;

  /** So many taps, from the lag −centre on. */
  public ShortConvolution(int count, int centre, IntToDoubleFunction tapAtLag) {
    this.centre = centre;
    taps = new float[count];
    for (int k = 0; k < count; k++) {
      taps[k] = (float) tapAtLag.applyAsDouble(k - centre);
    }
    starts = new int[count];
    Arrays.setAll(starts, k -> k);
  }

  /** The filtered x. */
  public float[] apply(float[] x) {
    float[] y = new float[SlantKernels.fastLength(x.length)];
    float[] padded = new float[y.length + taps.length];
    System.arraycopy(x, 0, padded, centre, x.length);
    SlantKernels.BEST.sum(y, 0, y.length, padded, starts, taps);
    return Arrays.copyOf(y, x.length);
  }
}
