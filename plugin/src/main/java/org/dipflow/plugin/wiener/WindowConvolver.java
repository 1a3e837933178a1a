package org.dipflow.plugin.wiener;

import java.util.Arrays;
import org.dipflow.internal.dsp.BlendedWindows;
import org.dipflow.internal.dsp.simd.Convolution;

/** Filters traces with the operators of the windows round them. Each thread needs its own. */
final class WindowConvolver {
  private final BlendedWindows gates;
  private final BlendedWindows windows;
  private final float[][][] halves;
  private final int margin;
  private final float[] padded;

  private final float[] blend;

  /**
   * Sets up the work space.
   *
   * @param halves each operator from its centre on, as {@code [gate][window]}
   * @param margin no half is longer
   */
  WindowConvolver(BlendedWindows gates, BlendedWindows windows, float[][][] halves, int margin) {
    this.gates = gates;
    this.windows = windows;
    this.halves = halves;
    this.margin = margin;
    padded = new float[gates.start(gates.count() - 1) + gates.size() + 2 * margin];

    blend = new float[margin];
  }

  /** Filters trace {@code i} in place. */
  void filter(int i, float[] trace) {
    System.arraycopy(trace, 0, padded, margin, trace.length);
    Arrays.fill(trace, 0);
    int first = 0;
    while (windows.start(first) + windows.size() <= i) {
      first++;
    }
    for (int g = 0; g < gates.count(); g++) {
      int length = blend(halves[g], first, i);
      blend[0] /= 2;
      int start = gates.start(g);
      Convolution.BEST.addZeroPhase(
          trace, start, gates.weights(g), blend, length, padded, margin + start);
    }
  }

  /** Blending the operators of one gate equals blending their outputs. Returns the length. */
  private int blend(float[][] operators, int first, int i) {
    int length = 0;
    for (int w = first; w < windows.count() && windows.start(w) <= i; w++) {
      float weight = windows.weights(w)[i - windows.start(w)];
      float[] half = operators[w];
      for (; length < half.length; length++) {
        blend[length] = 0;
      }
      for (int t = 0; t < half.length; t++) {
        blend[t] += weight * half[t];
      }
    }
    return length;
  }
}
