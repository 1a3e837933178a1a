package org.dipflow.plugin.basic;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Names;
import org.dipflow.spi.param.Scope;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/**
 * A time over offset: t = picks(x) + |x|·slowness. Picks are joined by straight lines and held
 * beyond the last. Unless one is at a negative x, they serve both sides of the source.
 */
record MuteLine(NavigableMap<Double, Double> picks, double slowness) {
  static final Type<MuteLine> TYPE =
      Type.of(
          "time, velocity, {time: t, velocity: v} or {offset: time, ...}",
          Map.of("type", List.of("number", "string", "object")),
          MuteLine::parse);

  private static MuteLine parse(Value value, Scope scope) {
    Type<Double> time = Types.time().where("finite", Double::isFinite);
    if (value instanceof Value.Text text) {
      return text.text().contains("/")
          ? straight(0, 1 / Types.velocity().parse(value, scope))
          : straight(time.parse(value, scope), 0);
    }
    if (value instanceof Value.Entries map
        && map.entries().keySet().stream().anyMatch(name -> name.matches("\\p{Alpha}.*"))) {
      List<String> known = List.of("time", "velocity");
      for (String name : map.entries().keySet()) {
        if (!known.contains(name)) {
          throw new UsageException(Names.unknown("entry", name, known));
        }
      }
      Value start = map.entries().get("time");
      Value velocity = map.entries().get("velocity");
      return straight(
          start == null ? 0 : time.parse(start, scope),
          velocity == null ? 0 : 1 / Types.velocity().parse(velocity, scope));
    }
    return new MuteLine(
        new TreeMap<>(
            Types.map(Types.quantity(Dimension.LENGTH).map(x -> x + 0.0), time)
                .parse(value, scope)),
        0);
  }

  private static MuteLine straight(double time, double slowness) {
    return new MuteLine(new TreeMap<>(Map.of(0.0, time)), slowness);
  }

  boolean isFlat() {
    return slowness == 0 && picks.size() == 1;
  }

  double at(double x) {
    double place =
        Math.max(
            picks.firstKey(),
            Math.min(picks.lastKey(), picks.firstKey() < 0 ? x + 0.0 : Math.abs(x)));
    var below = Objects.requireNonNull(picks.floorEntry(place));
    var above = picks.higherEntry(place);
    double slope =
        above == null
            ? 0
            : (above.getValue() - below.getValue()) / (above.getKey() - below.getKey());
    return below.getValue() + slope * (place - below.getKey()) + slowness * Math.abs(x);
  }
}
