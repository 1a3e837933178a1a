package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where an array's receivers lie, and where the source lies from each. Equal arrays are equal. */
final class Receivers {
  private final boolean area;
  private final double[] x;
  private final double[] y;
  private final double[] range;
  private final double[] bearing;
  private final int hash;

  /**
   * Keeps the arrays.
   *
   * @param x eastings, or positions along a line
   * @param y northings, or zeros on a line
   * @param range distances from the source
   * @param bearing azimuths as seen from the source, in radians
   */
  Receivers(boolean area, double[] x, double[] y, double[] range, double[] bearing) {
    if (x.length != y.length || x.length == 0) {
      throw new IllegalArgumentException(x.length + " eastings and " + y.length + " northings");
    }
    this.area = area;
    this.x = x;
    this.y = y;
    this.range = range;
    this.bearing = bearing;
    hash = Arrays.deepHashCode(new double[][] {x, y, range, bearing});
  }

  static Receivers area(double[] x, double[] y) {
    return new Receivers(true, x, y, new double[x.length], new double[x.length]);
  }

  static Receivers line(double[] along) {
    double[] zeros = new double[along.length];
    return new Receivers(false, along, zeros, zeros, zeros);
  }

  static double extent(double[] u) {
    var values = Arrays.stream(u).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  Receivers withSource(double[] ranges, double[] bearings) {
    return new Receivers(area, x, y, ranges, bearings);
  }

  boolean isArea() {
    return area;
  }

  int size() {
    return x.length;
  }

  double[] x() {
    return x;
  }

  double[] y() {
    return y;
  }

  double[] range() {
    return range;
  }

  double[] bearing() {
    return bearing;
  }

  /** The diagonal of the box round them. */
  double aperture() {
    return Math.hypot(extent(x), extent(y));
  }

  /** Positions along an azimuth, in radians from north. */
  double[] towards(double azimuth) {
    double east = StrictMath.sin(azimuth);
    double north = StrictMath.cos(azimuth);
    return each(i -> east * x[i] + north * y[i]);
  }

  double[] distancesFrom(Point point) {
    return each(
        i -> {
          double east = x[i] - point.x();
          double north = y[i] - point.y();
          return Math.sqrt(east * east + north * north);
        });
  }

  /** The distance between each two. */
  double[][] distances() {
    double[][] distances = new double[size()][];
    Arrays.setAll(distances, i -> distancesFrom(new Point(x[i], y[i])));
    return distances;
  }

  /** Some of them. */
  Receivers pick(int[] chosen) {
    UnaryOperator<double[]> pick = all -> Arrays.stream(chosen).mapToDouble(i -> all[i]).toArray();
    return new Receivers(
        area, pick.apply(x), pick.apply(y), pick.apply(range), pick.apply(bearing));
  }

  /** These and one more, which is last. */
  Receivers and(Point point) {
    Receivers more = pick(IntStream.rangeClosed(0, size()).map(i -> i % size()).toArray());
    more.x[size()] = point.x();
    more.y[size()] = point.y();
    return new Receivers(area, more.x, more.y, more.range, more.bearing);
  }

  /**
   * Positions from the first receiver, rounded to 1e-9 of the aperture, so that an array that has
   * only moved is equal to what it was.
   */
  Receivers relative() {
    double unit = Math.scalb(1.0, Math.getExponent(1.1 * aperture() + Float.MIN_NORMAL) - 29);
    DoubleUnaryOperator round = value -> Math.rint(value / unit) * unit + 0.0;
    return new Receivers(
        area,
        each(i -> round.applyAsDouble(x[i] - x[0])),
        each(i -> round.applyAsDouble(y[i] - y[0])),
        each(i -> round.applyAsDouble(range[i])),
        each(i -> (float) bearing[i]));
  }

  private double[] each(IntToDoubleFunction value) {
    double[] values = new double[size()];
    Arrays.setAll(values, value);
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Receivers that
        && area == that.area
        && Arrays.equals(x, that.x)
        && Arrays.equals(y, that.y)
        && Arrays.equals(range, that.range)
        && Arrays.equals(bearing, that.bearing);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
