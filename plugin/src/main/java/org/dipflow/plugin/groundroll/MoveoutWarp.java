package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.spi.data.TimeAxis;

/**
 * Normal moveout at one offset, t² = t₀² + h²/v(t₀)², with the stretch held to a limit. Early
 * samples are shifted rather than muted, so the warp always has an inverse.
 */
final class MoveoutWarp {
  private static final double LEAST_SLOPE = 0.6;

  /** For each flat sample, its fractional index on the recorded trace. */
  private final double[] recorded;

  /** The slownesses are 1/v at each sample's time, in seconds for each unit of the distance. */
  MoveoutWarp(TimeAxis time, double distance, double[] slownesses) {
    recorded = new double[time.count()];
    double latest = Double.POSITIVE_INFINITY;
    for (int i = recorded.length - 1; i >= 0; i--) {
      double t0 = time.at(i);
      double lag = distance * slownesses[i];
      double moveout = Math.sqrt(t0 * t0 + lag * lag) - Math.abs(t0);
      recorded[i] = Math.min(latest, i + moveout / time.interval());
      latest = recorded[i] - (t0 > 0 ? LEAST_SLOPE : 1);
    }
  }

  /** The fractional flat index of a recorded one; linear beyond the ends. */
  double flatIndex(double index) {
    int found = Arrays.binarySearch(recorded, index);
    int next = found >= 0 ? found : -found - 1;
    return between(next, index);
  }

  private double between(int next, double index) {
    int before = Math.max(0, next - 1);
    boolean inside = next > 0 && next < recorded.length;
    return before + (index - recorded[before]) / (inside ? recorded[next] - recorded[before] : 1);
  }

  /** Flattens the samples from {@code from} up to {@code to}. */
  float[] flatten(float[] trace, int from, int to) {
    return new SincInterpolator(recorded).apply(trace, from, to);
  }

  /** Undoes the flattening. */
  float[] restore(float[] flat) {
    double[] positions = new double[flat.length];
    for (int t = 0, next = 0; t < flat.length; t++) {
      while (next < recorded.length && recorded[next] < t) {
        next++;
      }
      positions[t] = between(next, t);
    }
    return new SincInterpolator(positions).apply(flat, 0, flat.length);
  }
}
