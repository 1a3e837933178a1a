package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Relates positions along a line to an even grid. */
public final class EvenSpacing {
  // Stations jitter; only a step this many spacings long is taken for a gap.
  private static final double GAP = 1.75;

  private EvenSpacing() {}

  /** The spacings from one trace to the next: at least 1, and more across a gap. */
  public static long across(double step, double spacing) {
    return step < GAP * spacing ? 1 : Math.round(step / spacing);
  }

  static double[] between(double[] along, List<int[]> lines) {
    double[] steps = new double[along.length];
    int count = 0;
    for (int[] line : lines) {
      for (int i = 1; i < line.length; i++) {
        steps[count++] = along[line[i]] - along[line[i - 1]];
      }
    }
    return Arrays.copyOf(steps, count);
  }

  /** The mean of the steps, with gaps counted as several; 0 if all are 0. */
  static double spacing(double[] steps) {
    double least = 1e-9 * MapPositions.max(steps);
    double[] moving =
        MapPositions.min(steps) > least
            ? steps
            : Arrays.stream(steps).filter(step -> step > least).toArray();
    double spacing = MapPositions.median(moving);
    for (int round = 0; round < 2 && spacing > 0; round++) {
      double length = 0;
      long count = 0;
      for (double step : moving) {
        // A wide gap says little of the spacing, as it need not be a whole number of them.
        if (step < 2.5 * spacing) {
          length += step;
          count += across(step, spacing);
        }
      }
      spacing = length / count;
    }
    return spacing;
  }

  static double unevenness(double[] steps, double spacing) {
    double sum = 0;
    for (double step : steps) {
      double error = step / spacing - across(step, spacing);
      sum += error * error;
    }
    return Math.sqrt(sum / Math.max(1, steps.length));
  }

  /**
   * Undoes rounding: whole numbers such as 0, 13, 25, 38 become 0, 12.5, 25, 37.5, if an even grid
   * explains them all. Other positions stay as they are.
   */
  static double[] unround(double[] along) {
    if (along.length < 4 || Arrays.stream(along).anyMatch(value -> value != Math.rint(value))) {
      return along;
    }
    int[] order = MapPositions.order(along);
    double[] steps = between(along, List.of(order));
    double spacing = spacing(steps);
    if (spacing < 1.2 || MapPositions.range(steps) == 0) {
      return along;
    }
    double[] slots = new double[along.length];
    for (int i = 1; i < order.length; i++) {
      slots[order[i]] = slots[order[i - 1]] + Math.rint(steps[i - 1] / spacing);
    }
    double mean = MapPositions.range(along) / MapPositions.range(slots);
    for (double candidate :
        new double[] {Math.rint(mean), Math.rint(mean * 2) / 2, Math.rint(mean * 8) / 8, mean}) {
      var misfit =
          IntStream.range(0, along.length)
              .mapToDouble(i -> along[i] - candidate * slots[i])
              .summaryStatistics();
      double spread = misfit.getMax() - misfit.getMin();
      // Halves may be rounded both ways; against a whole spacing, a misfit of 1 is real.
      if (spread < 1 || (spread == 1 && candidate != Math.rint(candidate))) {
        double middle = (misfit.getMax() + misfit.getMin()) / 2;
        double onGrid = candidate * Math.rint(middle / candidate);
        double first = Math.abs(onGrid - middle) <= 0.5 && spread > 0 ? onGrid : middle;
        return MapPositions.each(along.length, i -> first + candidate * slots[i]);
      }
    }
    return along;
  }
}
