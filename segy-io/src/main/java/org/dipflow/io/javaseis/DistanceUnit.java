package org.dipflow.io.javaseis;

import java.util.Optional;
import java.util.stream.Stream;

/** The unit of offsets, coordinates and elevations in the trace headers. */
enum DistanceUnit {
  METRES(1, "meters", "m", "meter", "metre", "metres"),
  FEET(0.3048, "feet", "ft", "foot");

  private final double metres;
  private final String label;
  private final String pattern;

  DistanceUnit(double metres, String label, String... others) {
    this.metres = metres;
    this.label = label;
    this.pattern = "(?i)" + label + "|" + String.join("|", others);
  }

  /** The unit that an axis names, if it names one. */
  static Optional<DistanceUnit> of(Axis axis) {
    return Stream.of(values()).filter(unit -> axis.unit().matches(unit.pattern)).findFirst();
  }

  double metres() {
    return metres;
  }

  /** The spelling in {@code AxisUnits}. */
  String label() {
    return label;
  }
}
