package org.dipflow.plugin.hyperbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The traces on one side of the source, which are filtered together. Their slopes have one sign,
 * and their aperture is half a split spread's, so two sides cost a third of the whole.
 *
 * @param traces their indices by rising offset, starting with a few from across the source, which
 *     only keep the apex from being an edge
 * @param borrowed the number of those
 * @param offsets with the sign that makes this side positive
 */
record Side(int[] traces, int borrowed, double[] offsets) {
  private static final int BORROWED = 8;
  private static final int FEWEST = 24;

  /** The one or two sides of a gather. Traces at the source go with the longer. */
  static List<Side> of(double[] offsets, float[][] samples) {
    var range = Arrays.stream(offsets).summaryStatistics();
    int longer = range.getMax() >= -range.getMin() ? 1 : -1;
    List<Side> sides = new ArrayList<>();
    for (int sign : new int[] {longer, -longer}) {
      double[] signed = Arrays.stream(offsets).map(h -> sign * h + 0.0).toArray();
      int own =
          (int) Arrays.stream(signed).filter(h -> h > 0 || (h == 0 && sign == longer)).count();
      if (own > 0) {
        int borrowed = Math.min(offsets.length - own, Math.max(BORROWED, FEWEST - own));
        int[] traces =
            Arrays.copyOfRange(
                order(signed, samples), offsets.length - own - borrowed, offsets.length);
        sides.add(
            new Side(
                traces, borrowed, Arrays.stream(traces).mapToDouble(i -> signed[i]).toArray()));
      }
    }
    return sides;
  }

  /** Indices by rising offset. Samples break ties, so that the order given never shows in a sum. */
  static int[] order(double[] offsets, float[][] samples) {
    Comparator<Integer> byOffset = Comparator.comparingDouble(i -> offsets[i] + 0.0);
    return IntStream.range(0, offsets.length)
        .boxed()
        .sorted(byOffset.thenComparing(i -> samples[i], Arrays::compare))
        .mapToInt(i -> i)
        .toArray();
  }

  /** The steepest negative slope that is needed, as a fraction of the steepest positive one. */
  double backwards() {
    return Math.max(
        0.2, offsets[0] < 0 ? Math.min(1, -offsets[0] / offsets[offsets.length - 1]) : 0);
  }
}
