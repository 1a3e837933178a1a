package org.dipflow.spi.param;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;

/** The usual parameter types. Quantities come out in SI units, and finite unless said otherwise. */
public final class Types {
  private static final Map<String, Object> SCALAR = Map.of("type", List.of("number", "string"));
  // A time may lie well past the record, as the last row of a velocity table often does.
  private static final double RECORDS = 10;

  private Types() {}

  /** Any text. */
  public static Type<String> text() {
    return Type.of("text", SCALAR, (value, scope) -> value.asText());
  }

  /** True or false; also yes, no, on and off. */
  public static Type<Boolean> bool() {
    return Type.of(
        "true or false",
        Map.of("type", List.of("boolean", "string")),
        (value, scope) ->
            switch (value.asText().strip().toLowerCase(Locale.ROOT)) {
              case "true", "yes", "on" -> true;
              case "false", "no", "off" -> false;
              default -> throw new UsageException("expected true or false, not " + value);
            });
  }

  /** A whole number within bounds, both included. */
  public static Type<Integer> integer(int min, int max) {
    String range = max == Integer.MAX_VALUE ? "from " + min : "from " + min + " to " + max;
    return Type.of(
        "whole number " + range,
        Map.of("type", List.of("integer", "string"), "minimum", min, "maximum", max),
        (value, scope) -> {
          double number = WrittenAmount.of(value, Dimension.NUMBER).in(Dimension.NUMBER);
          if (number != Math.rint(number) || number < min || number > max) {
            throw new UsageException("must be a whole number " + range + ", not " + value);
          }
          return (int) number;
        });
  }

  /** Any number. */
  public static Type<Double> number() {
    return quantity(Dimension.NUMBER);
  }

  /** A number within bounds, both included. */
  public static Type<Double> number(double min, double max) {
    String upper = Double.isInfinite(max) ? "" : " to " + Dimension.NUMBER.format(max);
    return number()
        .where(
            "from " + Dimension.NUMBER.format(min) + upper,
            number -> number >= min && number <= max);
  }

  /** One constant of an enum, written in any letter case with hyphens for underscores. */
  public static <E extends Enum<E>> Type<E> choice(Class<E> choices) {
    Map<String, E> named = new LinkedHashMap<>();
    for (E choice : choices.getEnumConstants()) {
      named.put(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'), choice);
    }
    return Type.of(
        String.join(" | ", named.keySet()),
        Map.of("enum", List.copyOf(named.keySet())),
        (value, scope) -> {
          E choice = named.get(value.asText().strip().toLowerCase(Locale.ROOT).replace('_', '-'));
          if (choice == null) {
            throw new UsageException(Names.unknown("choice", value.asText(), named.keySet()));
          }
          return choice;
        });
  }

  /** A quantity of either sign. Prefer the types below, which also catch a forgotten unit. */
  public static Type<Double> quantity(Dimension dimension) {
    return finite(dimension, (value, scope) -> WrittenAmount.of(value, dimension).in(dimension));
  }

  private static Type<Double> finite(Dimension dimension, BiFunction<Value, Scope, Double> parser) {
    String units = dimension.units().keySet().stream().limit(2).collect(Collectors.joining(", "));
    String noun = dimension.noun().substring(dimension.noun().indexOf(' ') + 1);
    return Type.of(
        units.isEmpty() ? noun : noun + " (" + units + ")",
        SCALAR,
        (value, scope) -> {
          double number = parser.apply(value, scope);
          if (!Double.isFinite(number)) {
            throw new UsageException("must be finite, not " + value);
          }
          return number;
        });
  }

  /** A length of time, above 0. */
  public static Type<Double> duration() {
    return finite(Dimension.TIME, (value, scope) -> Quantities.time(value, scope, 2))
        .where("above 0", time -> time > 0);
  }

  /** A moment on the time axis. It may be negative or infinite. */
  public static Type<Double> time() {
    return Type.of(
        "time (s, ms)", SCALAR, (value, scope) -> Quantities.time(value, scope, RECORDS));
  }

  /** A frequency from 0. It may be infinite. */
  public static Type<Double> frequency() {
    return Type.of("frequency (Hz)", SCALAR, Quantities::frequency)
        .where("from 0", frequency -> frequency >= 0);
  }

  /** A length above 0. */
  public static Type<Double> length() {
    return quantity(Dimension.LENGTH).where("above 0", length -> length > 0);
  }

  /** A true velocity above 0, in m/s. */
  public static Type<Double> velocity() {
    return finite(Dimension.VELOCITY, Quantities::velocity);
  }

  /**
   * A velocity, a slowness or a dip, of either sign; a bare number is a velocity. {@code inf} gives
   * the slowness 0, and the velocity 0 an infinite slowness.
   */
  public static Type<Slowness> signedApparentVelocity() {
    return Type.of("apparent velocity (m/s, ms/m, ms/trace)", SCALAR, Quantities::apparentVelocity);
  }

  /** The same, not negative. */
  public static Type<Slowness> apparentVelocity() {
    return signedApparentVelocity().where("not negative", slowness -> slowness.value() >= 0);
  }

  /** The same, of either sign and finite, where a bare number is a slowness. */
  public static Type<Slowness> slowness() {
    return Type.of("slowness (ms/m, m/s, ms/trace)", SCALAR, Quantities::slowness)
        .where("finite", slowness -> Double.isFinite(slowness.value()));
  }

  /** A velocity that may vary with time and along the line, inline or from a file. */
  public static Type<VelocityField> velocityField() {
    return Type.of(
        "velocity, {time: velocity} table, {key: {value: table}} or file",
        Map.of("type", List.of("number", "string", "object", "array")),
        VelocityParser::parse);
  }

  /** A header key that the data has. */
  public static Type<HeaderKey> headerKey() {
    return Type.of(
        "header key",
        Map.of("type", List.of("string", "integer", "object")),
        (value, scope) -> {
          HeaderKey key =
              HeaderKey.parse(
                  value instanceof Value.Entries map ? position(map.entries()) : value.asText());
          scope.needs(key);
          return key;
        });
  }

  private static String position(Map<String, Value> entries) {
    Value position = entries.get("byte");
    if (position == null || !Set.of("byte", "type").containsAll(entries.keySet())) {
      throw new UsageException(
          "expected a header name, or a position such as {byte: 189, type: int32}");
    }
    Value type = entries.get("type");
    return position.asText() + (type == null ? "" : ":" + type.asText());
  }

  /** A path, which need not exist. */
  public static Type<Path> path() {
    return Type.of("path", SCALAR, (value, scope) -> scope.resolve(value.asText()));
  }

  /** A text file of numbers in columns, read at once. */
  public static Type<TextTable> table() {
    return Type.of(
        "file of columns",
        SCALAR,
        (value, scope) -> {
          Path file = scope.resolve(value.asText());
          scope.reads(file);
          return TextTable.read(file);
        });
  }

  /** A list with at least one item. A single item needs no brackets. */
  public static <T> Type<List<T>> list(Type<T> item) {
    Map<String, Object> schema =
        Map.of(
            "anyOf",
            List.of(item.schema(), new TreeMap<>(Map.of("type", "array", "items", item.schema()))));
    return Type.of(
        "one or a list of " + item.description(),
        schema,
        (value, scope) -> {
          List<Value> items = value instanceof Value.Items list ? list.items() : List.of(value);
          if (items.isEmpty()) {
            throw new UsageException("the list is empty");
          }
          return items.stream().map(each -> item.parse(each, scope)).toList();
        });
  }

  /** Two values in brackets, in any order. */
  public static <T> Type<Range<T>> pair(Type<T> end) {
    return Type.of(
        "[from, to] of " + end.description(),
        Map.of(
            "type",
            List.of("array", "string"),
            "items",
            end.schema(),
            "minItems",
            2,
            "maxItems",
            2),
        (value, scope) -> {
          if (!(value instanceof Value.Items list) || list.items().size() != 2) {
            throw new UsageException("expected two values as [from, to], not " + value);
          }
          return new Range<>(
              end.parse(list.items().get(0), scope), end.parse(list.items().get(1), scope));
        });
  }

  /** Two numbers in brackets, the smaller first. */
  public static Type<Range<Double>> range(Type<Double> end) {
    return pair(end).where("rising", range -> range.from() < range.to());
  }

  /** A map with at least one entry, in the order written. */
  public static <K, V> Type<Map<K, V>> map(Type<K> key, Type<V> entry) {
    return Type.of(
        "{" + key.description() + ": " + entry.description() + "}",
        Map.of("type", List.of("object", "string"), "additionalProperties", entry.schema()),
        (value, scope) -> {
          if (!(value instanceof Value.Entries map) || map.entries().isEmpty()) {
            throw new UsageException(
                "expected {" + key.description() + ": value, ...}, not " + value);
          }
          Map<K, V> parsed = new LinkedHashMap<>();
          map.entries()
              .forEach(
                  (name, each) -> {
                    if (parsed.put(key.parse(new Value.Text(name), scope), entry.parse(each, scope))
                        != null) {
                      throw new UsageException("'" + name + "' is given twice");
                    }
                  });
          return Collections.unmodifiableMap(parsed);
        });
  }
}
