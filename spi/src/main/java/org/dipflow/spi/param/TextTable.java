package org.dipflow.spi.param;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;

/**
 * Columns of numbers from a text file of up to 32 MiB. Cells are parted by semicolons, bars, tabs,
 * commas or spaces, and may have quotes, decimal commas, thousands marks and units. Titles,
 * comments and empty rows are skipped. The line above the numbers may name the columns and their
 * units. What could be read in two ways is refused.
 */
public final class TextTable {
  /** How the numbers were written. */
  enum Form {
    COMMAS,
    OTHER_COLUMNS,
    SU_PAR,
    HANDVEL
  }

  private final List<TableColumn> columns;
  private final String preamble;
  private final Form form;
  private final int carried;
  private final List<String> remarks;

  TextTable(
      List<TableColumn> columns, String preamble, Form form, int carried, List<String> remarks) {
    this.columns = columns;
    this.preamble = preamble;
    this.form = form;
    this.carried = carried;
    this.remarks = remarks;
  }

  /**
   * Reads a file.
   *
   * @throws UsageException naming the line that is wrong
   */
  public static TextTable read(Path file) {
    return new TableReader(file, TextFile.read(file, TableReader.MAX_BYTES), false).read();
  }

  /** The number of rows, at least 1. */
  public int rows() {
    return columns.get(0).size();
  }

  /** The number of columns. */
  public int columns() {
    return columns.size();
  }

  /** The numbers of a zero-based column, in its {@link #unit}. */
  public double[] column(int index) {
    return columns.get(index).numbers();
  }

  /** A column's name in lower case; empty if it has none. */
  public String name(int column) {
    return columns.get(column).name();
  }

  /** The unit in a column's heading or cells; empty if it has none. */
  public String unit(int column) {
    return columns.get(column).unit();
  }

  /** The first column with one of these lower-case names. */
  public OptionalInt find(String... names) {
    return IntStream.range(0, columns())
        .filter(column -> List.of(names).contains(name(column)))
        .findFirst();
  }

  /** The titles, comments and headings above the numbers. */
  public String preamble() {
    return preamble;
  }

  Form form() {
    return form;
  }

  /** How many of the first columns have cells that were left to the row above. */
  int carried() {
    return carried;
  }

  /** What each row has in its columns of text; empty if there are none. */
  List<String> remarks() {
    return remarks;
  }
}
