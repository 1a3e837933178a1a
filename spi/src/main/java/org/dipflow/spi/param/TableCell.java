package org.dipflow.spi.param;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number in a table, and the unit written after it, which may be empty. */
record TableCell(Numeral numeral, String unit) {
  private static final Pattern UNIT = Pattern.compile("(.*?[\\d.])\\s*([\\p{L}°][\\p{L}/]*)");

  static Optional<TableCell> read(String text) {
    Optional<Numeral> bare = Numeral.read(text);
    if (bare.isPresent()) {
      return Optional.of(new TableCell(bare.get(), ""));
    }
    Matcher parts = UNIT.matcher(text);
    return parts.matches() && Dimension.of(parts.group(2)).isPresent()
        ? Numeral.read(parts.group(1)).map(numeral -> new TableCell(numeral, parts.group(2)))
        : Optional.empty();
  }
}
