package org.dipflow.app.velocity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.velocity.VelocityPicks.Pick;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;
import org.dipflow.spi.param.VelocityField;

/**
 * Velocities in the forms that steps read.
 *
 * @param key what the places are values of; none for one function everywhere
 * @param places velocity by time, in m/s and seconds
 */
public record VelocityTable(
    Optional<HeaderKey> key, Map<Double, SortedMap<Double, Double>> places) {
  private static final int DIGITS = 4;

  static VelocityTable of(
      Optional<HeaderKey> key,
      List<VelocityAnalysis.Place> found,
      ToDoubleFunction<Pick> velocity) {
    Map<Double, SortedMap<Double, Double>> places = new LinkedHashMap<>();
    for (VelocityAnalysis.Place place : found) {
      SortedMap<Double, Double> rows = new TreeMap<>();
      for (Pick pick : place.picks().primaries()) {
        rows.put(
            Rounding.digits(pick.time(), DIGITS - 1),
            Rounding.digits(velocity.applyAsDouble(pick), DIGITS));
      }
      places.put(place.position(), rows);
    }
    return new VelocityTable(key, places);
  }

  /** The table as the value of a step's parameter. */
  public Value value() {
    Map<String, Value> functions = new LinkedHashMap<>();
    places.forEach(
        (position, rows) -> {
          Map<String, Value> function = new LinkedHashMap<>();
          rows.forEach(
              (time, velocity) ->
                  function.put(
                      Dimension.TIME.format(time), Value.of(Dimension.VELOCITY.format(velocity))));
          functions.put(plain(position), new Value.Entries(function));
        });
    return key.<Value>map(by -> new Value.Entries(Map.of(by.name(), new Value.Entries(functions))))
        .orElse(functions.values().iterator().next());
  }

  /** The table as a step would see it. */
  public VelocityField field() {
    Parameter<VelocityField> table = Parameter.required("velocity", Types.velocityField(), "");
    return StepSpec.typed("velocity", Map.of(table.name(), value()))
        .settings(List.of(table))
        .get(table);
  }

  /** The lines of a comma-separated file. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(key.map(by -> by.name() + ",").orElse("") + "time (s),velocity (m/s)");
    places.forEach(
        (position, rows) ->
            rows.forEach(
                (time, velocity) ->
                    lines.add(
                        (key.isPresent() ? plain(position) + "," : "")
                            + plain(time)
                            + ","
                            + plain(velocity))));
    return lines;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
