package org.dipflow.spi.param;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/** Drops the columns of a table that have a heading and hold only text, such as notes. */
final class RemarkColumns {
  // How far down a heading is looked for.
  private static final int TOP = 50;

  private RemarkColumns() {}

  /** The same number of lines, without such columns. */
  static List<String> without(List<String> lines) {
    for (int top = 0; top < Math.min(TOP, lines.size() - 1); top++) {
      for (CellSeparator separator : EnumSet.complementOf(EnumSet.of(CellSeparator.SPACE))) {
        List<String> heading = separator.split(lines.get(top));
        if (numbers(heading) > 1) {
          return lines;
        }
        if (heading.size() > 2
            && numbers(heading) == 0
            && numbers(separator.split(lines.get(top + 1))) > 1) {
          return without(lines, top, separator, heading.size());
        }
      }
    }
    return lines;
  }

  private static List<String> without(
      List<String> lines, int top, CellSeparator separator, int columns) {
    var remarks = new BitSet();
    remarks.set(0, columns);
    var filled = new BitSet();
    for (String line : lines.subList(top + 1, lines.size())) {
      List<String> cells = separator.split(line);
      remarks.stream()
          .filter(i -> i < cells.size() && TableCell.read(cells.get(i)).isPresent())
          .boxed()
          .toList()
          .forEach(remarks::clear);
      remarks.stream()
          .filter(i -> i < cells.size() && !cells.get(i).isEmpty())
          .forEach(filled::set);
      if (remarks.isEmpty()) {
        return lines;
      }
    }
    remarks.and(filled);
    List<String> kept = new ArrayList<>(lines);
    for (int row = top; row < lines.size(); row++) {
      List<String> cells = separator.split(lines.get(row));
      if (row == top || !TableReader.isComment(lines.get(row))) {
        kept.set(
            row,
            separator.join(
                IntStream.range(0, cells.size())
                    .filter(i -> !remarks.get(i))
                    .mapToObj(cells::get)
                    .toList()));
      }
    }
    return kept;
  }

  private static long numbers(List<String> cells) {
    return cells.stream().filter(cell -> TableCell.read(cell).isPresent()).count();
  }
}
