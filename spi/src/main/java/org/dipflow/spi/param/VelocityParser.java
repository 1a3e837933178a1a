package org.dipflow.spi.param;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;

/** Reads the forms in which a velocity field is written in a flow. */
final class VelocityParser {
  private VelocityParser() {}

  static VelocityField parse(Value value, Scope scope) {
    if (value instanceof Value.Text text && namesFile(text.text(), scope)) {
      return VelocityFile.read(Map.of("file", value), scope);
    }
    if (value instanceof Value.Entries map && map.entries().containsKey("file")) {
      return VelocityFile.read(map.entries(), scope);
    }
    if (value instanceof Value.Entries map && map.entries().size() == 1) {
      var only = map.entries().entrySet().iterator().next();
      if (only.getValue() instanceof Value.Entries) {
        HeaderKey key = Types.headerKey().parse(new Value.Text(only.getKey()), scope);
        Type<VelocityFunction> function = Type.of("table", Map.of(), VelocityParser::function);
        return new VelocityField(
            key, Types.map(Types.number(), function).parse(only.getValue(), scope));
      }
    }
    return VelocityField.of(function(value, scope));
  }

  private static boolean namesFile(String text, Scope scope) {
    return Amount.read(text)
        .map(amount -> !amount.isBare() && Files.isRegularFile(scope.resolve(text)))
        .orElse(true);
  }

  private static VelocityFunction function(Value value, Scope scope) {
    List<Range<Value>> rows = new ArrayList<>();
    if (value instanceof Value.Entries map) {
      map.entries()
          .forEach((time, velocity) -> rows.add(new Range<>(new Value.Text(time), velocity)));
    } else if (value instanceof Value.Items list) {
      for (Value row : list.items()) {
        if (!(row instanceof Value.Items pair) || pair.items().size() != 2) {
          throw new UsageException(
              "expected a table such as {0 s: 1700 m/s, 4 s: 2500 m/s}, not " + value);
        }
        rows.add(new Range<>(pair.items().get(0), pair.items().get(1)));
      }
    } else {
      return VelocityFunction.constant(Types.velocity().parse(value, scope));
    }
    return function(rows, scope);
  }

  /** The function through rows of a time and a velocity, in any order. */
  static VelocityFunction function(List<Range<Value>> rows, Scope scope) {
    Type<Double> time = Types.time().where("finite", Double::isFinite);
    Type<Double> velocity = Types.velocity();
    Map<Double, Double> sorted = new TreeMap<>();
    for (Range<Value> row : rows) {
      double speed = velocity.parse(row.to(), scope);
      Double earlier = sorted.put(time.parse(row.from(), scope) + 0.0, speed);
      if (earlier != null && earlier != speed) {
        throw new UsageException("the time " + row.from() + " has two velocities");
      }
    }
    if (sorted.isEmpty()) {
      throw new UsageException("the velocity table is empty");
    }
    return new VelocityFunction(
        sorted.keySet().stream().mapToDouble(each -> each).toArray(),
        sorted.values().stream().mapToDouble(each -> each).toArray());
  }
}
