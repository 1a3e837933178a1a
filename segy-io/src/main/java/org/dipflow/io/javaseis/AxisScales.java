package org.dipflow.io.javaseis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Settings;

/** Works out what the numbers on a dataset's axes mean, and says what it had to assume. */
final class AxisScales {
  /**
   * Exploration data is never sampled this coarsely in seconds, nor this finely in milliseconds.
   */
  private static final double SECONDS_BELOW = 0.1;

  private AxisScales() {}

  static TimeAxis time(FrameworkAxis axis, Settings settings, Log log) {
    Optional<Double> given = settings.find(JavaSeisFormat.INTERVAL);
    if (given.isEmpty() && !(axis.delta() >= 1e-15)) {
      throw new DataException(
          "the sample interval (PhysicalDeltas) is "
              + axis.delta()
              + "; give the true one, such as interval: 4 ms");
    }
    double stated = perSecond(axis.unit());
    boolean credible = stated > 1 || (stated == 1 && axis.delta() < 1);
    double perSecond = credible ? stated : axis.delta() < SECONDS_BELOW ? 1 : 1e3;
    double interval = given.orElse(tidy(axis.delta() / perSecond));
    if (given.isEmpty() && !credible) {
      log.warn(
          "the %s axis has a step of %s in the unit '%s'; assuming %s. Give interval if that is wrong"
              .formatted(axis.label(), axis.delta(), axis.unit(), Dimension.TIME.format(interval)));
    } else if (given.isEmpty() && stated == 1e3 && interval >= 5e-7 && interval <= 8e-6) {
      log.warn(
          "the sample interval is %s ms, which looks like seconds. Give interval if it is"
              .formatted(axis.delta()));
    }
    // An interval that confirms the doubted unit confirms it for the origin too.
    boolean confirmed = stated > 0 && tidy(axis.delta() / stated) == interval;
    return new TimeAxis(
        (int) axis.length(), interval, tidy(axis.origin() / (confirmed ? stated : perSecond)));
  }

  /** How many of a unit make a second; 0 if it is no unit of time. */
  private static double perSecond(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "")) {
      case "s", "sec", "second" -> 1;
      case "ms", "msec", "millisec", "millisecond" -> 1e3;
      case "us", "usec", "microsec", "microsecond" -> 1e6;
      case "ns", "nsec", "nanosecond" -> 1e9;
      default -> 0;
    };
  }

  static DistanceUnit distance(List<FrameworkAxis> axes, Settings settings, Log log) {
    Optional<DistanceUnit> given = settings.find(JavaSeisFormat.UNITS);
    if (given.isPresent()) {
      return given.get();
    }
    List<DistanceUnit> stated =
        axes.stream().skip(1).flatMap(axis -> DistanceUnit.of(axis).stream()).distinct().toList();
    DistanceUnit unit = stated.isEmpty() ? DistanceUnit.METRES : stated.get(0);
    if (stated.size() != 1) {
      log.note(
          "the axes name %s unit of distance; assuming %s. Give units if that is wrong"
              .formatted(
                  stated.isEmpty() ? "no" : "more than one", unit.name().toLowerCase(Locale.ROOT)));
    }
    return unit;
  }

  /** Drops the last bits' noise that a change of unit leaves, so that 7 ms stays 7 ms. */
  static double tidy(double value) {
    double rounded = Math.rint(value * 1e9) / 1e9;
    return Math.abs(rounded - value) <= 4 * Math.ulp(value) ? rounded + 0.0 : value;
  }
}
