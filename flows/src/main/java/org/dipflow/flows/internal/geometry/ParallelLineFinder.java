package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the straight, parallel lines of an area from the positions alone, in any trace order. */
final class ParallelLineFinder {
  private static final int PROBES = 64;

  private ParallelLineFinder() {}

  /**
   * The rows along which stations lie closest; on a square grid, those that run nearest to east.
   */
  static Optional<LineSplitter> find(MapPositions points) {
    int[] order =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> points.x()[i])
                    .thenComparingDouble(i -> points.y()[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] distances = new double[Math.min(PROBES, order.length)];
    double cos = 0;
    double sin = 0;
    for (int probe = 0; probe < distances.length; probe++) {
      int from = order[(int) ((long) probe * order.length / distances.length)];
      int to = nearest(points, order, from);
      distances[probe] = points.distance(from, to);
      // Four times the angle is the same along and across the rows, either way round.
      double angle =
          4 * Math.atan2(points.y()[to] - points.y()[from], points.x()[to] - points.x()[from]);
      cos += Math.cos(angle);
      sin += Math.sin(angle);
    }
    double step = MapPositions.median(distances);
    double axis = Math.atan2(sin, cos) / 4;
    Optional<LineSplitter> east = along(points, axis, step);
    Optional<LineSplitter> north = along(points, axis + Math.PI / 2, step);
    return north.isPresent() && (east.isEmpty() || step(north.get()) < 0.9 * step(east.get()))
        ? north
        : east;
  }

  private static int nearest(MapPositions points, int[] order, int from) {
    int nearest = from;
    double least = Double.POSITIVE_INFINITY;
    for (int to : order) {
      double distance = points.distance(from, to);
      if (distance > 0 && distance < least) {
        least = distance;
        nearest = to;
      }
    }
    return nearest;
  }

  /** The rows in a direction, if clear lanes part them and their stations follow in single file. */
  private static Optional<LineSplitter> along(MapPositions points, double angle, double step) {
    double[] across = points.project(MapPositions.forward(angle + Math.PI / 2));
    int[] order = MapPositions.order(across);
    double[] row = new double[order.length];
    for (int i = 1; i < order.length; i++) {
      boolean lane = across[order[i]] - across[order[i - 1]] > 0.4 * step;
      row[order[i]] = row[order[i - 1]] + (lane ? 1 : 0);
    }
    LineSplitter lines = LineSplitter.byKey(points, row);
    long abreast =
        Arrays.stream(EvenSpacing.between(lines.along(), lines.traces()))
            .filter(each -> each < 0.4 * step)
            .count();
    return 3 * lines.traces().size() <= order.length && abreast <= 0.05 * order.length
        ? Optional.of(lines)
        : Optional.empty();
  }

  private static double step(LineSplitter lines) {
    return MapPositions.median(EvenSpacing.between(lines.along(), lines.traces()));
  }
}
