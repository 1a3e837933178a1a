package org.dipflow.spi.param;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What parts the cells of a table, in the order in which they are tried. */
enum CellSeparator {
  SEMICOLON(';'),
  BAR('|'),
  TAB('\t'),
  COMMA(','),
  SPACE(' ');

  private final char mark;

  CellSeparator(char mark) {
    this.mark = mark;
  }

  /** The cells of a line, unquoted and stripped. Empty ones keep their place, but at the end. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : mark;
      quoted = i < line.length() && quoted != isQuote(c);
      if (!quoted && (c == mark || (this == SPACE && c == '\t'))) {
        add(cells, unquoted(line.substring(start, i)));
        start = i + 1;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private void add(List<String> cells, String cell) {
    int last = cells.size() - 1;
    if (this == SPACE && last >= 0 && isUnit(cell) && Numeral.read(cells.get(last)).isPresent()) {
      cells.set(last, cells.get(last) + " " + cell);
    } else if (this != SPACE || !cell.isEmpty()) {
      cells.add(cell);
    }
  }

  private static boolean isUnit(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && Dimension.of(cell).isPresent();
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '“' || c == '”';
  }

  /** Also drops the apostrophe and the = with which spreadsheets mark a number as text. */
  private static String unquoted(String cell) {
    String text = Numeral.plain(cell);
    int from = 0;
    int to = text.length();
    while (from < to && (isQuote(text.charAt(from)) || "'=".indexOf(text.charAt(from)) >= 0)) {
      from++;
    }
    while (to > from && (isQuote(text.charAt(to - 1)) || text.charAt(to - 1) == '\'')) {
      to--;
    }
    return text.substring(from, to).strip();
  }

  /** A line that splits into these cells. */
  String join(List<String> cells) {
    return cells.stream()
        .map(cell -> '"' + cell + '"')
        .collect(Collectors.joining(String.valueOf(mark)));
  }

  /** How many numbers a line has; 0 if it holds anything else. */
  int numbers(String line) {
    List<String> filled = split(line).stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.stream().allMatch(cell -> TableCell.read(cell).isPresent()) ? filled.size() : 0;
  }
}
