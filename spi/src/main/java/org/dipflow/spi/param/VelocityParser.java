package org.dipflow.spi.param;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;

/** Reads the forms in which a velocity field is written in a flow. */
final class VelocityParser {
  private static final List<List<String>> LISTS =
      List.of(List.of("time", "velocity"), List.of("times", "velocities"), List.of("tnmo", "vnmo"));

  private VelocityParser() {}

  static VelocityField parse(Value value, Scope scope) {
    if (value instanceof Value.Text text && namesFile(text.text(), scope)) {
      return VelocityFile.read(Map.of("file", value), scope);
    }
    if (value instanceof Value.Entries map && map.entries().containsKey("file")) {
      return VelocityFile.read(map.entries(), scope);
    }
    List<HeaderKey> keys = new ArrayList<>();
    List<VelocityField.Pick> picks = new ArrayList<>();
    collect(value, List.of(), keys, picks, scope);
    return new VelocityField(keys, picks, List.of());
  }

  /** Gathers the functions of {@code {key: {value: ...}}}, which may be nested once. */
  private static void collect(
      Value value,
      List<Double> place,
      List<HeaderKey> keys,
      List<VelocityField.Pick> picks,
      Scope scope) {
    if (place.size() < 2 && value instanceof Value.Entries map && map.entries().size() == 1) {
      var only = map.entries().entrySet().iterator().next();
      if (only.getValue() instanceof Value.Entries) {
        if (only.getKey().matches("\\s*\\d+\\s*")) {
          throw new UsageException("name the header key first, as in {cdp: " + value + "}");
        }
        HeaderKey key = Types.headerKey().parse(new Value.Text(only.getKey()), scope);
        if (picks.isEmpty() && !keys.contains(key)) {
          keys.add(key);
        }
        if (keys.indexOf(key) != place.size()) {
          throw unevenKeys();
        }
        Dimension dimension =
            key.quantity() == HeaderKey.Quantity.NUMBER ? Dimension.NUMBER : Dimension.LENGTH;
        Types.map(
                Types.quantity(dimension).map(each -> each + 0.0),
                Type.of("table", Map.of(), (inner, unused) -> inner))
            .parse(only.getValue(), scope)
            .forEach(
                (at, inner) ->
                    collect(
                        inner,
                        place.isEmpty() ? List.of(at) : List.of(place.get(0), at),
                        keys,
                        picks,
                        scope));
        return;
      }
    }
    if (place.size() != keys.size()) {
      throw unevenKeys();
    }
    picks.add(VelocityField.Pick.at(place, function(value, scope)));
  }

  private static UsageException unevenKeys() {
    return new UsageException(
        "give every table under the same keys, as in {iline: {1: {xline: {10: table, 20: table}}}}");
  }

  private static boolean namesFile(String text, Scope scope) {
    return text.matches(".*\\.\\p{Alpha}{2,}")
        ? !text.matches("(?i)[+-]?\\.inf")
        : WrittenAmount.read(text)
            .map(amount -> !amount.isBare() && Files.isRegularFile(scope.resolve(text)))
            .orElse(!text.matches("[\\d\\s.,:;+-]*"));
  }

  private static VelocityFunction function(Value value, Scope scope) {
    if (value instanceof Value.Text) {
      return VelocityFunction.constant(Types.velocity().parse(value, scope));
    }
    Type<Double> time = Types.time().where("finite", Double::isFinite);
    Type<Double> velocity = Types.velocity();
    return function(
        rows(value).stream()
            .map(row -> new Range<>(time.parse(row.from(), scope), velocity.parse(row.to(), scope)))
            .toList(),
        "");
  }

  /** The function through rows of a time and a velocity, in any order. */
  static VelocityFunction function(List<Range<Double>> rows, String place) {
    Map<Double, Double> sorted = new TreeMap<>();
    for (Range<Double> row : rows) {
      Double earlier = sorted.put(row.from() + 0.0, row.to());
      if (earlier != null && !earlier.equals(row.to())) {
        throw new UsageException(
            "the time " + Dimension.TIME.format(row.from()) + " has two velocities" + place);
      }
    }
    if (sorted.isEmpty()) {
      throw new UsageException("the velocity table is empty");
    }
    return new VelocityFunction(
        sorted.keySet().stream().mapToDouble(each -> each).toArray(),
        sorted.values().stream().mapToDouble(each -> each).toArray());
  }

  private static List<Range<Value>> rows(Value value) {
    List<Range<Value>> rows = new ArrayList<>();
    if (value instanceof Value.Items list) {
      for (Value row : list.items()) {
        if (!(row instanceof Value.Items pair) || pair.items().size() != 2) {
          throw noTable(value);
        }
        rows.add(new Range<>(pair.items().get(0), pair.items().get(1)));
      }
    } else if (value instanceof Value.Entries map) {
      for (List<String> names : LISTS) {
        if (map.entries().size() == 2
            && map.entries().get(names.get(0)) instanceof Value.Items times
            && map.entries().get(names.get(1)) instanceof Value.Items velocities) {
          return zip(times.items(), velocities.items());
        }
      }
      if (!map.entries().values().stream().allMatch(Value.Text.class::isInstance)) {
        throw noTable(value);
      }
      map.entries()
          .forEach((time, velocity) -> rows.add(new Range<>(new Value.Text(time), velocity)));
    }
    return rows;
  }

  private static List<Range<Value>> zip(List<Value> times, List<Value> velocities) {
    if (times.size() != velocities.size()) {
      throw new UsageException(
          "there are " + times.size() + " times and " + velocities.size() + " velocities");
    }
    return IntStream.range(0, times.size())
        .mapToObj(i -> new Range<>(times.get(i), velocities.get(i)))
        .toList();
  }

  private static UsageException noTable(Value value) {
    return new UsageException(
        "expected a table such as {0 s: 1700 m/s, 4 s: 2500 m/s}, or {cdp: {100: table, 200: table}}, not "
            + value);
  }
}
