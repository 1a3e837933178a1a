package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.dipflow.internal.dsp.fit.MoveoutCurves;
import org.dipflow.spi.param.VelocityFunction;
import org.jspecify.annotations.Nullable;

/**
 * The events that a {@link VelocityStack} keeps: those whose q = 1/v², in s²/m², lies between two
 * functions of zero-offset time.
 *
 * @param steepest the slowness of the slowest bound, in s/m; 0 for gathers after NMO
 * @param residualMoveout for gathers after NMO, the most that is kept, in seconds; otherwise 0
 */
record MoveoutZone(
    DoubleUnaryOperator least, DoubleUnaryOperator most, double steepest, double residualMoveout) {
  /** The zone between two velocities, of which one may be absent. */
  static MoveoutZone between(@Nullable VelocityFunction min, @Nullable VelocityFunction max) {
    VelocityFunction slowest = min != null ? min : max;
    if (slowest == null) {
      throw new IllegalArgumentException("a bound is needed");
    }
    return new MoveoutZone(
        t0 -> max == null ? Double.NEGATIVE_INFINITY : squaredSlowness(max.at(t0)),
        t0 -> min == null ? Double.POSITIVE_INFINITY : squaredSlowness(min.at(t0)),
        1 / Arrays.stream(slowest.velocities()).min().orElseThrow(),
        0);
  }

  /** The events that, after NMO, arrive at most so much later at an offset than at the source. */
  static MoveoutZone afterNmo(double moveout, double offset) {
    return new MoveoutZone(
        t0 -> Double.NEGATIVE_INFINITY,
        t0 -> moveout * (2 * t0 + moveout) / (offset * offset),
        0,
        moveout);
  }

  private static double squaredSlowness(double velocity) {
    return 1 / (velocity * velocity);
  }

  /** How far a hyperbola lies outside the zone at an offset, in seconds. */
  double beyond(MoveoutCurves curves, int k, double offset) {
    double t0 = Math.sqrt(curves.a()[k]);
    double q = Math.max(least.applyAsDouble(t0), Math.min(most.applyAsDouble(t0), curves.b()[k]));
    return Math.abs(curves.time(k, offset) - Math.sqrt(Math.max(0, t0 * t0 + q * offset * offset)));
  }

  /**
   * Whether a curve is signal. A line counts as the hyperbola that touches it at an offset h, which
   * has q = t·p/h and t0² = t·τ.
   */
  boolean keeps(MoveoutCurves curves, int k, double offset) {
    double q = curves.b()[k];
    double t0 = Math.sqrt(curves.a()[k]);
    if (curves.isLine(k)) {
      double p = Math.sqrt(q);
      double t = curves.c()[k] + p * offset;
      q = t * p / offset;
      t0 = Math.sqrt(Math.max(0, t * curves.c()[k]));
    }
    return q >= least.applyAsDouble(t0) && q <= most.applyAsDouble(t0);
  }
}
