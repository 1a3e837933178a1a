package org.dipflow.plugin.groundroll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Panel;

/**
 * A stretch of some neighbouring receiver lines, which is filtered as one.
 *
 * @param traces its live traces, line after line; a trace's place here is its row
 * @param starts the first row of each line, and the number of rows
 * @param x each row's position along its line, from the middle of the stretch
 * @param length of the stretch
 */
record SpreadTile(int[] traces, int[] starts, double[] x, double length) {
  private static final int MOST_LINES = 8;
  private static final int LEAST_STATIONS = 32;
  // About the most traces in a tile, which bounds its memory.
  private static final int MOST_TRACES = 1024;
  private static final double OVERLAP = 0.4;
  // A spread up to so many times the wanted length is better left whole.
  private static final double SLACK = 1.3;

  /** Covers a panel with overlapping tiles of about a length. */
  static List<SpreadTile> cover(Panel panel, double wanted) {
    List<int[]> lines =
        panel.geometry().lines().stream()
            .map(line -> Arrays.stream(line).filter(panel::isLive).toArray())
            .filter(line -> line.length > 0)
            .toList();
    double[] along = panel.geometry().along();
    double spacing = panel.geometry().spacing();
    double stations = Math.min(MOST_TRACES, Math.max(LEAST_STATIONS, wanted / spacing));
    double length = stations * spacing;
    int longest = lines.stream().mapToInt(line -> line.length).max().orElse(1);
    int together = (int) Math.min(MOST_LINES, MOST_TRACES / Math.min(longest, stations));
    int bands = (lines.size() + together - 1) / together;
    List<SpreadTile> tiles = new ArrayList<>();
    for (int b = 0; b < bands; b++) {
      List<int[]> band = lines.subList(b * lines.size() / bands, (b + 1) * lines.size() / bands);
      double[] places =
          band.stream().flatMapToInt(Arrays::stream).mapToDouble(i -> along[i]).sorted().toArray();
      // Stations beyond a gap as long as a tile, such as one with a wrong coordinate, stand apart.
      for (int first = 0, last = 0; last < places.length; last++) {
        if (last == places.length - 1 || places[last + 1] - places[last] > length) {
          cover(band, along, places[first], places[last], length, tiles);
          first = last + 1;
        }
      }
    }
    return tiles;
  }

  private static void cover(
      List<int[]> band,
      double[] along,
      double from,
      double to,
      double wanted,
      List<SpreadTile> tiles) {
    double span = to - from;
    int steps = span <= SLACK * wanted ? 0 : (int) Math.ceil((span / wanted - 1) / (1 - OVERLAP));
    double length = steps == 0 ? span : wanted;
    for (int k = 0; k <= steps && span > 0; k++) {
      double start = from + (span - length) * k / Math.max(1, steps);
      double end = k == steps ? to : start + length;
      List<int[]> parts =
          band.stream()
              .map(line -> Arrays.stream(line).filter(i -> along[i] >= start && along[i] <= end))
              .map(IntStream::toArray)
              .filter(part -> part.length > 0)
              .toList();
      int[] starts = new int[parts.size() + 1];
      for (int line = 0; line < parts.size(); line++) {
        starts[line + 1] = starts[line] + parts.get(line).length;
      }
      int[] traces = parts.stream().flatMapToInt(Arrays::stream).toArray();
      double[] x = Arrays.stream(traces).mapToDouble(i -> along[i] - (start + end) / 2).toArray();
      if (traces.length >= LocalOptimumFilter.LEAST_TRACES) {
        tiles.add(new SpreadTile(traces, starts, x, length));
      }
    }
  }

  int size() {
    return traces.length;
  }

  int lines() {
    return starts.length - 1;
  }

  /** The row so many places along from another, or the last that way on the same line. */
  int neighbour(int row, int places) {
    int line = 0;
    while (starts[line + 1] <= row) {
      line++;
    }
    return Math.max(starts[line], Math.min(starts[line + 1] - 1, row + places));
  }

  /** Writes a row's values mixed with those of its two neighbours, as 1 : 3 : 1. */
  Cells blur(float[][] rows, int row, float[] out) {
    return Cells.into(out)
        .mix(0.2f, rows[neighbour(row, -1)], 0.2f, rows[neighbour(row, 1)])
        .plus(0.6f, rows[row]);
  }

  /** A row's weight in the blend of tiles: 1 in the middle, and nearly 0 at the ends. */
  double weight(int row) {
    return Math.pow(Math.cos(Math.PI * x[row] / length), 2) + 1e-3;
  }

  /** Runs of about so many neighbouring rows of one line, each sharing half with the next. */
  List<Patch> patches(int size) {
    List<Patch> patches = new ArrayList<>();
    for (int line = 0; line < lines(); line++) {
      int count = Math.min(size, starts[line + 1] - starts[line]);
      int rest = starts[line + 1] - starts[line] - count;
      int steps = (2 * rest + count - 1) / count;
      for (int k = 0; k <= steps; k++) {
        int from = starts[line] + k * rest / Math.max(1, steps);
        if (x[from + count - 1] > x[from]) {
          patches.add(new Patch(from, from + count));
        }
      }
    }
    return patches;
  }

  /** The rows from {@code from} up to {@code to}. */
  record Patch(int from, int to) {
    int size() {
      return to - from;
    }
  }
}
