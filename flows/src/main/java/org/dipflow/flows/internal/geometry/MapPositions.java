package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/** Map positions, one for each trace. This runs for every gather, so it keeps to plain loops. */
record MapPositions(double[] x, double[] y) {
  // Whole numbers sum to the same in any order, which keeps the result the same for shuffled
  // traces.
  private static final double LEVELS = 1 << 19;

  static double[] values(List<Header> headers, HeaderKey key) {
    double[] values = new double[headers.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = headers.get(i).get(key);
    }
    return values;
  }

  static MapPositions of(List<Header> headers, HeaderKey x, HeaderKey y) {
    return new MapPositions(values(headers, x), values(headers, y));
  }

  static double[] each(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    Arrays.setAll(values, value);
    return values;
  }

  /** The indices by rising value. */
  static int[] order(double[] values) {
    return Geometry.line(values, 1).lines().get(0);
  }

  static double min(double[] values) {
    double min = values.length == 0 ? 0 : values[0];
    for (double value : values) {
      min = value < min ? value : min;
    }
    return min;
  }

  static double max(double[] values) {
    double max = values.length == 0 ? 0 : values[0];
    for (double value : values) {
      max = value > max ? value : max;
    }
    return max;
  }

  static double range(double[] values) {
    return max(values) - min(values);
  }

  /** Whether any value is not 0. */
  static boolean isSet(double[] values) {
    return min(values) != 0 || max(values) != 0;
  }

  static boolean hasBothSigns(double[] values) {
    return min(values) < 0 && max(values) > 0;
  }

  /** The lower median, or 0 of nothing. */
  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }

  int size() {
    return x.length;
  }

  boolean isSet() {
    return isSet(x) || isSet(y);
  }

  /** The diagonal of the bounding box. */
  double extent() {
    return length(range(x), range(y));
  }

  double distance(int i, int j) {
    return length(x[i] - x[j], y[i] - y[j]);
  }

  /** The distances from each point to the next of an order. */
  double[] steps(int[] order) {
    return each(Math.max(0, order.length - 1), i -> distance(order[i], order[i + 1]));
  }

  double[] lengths() {
    return each(size(), i -> length(x[i], y[i]));
  }

  /** a·this + b·other. */
  MapPositions mix(double a, MapPositions other, double b) {
    return new MapPositions(mix(a, x, b, other.x), mix(a, y, b, other.y));
  }

  private static double[] mix(double a, double[] u, double b, double[] v) {
    double[] sum = new double[u.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a * u[i] + b * v[i];
    }
    return sum;
  }

  double[] project(double angle) {
    return mix(Math.cos(angle), x, Math.sin(angle), y);
  }

  /** The same direction or its opposite: eastward, or northward if it is nearer to that. */
  static double forward(double angle) {
    return angle - Math.PI * Math.floor((angle + Math.PI / 4) / Math.PI);
  }

  /** The direction of the greatest spread, and the standard deviations along and across it. */
  record Spread(double angle, double major, double minor) {}

  Spread spread() {
    double unit = Math.max(Double.MIN_NORMAL, extent() / LEVELS);
    double west = min(x);
    double south = min(y);
    long su = 0;
    long sv = 0;
    long suu = 0;
    long svv = 0;
    long suv = 0;
    for (int i = 0; i < x.length; i++) {
      long u = Math.round((x[i] - west) / unit);
      long v = Math.round((y[i] - south) / unit);
      su += u;
      sv += v;
      suu += u * u;
      svv += v * v;
      suv += u * v;
    }
    double n = size();
    double xx = suu / n - (su / n) * (su / n);
    double yy = svv / n - (sv / n) * (sv / n);
    double xy = suv / n - (su / n) * (sv / n);
    double half = length((xx - yy) / 2, xy);
    return new Spread(
        forward(Math.atan2(2 * xy, xx - yy) / 2),
        unit * Math.sqrt((xx + yy) / 2 + half),
        unit * Math.sqrt(Math.max(0, (xx + yy) / 2 - half)));
  }

  /**
   * Whether the points cover an area: they spread widely, or a walk along their length zigzags
   * between lines.
   */
  boolean isArea() {
    Spread spread = spread();
    double[] along = project(spread.angle());
    if (size() < 3 || spread.major() == 0) {
      return false;
    }
    return spread.minor() > 0.25 * spread.major()
        || (spread.minor() > 1.5 * range(along) / size()
            && Arrays.stream(steps(MapPositions.order(along))).sum() > 2 * range(along));
  }

  private static double length(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
