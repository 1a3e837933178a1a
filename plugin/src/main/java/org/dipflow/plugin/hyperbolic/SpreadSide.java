package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The traces on one side of the source, which are filtered together. Their slopes have one sign,
 * and their aperture is half a split spread's, so two sides cost a third of the whole.
 *
 * @param traces their indices, by rising distance from the source
 * @param distances those distances
 */
record SpreadSide(int[] traces, double[] distances) {
  /** A side with fewer traces shows too little moveout, and is folded onto the other. */
  private static final int FEWEST = 12;

  /** The one or two sides of a gather. Traces at the source go with the longer. */
  static List<SpreadSide> of(double[] offsets, float[][] samples) {
    double[] distances = Arrays.stream(offsets).map(Math::abs).toArray();
    int[] all = order(distances, samples);
    double longer = all.length == 0 ? 0 : Math.signum(offsets[all[all.length - 1]]);
    int[] one = Arrays.stream(all).filter(i -> offsets[i] * longer >= 0).toArray();
    int[] other = Arrays.stream(all).filter(i -> offsets[i] * longer < 0).toArray();
    return (Math.min(one.length, other.length) < FEWEST ? Stream.of(all) : Stream.of(one, other))
        .filter(traces -> traces.length > 0)
        .map(
            traces ->
                new SpreadSide(
                    traces, Arrays.stream(traces).mapToDouble(i -> distances[i]).toArray()))
        .toList();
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
}
