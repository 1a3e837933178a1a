package org.dipflow.spi.param;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column's name in lower case, and its unit. Either may be empty. */
record ColumnHeading(String name, String unit) {
  static final ColumnHeading NONE = new ColumnHeading("", "");

  private static final int NEAR = 4;
  private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");
  private static final Pattern BREAK = Pattern.compile("(?:,? in |[ _,/-]+)");
  private static final Pattern COMMENT = Pattern.compile("^\\s*(#|//|%|!)+");

  /** Reads {@code Time (ms)}, {@code time_ms}, {@code t/ms}, {@code v_ft_s} and the like. */
  static ColumnHeading read(String cell) {
    Matcher brackets = BRACKETS.matcher(cell);
    if (brackets.matches()) {
      return new ColumnHeading(
          brackets.group(1).toLowerCase(Locale.ROOT), brackets.group(2).strip());
    }
    for (Matcher gap = BREAK.matcher(cell); gap.find(); ) {
      String unit =
          cell.substring(gap.end())
              .toLowerCase(Locale.ROOT)
              .replaceFirst("_per_|_", "/")
              .replaceFirst("^(m|km|ft)ps$", "$1/s")
              .replaceFirst("^fps$", "ft/s");
      if (Dimension.of(unit).isPresent()) {
        return new ColumnHeading(cell.substring(0, gap.start()).toLowerCase(Locale.ROOT), unit);
      }
    }
    return new ColumnHeading(cell.toLowerCase(Locale.ROOT), "");
  }

  /**
   * The headings in the last few lines above a table: the nearest that fit, and rather with units.
   */
  static List<ColumnHeading> above(List<String> lines, CellSeparator separator, int columns) {
    List<List<ColumnHeading>> fitting =
        IntStream.range(0, Math.min(NEAR, lines.size()))
            .mapToObj(up -> at(lines, lines.size() - 1 - up, separator, columns))
            .filter(each -> !each.isEmpty())
            .toList();
    return fitting.stream()
        .filter(each -> each.stream().anyMatch(heading -> Dimension.of(heading.unit()).isPresent()))
        .findFirst()
        .or(() -> fitting.stream().findFirst())
        .orElse(List.of());
  }

  /** The headings in a line, with the names from the line before if it holds only units. */
  private static List<ColumnHeading> at(
      List<String> lines, int last, CellSeparator separator, int columns) {
    List<String> cells = cells(lines.get(last), separator, columns);
    List<String> units =
        cells.stream().map(cell -> cell.replaceAll("^[(\\[]|[)\\]]$|^-$", "")).toList();
    if (units.isEmpty()
        || !units.stream().allMatch(unit -> unit.isEmpty() || Dimension.of(unit).isPresent())) {
      return cells.stream().map(ColumnHeading::read).toList();
    }
    List<String> names = last < 1 ? List.of() : cells(lines.get(last - 1), separator, columns);
    return IntStream.range(0, columns)
        .mapToObj(
            i -> new ColumnHeading(names.isEmpty() ? "" : read(names.get(i)).name(), units.get(i)))
        .toList();
  }

  private static List<String> cells(String written, CellSeparator separator, int columns) {
    String line = COMMENT.matcher(written).replaceFirst("");
    // Between columns of spaces, a heading may hold spaces of its own.
    Stream<List<String>> readings =
        separator != CellSeparator.SPACE
            ? Stream.of(separator.split(line))
            : Stream.of(
                CellSeparator.TAB.split(line.strip().replaceAll("\\s{2,}", "\t")),
                separator.split(line.replaceAll("\\s+(?=[(\\[])", "")),
                CellSeparator.TAB.split(line.strip().replaceAll("(?<=[)\\]])\\s+", "\t")));
    return readings.filter(cells -> cells.size() == columns).findFirst().orElse(List.of());
  }
}
