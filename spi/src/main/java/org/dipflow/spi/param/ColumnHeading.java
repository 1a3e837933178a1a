package org.dipflow.spi.param;

import java.util.ArrayList;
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
  private static final int LONGEST_CELL = 200;
  private static final Pattern BRACKETS = Pattern.compile("(.*)[(\\[]([^(\\[]*)[)\\]]");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?i)(?<![^\\s])([\\d.]+|picks|pairs|table|file|functions?|analysis|model|export(ed)?|survey|list"
              + "|data|array|coordinates|positions|stations|velocities|for|of|from|and|by)[,:]?(?![^\\s])");
  private static final Pattern BREAK = Pattern.compile("(?:,? in |[ _,/-]+)");
  private static final Pattern COMMENT = Pattern.compile("^\\s*(#|//|%|!)+");

  /** Reads {@code Time (ms)}, {@code time_ms}, {@code t/ms}, {@code v_ft_s} and the like. */
  static ColumnHeading read(String cell) {
    if (cell.length() > LONGEST_CELL) {
      return new ColumnHeading(cell.substring(0, LONGEST_CELL).toLowerCase(Locale.ROOT), "");
    }
    Matcher brackets = BRACKETS.matcher(cell);
    if (brackets.matches()) {
      String name = brackets.group(1).strip().toLowerCase(Locale.ROOT);
      String unit = brackets.group(2).strip();
      // As in "Time (TWT, ms)".
      ColumnHeading inner = read(name + " " + unit);
      if (Dimension.of(unit).isEmpty()
          && !inner.unit().isEmpty()
          && ColumnWords.isKnown(inner.name())) {
        return inner;
      }
      // As in "Velocity (RMS)".
      boolean qualifies = Dimension.of(unit).isEmpty() && ColumnWords.isKnown(name + unit);
      return qualifies && unit.matches(".*\\p{L}.*")
          ? new ColumnHeading(cell.toLowerCase(Locale.ROOT), "")
          : new ColumnHeading(name, unit.equals("-") ? "" : unit);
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

  private boolean isKnown() {
    return Dimension.of(unit).isPresent() || ColumnWords.isKnown(name);
  }

  /** How many of these cells have a known name or unit. */
  static long known(List<String> cells) {
    return cells.stream().map(ColumnHeading::read).filter(ColumnHeading::isKnown).count();
  }

  /**
   * The headings in the last few lines above a table: those that fit with the most known names and
   * units, and of those the nearest.
   */
  static List<ColumnHeading> above(List<String> lines, CellSeparator separator, int columns) {
    List<ColumnHeading> best = List.of();
    long most = -1;
    for (int last = lines.size() - 1; last >= Math.max(0, lines.size() - NEAR); last--) {
      List<ColumnHeading> headings = at(lines, last, separator, columns);
      long known = headings.stream().filter(ColumnHeading::isKnown).count();
      long score = known + headings.stream().filter(each -> !each.unit().isEmpty()).count();
      if (!headings.isEmpty() && score > most && (known > 0 || last == lines.size() - 1)) {
        best = headings;
        most = score;
      }
    }
    return best;
  }

  /** The headings in a line, with the names from the line before if it holds only units. */
  private static List<ColumnHeading> at(
      List<String> lines, int last, CellSeparator separator, int columns) {
    List<String> units = units(lines.get(last), separator);
    List<String> cells =
        units.isEmpty() || last > 0
            ? cells(lines.get(units.isEmpty() ? last : last - 1), separator, columns)
            : List.of();
    // Between spaces, a key has no mark for its lack of a unit.
    int unitless = separator == CellSeparator.SPACE ? columns - units.size() : 0;
    if (units.isEmpty() || unitless < 0 || (cells.isEmpty() && units.size() != columns)) {
      return cells.stream().map(ColumnHeading::read).toList();
    }
    return IntStream.range(0, columns)
        .mapToObj(
            i -> {
              ColumnHeading named = cells.isEmpty() ? NONE : read(cells.get(i));
              int k = i - unitless;
              return k < 0 || k >= units.size() || units.get(k).isEmpty()
                  ? named
                  : new ColumnHeading(named.name(), units.get(k));
            })
        .toList();
  }

  /** A line without the marks that make it a comment. */
  static String uncommented(String line) {
    return COMMENT.matcher(line).replaceFirst("");
  }

  /** The cells of a line that holds nothing but units; else none. */
  static List<String> units(String line, CellSeparator separator) {
    List<String> units =
        separator.split(uncommented(line)).stream()
            .map(cell -> cell.replaceAll("^[(\\[]|[)\\]]$|^-$", ""))
            .toList();
    return units.stream().allMatch(unit -> unit.isEmpty() || Dimension.of(unit).isPresent())
        ? units
        : List.of();
  }

  /** A line's cells, if it is the heading of so many columns, and no title. */
  private static List<String> cells(String written, CellSeparator separator, int columns) {
    String line = uncommented(written).strip();
    boolean comment = COMMENT.matcher(written).lookingAt();
    List<List<String>> readings = new ArrayList<>();
    if (separator != CellSeparator.SPACE) {
      readings.add(separator.split(comment ? line : written));
    }
    // Between columns of spaces, a heading may hold spaces of its own.
    readings.add(CellSeparator.TAB.split(line.replaceAll("\\s{2,}", "\t")));
    readings.add(CellSeparator.SPACE.split(line.replaceAll("\\s++(?=[(\\[])", "")));
    readings.add(CellSeparator.TAB.split(line.replaceAll("(?<=[)\\]])\\s+", "\t")));
    int usual = separator == CellSeparator.SPACE ? readings.size() : 1;
    List<String> phrases = ColumnWords.phrases(CellSeparator.SPACE.split(line));
    readings.add(phrases);
    Stream.of(CellSeparator.values()).forEach(other -> readings.add(other.split(line)));
    List<String> best = List.of();
    for (int k = 0; k < readings.size(); k++) {
      List<String> cells = readings.get(k);
      boolean marked = k == 0 && separator != CellSeparator.SPACE;
      // The columns at the end may be empty in every row.
      if (cells.size() > columns
          && (marked || cells.stream().skip(columns).allMatch(ColumnHeading::mayBeEmpty))) {
        cells = cells.subList(0, columns);
      }
      if (cells.size() == columns
          && isHeading(cells, k < usual, marked, comment)
          && (best.isEmpty() || known(cells) > known(best))) {
        best = cells;
      }
    }
    // Taken for a title, such a line would leave its columns to be guessed.
    return best.isEmpty() && !PROSE.matcher(line).find()
        ? ColumnWords.aroundTime(phrases, columns)
        : best;
  }

  /** Whether a column of this name is of no use, so that people leave it empty. */
  static boolean mayBeEmpty(String name) {
    return ColumnWords.REMARK.names(name) || ColumnWords.ATTRIBUTE.names(name);
  }

  /**
   * Whether cells are names rather than a title's words.
   *
   * @param usual whether they are parted as the rows are
   * @param marked whether that is by more than spaces
   */
  private static boolean isHeading(
      List<String> cells, boolean usual, boolean marked, boolean comment) {
    long known = known(cells);
    boolean prose =
        cells.stream().anyMatch(cell -> !read(cell).isKnown() && PROSE.matcher(cell).find());
    if (known > 1) {
      return marked || !prose;
    }
    boolean onePhrase = !marked && cells.size() > 1 && ColumnWords.isKnown(String.join("", cells));
    return usual && !prose && !onePhrase && (!comment || read(cells.get(0)).isKnown());
  }
}
