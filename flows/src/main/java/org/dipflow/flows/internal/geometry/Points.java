package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/** Map positions, one for each trace. */
record Points(double[] x, double[] y) {
  static double[] values(List<Header> headers, HeaderKey key) {
    double[] values = new double[headers.size()];
    Arrays.setAll(values, i -> headers.get(i).get(key));
    return values;
  }

  static Points of(List<Header> headers, HeaderKey x, HeaderKey y) {
    return new Points(values(headers, x), values(headers, y));
  }

  static double[] each(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    Arrays.setAll(values, value);
    return values;
  }

  /** The indices by rising value. */
  static int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  static double range(double[] values) {
    var all = Arrays.stream(values).summaryStatistics();
    return values.length == 0 ? 0 : all.getMax() - all.getMin();
  }

  /** The lower median, or 0 of nothing. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }

  int size() {
    return x.length;
  }

  boolean isSet() {
    return IntStream.range(0, size()).anyMatch(i -> x[i] != 0 || y[i] != 0);
  }

  /** The diagonal of the bounding box. */
  double extent() {
    return Math.hypot(range(x), range(y));
  }

  double distance(int i, int j) {
    return Math.sqrt(square(x[i] - x[j]) + square(y[i] - y[j]));
  }

  double[] lengths() {
    return each(size(), i -> Math.sqrt(square(x[i]) + square(y[i])));
  }

  /** a·this + b·other. */
  Points mix(double a, Points other, double b) {
    return new Points(
        each(size(), i -> a * x[i] + b * other.x[i]), each(size(), i -> a * y[i] + b * other.y[i]));
  }

  double[] project(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return each(size(), i -> x[i] * cos + y[i] * sin);
  }

  /** The same direction or its opposite: eastward, or northward if it is nearer to that. */
  static double forward(double angle) {
    return angle - Math.PI * Math.floor((angle + Math.PI / 4) / Math.PI);
  }

  /** The direction of the greatest spread, and the standard deviations along and across it. */
  record Spread(double angle, double major, double minor) {}

  Spread spread() {
    // Summing in a fixed order keeps the result the same for shuffled traces.
    double meanX = Arrays.stream(x).sorted().sum() / size();
    double meanY = Arrays.stream(y).sorted().sum() / size();
    double xx = mean(i -> square(x[i] - meanX));
    double yy = mean(i -> square(y[i] - meanY));
    double xy = mean(i -> (x[i] - meanX) * (y[i] - meanY));
    double half = Math.hypot((xx - yy) / 2, xy);
    return new Spread(
        forward(Math.atan2(2 * xy, xx - yy) / 2),
        Math.sqrt((xx + yy) / 2 + half),
        Math.sqrt(Math.max(0, (xx + yy) / 2 - half)));
  }

  private double mean(IntToDoubleFunction value) {
    return IntStream.range(0, size()).mapToDouble(value).sorted().sum() / size();
  }

  /**
   * Whether the points cover an area: they spread widely, or a walk along their length zigzags
   * between lines.
   */
  boolean isArea() {
    Spread spread = spread();
    if (size() < 3 || spread.major() == 0) {
      return false;
    }
    double[] along = project(spread.angle());
    int[] order = order(along);
    double walk =
        IntStream.range(1, size()).mapToDouble(i -> distance(order[i - 1], order[i])).sum();
    return spread.minor() > 0.25 * spread.major()
        || (walk > 2 * range(along) && spread.minor() > 1.5 * range(along) / size());
  }

  private static double square(double value) {
    return value * value;
  }
}
