package org.dipflow.spi.param;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.jspecify.annotations.Nullable;

/** Finds how a text table is written, once for the whole file, and refuses what is in doubt. */
final class TableReader {
  static final int MAX_BYTES = 32 << 20;

  private static final int MAX_LINE = 4000;
  // Rows enough to tell the separator by.
  private static final int SAMPLE = 100;
  // A spreadsheet's error, such as #N/A or #DIV/0!, starts no comment.
  private static final String HASH = "#(?!N/A|NV\\b|[A-Z][A-Z/0]+[!?]|#+\"?[;,\\t])";
  private static final Pattern COMMENT =
      Pattern.compile("(?:^\\s*\"?(?:" + HASH + "|//|%|!|```)|[\\s;,]" + HASH + ").*");
  private static final Pattern FILLER = Pattern.compile("[\\s\\h,;|\"=:+-]*");
  private static final int CELL_LINES = 10;
  private static final Pattern OPEN_CELL = Pattern.compile("(?:^|[,;\\t])\"[^\"]*+$");
  private static final Pattern CLOSED_CELL = Pattern.compile("[^\"]*+\"(?:[,;\\t]|$)");
  private static final Pattern END = Pattern.compile("(?i)[\\s\"*]*+(end|eof)[\\s\",;]*+");
  private static final Pattern WORD = Pattern.compile("(?i)(?!nan|null|none|inf)\\p{L}{3}.*");

  private record Line(int number, String text) {}

  private final Path file;
  private final String text;
  private final boolean carries;
  private final List<String> preamble = new ArrayList<>();
  private final List<Line> rows = new ArrayList<>();
  private @Nullable Line title;
  private int carried;

  /**
   * A reader of a file's text.
   *
   * @param carries whether a row may leave its first cells to the row above
   */
  TableReader(Path file, String text, boolean carries) {
    this.file = file;
    this.text = text;
    this.carries = carries;
  }

  TextTable read() {
    RemarkColumns remarks = RemarkColumns.of(lines());
    sortLines(remarks.lines());
    CellSeparator separator = separator();
    List<String> first = separator.split(rows.get(0).text());
    List<Integer> filled =
        IntStream.range(0, first.size()).filter(i -> !first.get(i).isEmpty()).boxed().toList();
    checkTitle(separator, filled.size());
    List<ColumnHeading> named = ColumnHeading.above(preamble, separator, first.size());
    for (int i = 0; i < named.size(); i++) {
      String name = named.get(i).name();
      if (first.get(i).isEmpty() && !name.isEmpty() && !ColumnHeading.mayBeEmpty(name)) {
        throw fault(rows.get(0), "the cell under '" + name + "' is empty");
      }
    }
    List<TableColumn> columns =
        filled.stream()
            .map(
                i ->
                    new TableColumn(
                        named.isEmpty() ? ColumnHeading.NONE : named.get(i), rows.size()))
            .toList();
    boolean mayCarry = carries && mayCarry(separator, first.size(), !named.isEmpty());
    List<String> above = first;
    for (Line row : rows) {
      List<String> texts = separator.split(row.text());
      above = mayCarry ? completed(texts, above, separator, filled) : texts;
      List<TableCell> cells = cells(row, above, filled);
      for (int i = 0; i < cells.size(); i++) {
        columns.get(i).add(cells.get(i), file, row.number());
      }
    }
    TableColumn.settle(columns, separator);
    return new TextTable(
        columns,
        String.join("\n", preamble),
        separator == CellSeparator.COMMA ? TextTable.Form.COMMAS : TextTable.Form.OTHER_COLUMNS,
        carried,
        remarks.texts().isEmpty()
            ? List.of()
            : rows.stream().map(row -> remarks.texts().get(row.number() - 1)).toList());
  }

  /**
   * Between spaces, nothing marks which cell of a short row is missing. It is the key only if no
   * full row repeats the key above it, and the short rows are indented or follow every full one.
   */
  private boolean mayCarry(CellSeparator separator, int columns, boolean headed) {
    if (separator != CellSeparator.SPACE) {
      return true;
    }
    List<String> keys = List.of();
    boolean indented = true;
    int functions = 0;
    int continued = 0;
    boolean opens = false;
    for (Line row : rows) {
      List<String> cells = separator.split(row.text());
      if (cells.size() < columns) {
        indented &= row.text().startsWith("  ") || row.text().startsWith("\t");
        continued += opens ? 1 : 0;
      } else if (columns < 3 || cells.subList(0, columns - 2).equals(keys)) {
        return false;
      } else {
        keys = cells.subList(0, columns - 2);
        functions++;
      }
      opens = cells.size() >= columns;
    }
    return indented || (continued == functions && (headed || functions > 1));
  }

  /** A row with the cells that it leaves out at its start taken from the row above. */
  private List<String> completed(
      List<String> row, List<String> above, CellSeparator separator, List<Integer> filled) {
    List<String> own = row.stream().dropWhile(String::isEmpty).toList();
    int missing = above.size() - own.size();
    if (own.size() < 2
        || missing <= filled.get(0)
        || filled.stream().filter(column -> column >= missing).count() != own.size()
        || (separator != CellSeparator.SPACE && row.size() != above.size())) {
      return row;
    }
    carried = Math.max(carried, (int) filled.stream().filter(column -> column < missing).count());
    return Stream.concat(above.stream().limit(missing), own.stream()).toList();
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /** Whether a line is empty, a rule or a comment. */
  static boolean isIdle(String line) {
    return FILLER.matcher(line).matches() || isComment(line);
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (int i = 0; i < lines.size(); i++) {
      joinCell(lines, i);
      if (lines.get(i).length() > MAX_LINE) {
        throw fault(
            new Line(i + 1, ""),
            "a line may have " + MAX_LINE + " characters; write one row on each");
      }
    }
    return lines;
  }

  /** A spreadsheet's quoted cell may go on over the next lines, which are then left empty. */
  private static void joinCell(List<String> lines, int first) {
    if (!hasOddQuotes(lines.get(first)) || !OPEN_CELL.matcher(lines.get(first)).find()) {
      return;
    }
    for (int last = first + 1; last < Math.min(lines.size(), first + CELL_LINES); last++) {
      if (hasOddQuotes(lines.get(last))) {
        if (CLOSED_CELL.matcher(lines.get(last)).lookingAt()) {
          lines.set(first, String.join(" ", lines.subList(first, last + 1)));
          Collections.fill(lines.subList(first + 1, last + 1), "");
        }
        return;
      }
    }
  }

  private static boolean hasOddQuotes(String line) {
    return line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  /** Parts the lines into those above the first row of numbers, and the rows. */
  private void sortLines(List<String> lines) {
    for (int number = 1; number <= lines.size(); number++) {
      String whole = lines.get(number - 1);
      var line = new Line(number, COMMENT.matcher(whole).replaceFirst(""));
      boolean blank = FILLER.matcher(line.text()).matches();
      if (!rows.isEmpty() && (END.matcher(line.text()).matches() || repeatsHeading(line))) {
        continue;
      }
      if (!blank
          && (!rows.isEmpty()
              || Stream.of(CellSeparator.values())
                  .anyMatch(each -> each.numbers(line.text()) > 0))) {
        rows.add(line);
      } else if (rows.isEmpty() && !FILLER.matcher(whole.replace('#', ' ')).matches()) {
        preamble.add(blank ? whole : line.text());
        title = blank ? title : line;
      }
    }
    if (text.isBlank()) {
      throw new UsageException(file + " is empty");
    }
    if (rows.isEmpty()) {
      String last = preamble.isEmpty() ? "" : preamble.get(preamble.size() - 1).strip();
      throw new UsageException(
          "%s has no rows of numbers alone%s; a column of text needs a heading"
              .formatted(
                  file,
                  last.isEmpty()
                      ? ""
                      : ", and ends with '"
                          + last.substring(0, Math.min(60, last.length()))
                          + "'"));
    }
  }

  /** Files that were joined, or printed in pages, have their heading several times. */
  private boolean repeatsHeading(Line line) {
    return preamble
        .subList(Math.max(0, preamble.size() - 2), preamble.size())
        .contains(line.text());
  }

  /** The separator that makes the most rows into several numbers. */
  private CellSeparator separator() {
    List<Line> sample = rows.subList(0, Math.min(SAMPLE, rows.size()));
    Function<CellSeparator, Long> fits =
        each -> sample.stream().filter(row -> each.numbers(row.text()) > 1).count();
    CellSeparator best =
        Collections.max(List.of(CellSeparator.values()), Comparator.comparing(fits));
    long most = fits.apply(best);
    if (best == CellSeparator.COMMA && most > 0 && fits.apply(CellSeparator.SPACE) == most) {
      throw fault(
          sample.get(0),
          "commas or spaces may part the cells of '"
              + sample.get(0).text().strip()
              + "'; use semicolons");
    }
    // Tabs that only line the columns up come in uneven numbers.
    boolean aligned =
        best == CellSeparator.TAB
            && fits.apply(CellSeparator.SPACE) == most
            && sample.stream().anyMatch(row -> row.text().strip().contains("\t\t"))
            && sample.stream().map(row -> best.split(row.text()).size()).distinct().count() > 1;
    return aligned ? CellSeparator.SPACE : best;
  }

  /** Refuses to skip a first row with a typing mistake as if it were a title. */
  private void checkTitle(CellSeparator separator, int columns) {
    Line line = title;
    if (line == null) {
      return;
    }
    List<String> cells =
        separator.split(line.text()).stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers = cells.stream().filter(cell -> TableCell.read(cell).isPresent()).count();
    boolean wordless =
        cells.stream()
            .flatMap(cell -> Stream.of(cell.split("[\\s;,]+", -1)))
            .noneMatch(part -> WORD.matcher(part).matches());
    boolean startsAsRow = line.text().matches("[\\s\"]*[+-]?[.,]?\\d.*");
    // "Line 12" passes as a title, unless it stands under a heading.
    boolean titular =
        separator == CellSeparator.SPACE
            && numbers == 1
            && !startsAsRow
            && (cells.size() > columns + 1
                || preamble.size() < 2
                || ColumnHeading.above(
                        List.of(preamble.get(preamble.size() - 2)), separator, columns)
                    .isEmpty());
    if ((wordless && (numbers > 0 || startsAsRow))
        || (numbers > 0 && cells.size() >= columns && !titular)) {
      throw fault(
          line,
          "'"
              + line.text().strip()
              + "' looks like a row with a mistake; mend it, or put # before it if it is a title");
    }
  }

  private List<TableCell> cells(Line row, List<String> texts, List<Integer> filled) {
    List<TableCell> cells = new ArrayList<>();
    for (String cell : texts) {
      if (!cell.isEmpty()) {
        cells.add(
            TableCell.read(cell)
                .orElseThrow(() -> fault(row, "expected a number, not '" + cell + "'")));
      }
    }
    if (cells.size() != filled.size()) {
      throw fault(
          row,
          cells.size()
              + " numbers, where line "
              + rows.get(0).number()
              + " has "
              + filled.size()
              + "; fill every cell, and part them alike");
    }
    for (int column : filled) {
      if (column >= texts.size() || texts.get(column).isEmpty()) {
        throw fault(row, "cell " + (column + 1) + " is empty");
      }
    }
    return cells;
  }

  private UsageException fault(Line line, String cause) {
    return new UsageException(file + ":" + line.number() + ": " + cause);
  }
}
