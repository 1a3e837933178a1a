package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Kernels;

/**
 * Continues a trace past its end by Burg's linear prediction, fading out. Ground roll that is cut
 * off by the end of the record would otherwise spread over all frequencies, and look flat.
 */
final class TraceExtension {
  private static final int ORDER = 10;

  private TraceExtension() {}

  /**
   * A longer copy of a trace, with so many samples predicted from {@code to} on.
   *
   * @param from the first live sample
   */
  static float[] of(float[] trace, int from, int to, int count) {
    float[] longer = Arrays.copyOf(trace, trace.length + count);
    int first = Math.max(from, to - 2 * count);
    if (to - first <= 2 * ORDER) {
      return longer;
    }
    double[] filter = errorFilter(Arrays.copyOfRange(trace, first, to));
    for (int t = to; t < to + count; t++) {
      double sum = 0;
      for (int lag = 1; lag <= ORDER; lag++) {
        sum -= filter[lag] * longer[t - lag];
      }
      longer[t] = (float) sum;
    }
    for (int t = 0; t < count; t++) {
      float u = (float) t / count;
      longer[to + t] *= 1 - u * u * (3 - 2 * u);
    }
    return longer;
  }

  /** The prediction-error filter, which is stable. The samples are overwritten. */
  private static double[] errorFilter(float[] forward) {
    float[] backward = forward.clone();
    double[] filter = new double[ORDER + 1];
    filter[0] = 1;
    Kernels kernels = Kernels.BEST;
    // As if there were a little white noise, since floats cannot follow a pure tone.
    float floor = 1e-6f * kernels.dot(forward, 0, forward, 0, forward.length) + Float.MIN_NORMAL;
    for (int m = 1; m <= ORDER; m++) {
      int n = forward.length - m;
      float energy =
          kernels.dot(forward, m, forward, m, n) + kernels.dot(backward, 0, backward, 0, n);
      float reflection = -2 * kernels.dot(forward, m, backward, 0, n) / (energy + floor);
      float[] before = forward.clone();
      kernels.addScaled(forward, m, n, reflection, backward, 0);
      kernels.addScaled(backward, 0, n, reflection, before, m);
      double[] last = filter.clone();
      for (int lag = 1; lag <= m; lag++) {
        filter[lag] += reflection * last[m - lag];
      }
    }
    return filter;
  }
}
