package org.dipflow.spi.param;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.dipflow.spi.UsageException;
import org.jspecify.annotations.Nullable;

/** Collects a column's cells, and brings them to one unit and one decimal mark. */
final class TableColumn {
  private final ColumnHeading heading;
  private String unit;
  private final double[] numbers;
  private int size;
  // Numbers such as 1,500 are held as 1.5 until the whole file has shown what the mark means.
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private final Map<Character, String> doubts = new TreeMap<>();
  private final Set<Character> decimals = new HashSet<>();
  private boolean ungrouped;
  private @Nullable String bare;

  TableColumn(ColumnHeading heading, int rows) {
    this.heading = heading;
    unit = heading.unit();
    numbers = new double[rows];
  }

  /** A column of numbers that are beyond doubt. */
  TableColumn(ColumnHeading heading, double[] numbers) {
    this.heading = heading;
    unit = heading.unit();
    this.numbers = numbers;
    size = numbers.length;
  }

  void add(TableCell cell, Path file, int line) {
    Supplier<String> place = () -> file + ":" + line + ": ";
    Numeral numeral = cell.numeral();
    double number = numeral.value(numeral.doubtful());
    if (!Double.isFinite(number)) {
      throw new UsageException(place.get() + numeral.text() + " is too large");
    }
    if (numeral.doubtful() != Numeral.NONE) {
      (numeral.doubtful() == '.' ? doubtfulPoints : doubtfulCommas).set(size);
      doubts.computeIfAbsent(numeral.doubtful(), mark -> place.get() + numeral.ambiguity());
    } else if (numeral.decimal() != Numeral.NONE) {
      decimals.add(numeral.decimal());
    } else {
      ungrouped |= Math.abs(number) >= 1000;
    }
    if (cell.unit().isEmpty() && number != 0 && heading.unit().isEmpty() && bare == null) {
      bare =
          place.get()
              + numeral.text()
              + " has no unit, while others in its column have; give all a unit, or none";
    }
    unit = unit.isEmpty() ? cell.unit() : unit;
    if (!unit.isEmpty() && bare != null) {
      throw new UsageException(bare);
    }
    if (!cell.unit().isEmpty() && !cell.unit().equals(unit)) {
      Dimension dimension = Dimension.of(cell.unit()).orElseThrow();
      double own =
          dimension
              .sizeOf(unit)
              .orElseThrow(
                  () ->
                      new UsageException(
                          place.get() + cell.unit() + " does not fit a column in " + unit));
      number = number * dimension.sizeOf(cell.unit()).orElseThrow() / own;
    }
    numbers[size++] = number;
  }

  /** Decides each doubtful mark from the other numbers of the table. */
  static void settle(List<TableColumn> columns, CellSeparator separator) {
    Set<Character> decimals = new HashSet<>();
    columns.forEach(column -> decimals.addAll(column.decimals));
    // Where spaces or commas part the cells, a point is seldom a thousands mark.
    boolean points =
        separator == CellSeparator.COMMA
            || (separator == CellSeparator.SPACE
                && columns.stream().anyMatch(column -> column.ungrouped));
    if (decimals.isEmpty()
        && points
        && columns.stream().allMatch(column -> column.doubtfulCommas.isEmpty())) {
      decimals.add('.');
    }
    for (TableColumn column : columns) {
      column.settle('.', column.doubtfulPoints, decimals);
      column.settle(',', column.doubtfulCommas, decimals);
    }
  }

  private void settle(char mark, BitSet cells, Set<Character> inTable) {
    Set<Character> known = decimals.isEmpty() ? inTable : decimals;
    // No angle is a thousand degrees.
    if (cells.isEmpty()
        || ColumnWords.GEOGRAPHIC.names(heading.name())
        || Dimension.ANGLE.sizeOf(unit).isPresent()
        || known.equals(Set.of(mark))
        || (known.isEmpty() && ungrouped && doubts.size() == 1)) {
      return;
    }
    if (known.size() != 1) {
      throw new UsageException(doubts.get(mark) + ", and likewise in the other rows");
    }
    cells.stream()
        .forEach(
            row -> numbers[row] = BigDecimal.valueOf(numbers[row]).movePointRight(3).doubleValue());
  }

  String name() {
    return heading.name();
  }

  String unit() {
    return unit;
  }

  double[] numbers() {
    return numbers.clone();
  }

  int size() {
    return size;
  }
}
