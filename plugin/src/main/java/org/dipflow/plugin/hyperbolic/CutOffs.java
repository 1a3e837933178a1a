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
   * @param slack see {@link Zone#slack}
   */
  double[][] at(double h, double[] slopes, double slack) {
    double[] t = new double[t0.length];
    double[] reach = new double[t0.length];
    double[] most = new double[t0.length];
    double[] least = new double[t0.length];
    int last = t0.length - 1;
    for (int k = 0; k <= last; k++) {
      double square = velocity[k] * velocity[k];
      t[k] = Math.sqrt(t0[k] * t0[k] + h * h / square);
      reach[k] = t[k] * square;
      most[k] = k > 0 && most[k - 1] > reach[k] ? most[k - 1] : reach[k];
    }
    for (int k = last; k >= 0; k--) {
      least[k] = k < last && least[k + 1] < reach[k] ? least[k + 1] : reach[k];
    }
    double[][] cuts = new double[slopes.length][];
    for (int j = 0; j < slopes.length; j++) {
      double p = slopes[j];
      double level = Math.sqrt(h * p * h * p + slack * slack) / (p * p);
      cuts[j] = level < FAR ? crossings(level, t, reach, most, least) : NONE;
    }
    return cuts;
  }

  /**
   * Where reach = t·V² equals h/p. All crossings lie after the running maximum has come up to that
   * level, and before the minimum of what follows has.
   */
  private double[] crossings(
      double level, double[] t, double[] reach, double[] most, double[] least) {
    double[] found = NONE;
    int last = t.length - 1;
    for (int k = firstAbove(most, level), end = firstAbove(least, level); k <= end; k++) {
      boolean wasSlower = k > 0 && reach[k - 1] > level;
      if (wasSlower != (k > last || reach[k] > level)) {
        found = Arrays.copyOf(found, found.length + 1);
        double outside = velocity[Math.min(k, last)];
        found[found.length - 1] =
            k == 0 || k > last
                ? level / (outside * outside)
                : t[k - 1] + (t[k] - t[k - 1]) * (level - reach[k - 1]) / (reach[k] - reach[k - 1]);
      }
    }
    return found;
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
