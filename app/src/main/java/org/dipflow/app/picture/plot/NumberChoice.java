package org.dipflow.app.picture.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Range;

/** Numbers that a user picks, as in {@code 3,10-20} or {@code all}. */
public record NumberChoice(List<Range<Double>> ranges) {
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
  private static final Pattern ITEM =
      Pattern.compile(NUMBER + "(?:\\s*(?:-|\\.\\.|:)\\s*" + NUMBER + ")?");

  /** Every number. */
  public static final NumberChoice ALL =
      new NumberChoice(List.of(new Range<>(-Double.MAX_VALUE, Double.MAX_VALUE)));

  /** Parses a choice. */
  public static NumberChoice parse(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return ALL;
    }
    List<Range<Double>> ranges = new ArrayList<>();
    for (String item : text.replaceAll("^\\s*\\[|]\\s*$", "").split(",", -1)) {
      Matcher match = ITEM.matcher(item.strip());
      if (!match.matches()) {
        throw new UsageException(
            "expected numbers and ranges, as in 3,10-20, or all; not '" + text + "'");
      }
      double from = Double.parseDouble(match.group(1));
      double to = match.group(2) == null ? from : Double.parseDouble(match.group(2));
      ranges.add(new Range<>(Math.min(from, to), Math.max(from, to)));
    }
    return new NumberChoice(ranges);
  }

  boolean contains(double value) {
    return ranges.stream().anyMatch(range -> range.from() <= value && value <= range.to());
  }
}
