package org.dipflow.spi.param;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it: with a decimal point or comma, and perhaps with thousands marked.
 *
 * @param text the number as written, without spaces or apostrophes
 * @param decimal the decimal mark that it proves, or {@link #NONE}
 * @param doubtful the mark that may be either, as in 1,500, or {@link #NONE}
 */
record Numeral(String text, char decimal, char doubtful) {
  static final char NONE = ' ';

  private static final String EXPONENT = "(?:[eE][+-]?\\d+)?";
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+" + EXPONENT);
  private static final Pattern SPACED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[ _'’]\\d{3}){1,6}(?:[.,]\\d+)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
  private static final Pattern FRACTION =
      Pattern.compile("[+-]?(?:\\d*[.,]\\d+|\\d+\\.)" + EXPONENT);
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");

  /** Text with typographic minus signs and spaces, and East Asian wide forms, made plain. */
  static String plain(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      char c = plain[i];
      plain[i] =
          switch (c) {
            case '\u2212' -> '-';
            case '\u00a0', '\u202f', '\u2009' -> ' ';
            default -> c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
          };
    }
    return new String(plain).strip();
  }

  static Optional<Numeral> read(String written) {
    if (WHOLE.matcher(written).matches()) {
      return Optional.of(new Numeral(written, NONE, NONE));
    }
    Matcher doubtful = DOUBTFUL.matcher(written);
    if (doubtful.matches()) {
      return Optional.of(new Numeral(written, NONE, doubtful.group(1).charAt(0)));
    }
    if (FRACTION.matcher(written).matches()) {
      return Optional.of(new Numeral(written, written.contains(",") ? ',' : '.', NONE));
    }
    if (SPACED.matcher(written).matches()) {
      return read(written.replaceAll("[ _'’]", ""));
    }
    Matcher grouped = GROUPED.matcher(written);
    return grouped.matches()
        ? Optional.of(new Numeral(written, grouped.group(1).equals(",") ? '.' : ',', NONE))
        : Optional.empty();
  }

  /** The value, where a doubtful mark is read by the decimal mark that is otherwise in use. */
  double value(char usual) {
    boolean comma = (decimal == NONE ? usual : decimal) == ',';
    return Double.parseDouble(
        comma ? text.replace(".", "").replace(',', '.') : text.replace(",", ""));
  }

  /** Says that the mark is doubtful, and how to write each meaning beyond doubt. */
  String ambiguity() {
    String fraction = text.replace(',', '.');
    String clear = fraction.endsWith("0") ? fraction.replaceFirst("\\.?0+$", "") : fraction + "0";
    return "'" + text + "' is ambiguous: write " + fraction.replace(".", "") + " or " + clear;
  }
}
