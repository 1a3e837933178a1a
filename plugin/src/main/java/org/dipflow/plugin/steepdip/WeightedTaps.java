package org.dipflow.plugin.steepdip;

import java.util.List;
import org.dipflow.internal.dsp.simd.Convolution;

/**
 * Weights on taps.
 *
 * @param weights one for each tap, strip after strip
 */
record WeightedTaps(List<TapStrip> strips, float[] weights) {
  /**
   * Writes the sum of the weighted taps, for a span of trace {@code i}, to {@code out} from {@code
   * at} on.
   */
  void write(float[] out, int at, GriddedTraces spread, int i, SampleSpan span) {
    float[][] rows = new float[weights.length][];
    int[] from = new int[weights.length];
    int tap = 0;
    for (TapStrip strip : strips) {
      float[] trace = spread.under(strip, i);
      for (int j = 0; j < strip.count(); j++, tap++) {
        rows[tap] = trace;
        from[tap] = span.from() - strip.lag() + j;
      }
    }
    Convolution.BEST.combine(out, at, span.length(), weights, rows, from, tap);
  }
}
