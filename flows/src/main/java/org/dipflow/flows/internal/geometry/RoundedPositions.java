package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Recovers stations that lie less than two units apart from headers cut to whole metres or feet.
 * The values alone cannot tell 0.25 m from repeated stations, nor 1.25 m from gaps. The channel
 * numbers n can: the stations are at a + b·n, if that line passes within the rounding of every one.
 */
final class RoundedPositions {
  private static final double FOOT = 0.3048;
  // From this spacing on, EvenSpacing.unround needs no channel numbers.
  private static final double WIDEST = 2;
  // Fewer odd steps may be a real gap, or a station that was recorded twice.
  private static final int LEAST_ODD_STEPS = 3;
  private static final int LEAST_TRACES = 6;
  private static final double SLACK = 1e-6;

  private final double[] numbers;
  private final double[] values;

  private RoundedPositions(double[] numbers, double[] values) {
    this.numbers = numbers;
    this.values = values;
  }

  /** Whether so many traces within this length may be too close for whole metres. */
  static boolean areDense(double length, int traces) {
    return traces >= LEAST_TRACES && length > 0 && length < (WIDEST + 0.5) * traces;
  }

  /** The offsets before rounding, if they lie on one spread or on both sides of a split one. */
  static Optional<double[]> offsets(double[] stated, double[] numbers) {
    double unit = unitOf(stated);
    if (unit == 0) {
      return Optional.empty();
    }
    double[] whole = MapPositions.each(stated.length, i -> Math.rint(stated[i] / unit));
    int[] order = MapPositions.order(numbers);
    double[] sizes = MapPositions.each(whole.length, i -> Math.abs(whole[i]));
    if (!stumbles(sizes, order)) {
      return Optional.empty();
    }
    var all = new RoundedPositions(numbers, whole);
    OptionalDouble slope = commonSlope(List.of(all));
    Optional<double[]> found =
        slope.isPresent()
            ? Optional.of(all.line(slope.getAsDouble()))
            : splitSpread(whole, sizes, numbers, order);
    return found.map(line -> MapPositions.each(line.length, i -> unit * line[i]));
  }

  /** The receivers before rounding, if they lie on one straight line. */
  static Optional<MapPositions> points(MapPositions points, double[] numbers) {
    double unit = unitOf(points.x());
    if (unit == 0
        || !isWhole(points.y(), unit)
        || points.extent() >= WIDEST * unit * MapPositions.range(numbers)) {
      return Optional.empty();
    }
    int[] order = MapPositions.order(numbers);
    double[][] axes = {points.x(), points.y()};
    boolean stumbles = false;
    for (int k = 0; k < axes.length; k++) {
      double[] axis = axes[k];
      var whole =
          new RoundedPositions(
              numbers, MapPositions.each(axis.length, i -> Math.rint(axis[i] / unit)));
      OptionalDouble slope = commonSlope(List.of(whole));
      if (slope.isEmpty()) {
        return Optional.empty();
      }
      stumbles |= stumbles(whole.values, order);
      double[] line = whole.line(slope.getAsDouble());
      axes[k] = MapPositions.each(line.length, i -> unit * line[i]);
    }
    return stumbles ? Optional.of(new MapPositions(axes[0], axes[1])) : Optional.empty();
  }

  /** A metre or a foot, if all values are whole in it; else 0. */
  private static double unitOf(double[] values) {
    return isWhole(values, 1) ? 1 : isWhole(values, FOOT) ? FOOT : 0;
  }

  private static boolean isWhole(double[] values, double unit) {
    return Arrays.stream(values).allMatch(x -> Math.abs(x / unit - Math.rint(x / unit)) < SLACK);
  }

  /** Whether steps of two sizes alternate, other than as three components at each station do. */
  private static boolean stumbles(double[] whole, int[] order) {
    int[] counts = new int[3];
    boolean triples = order.length % 3 == 0;
    for (int i = 1; i < order.length; i++) {
      double step = Math.abs(whole[order[i]] - whole[order[i - 1]]);
      counts[(int) Math.min(2, step)]++;
      triples &= (step == 0) == (i % 3 != 0);
    }
    return !triples
        && counts[1] >= (counts[0] > order.length / 2 ? 2 : LEAST_ODD_STEPS)
        && Math.max(counts[0], counts[2]) >= LEAST_ODD_STEPS;
  }

  /** Each side has its own intercept: there may be a gap, and cutting draws both towards 0. */
  private static Optional<double[]> splitSpread(
      double[] whole, double[] sizes, double[] numbers, int[] order) {
    double least = MapPositions.min(sizes);
    int[] nearest =
        IntStream.range(0, order.length).filter(i -> sizes[order[i]] == least).toArray();
    int[] first = Arrays.copyOf(order, nearest[0]);
    int[] second = Arrays.copyOfRange(order, nearest[nearest.length - 1] + 1, order.length);
    if (first.length < 2 || second.length < 2) {
      return Optional.empty();
    }
    RoundedPositions before = side(first, numbers, sizes, -1);
    RoundedPositions after = side(second, numbers, sizes, 1);
    OptionalDouble found = commonSlope(List.of(before, after));
    if (found.isEmpty() || found.getAsDouble() <= 0) {
      return Optional.empty();
    }
    double slope = found.getAsDouble();
    double low = before.intercept(slope);
    double high = after.intercept(slope);
    double source = -(low + high) / (2 * slope);
    double gap = Math.max(0, slope * Math.rint((high - low) / slope));
    double sign = whole[first[0]] > 0 && whole[second[second.length - 1]] < 0 ? -1 : 1;
    double[] signed =
        MapPositions.each(
            whole.length,
            i -> slope * (numbers[i] - source) + (numbers[i] < source ? -gap : gap) / 2);
    if (IntStream.range(0, whole.length)
        .anyMatch(i -> Math.abs(Math.abs(signed[i]) - sizes[i]) > 1.5)) {
      return Optional.empty();
    }
    boolean unsigned = !MapPositions.hasBothSigns(whole);
    return Optional.of(
        MapPositions.each(whole.length, i -> unsigned ? Math.abs(signed[i]) : sign * signed[i]));
  }

  private static RoundedPositions side(int[] traces, double[] numbers, double[] sizes, int sign) {
    return new RoundedPositions(
        MapPositions.each(traces.length, i -> numbers[traces[i]]),
        MapPositions.each(traces.length, i -> sign * sizes[traces[i]]));
  }

  /** The roundest slope that fits all parts, since crews lay out round spacings. */
  private static OptionalDouble commonSlope(List<RoundedPositions> parts) {
    // The misfit is convex in the slope, so thirds close in on its least.
    double low = -WIDEST;
    double high = WIDEST;
    while (high - low > 1e-7) {
      double third = (high - low) / 3;
      if (misfit(parts, low + third) < misfit(parts, high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    double best = low;
    return DoubleStream.concat(
            DoubleStream.of(2, 4, 10, 20, 8, 100, 1000).map(each -> Math.rint(best * each) / each),
            DoubleStream.of(best))
        // Halves may be rounded both ways; against a whole spacing, a misfit of 1 is real.
        .filter(slope -> misfit(parts, slope) < 1 + (slope == Math.rint(slope) ? -SLACK : SLACK))
        .findFirst();
  }

  private static double misfit(List<RoundedPositions> parts, double slope) {
    return parts.stream().mapToDouble(part -> MapPositions.range(part.rest(slope))).max().orElse(0);
  }

  private double[] rest(double slope) {
    return MapPositions.each(values.length, i -> values[i] - slope * numbers[i]);
  }

  private double intercept(double slope) {
    double[] rest = rest(slope);
    return (MapPositions.min(rest) + MapPositions.max(rest)) / 2;
  }

  private double[] line(double slope) {
    double middle = intercept(slope);
    double first = slope == 0 ? middle : slope * Math.rint(middle / slope);
    return MapPositions.each(values.length, i -> first + slope * numbers[i]);
  }
}
