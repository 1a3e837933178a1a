package org.dipflow.flows.internal.file;

import java.util.List;
import java.util.Set;

/** A YAML node with its line, counted from 1. */
sealed interface YamlNode {
  int line();

  /** Text. An empty, plain scalar is YAML's null. */
  record Scalar(int line, String text, boolean plain, int start, int end) implements YamlNode {}

  record Sequence(int line, List<YamlNode> items) implements YamlNode {}

  record Mapping(int line, List<Entry> entries) implements YamlNode {}

  record Entry(Scalar key, YamlNode value) {}

  default boolean isNull() {
    return this instanceof Scalar scalar
        && scalar.plain()
        && Set.of("", "~", "null").contains(scalar.text());
  }
}
