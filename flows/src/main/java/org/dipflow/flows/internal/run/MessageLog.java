package org.dipflow.flows.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dipflow.spi.Log;

/** Passes on notes and warnings, but not the same thing for every gather. Threads may share it. */
public final class MessageLog implements Log {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  // Warnings that differ in their numbers may name different traces, so a few are worth showing.
  private static final int WARNINGS_OF_A_KIND = 5;
  private static final int MOST_KINDS = 500;

  private final Log out;
  private final Map<String, Set<String>> shown = new HashMap<>();
  private final Map<String, Long> dropped = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Messages that go on to another log. */
  public MessageLog(Log out) {
    this.out = out;
  }

  /** A log that drops the notes. */
  public static Log warningsOf(Log log) {
    return new Log() {
      @Override
      public void note(String message) {}

      @Override
      public void warn(String message) {
        log.warn(message);
      }
    };
  }

  /** A log that starts each message with a step's name. */
  public Log about(String step) {
    return new Log() {
      @Override
      public void note(String message) {
        MessageLog.this.note(step + ": " + message);
      }

      @Override
      public void warn(String message) {
        MessageLog.this.warn(step + ": " + message);
      }
    };
  }

  @Override
  public synchronized void note(String message) {
    if (notes.contains(message)) {
      return;
    }
    Set<String> kind = kindOf(message);
    if (kind.isEmpty() && shown.size() < MOST_KINDS) {
      kind.add(message);
      notes.add(message);
      out.note(message);
    }
  }

  @Override
  public synchronized void warn(String message) {
    Set<String> kind = kindOf(message);
    if (kind.size() < WARNINGS_OF_A_KIND && kind.add(message)) {
      warnings.add(message);
      out.warn(message);
    } else if (!kind.contains(message)) {
      dropped.merge(kind.iterator().next(), 1L, Long::sum);
    }
  }

  private Set<String> kindOf(String message) {
    String kind = NUMBER.matcher(message).replaceAll("#");
    return shown.computeIfAbsent(
        shown.size() < MOST_KINDS || shown.containsKey(kind) ? kind : "",
        unused -> new LinkedHashSet<>());
  }

  /** Tells how many warnings were held back. */
  public synchronized void flush() {
    dropped.forEach(
        (first, count) -> {
          warnings.add(count + " more like this: " + first);
          out.warn(count + " more like this: " + first);
        });
    dropped.clear();
  }

  /** The notes that were passed on. */
  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  /** The warnings that were passed on. */
  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}
