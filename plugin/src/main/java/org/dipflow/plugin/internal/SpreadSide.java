package org.dipflow.plugin.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dipflow.spi.data.Panel;

/**
 * The traces on one side of the source, which are filtered together. Their slopes have one sign,
 * and their aperture is half a split spread's, so two sides cost a third of the whole.
 *
 * @param traces their indices, by rising distance from the source
 * @param distances those distances
 */
public record SpreadSide(int[] traces, double[] distances) {
  /** A side with fewer traces shows too little moveout, and is folded onto the other. */
  private static final int FEWEST = 12;

  /** The one or two sides of a panel's live traces. Traces at the source go with the longer. */
  public static List<SpreadSide> of(Panel panel) {
    return of(panel, panel.geometry().offsets());
  }

  /** The same, by other offsets than the panel's. */
  public static List<SpreadSide> of(Panel panel, double[] offsets) {
    double[] distances = Arrays.stream(offsets).map(Math::abs).toArray();
    int[] all = Arrays.stream(order(distances, panel.samples())).filter(panel::isLive).toArray();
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

  /** Whether it has the three offsets that tell one curve from another. */
  public boolean showsMoveout() {
    return Arrays.stream(distances).distinct().limit(3).count() == 3;
  }

  /** Indices by rising offset. Samples break ties, so that the order given never shows in a sum. */
  public static int[] order(double[] offsets, float[][] samples) {
    int[] given = new int[offsets.length];
    boolean rising = true;
    for (int i = 1; i < given.length; i++) {
      given[i] = i;
      rising &= offsets[i] > offsets[i - 1];
    }
    if (rising) {
      return given;
    }
    Comparator<Integer> byOffset = Comparator.comparingDouble(i -> offsets[i] + 0.0);
    return Arrays.stream(given)
        .boxed()
        .sorted(byOffset.thenComparing(i -> samples[i], Arrays::compare))
        .mapToInt(i -> i)
        .toArray();
  }
}
