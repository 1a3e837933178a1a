package org.dipflow.spi.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.dipflow.spi.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * Where traces lie. Positions are in metres if {@link #isMetric}, and otherwise in trace steps. It
 * is immutable: do not write into the arrays that it takes or returns.
 */
public final class Geometry {
  private final double[] x;
  private final double[] y;
  private final double[] along;
  private final List<int[]> lines;
  private final double spacing;
  private double @Nullable [] offsets;
  private boolean area;
  private boolean metric = true;
  private double unevenness;

  private Geometry(double[] x, double[] y, double[] along, List<int[]> lines, double spacing) {
    if (x.length != y.length || x.length != along.length || !(spacing > 0)) {
      throw new IllegalArgumentException("positions of unequal length, or a spacing of " + spacing);
    }
    this.x = x;
    this.y = y;
    this.along = along;
    this.lines = List.copyOf(lines);
    this.spacing = spacing;
  }

  /** A straight line along x, with no offsets. */
  public static Geometry line(double[] along, double spacing) {
    return line(along, new double[along.length], along, spacing);
  }

  /** A line that may be crooked, with no offsets. */
  public static Geometry line(double[] x, double[] y, double[] along, double spacing) {
    return new Geometry(x, y, along, List.of(order(along)), spacing);
  }

  /** The indices by rising value. Most gathers are in order already. */
  private static int[] order(double[] values) {
    int[] order = new int[values.length];
    boolean rising = true;
    for (int i = 1; i < order.length; i++) {
      order[i] = i;
      rising &= values[i] >= values[i - 1];
    }
    return rising
        ? order
        : Arrays.stream(order)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
  }

  /** An area, with no offsets. See {@link #lines} and {@link #along}. */
  public static Geometry area(
      double[] x, double[] y, double[] along, List<int[]> lines, double spacing) {
    var geometry = new Geometry(x, y, along, lines, spacing);
    geometry.area = true;
    return geometry;
  }

  private Geometry copy(Consumer<Geometry> change) {
    var copy = new Geometry(x, y, along, lines, spacing);
    copy.offsets = offsets;
    copy.area = area;
    copy.metric = metric;
    copy.unevenness = unevenness;
    change.accept(copy);
    return copy;
  }

  /** A copy with signed offsets. */
  public Geometry withOffsets(double[] signed) {
    return copy(to -> to.offsets = signed);
  }

  /** A copy whose positions count trace steps. */
  public Geometry inTraceSteps() {
    return copy(to -> to.metric = false);
  }

  /** A copy with an {@link #unevenness}. */
  public Geometry withUnevenness(double fraction) {
    return copy(to -> to.unevenness = fraction);
  }

  /** The number of traces. */
  public int size() {
    return x.length;
  }

  /** Whether positions are in metres. */
  public boolean isMetric() {
    return metric;
  }

  /** Whether the traces cover an area rather than a line. */
  public boolean isArea() {
    return area;
  }

  /** Eastings; or the same as {@link #along}, where only that is known. */
  public double[] x() {
    return x;
  }

  /** Northings; or zeros. */
  public double[] y() {
    return y;
  }

  /** Each trace's position along its line. A positive slope arrives later at larger values. */
  public double[] along() {
    return along;
  }

  /** The traces of each line, by rising {@link #along}. Neighbouring lines follow each other. */
  public List<int[]> lines() {
    return lines;
  }

  /** The usual distance between neighbours on a line. */
  public double spacing() {
    return spacing;
  }

  /** The RMS error of taking neighbours to be a whole number of spacings apart, in spacings. */
  public double unevenness() {
    return unevenness;
  }

  /** Whether the distances from the source are known. */
  public boolean hasOffsets() {
    return offsets != null;
  }

  /**
   * Distances from the source, in metres. On a line the sign tells the side.
   *
   * @throws UsageException if they are unknown
   */
  public double[] offsets() {
    if (offsets == null) {
      throw new UsageException(
          "this needs offsets, and the headers have neither offsets nor source and receiver"
              + " coordinates; give them with the set-header step");
    }
    return offsets;
  }
}
