package org.dipflow.spi.param;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;

/** A number and the unit written after it, which may be empty. */
record WrittenAmount(double number, String unit, String text) {
  private static final Pattern FORM =
      Pattern.compile(
          "([+-]?(?:\\.?inf(?:inity)?|∞)|[+-]?[\\d.,][\\d.,_'’ ]*?(?:e[+-]?\\d+)?)\\s*((?<=\\s)1/.*|[^\\d.,_'’\\s+-].*)?",
          Pattern.CASE_INSENSITIVE);

  /** Reads a quantity with a decimal point or comma. */
  static Optional<WrittenAmount> read(String written) {
    String text = Numeral.plain(written);
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    String digits = form.group(1);
    String unit = form.group(2) == null ? "" : form.group(2);
    if (digits.endsWith("∞") || Character.isLetter(digits.charAt(digits.length() - 1))) {
      return Optional.of(
          new WrittenAmount(
              digits.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
              unit,
              text));
    }
    Optional<Numeral> numeral = Numeral.read(digits);
    if (numeral.isPresent() && numeral.get().doubtful() == ',') {
      throw new UsageException(numeral.get().ambiguity());
    }
    return numeral.map(each -> new WrittenAmount(each.value('.'), unit, text));
  }

  static WrittenAmount of(Value value, Dimension expected) {
    return read(value.asText())
        .orElseThrow(
            () ->
                new UsageException(
                    "expected " + expected.noun() + ", not '" + value.asText() + "'"));
  }

  boolean isBare() {
    return unit.isEmpty();
  }

  boolean is(Dimension dimension) {
    return dimension.sizeOf(unit).isPresent();
  }

  /** The value in base units. The alternatives are named if the unit is wrong. */
  double in(Dimension dimension, Dimension... alternatives) {
    if (isBare()) {
      return number;
    }
    double size =
        dimension
            .sizeOf(unit)
            .orElseThrow(
                () -> {
                  List<String> known =
                      Stream.concat(Stream.of(dimension), Stream.of(alternatives))
                          .flatMap(each -> each.units().keySet().stream().limit(5))
                          .toList();
                  return new UsageException(
                      known.isEmpty()
                          ? "expected a number with no unit, not '" + text + "'"
                          : "expected "
                              + dimension.noun()
                              + "; "
                              + Names.unknown("unit", unit, known));
                });
    // Dividing gives 4 ms as exactly the double 0.004.
    double inverse = Math.rint(1 / size);
    return size < 1 && Math.abs(inverse * size - 1) < 1e-12 ? number / inverse : number * size;
  }

  /** Refuses a bare number later, if the data shows that another unit was meant. */
  void doubt(Scope scope, String base, Function<TimeAxis, Optional<String>> likelyUnit) {
    if (isBare() && number != 0 && Double.isFinite(number)) {
      scope.check(
          time ->
              likelyUnit
                  .apply(time)
                  .ifPresent(
                      likely -> {
                        throw new UsageException(
                            "a bare "
                                + text
                                + " means "
                                + text
                                + " "
                                + base
                                + ", which is absurd for a record of "
                                + Dimension.TIME.format(time.count() * time.interval())
                                + "; did you mean "
                                + text
                                + " "
                                + likely
                                + "?");
                      }));
    }
  }
}
