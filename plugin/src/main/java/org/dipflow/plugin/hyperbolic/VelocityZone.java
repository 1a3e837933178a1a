package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.VelocityFunction;
import org.jspecify.annotations.Nullable;

/**
 * The moveout velocities that take part in a slant stack.
 *
 * <p>Where h·p &lt; 0 no velocity is real. Such samples meet the lower bound as their mirror image
 * would, which keeps flat and gently dipping events whole, and are too fast for any upper bound. So
 * are those of p = 0, and those before time 0.
 *
 * @param min the lower bound over t0, or none
 * @param max the upper bound, above the lower at all times, or none
 * @param taper a cut-off at time t becomes a ramp from t·(1 − taper) to t·(1 + taper)
 * @param slack a time δ; the lower bound takes the moveout h·p as √((h·p)² + δ²). That opens the
 *     zone around the apex, where all hyperbolas are flat and nothing but p = 0 would pass
 * @param inside whether the zone lies between the bounds, or is all the rest
 */
record VelocityZone(
    @Nullable VelocityFunction min,
    @Nullable VelocityFunction max,
    double taper,
    double slack,
    boolean inside) {
  /** Refuses bounds that leave nothing between them. */
  VelocityZone {
    if (min != null && max != null) {
      for (double time :
          DoubleStream.concat(Arrays.stream(min.times()), Arrays.stream(max.times())).toArray()) {
        if (min.at(time) >= max.at(time)) {
          throw new UsageException(
              "min-velocity must lie below max-velocity, but at "
                  + Dimension.TIME.format(time)
                  + " they are "
                  + Dimension.VELOCITY.format(min.at(time))
                  + " and "
                  + Dimension.VELOCITY.format(max.at(time)));
        }
      }
    }
  }

  VelocityZone withSlack(double time) {
    return new VelocityZone(min, max, taper, time, inside);
  }

  /** All other velocities. */
  VelocityZone complement() {
    return new VelocityZone(min, max, taper, slack, !inside);
  }
}
