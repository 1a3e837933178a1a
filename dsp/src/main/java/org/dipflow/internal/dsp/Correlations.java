package org.dipflow.internal.dsp;

import java.util.stream.IntStream;
import org.dipflow.internal.dsp.simd.Kernels;

/** Times, in samples, that are read off the correlation c(τ) = Σ a(t)·b(t + τ). */
public final class Correlations {
  private static final int LONGEST_PERIOD = 1024;
  private static final int MOST_TRACES = 64;

  private Correlations() {}

  /** A peak of a correlation, at a fractional lag. */
  public record Peak(double lag, double height) {}

  /** c(τ) for τ from −reach to reach. */
  public static float[] cross(float[] a, float[] b, int reach) {
    float[] c = new float[2 * reach + 1];
    for (int lag = -reach; lag <= reach; lag++) {
      c[lag + reach] = at(a, b, lag);
    }
    return c;
  }

  private static float at(float[] a, float[] b, int lag) {
    int from = Math.max(0, -lag);
    int count = Math.min(a.length, b.length - lag) - from;
    return count > 0 ? Kernels.BEST.dot(a, from, b, from + lag, count) : 0;
  }

  /** The highest peak of sign·c, for a result of {@link #cross}, by a parabola through its top. */
  public static Peak peak(float[] c, int sign) {
    int top = c.length / 2;
    for (int i = 0; i < c.length; i++) {
      top = sign * c[i] > sign * c[top] ? i : top;
    }
    double fraction = 0;
    if (top > 0 && top < c.length - 1) {
      double curvature = 2.0 * c[top] - c[top - 1] - c[top + 1];
      fraction = curvature == 0 ? 0 : (c[top + 1] - c[top - 1]) / (2 * curvature);
    }
    return new Peak(top - c.length / 2 + fraction, sign * c[top]);
  }

  /**
   * The dominant period: four times the lag at which the traces' mean autocorrelation first falls
   * to zero. White noise lives at lag 0 alone, so it has no say. From 4 to 1024.
   */
  public static int period(float[][] traces) {
    int reach = Math.max(1, Math.min(LONGEST_PERIOD, traces[0].length) / 4);
    double[] mean = new double[reach + 1];
    int[] live =
        IntStream.range(0, traces.length).filter(i -> Kernels.BEST.peak(traces[i]) > 0).toArray();
    for (int k = 0; k < live.length; k += 1 + live.length / MOST_TRACES) {
      float[] trace = withoutMean(traces[live[k]]);
      double energy = at(trace, trace, 0);
      for (int lag = 0; lag <= reach && energy > 0; lag++) {
        mean[lag] += at(trace, trace, lag) / energy;
      }
    }
    for (int lag = 1; lag <= reach; lag++) {
      if (mean[lag] < 0) {
        return (int) Math.max(4, Math.rint(4 * (lag - mean[lag] / (mean[lag] - mean[lag - 1]))));
      }
    }
    return 4 * reach;
  }

  private static float[] withoutMean(float[] trace) {
    double sum = 0;
    for (float sample : trace) {
      sum += sample;
    }
    float[] rest = new float[trace.length];
    for (int t = 0; t < rest.length; t++) {
      rest[t] = (float) (trace[t] - sum / rest.length);
    }
    return rest;
  }
}
