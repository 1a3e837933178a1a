package org.dipflow.flows.internal.file;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Names;
import org.dipflow.spi.param.Value;

/**
 * Puts variables into values. It works on parsed YAML, so a variable's text never becomes syntax.
 */
final class FlowVariables {
  private static final Pattern USE = Pattern.compile("\\$(\\$?)\\{([^{}]*)}");
  private static final int MAX_TEXT = 65_536;

  private final String file;
  private final Map<String, YamlNode> declared = new LinkedHashMap<>();
  private final Map<String, Value> given = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> typed = new HashSet<>();
  private int values;

  FlowVariables(String file, List<YamlNode.Entry> declarations, Map<String, Value> overrides) {
    this.file = file;
    declarations.forEach(
        entry -> declared.put(FlowFile.canonical(entry.key().text()), entry.value()));
    overrides.forEach((name, value) -> given.put(FlowFile.canonical(name), value));
    overrides.values().forEach(this::rememberTyped);
  }

  /** A node's value, for text in which {@code ${name}} means nothing. */
  static Value literal(YamlNode node) {
    return convert(node, 0, (scalar, depth) -> new Value.Text(scalar.text()));
  }

  /** A node's value with the variables put in. */
  Value value(YamlNode node) {
    return convert(node, 0, this::expand);
  }

  /**
   * Whether a text starts with something typed on the command line, so that as a path it is
   * relative to the working directory.
   */
  boolean wasTyped(String text) {
    return typed.contains(text);
  }

  /** The declared variables that values have used so far, in their order. */
  Map<String, Value> inUse() {
    Map<String, Value> all = new LinkedHashMap<>();
    Set<String> names = Set.copyOf(used);
    declared.forEach(
        (name, node) -> {
          if (names.contains(name)) {
            all.put(name, lookUp(name, node, 0));
          }
        });
    return all;
  }

  /** Refuses an override that the flow neither declares nor uses. */
  void refuseUnused() {
    for (String name : given.keySet()) {
      if (!declared.containsKey(name) && !used.contains(name)) {
        throw new UsageException(file + ": " + Names.unknown("variable", name, declared.keySet()));
      }
    }
  }

  private void rememberTyped(Value value) {
    if (value instanceof Value.Items list) {
      list.items().forEach(this::rememberTyped);
    } else if (value instanceof Value.Entries map) {
      map.entries().values().forEach(this::rememberTyped);
    } else {
      typed.add(value.asText());
    }
  }

  private static Value convert(
      YamlNode node, int depth, BiFunction<YamlNode.Scalar, Integer, Value> scalars) {
    if (node instanceof YamlNode.Sequence list) {
      return new Value.Items(
          list.items().stream().map(item -> convert(item, depth + 1, scalars)).toList());
    }
    if (node instanceof YamlNode.Mapping map) {
      Map<String, Value> entries = new LinkedHashMap<>();
      map.entries()
          .forEach(
              entry ->
                  entries.put(
                      scalars.apply(entry.key(), depth + 1).asText(),
                      convert(entry.value(), depth + 1, scalars)));
      return new Value.Entries(entries);
    }
    return scalars.apply((YamlNode.Scalar) node, depth);
  }

  private Value expand(YamlNode.Scalar scalar, int depth) {
    if (depth > YamlReader.MAX_DEPTH || ++values > YamlReader.MAX_NODES) {
      throw error(scalar, "variables refer to each other without end, or expand too far");
    }
    Matcher use = USE.matcher(scalar.text());
    if (use.matches() && use.group(1).isEmpty()) {
      return lookUp(use.group(2), scalar, depth);
    }
    var text = new StringBuilder();
    boolean startsTyped = false;
    for (use.reset(); use.find(); ) {
      String part = use.group().substring(1);
      if (use.group(1).isEmpty()) {
        if (!(lookUp(use.group(2), scalar, depth) instanceof Value.Text value)) {
          throw error(scalar, use.group() + " is a list or a map, and cannot stand inside a text");
        }
        part = value.text();
        startsTyped |= use.start() == 0 && typed.contains(part);
      }
      use.appendReplacement(text, Matcher.quoteReplacement(part));
      if (text.length() > MAX_TEXT) {
        throw error(scalar, "variables expand to more than " + MAX_TEXT + " characters");
      }
    }
    String whole = use.appendTail(text).toString();
    if (startsTyped) {
      typed.add(whole);
    }
    return new Value.Text(whole);
  }

  private Value lookUp(String written, YamlNode place, int depth) {
    String name = FlowFile.canonical(written);
    used.add(name);
    Value override = given.get(name);
    if (override != null) {
      return override;
    }
    YamlNode node = declared.get(name);
    if (node == null) {
      throw error(place, Names.unknown("variable", name, declared.keySet()));
    }
    if (node.isNull()) {
      throw error(
          place, "the variable '" + name + "' has no default; give it as " + name + "=VALUE");
    }
    return convert(node, depth + 1, this::expand);
  }

  private UsageException error(YamlNode place, String message) {
    return new UsageException(file + ":" + place.line() + ": " + message);
  }
}
