package org.dipflow.app.sample;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lays out measurements for the terminal, as a label and some words. */
public final class LabelledRows {
  private static final Pattern LINE = Pattern.compile("\\S.{0,80}(?= |$)|\\S+");

  private LabelledRows() {}

  /** Text beside a label, in as many lines as it needs. */
  public static List<String> of(String label, String text) {
    List<String> lines = wrap(text);
    return IntStream.range(0, lines.size())
        .mapToObj(i -> "%-15s%s".formatted(i == 0 ? label : "", lines.get(i)))
        .toList();
  }

  /** Breaks text at spaces into lines of about 80 characters. */
  public static List<String> wrap(String text) {
    return LINE.matcher(text).results().map(MatchResult::group).toList();
  }
}
