package org.dipflow.spi.param;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dipflow.spi.UsageException;

/** A parameter's value as the user wrote it. {@code toString} gives it back as YAML. */
public sealed interface Value {
  /** A word, a number or a quantity. */
  record Text(String text) implements Value {
    @Override
    public String toString() {
      boolean plain = text.matches("[\\w./+(-]([\\w ./+*()-]*[\\w./)*])?");
      return plain
          ? text
          : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
  }

  /** A list. */
  record Items(List<Value> items) implements Value {
    @Override
    public String toString() {
      return items.toString();
    }
  }

  /** A map, in the order written. */
  record Entries(Map<String, Value> entries) implements Value {
    @Override
    public String toString() {
      return entries.entrySet().stream()
          .map(entry -> new Text(entry.getKey()) + ": " + entry.getValue())
          .collect(Collectors.joining(", ", "{", "}"));
    }
  }

  /** The value of strings, numbers and booleans, and of lists and maps of them. */
  static Value of(Object plain) {
    if (plain instanceof Value value) {
      return value;
    }
    if (plain instanceof List<?> list) {
      return new Items(list.stream().map(Value::of).toList());
    }
    if (plain instanceof Map<?, ?> map) {
      Map<String, Value> entries = new LinkedHashMap<>();
      map.forEach((key, value) -> entries.put(key.toString(), of(value)));
      return new Entries(Collections.unmodifiableMap(entries));
    }
    return new Text(plain.toString());
  }

  /**
   * This value as one piece of text.
   *
   * @throws UsageException if it is a list or a map
   */
  default String asText() {
    if (this instanceof Text text) {
      return text.text();
    }
    throw new UsageException("expected a single value, not " + this);
  }
}
