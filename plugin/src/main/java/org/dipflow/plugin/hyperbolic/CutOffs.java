package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.dipflow.spi.param.VelocityFunction;

/**
 * The times at which the moveout velocity v = √(h/(t·p)) of one trace and each slope crosses a
 * bound V(t0), where t0 = √(t·(t − h·p)), or 0 if that is not real.
 *
 * <p>Early samples are faster than any bound, and each cut-off changes the side. A bound that does
 * not fall with time gives one cut-off; an inversion may give more.
 *
 * <p>No search is needed. The hyperbola of t0 and V(t0) passes offset h at t = √(t0² + h²/V²) with
 * slope p = h/(t·V²), so one walk down t0 meets the cut-offs of all slopes.
 */
final class CutOffs {
  private static final double[] NONE = {};

  /** A value of h/p that only p = 0 reaches. */
  private static final double FAR = 1e100;

  private final double[] t0;
  private final double[] velocity;

  /** Samples a bound at its rows and, up to an end time, at most a step apart between them. */
  CutOffs(VelocityFunction bound, double step, double end) {
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    double last = 0;
    for (double row : bound.times()) {
      if (row > last) {
        for (double time = last + step; time < Math.min(row, end); time += step) {
          times.add(time);
        }
        times.add(row);
        last = row;
      }
    }
    t0 = times.build().toArray();
    velocity = Arrays.stream(t0).map(bound::at).toArray();
  }

  /**
   * The rising cut-off times of each slope, for a distance h ≥ 0. Only a slope's size counts.
   *
   * @param slack see {@link VelocityZone#slack}
   */
  double[][] at(double h, double[] slopes, double slack) {
    var walk = new Walk(h);
    double[][] cuts = new double[slopes.length][];
    for (int j = 0; j < slopes.length; j++) {
      double p = slopes[j];
      double level = Math.sqrt(h * p * h * p + slack * slack) / (p * p);
      cuts[j] = level < FAR ? walk.crossings(level) : NONE;
    }
    return cuts;
  }

  /** The reach t·V² at one offset, for each t0. A slope is cut off where the reach equals h/p. */
  private final class Walk {
    private final double h;
    private final double[] reach = new double[t0.length];
    private final double[] mostSoFar = new double[t0.length];
    private final double[] leastToCome = new double[t0.length];

    Walk(double h) {
      this.h = h;
      for (int k = 0; k < t0.length; k++) {
        reach[k] = reach(t0[k], velocity[k]);
        mostSoFar[k] = k > 0 && mostSoFar[k - 1] > reach[k] ? mostSoFar[k - 1] : reach[k];
      }
      for (int last = t0.length - 1, k = last; k >= 0; k--) {
        leastToCome[k] = k < last && leastToCome[k + 1] < reach[k] ? leastToCome[k + 1] : reach[k];
      }
    }

    private double reach(double time, double v) {
      return v * Math.sqrt(time * v * time * v + h * h);
    }

    double[] crossings(double level) {
      double[] found = NONE;
      for (int k = firstAbove(mostSoFar, level), end = firstAbove(leastToCome, level);
          k <= end;
          k++) {
        boolean wasAbove = k > 0 && reach[k - 1] > level;
        if (wasAbove != (k == t0.length || reach[k] > level)) {
          double v =
              k == 0 || k == t0.length ? velocity[Math.max(0, k - 1)] : velocityBefore(k, level);
          found = Arrays.copyOf(found, found.length + 1);
          found[found.length - 1] = level / (v * v);
        }
      }
      return found;
    }

    /** The bound at the crossing between the nodes k − 1 and k, by false position. */
    private double velocityBefore(int k, double level) {
      double early = reach[k - 1] - level;
      double late = reach[k] - level;
      double rise = velocity[k] - velocity[k - 1];
      double x = early / (early - late);
      double miss = reach(t0[k - 1] + x * (t0[k] - t0[k - 1]), velocity[k - 1] + x * rise) - level;
      if (miss != 0) {
        x =
            (miss > 0) == (early > 0)
                ? x + (1 - x) * miss / (miss - late)
                : x * early / (early - miss);
      }
      return velocity[k - 1] + x * rise;
    }
  }

  private static int firstAbove(double[] rising, double level) {
    int low = 0;
    for (int high = rising.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rising[middle] > level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
