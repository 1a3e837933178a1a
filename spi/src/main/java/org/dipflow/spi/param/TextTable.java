package org.dipflow.spi.param;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;

/**
 * Columns of numbers from a text file of up to 64 MiB. Cells are parted by semicolons, tabs, commas
 * or spaces, and may have decimal commas. Titles, comments and empty rows are skipped. The line
 * above the numbers may name the columns, with units in brackets.
 */
public final class TextTable {
  private static final int MAX_BYTES = 64 << 20;
  private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]])?");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d+)?");

  private final List<String> headings;
  private final List<double[]> rows;

  private TextTable(List<String> headings, List<double[]> rows) {
    this.headings = headings;
    this.rows = rows;
  }

  /**
   * Reads a file.
   *
   * @throws UsageException naming the line that is wrong
   */
  public static TextTable read(Path file) {
    List<String> headings = List.of();
    List<double[]> rows = new ArrayList<>();
    int number = 0;
    for (String line : TextFile.read(file, MAX_BYTES).lines().toList()) {
      number++;
      List<String> cells = cells(line.replaceFirst("#.*", ""));
      if (!cells.isEmpty() && cells.stream().allMatch(cell -> NUMBER.matcher(cell).matches())) {
        rows.add(
            cells.stream()
                .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
                .toArray());
        if (cells.size() != rows.get(0).length) {
          throw new UsageException(
              file
                  + ":"
                  + number
                  + ": "
                  + cells.size()
                  + " numbers in a table of "
                  + rows.get(0).length
                  + " columns");
        }
      } else if (rows.isEmpty()) {
        List<String> words =
            cells(line.replaceFirst("^\\s*#", "").replaceAll("\\s+(?=[(\\[])", ""));
        headings = words.isEmpty() ? headings : words;
      } else if (!cells.isEmpty()) {
        throw new UsageException(
            file + ":" + number + ": expected numbers, not '" + line.strip() + "'");
      }
    }
    if (rows.isEmpty()) {
      throw new UsageException(file + " has no rows of numbers");
    }
    return new TextTable(headings.size() == rows.get(0).length ? headings : List.of(), rows);
  }

  private static List<String> cells(String line) {
    String separator =
        line.contains(";")
            ? ";"
            : line.contains("\t") ? "\t" : line.matches(".*[^,\\s]\\s+[^,\\s].*") ? "\\s+" : ",";
    return Stream.of(line.split(separator, -1))
        .map(cell -> cell.replace("\"", "").strip())
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** The number of rows, at least 1. */
  public int rows() {
    return rows.size();
  }

  /** The number of columns. */
  public int columns() {
    return rows.get(0).length;
  }

  /** The numbers of a zero-based column. */
  public double[] column(int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** A column's name in lower case; empty if it has none. */
  public String name(int column) {
    return heading(column, 1).toLowerCase(Locale.ROOT);
  }

  /** The unit in a column's heading; empty if it has none. */
  public String unit(int column) {
    return heading(column, 2);
  }

  /** The first column with one of these lower-case names. */
  public OptionalInt find(String... names) {
    return IntStream.range(0, columns())
        .filter(column -> List.of(names).contains(name(column)))
        .findFirst();
  }

  private String heading(int column, int part) {
    Matcher heading = HEADING.matcher(headings.isEmpty() ? "" : headings.get(column));
    return heading.matches() ? Objects.requireNonNullElse(heading.group(part), "").strip() : "";
  }
}
