package org.dipflow.plugin.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Value;

/** The values of a header that are asked for: lists and ranges, less those after {@code not}. */
final class HeaderCondition implements DoublePredicate {
  private static final Pattern NOT = Pattern.compile("(?i)(?:not\\b|!=?)\\s*(.*)");
  private static final Pattern BOUND = Pattern.compile("([<>]=?)(.*)");
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)(.*?)(?:\\.\\.|\\sto\\s|(?<=^\\d{1,10}\\s?)[-–](?=\\s?\\d))(.*?)(?:\\s(?:step|by)\\s(.*))?");
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Both ends are included; a step of 0 takes everything between them. */
  private record ValueRange(double from, double to, double step) {
    boolean holds(double value) {
      if (value < from - slack(from) || value > to + slack(to)) {
        return false;
      }
      return step == 0
          || Math.abs(Math.IEEEremainder(value - from, step)) <= slack(value) + slack(from);
    }
  }

  private final List<ValueRange> wanted = new ArrayList<>();
  private final List<ValueRange> unwanted = new ArrayList<>();
  private final ToDoubleFunction<String> numbers;

  /** Parses a condition whose single values {@code numbers} reads. */
  HeaderCondition(Value value, ToDoubleFunction<String> numbers) {
    this.numbers = numbers;
    add(value, false);
    for (ValueRange span : unwanted) {
      if (!wanted.isEmpty()
          && wanted.stream()
              .noneMatch(each -> each.from() <= span.to() && span.from() <= each.to())) {
        throw new UsageException(
            "in "
                + value
                + ", 'not' takes nothing from the other values; to leave them all out, write {not: [3, 5]}");
      }
    }
  }

  /** What scalars and unit conversions may have changed in a value. */
  private static double slack(double value) {
    return Double.isFinite(value) ? 1e-12 * Math.abs(value) : 0;
  }

  private void add(Value value, boolean negated) {
    if (value instanceof Value.Items list) {
      if (list.items().isEmpty()) {
        throw new UsageException("the list of values is empty");
      }
      list.items().forEach(item -> add(item, negated));
    } else if (value instanceof Value.Entries map) {
      Value inner = map.entries().get("not");
      if (inner == null || map.entries().size() > 1) {
        throw new UsageException(
            "expected values such as [3, 5, 10..20] or {not: [3, 5]}, not " + value);
      }
      add(inner, !negated);
    } else {
      add(value.asText().strip(), negated);
    }
  }

  private void add(String text, boolean negated) {
    Matcher not = NOT.matcher(text);
    boolean flips = not.matches();
    String list = flips ? not.group(1).replaceFirst("^\\[(.*)]$", "$1") : text;
    if (list.matches(".*(?<![\\d,])[1-9]\\d{0,2},\\d{3}(?![\\d.]).*")
        || list.matches(".*\\d,\\d+\\s*\\p{Alpha}+")) {
      throw new UsageException(
          "the comma in '"
              + text
              + "' is ambiguous; write a list as [1, 200], and a number as 1200 or 1.2");
    }
    for (String item : list.split(",", -1)) {
      (negated != flips ? unwanted : wanted).add(span(item.strip()));
    }
  }

  private ValueRange span(String text) {
    if (text.matches(".*\\d\\s+\\d.*")) {
      throw new UsageException(
          "the space in '"
              + text
              + "' is ambiguous; write a list as [1, 200], and a number as 1200");
    }
    Matcher bound = BOUND.matcher(text);
    if (bound.matches()) {
      double limit = numbers.applyAsDouble(bound.group(2));
      double gap = bound.group(1).endsWith("=") ? 0 : 4 * slack(limit) + Double.MIN_NORMAL;
      return text.startsWith("<")
          ? new ValueRange(-INFINITY, limit - gap, 0)
          : new ValueRange(limit + gap, INFINITY, 0);
    }
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      double only = numbers.applyAsDouble(text);
      return new ValueRange(only, only, 0);
    }
    String first = range.group(1).strip();
    String last = range.group(2).strip();
    // In 100..500 ft, the unit belongs to both ends.
    String unit = first.matches(".*[\\d.]") ? last.replaceFirst("^.*[\\d.]", "") : "";
    double from = first.isEmpty() ? -INFINITY : numbers.applyAsDouble(first + unit);
    double to = last.isEmpty() ? INFINITY : numbers.applyAsDouble(last);
    double step = range.group(3) == null ? 0 : numbers.applyAsDouble(range.group(3));
    if (from > to) {
      throw new UsageException("the range '" + text + "' is empty; write the smaller value first");
    }
    if (range.group(3) != null && (step <= 0 || first.isEmpty())) {
      throw new UsageException(
          "'" + text + "' needs a first value and a step above 0, as in 1..99 step 2");
    }
    return new ValueRange(from, to, step);
  }

  /** Whether this is just two values, which a user may have meant as a range. */
  boolean isPair() {
    return wanted.size() == 2 && wanted.stream().allMatch(span -> span.from() == span.to());
  }

  @Override
  public boolean test(double value) {
    return (wanted.isEmpty() || any(wanted, value)) && !any(unwanted, value);
  }

  private static boolean any(List<ValueRange> spans, double value) {
    return spans.stream().anyMatch(span -> span.holds(value));
  }
}
