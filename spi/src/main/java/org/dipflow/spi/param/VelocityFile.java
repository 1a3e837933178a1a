package org.dipflow.spi.param;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;

/**
 * Reads a velocity field from columns of time and velocity, with or without a header key before
 * them.
 */
final class VelocityFile {
  private static final List<String> OPTIONS = List.of("file", "key", "time-unit", "velocity-unit");

  private VelocityFile() {}

  static VelocityField read(Map<String, Value> options, Scope scope) {
    for (String option : options.keySet()) {
      if (!OPTIONS.contains(option)) {
        throw new UsageException(Names.unknown("option", option, OPTIONS));
      }
    }
    Value file = Objects.requireNonNull(options.get("file"));
    TextTable table = Types.table().parse(file, scope);
    int columns = table.columns();
    int time = table.find("t", "t0", "time", "twt", "tnmo", "times").orElse(columns - 2);
    int velocity =
        table
            .find("v", "vel", "velocity", "vrms", "vnmo", "vstack", "velocities")
            .orElse(columns - 1);
    if (columns < 2 || columns > 3 || time == velocity) {
      throw new UsageException(
          file + " must have the columns time and velocity, or key, time and velocity");
    }
    String timeUnit = options.getOrDefault("time-unit", new Value.Text(table.unit(time))).asText();
    String velocityUnit =
        options.getOrDefault("velocity-unit", new Value.Text(table.unit(velocity))).asText();
    int keyColumn = 3 - time - velocity;
    HeaderKey key = HeaderKey.CDP;
    if (columns == 3) {
      String named = table.name(keyColumn);
      key =
          Types.headerKey()
              .parse(
                  options.getOrDefault("key", new Value.Text(named.isEmpty() ? "cdp" : named)),
                  scope);
    }
    double[] places = columns == 3 ? table.column(keyColumn) : new double[table.rows()];
    double[] times = table.column(time);
    double[] velocities = table.column(velocity);
    Map<Double, List<Range<Value>>> rows = new TreeMap<>();
    for (int row = 0; row < places.length; row++) {
      rows.computeIfAbsent(places[row], unused -> new ArrayList<>())
          .add(new Range<>(cell(times[row], timeUnit), cell(velocities[row], velocityUnit)));
    }
    Map<Double, VelocityFunction> functions = new TreeMap<>();
    rows.forEach((place, each) -> functions.put(place, VelocityParser.function(each, scope)));
    return new VelocityField(key, functions);
  }

  private static Value cell(double number, String unit) {
    return new Value.Text(
        (BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() + " " + unit).strip());
  }
}
