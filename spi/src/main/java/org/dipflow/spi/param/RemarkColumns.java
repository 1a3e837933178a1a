package org.dipflow.spi.param;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parts a table's numbers from its headed columns of text, such as names and notes.
 *
 * @param lines the same number of lines, without such columns
 * @param texts what each line had in them; empty if there are none
 */
record RemarkColumns(List<String> lines, List<String> texts) {
  // How far down a heading is looked for.
  private static final int TOP = 50;
  // What spreadsheets put under a list.
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|mean|average):?");

  static RemarkColumns of(List<String> lines) {
    List<Integer> used =
        IntStream.range(0, lines.size())
            .filter(i -> !TableReader.isIdle(lines.get(i)) || isCommentedHeading(lines.get(i)))
            .limit(TOP)
            .boxed()
            .toList();
    for (int k = 0; k + 1 < used.size(); k++) {
      int top = used.get(k);
      for (CellSeparator separator : CellSeparator.values()) {
        List<String> cells = separator.split(ColumnHeading.uncommented(lines.get(top)));
        boolean units =
            k + 2 < used.size()
                && !ColumnHeading.units(lines.get(used.get(k + 1)), separator).isEmpty();
        List<String> next = separator.split(lines.get(used.get(k + (units ? 2 : 1))));
        boolean spaces = separator == CellSeparator.SPACE;
        if (numbers(cells) > 1 && (!spaces || numbers(cells) == cells.size())) {
          return new RemarkColumns(lines, List.of());
        }
        boolean sure = !spaces && ColumnHeading.known(cells) > 1;
        if (numbers(cells) > 0
            || (sure ? numbers(next) == 0 : cells.size() <= 2 || numbers(next) <= 1)) {
          continue;
        }
        List<String> heading =
            spaces && cells.size() != next.size() ? ColumnWords.phrases(cells) : cells;
        // Any title has words between spaces, so those must show that they are a heading.
        if (!spaces || (heading.size() == next.size() && ColumnHeading.known(heading) > 1)) {
          BitSet remarks = remarks(lines, top, heading, separator);
          if (!spaces || remarks.cardinality() != 1 || !remarks.get(heading.size() - 1)) {
            return without(lines, top, heading, separator, remarks);
          }
          return withoutTails(lines, top, heading);
        }
        List<String> names = ColumnWords.phrases(cells);
        if (ColumnWords.REMARK.names(names.get(names.size() - 1))
            && ColumnHeading.known(names) > 2) {
          return withoutTails(lines, top, names);
        }
      }
    }
    return new RemarkColumns(lines, List.of());
  }

  private static boolean isCommentedHeading(String line) {
    String text = ColumnHeading.uncommented(line);
    return TableReader.isComment(line)
        && Stream.of(CellSeparator.values())
            .map(separator -> separator.split(text))
            .anyMatch(cells -> numbers(cells) == 0 && ColumnHeading.known(cells) > 2);
  }

  /** The columns that hold text and no number, or whose names say that they are for text. */
  private static BitSet remarks(
      List<String> lines, int top, List<String> heading, CellSeparator separator) {
    var named = new BitSet();
    IntStream.range(0, heading.size())
        .filter(i -> ColumnWords.REMARK.names(heading.get(i)))
        .forEach(named::set);
    var open = new BitSet();
    open.set(0, heading.size());
    var filled = new BitSet();
    for (int row = top + 1; row < lines.size() && !open.isEmpty(); row++) {
      List<String> cells =
          TableReader.isIdle(lines.get(row)) ? List.of() : separator.split(lines.get(row));
      for (int i = open.nextSetBit(0); i >= 0 && i < cells.size(); i = open.nextSetBit(i + 1)) {
        filled.set(i, filled.get(i) || !cells.get(i).isEmpty());
        open.set(i, TableCell.read(cells.get(i)).isEmpty());
      }
    }
    open.and(filled);
    open.or(named);
    return open;
  }

  private static RemarkColumns without(
      List<String> lines, int top, List<String> heading, CellSeparator separator, BitSet remarks) {
    if (remarks.isEmpty()) {
      return new RemarkColumns(lines, List.of());
    }
    List<String> kept = new ArrayList<>(lines);
    List<String> texts = new ArrayList<>(Collections.nCopies(lines.size(), ""));
    for (int row = top; row < lines.size(); row++) {
      List<String> cells = row == top ? heading : separator.split(lines.get(row));
      if (row > top
          && remarks.get(0)
          && !cells.isEmpty()
          && TOTAL.matcher(cells.get(0)).matches()) {
        kept.set(row, "");
      } else if (row == top || !TableReader.isIdle(lines.get(row))) {
        kept.set(
            row,
            separator.join(
                IntStream.range(0, cells.size())
                    .filter(i -> !remarks.get(i))
                    .mapToObj(cells::get)
                    .toList()));
        texts.set(
            row,
            remarks.stream()
                .filter(i -> i < cells.size())
                .mapToObj(cells::get)
                .collect(Collectors.joining(" ")));
      }
    }
    return new RemarkColumns(kept, texts);
  }

  /** Between spaces, a last column of remarks is all that follows the numbers. */
  private static RemarkColumns withoutTails(List<String> lines, int top, List<String> heading) {
    int columns = heading.size() - 1;
    List<String> kept = new ArrayList<>(lines);
    List<String> texts = new ArrayList<>(Collections.nCopies(lines.size(), ""));
    kept.set(top, CellSeparator.SPACE.join(heading.subList(0, columns)));
    for (int row = top + 1; row < lines.size(); row++) {
      List<String> cells = CellSeparator.SPACE.split(lines.get(row));
      if (cells.size() > columns && numbers(cells.subList(0, columns)) == columns) {
        kept.set(row, CellSeparator.SPACE.join(cells.subList(0, columns)));
        texts.set(row, String.join(" ", cells.subList(columns, cells.size())));
      }
    }
    return new RemarkColumns(kept, texts);
  }

  private static long numbers(List<String> cells) {
    return cells.stream().filter(cell -> TableCell.read(cell).isPresent()).count();
  }
}
