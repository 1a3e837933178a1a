package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dipflow.spi.data.Geometry;

/** Makes and rearranges geometries. */
public final class Geometries {
  private Geometries() {}

  static Geometry line(MapPositions points, double[] along) {
    double[] steps = EvenSpacing.between(along, List.of(MapPositions.order(along)));
    double spacing = orOne(EvenSpacing.spacing(steps));
    return Geometry.line(points.x(), points.y(), along, spacing)
        .withUnevenness(EvenSpacing.unevenness(steps, spacing));
  }

  static Geometry line(double[] along) {
    return line(new MapPositions(along, new double[along.length]), along);
  }

  /** A profile in the order of its traces, at the mean pace of a coarse distance along it. */
  static Geometry paced(double[] distances, double[] numbers) {
    double spacing = MapPositions.range(distances) / MapPositions.range(numbers);
    return Geometry.line(MapPositions.each(numbers.length, i -> numbers[i] * spacing), spacing);
  }

  static Geometry area(MapPositions points, LineSplitter lines) {
    double[] steps = EvenSpacing.between(lines.along(), lines.traces());
    double spacing = orOne(EvenSpacing.spacing(steps));
    return Geometry.area(points.x(), points.y(), lines.along(), lines.traces(), spacing)
        .withUnevenness(EvenSpacing.unevenness(steps, spacing));
  }

  private static double orOne(double spacing) {
    return spacing > 0 ? spacing : 1;
  }

  /**
   * A stacked line or profile, which may wind. Navigation that is repeated or coarse is spread
   * evenly over the traces.
   */
  static Geometry profile(MapPositions points, double[] numbers) {
    int[] order = MapPositions.order(numbers);
    double[] along = new double[order.length];
    for (int i = 1; i < order.length; i++) {
      along[order[i]] = along[order[i - 1]] + points.distance(order[i - 1], order[i]);
    }
    double[] steps = EvenSpacing.between(along, List.of(order));
    boolean rounded =
        Arrays.stream(points.x()).allMatch(x -> x == Math.rint(x))
            && MapPositions.range(steps) < 2.5;
    if (!rounded && Arrays.stream(steps).allMatch(step -> step > 0)) {
      return line(points, along);
    }
    // Long chords do not add up the noise of single positions.
    int stride = Math.max(1, Math.min(16, order.length / 4));
    double length = 0;
    for (int i = 0; i < order.length - 1; i += stride) {
      length += points.distance(order[i], order[Math.min(i + stride, order.length - 1)]);
    }
    double spacing = orOne(length / Math.max(1, MapPositions.range(numbers)));
    return Geometry.line(MapPositions.each(numbers.length, i -> numbers[i] * spacing), spacing);
  }

  /**
   * The same pattern at another spacing, in metres. Offsets that are the positions scale with them.
   */
  static Geometry rescale(Geometry from, double spacing) {
    double factor = spacing / from.spacing();
    UnaryOperator<double[]> scale =
        values -> MapPositions.each(values.length, i -> values[i] * factor);
    Geometry scaled =
        make(
                from.isArea(),
                scale.apply(from.x()),
                scale.apply(from.y()),
                scale.apply(from.along()),
                from.lines(),
                spacing)
            .withUnevenness(from.unevenness());
    return from.hasOffsets()
        ? scaled.withOffsets(from.isMetric() ? scale.apply(from.offsets()) : from.offsets())
        : scaled;
  }

  /** The geometry of some traces, which form these lines in their new numbering. */
  public static Geometry pick(Geometry from, int[] traces, List<int[]> lines) {
    return between(
        from,
        Arrays.stream(traces).mapToObj(i -> new GridPoint(i, i, 0)).toList(),
        from.isArea(),
        lines);
  }

  /** A place a fraction of the way from one trace to another. */
  public record GridPoint(int trace, int next, double fraction) {}

  /** The geometry of places on or between traces. */
  public static Geometry between(
      Geometry from, List<GridPoint> slots, boolean area, List<int[]> lines) {
    UnaryOperator<double[]> take = values -> take(values, slots);
    Geometry picked =
        make(
                area,
                take.apply(from.x()),
                take.apply(from.y()),
                take.apply(from.along()),
                lines,
                from.spacing())
            .withUnevenness(from.unevenness());
    picked = from.hasOffsets() ? picked.withOffsets(take.apply(from.offsets())) : picked;
    return from.isMetric() ? picked : picked.inTraceSteps();
  }

  private static double[] take(double[] values, List<GridPoint> slots) {
    double[] taken = new double[slots.size()];
    for (int i = 0; i < taken.length; i++) {
      GridPoint slot = slots.get(i);
      taken[i] =
          values[slot.trace()] + slot.fraction() * (values[slot.next()] - values[slot.trace()]);
    }
    return taken;
  }

  private static Geometry make(
      boolean area, double[] x, double[] y, double[] along, List<int[]> lines, double spacing) {
    return area ? Geometry.area(x, y, along, lines, spacing) : Geometry.line(x, y, along, spacing);
  }
}
