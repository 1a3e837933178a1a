package org.dipflow.io.javaseis;

import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;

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
  static Optional<DistanceUnit> of(FrameworkAxis axis) {
    return named(axis.unit());
  }

  private static Optional<DistanceUnit> named(String name) {
    return Stream.of(values()).filter(unit -> name.matches(unit.pattern)).findFirst();
  }

  /** A choice of unit that also takes the other spellings. */
  static Type<DistanceUnit> type() {
    Type<DistanceUnit> choice = Types.choice(DistanceUnit.class);
    return Type.of(
        choice.description(),
        choice.schema(),
        (value, scope) -> named(value.asText()).orElseGet(() -> choice.parse(value, scope)));
  }

  double metres() {
    return metres;
  }

  /** The spelling in {@code AxisUnits}. */
  String label() {
    return label;
  }
}
