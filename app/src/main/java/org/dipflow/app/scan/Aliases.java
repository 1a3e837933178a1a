package org.dipflow.app.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Decides which alias of each pick is the true wave. On evenly spaced traces, one frequency cannot
 * tell slowness p from p + n/(f·Δx). But only the true slowness stays put as f changes, so each
 * pick moves, in a few rounds, to the alias where the other picks' energy is densest.
 */
final class Aliases {
  private static final int ROUNDS = 4;

  /** The width of a cell of slowness, in cycles a trace at the middle frequency. */
  private static final double CELL = 0.03;

  /** How much likelier a wave is to leave the source than to approach it. */
  private static final double OUTGOING = 3;

  private final double cell;
  private final Map<Long, Double> density = new HashMap<>();

  private Aliases(double cell) {
    this.cell = cell;
  }

  /**
   * The picks, each with one slowness.
   *
   * @param radial whether x is the distance from the source
   */
  static List<Pick> resolve(List<Pick> picks, double spacing, boolean radial) {
    if (picks.isEmpty()) {
      return picks;
    }
    double cell = CELL / (spacing * Pick.quantile(picks, Pick::frequency, 0.5));
    ToDoubleFunction<Vector> support = slowness -> 1;
    for (int round = 0; round < ROUNDS; round++) {
      var next = new Aliases(cell);
      for (Pick pick : picks) {
        double[] odds = odds(pick, support, spacing, radial);
        double sum = Arrays.stream(odds).sum();
        for (int i = 0; i < odds.length; i++) {
          next.density.merge(
              next.key(pick.slownesses().get(i), 0, 0), pick.energy() * odds[i] / sum, Double::sum);
        }
      }
      support = next::around;
    }
    List<Pick> resolved = new ArrayList<>();
    for (Pick pick : picks) {
      double[] odds = odds(pick, support, spacing, radial);
      int best =
          IntStream.range(0, odds.length).reduce((a, b) -> odds[b] > odds[a] ? b : a).orElseThrow();
      resolved.add(
          new Pick(
              pick.frequency(), pick.energy(), List.of(pick.slownesses().get(best)), pick.span()));
    }
    return resolved;
  }

  /** Other things being equal, a wave is outgoing and as little aliased as it can be. */
  private static double[] odds(
      Pick pick, ToDoubleFunction<Vector> support, double spacing, boolean radial) {
    return pick.slownesses().stream()
        .mapToDouble(
            slowness -> {
              double cycles = slowness.length() * pick.frequency() * spacing;
              return support.applyAsDouble(slowness)
                  * (radial && slowness.x() > 0 ? OUTGOING : 1)
                  / (1 + cycles * cycles);
            })
        .toArray();
  }

  private long key(Vector slowness, int right, int up) {
    return (Math.round(slowness.x() / cell) + right) * 1_000_003
        + Math.round(slowness.y() / cell)
        + up;
  }

  private double around(Vector slowness) {
    double sum = Double.MIN_NORMAL;
    for (int right = -1; right <= 1; right++) {
      for (int up = -1; up <= 1; up++) {
        sum += density.getOrDefault(key(slowness, right, up), 0.0);
      }
    }
    return sum;
  }
}
