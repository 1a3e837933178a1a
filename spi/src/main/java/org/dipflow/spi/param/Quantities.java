package org.dipflow.spi.param;

import java.util.Optional;
import org.dipflow.spi.UsageException;

/** Parses quantities, and doubts bare numbers that only make sense in another unit. */
final class Quantities {
  // Slower than any wave in the ground, in m/s.
  private static final double SLOWEST = 20;
  // Sampling this coarse marks a model in its own units, where nothing is absurd.
  private static final double UNIT_INTERVAL = 0.5;

  private Quantities() {}

  /** A time, which may be up to {@code records} record lengths without a unit. */
  static double time(Value value, Scope scope, double records) {
    WrittenAmount amount = WrittenAmount.of(value, Dimension.TIME);
    amount.doubt(
        scope,
        "s",
        time -> {
          double limit = records * (time.count() * time.interval() + Math.abs(time.start()));
          double size = Math.abs(amount.number());
          return size <= limit
              ? Optional.empty()
              : Optional.of(size * 1e-3 <= limit ? "ms" : size * 1e-6 <= limit ? "us" : "ns");
        });
    return amount.in(Dimension.TIME);
  }

  static double frequency(Value value, Scope scope) {
    WrittenAmount amount = WrittenAmount.of(value, Dimension.FREQUENCY);
    amount.doubt(
        scope,
        "Hz",
        time -> {
          double lowest = 0.05 / (time.count() * time.interval());
          boolean absurd = time.nyquist() > 2500 && amount.number() < lowest * 5;
          return absurd ? Optional.of(time.nyquist() > 1e6 ? "MHz" : "kHz") : Optional.empty();
        });
    return amount.in(Dimension.FREQUENCY);
  }

  static double velocity(Value value, Scope scope) {
    Slowness slowness = apparentVelocity(value, scope);
    if (slowness.isPerTrace() || !(slowness.value() > 0) || Double.isInfinite(slowness.value())) {
      throw new UsageException("expected a velocity above 0, such as 1500 m/s, not " + value);
    }
    WrittenAmount amount = WrittenAmount.of(value, Dimension.VELOCITY);
    return amount.is(Dimension.SLOWNESS) ? 1 / slowness.value() : amount.in(Dimension.VELOCITY);
  }

  static Slowness apparentVelocity(Value value, Scope scope) {
    WrittenAmount amount = WrittenAmount.of(value, Dimension.VELOCITY);
    amount.doubt(
        scope,
        "m/s",
        time ->
            Math.abs(amount.number()) < SLOWEST && time.interval() < UNIT_INTERVAL
                ? Optional.of(time.interval() < 1e-7 ? "m/ns" : "km/s")
                : Optional.empty());
    return slope(amount);
  }

  static Slowness slowness(Value value, Scope scope) {
    WrittenAmount amount = WrittenAmount.of(value, Dimension.SLOWNESS);
    amount.doubt(
        scope,
        "s/m",
        time ->
            Math.abs(amount.number()) > 1 / SLOWEST && time.interval() < UNIT_INTERVAL
                ? Optional.of(Math.abs(amount.number()) > 100 ? "m/s" : "ms/m")
                : Optional.empty());
    return amount.isBare() ? Slowness.ofSecondsPerMetre(amount.number()) : slope(amount);
  }

  private static Slowness slope(WrittenAmount amount) {
    if (amount.is(Dimension.DIP)) {
      return Slowness.ofSecondsPerTrace(amount.in(Dimension.DIP));
    }
    return Slowness.ofSecondsPerMetre(
        amount.is(Dimension.SLOWNESS)
            ? amount.in(Dimension.SLOWNESS)
            : 1 / amount.in(Dimension.VELOCITY, Dimension.SLOWNESS, Dimension.DIP));
  }
}
