package org.dipflow.plugin.hyperbolic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dipflow.spi.param.Dimension;

/** How the events that a fit found lie to its bounds, to tell when those miss the data. */
final class FittedVelocities {
  /** A fit leaves about this share of the power on a side that holds no event. */
  private static final double STRAY = 0.03;

  private static final double FASTER_THAN_ROCK = 9000;

  private record Event(double slowness, double power) {}

  private final List<Event> events = new ArrayList<>();
  private double kept;
  private double all;

  void add(double slowness, boolean isKept, double power) {
    events.add(new Event(slowness, power));
    kept += isKept ? power : 0;
    all += power;
  }

  /** Whether the bounds take out nearly every event. */
  boolean keepsNothing() {
    return kept < STRAY * all;
  }

  /** Whether they keep as little as is flat by chance in a gather that has had no NMO. */
  boolean keepsLittle() {
    return kept < all / 4;
  }

  /** Whether the bounds take out next to nothing. */
  boolean removesNothing() {
    return all - kept < STRAY * all;
  }

  /** Whether half of the power has no moveout, or curves upwards, as after NMO. */
  boolean isFlat() {
    return slowness(0.5) < 1 / FASTER_THAN_ROCK;
  }

  /** The velocities between which most of the power lies, in words. */
  String range() {
    if (isFlat()) {
      return "hardly any moveout";
    }
    double fastest = slowness(0.1);
    return velocity(slowness(0.9))
        + (fastest > 1 / FASTER_THAN_ROCK ? " to " + velocity(fastest) : " and more");
  }

  private double slowness(double share) {
    events.sort(Comparator.comparingDouble(Event::slowness));
    double sum = 0;
    for (Event event : events) {
      sum += event.power();
      if (sum >= share * all) {
        return event.slowness();
      }
    }
    return 0;
  }

  private static String velocity(double slowness) {
    return Dimension.VELOCITY.format(
        new BigDecimal(1 / slowness, new MathContext(2)).doubleValue());
  }
}
