package org.dipflow.flows.internal.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dipflow.spi.UsageException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds nodes from the parser's events, so that limits hold before anything deep or large is made.
 */
final class YamlReader {
  static final int MAX_BYTES = 2 << 20;
  static final int MAX_DEPTH = 32;
  static final int MAX_ALIASES = 200;
  static final int MAX_NODES = 500_000;
  private static final char NO_BREAK = 0xa0;

  private record Anchored(YamlNode node, int size, int height) {}

  private final String name;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int aliases;
  private int nodes;
  private int deepest;

  private YamlReader(String text, String name) {
    this.name = name;
    // The parser fails on a character of two halves at its buffer's end, so it gets room for all.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(MAX_BYTES)
            .setBufferSize(text.length() + 2)
            .build();
    events = new Parse(settings).parseString(text).iterator();
  }

  /** Parses one document. Errors start with the name and the line. */
  static YamlNode parse(String text, String name) {
    try {
      return new YamlReader(plainSpaces(text), name).document();
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(Mark::getLine).orElse(0);
      String source = text.lines().skip(line).findFirst().orElse("");
      String hint =
          source.matches(".*[{\\[][^\"']*\\$\\{.*")
              ? "; inside braces or brackets, put \"${name}\" in quotes"
              : source.stripLeading().length() < source.length() && source.contains("\t")
                  ? "; indent with spaces, not tabs"
                  : "";
      throw new UsageException(
          name + ":" + (line + 1) + ": not valid YAML: " + e.getProblem() + hint);
    } catch (YamlEngineException e) {
      throw new UsageException(name + ": not valid YAML: " + e.getMessage());
    }
  }

  /** Text pasted from a web page or a mail has no-break spaces where YAML needs plain ones. */
  private static String plainSpaces(String text) {
    return text.indexOf(NO_BREAK) < 0
        ? text
        : Pattern.compile("(?m)(?:^|[:,-])[ " + NO_BREAK + "]+")
            .matcher(text)
            .replaceAll(gap -> gap.group().replace(NO_BREAK, ' '));
  }

  private YamlNode document() {
    YamlNode root = new YamlNode.Scalar(1, "", true, 0, 0);
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent start) {
        YamlNode next = node(start, 1);
        if (!root.isNull() && !next.isNull()) {
          throw error(next.line(), "a second YAML document; a file holds one flow");
        }
        root = next.isNull() ? root : next;
      }
    }
    return root;
  }

  private YamlNode node(NodeEvent event, int depth) {
    int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
    String anchor = event.getAnchor().map(Object::toString).orElse("");
    if (event instanceof AliasEvent) {
      Anchored known = anchors.get(anchor);
      if (known == null) {
        throw error(
            line,
            "no anchor &"
                + anchor
                + " stands before this alias; put a pattern such as \"*.sgy\" in quotes");
      }
      if (++aliases > MAX_ALIASES) {
        throw error(line, "more than " + MAX_ALIASES + " aliases; use vars instead");
      }
      count(line, known.size(), depth + known.height());
      return known.node();
    }
    int before = nodes;
    int deepestOutside = deepest;
    deepest = 0;
    count(line, 1, depth);
    YamlNode node =
        event instanceof ScalarEvent scalar
            ? new YamlNode.Scalar(
                line,
                scalar.getValue(),
                scalar.isPlain(),
                index(scalar.getStartMark()),
                index(scalar.getEndMark()))
            : collection(event instanceof SequenceStartEvent, line, depth);
    if (!anchor.isEmpty()) {
      anchors.put(anchor, new Anchored(node, nodes - before, deepest - depth));
    }
    deepest = Math.max(deepest, deepestOutside);
    return node;
  }

  private static int index(Optional<Mark> mark) {
    return mark.map(Mark::getIndex).orElse(0);
  }

  private void count(int line, int more, int depth) {
    nodes += more;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw error(line, "nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (nodes > MAX_NODES) {
      throw error(
          line,
          "more than "
              + MAX_NODES
              + " values, with aliases expanded; keep long tables in files of their own");
    }
  }

  private YamlNode collection(boolean sequence, int line, int depth) {
    List<YamlNode> children = new ArrayList<>();
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      children.add(node((NodeEvent) event, depth + 1));
    }
    if (sequence) {
      return new YamlNode.Sequence(line, DecimalCommas.inList(children));
    }
    List<YamlNode.Entry> entries = new ArrayList<>();
    for (int i = 0; i < children.size(); i += 2) {
      if (!(children.get(i) instanceof YamlNode.Scalar key)) {
        throw error(children.get(i).line(), "a list or map cannot be a key");
      }
      entries.add(new YamlNode.Entry(key, children.get(i + 1)));
    }
    entries = DecimalCommas.inMap(entries);
    Set<String> seen = new HashSet<>();
    for (YamlNode.Entry entry : entries) {
      if (!seen.add(entry.key().text().toLowerCase(Locale.ROOT))) {
        throw error(entry.key().line(), "'" + entry.key().text() + "' is given twice");
      }
    }
    return new YamlNode.Mapping(line, entries);
  }

  private UsageException error(int line, String message) {
    return new UsageException(name + ":" + line + ": " + message);
  }
}
