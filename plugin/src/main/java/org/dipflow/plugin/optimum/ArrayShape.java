package org.dipflow.plugin.optimum;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The paper's arrays. Each has {@code size} receivers to a side, to an arm, or round the circle.
 */
enum ArrayShape {
  GRID,
  CROSS,
  L,
  TRIANGLE,
  CIRCLE,
  LINE;

  /** The receivers, with neighbours one spacing apart. */
  Receivers receivers(int size, double spacing) {
    List<Point> points = points(size).distinct().toList();
    double[] x = points.stream().mapToDouble(point -> point.x() * spacing).toArray();
    double[] y = points.stream().mapToDouble(point -> point.y() * spacing).toArray();
    return this == LINE ? Receivers.line(x) : Receivers.area(x, y);
  }

  private Stream<Point> points(int size) {
    double half = (size - 1) / 2.0;
    Stream<Integer> steps = IntStream.range(0, size).boxed();
    return switch (this) {
      case GRID -> steps.flatMap(row -> LINE.points(size).map(at -> new Point(at.x(), row - half)));
      case CROSS -> steps.flatMap(k -> Stream.of(new Point(k - half, 0), new Point(0, k - half)));
      case L -> steps.flatMap(k -> Stream.of(new Point(k, 0), new Point(0, k)));
      case TRIANGLE -> {
        double inradius = half / Math.sqrt(3);
        yield steps
            .limit(size - 1)
            .flatMap(k -> Stream.of(0, 1, 2).map(side -> turned(k - half, -inradius, side / 3.0)));
      }
      case CIRCLE -> steps.map(k -> turned(0.5 / Math.sin(Math.PI / size), 0, (double) k / size));
      case LINE -> steps.map(k -> new Point(k - half, 0));
    };
  }

  private static Point turned(double x, double y, double turns) {
    double cos = Math.cos(2 * Math.PI * turns);
    double sin = Math.sin(2 * Math.PI * turns);
    return new Point(cos * x - sin * y, sin * x + cos * y);
  }
}
