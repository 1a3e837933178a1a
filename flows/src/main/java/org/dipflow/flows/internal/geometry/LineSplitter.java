package org.dipflow.flows.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dipflow.spi.data.HeaderKey;

/** Splits an area into its lines. */
record LineSplitter(List<int[]> traces, double[] along) {
  private static final double SHARPEST_TURN = Math.cos(Math.toRadians(75));

  /** Lines by a key's value, such as the inline number. */
  static LineSplitter byKey(MapPositions points, double[] key) {
    Map<Double, List<Integer>> lines = new TreeMap<>();
    for (int i = 0; i < key.length; i++) {
      lines.computeIfAbsent(key[i], unused -> new ArrayList<>()).add(i);
    }
    return arrange(points, List.copyOf(lines.values()));
  }

  /**
   * The cables, if channel numbers trace them; else straight rows. Only crooked lines without
   * channel numbers are found from the traces' order.
   */
  static LineSplitter of(MapPositions points, GatherStations stations) {
    return stations
        .numbering(HeaderKey.TRACF)
        .flatMap(channels -> byCable(points, MapPositions.order(channels)))
        .or(() -> ParallelLineFinder.find(points))
        .or(() -> byCable(points, MapPositions.order(stations.numbers(HeaderKey.TRACL))))
        .orElseGet(() -> byRow(points));
  }

  /** Follows the cable from channel to channel until it turns or jumps, if they are in order. */
  private static Optional<LineSplitter> byCable(MapPositions points, int[] channels) {
    double step = MapPositions.median(points.steps(channels));
    List<List<Integer>> lines = new ArrayList<>();
    List<Integer> line = new ArrayList<>();
    for (int trace : channels) {
      if (line.isEmpty() || !continues(points, line, trace, step)) {
        line = new ArrayList<>();
        lines.add(line);
      }
      line.add(trace);
    }
    if (channels.length < 3 * lines.size()) {
      return Optional.empty();
    }
    LineSplitter found = arrange(points, lines);
    int[] longest =
        found.traces.stream().max(Comparator.comparingInt(each -> each.length)).orElseThrow();
    double[] across =
        points.project(MapPositions.forward(part(points, longest).spread().angle() + Math.PI / 2));
    return Optional.of(
        new LineSplitter(
            found.traces.stream()
                .sorted(
                    Comparator.comparingDouble(
                        each ->
                            Arrays.stream(each).mapToDouble(i -> across[i]).average().orElse(0)))
                .toList(),
            found.along));
  }

  private static boolean continues(MapPositions points, List<Integer> line, int next, double step) {
    int last = line.get(line.size() - 1);
    int back = line.get(Math.max(0, line.size() - 5));
    double length = points.distance(last, next);
    double run = points.distance(back, last);
    if (run == 0 || length == 0) {
      return length < 4 * step || length == 0;
    }
    double cosine =
        ((points.x()[next] - points.x()[last]) * (points.x()[last] - points.x()[back])
                + (points.y()[next] - points.y()[last]) * (points.y()[last] - points.y()[back]))
            / (length * run);
    return cosine > (length < 4 * step ? SHARPEST_TURN : 0.95);
  }

  private static LineSplitter byRow(MapPositions points) {
    double cell =
        Math.sqrt(MapPositions.range(points.x()) * MapPositions.range(points.y()) / points.size());
    int[] order = MapPositions.order(points.y());
    double[] row = new double[order.length];
    double rowStart = points.y()[order[0]];
    for (int trace : order) {
      rowStart = points.y()[trace] - rowStart > 0.7 * cell ? points.y()[trace] : rowStart;
      row[trace] = rowStart;
    }
    return byKey(points, row);
  }

  private static LineSplitter arrange(MapPositions points, List<List<Integer>> lines) {
    double[] along = new double[points.size()];
    List<int[]> sorted = new ArrayList<>();
    double previous = Double.NaN;
    for (List<Integer> line : lines) {
      int[] traces = line.stream().mapToInt(i -> i).toArray();
      MapPositions own = part(points, traces);
      double angle = own.spread().angle();
      // Parallel lines share one direction, so that their positions can be compared.
      if (traces.length == 1 || Math.abs(Math.sin(angle - previous)) < 0.2) {
        angle = Double.isNaN(previous) ? 0 : previous;
      }
      previous = traces.length == 1 ? previous : angle;
      double[] places = own.project(angle);
      for (int i = 0; i < traces.length; i++) {
        along[traces[i]] = places[i];
      }
      sorted.add(Arrays.stream(MapPositions.order(places)).map(i -> traces[i]).toArray());
    }
    return new LineSplitter(sorted, along);
  }

  private static MapPositions part(MapPositions points, int[] traces) {
    return new MapPositions(
        MapPositions.each(traces.length, i -> points.x()[traces[i]]),
        MapPositions.each(traces.length, i -> points.y()[traces[i]]));
  }
}
