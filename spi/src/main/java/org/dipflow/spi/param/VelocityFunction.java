package org.dipflow.spi.param;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Velocity over zero-offset time: linear between its rows, and constant outside them. It has value
 * equality.
 */
public final class VelocityFunction {
  private final double[] times;
  private final double[] velocities;

  /** A function through rows at strictly rising times, in s and m/s. */
  public VelocityFunction(double[] times, double[] velocities) {
    if (times.length == 0
        || times.length != velocities.length
        || IntStream.range(1, times.length).anyMatch(i -> !(times[i] > times[i - 1]))
        || Arrays.stream(velocities).anyMatch(velocity -> !(velocity > 0))) {
      throw new IllegalArgumentException(
          "a velocity function needs rising times, each with a velocity above 0");
    }
    this.times = times.clone();
    this.velocities = velocities.clone();
  }

  /** One velocity at all times. */
  public static VelocityFunction constant(double velocity) {
    return new VelocityFunction(new double[] {0}, new double[] {velocity});
  }

  /** The velocity at a time. */
  public double at(double time) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == times.length) {
      return velocities[Math.min(next, times.length - 1)];
    }
    double fraction = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return velocities[next - 1] + fraction * (velocities[next] - velocities[next - 1]);
  }

  /** The rows' times. */
  public double[] times() {
    return times.clone();
  }

  /** The rows' velocities. */
  public double[] velocities() {
    return velocities.clone();
  }

  VelocityFunction towards(VelocityFunction other, double fraction) {
    double[] all =
        DoubleStream.concat(Arrays.stream(times), Arrays.stream(other.times))
            .map(time -> time + 0.0)
            .sorted()
            .distinct()
            .toArray();
    return new VelocityFunction(
        all,
        Arrays.stream(all)
            .map(time -> at(time) + fraction * (other.at(time) - at(time)))
            .toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VelocityFunction that
        && Arrays.equals(times, that.times)
        && Arrays.equals(velocities, that.velocities);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(times) + Arrays.hashCode(velocities);
  }
}
