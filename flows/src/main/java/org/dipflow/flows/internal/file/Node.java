package org.dipflow.flows.internal.file;

import java.util.List;
import java.util.Set;

/** A YAML node with its line, counted from 1. */
sealed interface Node {
  int line();

  /** Text. An empty, plain scalar is YAML's null. */
  record Scalar(int line, String text, boolean plain, int start, int end) implements Node {}

  record Sequence(int line, List<Node> items) implements Node {}

  record Mapping(int line, List<Entry> entries) implements Node {}

  record Entry(Scalar key, Node value) {}

  default boolean isNull() {
    return this instanceof Scalar scalar
        && scalar.plain()
        && Set.of("", "~", "null").contains(scalar.text());
  }
}
