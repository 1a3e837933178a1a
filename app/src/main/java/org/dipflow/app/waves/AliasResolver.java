package org.dipflow.app.waves;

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
final class AliasResolver {
  private static final int ROUNDS = 4;

  /** The width of a cell of slowness, in cycles a trace at the middle frequency. */
  private static final double CELL = 0.03;

  /** How much likelier a wave is to leave the source than to approach it. */
  private static final double OUTGOING = 3;

  private final double cell;
  private final Map<Long, Double> density = new HashMap<>();

  private AliasResolver(double cell) {
    this.cell = cell;
  }

  /**
   * The picks, each with one slowness.
   *
   * @param radial whether x is the distance from the source
   */
  static List<PlaneWavePick> resolve(List<PlaneWavePick> picks, double spacing, boolean radial) {
    if (picks.isEmpty()) {
      return picks;
    }
    double cell = CELL / (spacing * PlaneWavePick.quantile(picks, PlaneWavePick::frequency, 0.5));
    ToDoubleFunction<WaveVector> support = slowness -> 1;
    for (int round = 0; round < ROUNDS; round++) {
      var next = new AliasResolver(cell);
      for (PlaneWavePick pick : picks) {
        double[] odds = odds(pick, support, spacing, radial);
        double sum = Arrays.stream(odds).sum();
        for (int i = 0; i < odds.length; i++) {
          next.density.merge(
              next.key(pick.slownesses().get(i), 0, 0), pick.energy() * odds[i] / sum, Double::sum);
        }
      }
      support = next::around;
    }
    List<PlaneWavePick> resolved = new ArrayList<>();
    for (PlaneWavePick pick : picks) {
      double[] odds = odds(pick, support, spacing, radial);
      int best =
          IntStream.range(0, odds.length).reduce((a, b) -> odds[b] > odds[a] ? b : a).orElseThrow();
      resolved.add(
          new PlaneWavePick(
              pick.frequency(), pick.energy(), List.of(pick.slownesses().get(best)), pick.span()));
    }
    return resolved;
  }

  /** Other things being equal, a wave is outgoing and as little aliased as it can be. */
  private static double[] odds(
      PlaneWavePick pick, ToDoubleFunction<WaveVector> support, double spacing, boolean radial) {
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

  private long key(WaveVector slowness, int right, int up) {
    return (Math.round(slowness.x() / cell) + right) * 1_000_003
        + Math.round(slowness.y() / cell)
        + up;
  }

  private double around(WaveVector slowness) {
    double sum = Double.MIN_NORMAL;
    for (int right = -1; right <= 1; right++) {
      for (int up = -1; up <= 1; up++) {
        sum += density.getOrDefault(key(slowness, right, up), 0.0);
      }
    }
    return sum;
  }
}
