package org.dipflow.app.scan;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Coherent energy of about one velocity. Slownesses are in s/m, or in seconds a trace where the
 * geometry is unknown. They and the band are those of the middle 80% and 90% of the energy.
 *
 * @param share the part of all the energy of the balanced traces
 * @param forward the part that travels away from the source or, with no source, to larger x
 * @param directions on an area, the slowness vectors of its main directions, strongest first
 */
record Wave(
    double slowness,
    double leastSlowness,
    double greatestSlowness,
    double frequency,
    double lowFrequency,
    double highFrequency,
    double aliasFrequency,
    double share,
    double forward,
    List<Vector> directions) {
  /** A weaker wave is not reported. */
  static final double LEAST_SHARE = 0.02;

  private static final double ONE_WAY = 0.75;
  private static final int MOST = 5;
  private static final int CELLS_AN_E_FOLD = 100;
  private static final int MARGIN_CELLS = 50;
  private static final int MOST_DIRECTIONS = 8;
  private static final int AZIMUTH_CELLS = 360;

  /**
   * The dipping waves of a spectrum, the most prominent first.
   *
   * @param mapped the picks on the map, if the traces cover an area
   */
  static List<Wave> find(Spectrum spectrum, List<Pick> mapped, double spacing) {
    List<Pick> dipping = spectrum.picks().stream().filter(pick -> !pick.isFlat()).toList();
    if (dipping.isEmpty()) {
      return List.of();
    }
    double least = Pick.quantile(dipping, Pick::slowness, 0);
    ToIntFunction<Pick> cell = pick -> (int) (CELLS_AN_E_FOLD * Math.log(pick.slowness() / least));
    int cells = dipping.stream().mapToInt(cell).max().orElseThrow() + MARGIN_CELLS;
    return Hills.of(dipping, cell, cells).stream()
        .filter(hill -> spectrum.share(hill) >= LEAST_SHARE)
        .limit(MOST)
        .map(hill -> of(hill, spectrum.share(hill), mapped, spacing))
        .toList();
  }

  private static Wave of(List<Pick> picks, double share, List<Pick> mapped, double spacing) {
    double slowness = Pick.quantile(picks, Pick::slowness, 0.5);
    double least = Pick.quantile(picks, Pick::slowness, 0.1);
    double greatest = Pick.quantile(picks, Pick::slowness, 0.9);
    return new Wave(
        slowness,
        least,
        greatest,
        Pick.quantile(picks, Pick::frequency, 0.5),
        Pick.quantile(picks, Pick::frequency, 0.05),
        Pick.quantile(picks, Pick::frequency, 0.95),
        1 / (2 * slowness * spacing),
        share,
        Pick.energy(picks.stream().filter(pick -> pick.vector().x() > 0).toList())
            / Pick.energy(picks),
        directions(
            mapped.stream()
                .filter(
                    pick -> pick.slowness() >= 0.95 * least && pick.slowness() <= 1.05 * greatest)
                .toList()));
  }

  private static List<Vector> directions(List<Pick> picks) {
    List<List<Pick>> hills =
        Hills.of(picks, pick -> (int) pick.vector().backAzimuth(), AZIMUTH_CELLS);
    return hills.stream()
        .filter(hill -> Pick.energy(hill) >= 0.15 * Pick.energy(hills.get(0)))
        .limit(MOST_DIRECTIONS)
        .map(
            hill ->
                hill.stream()
                    .map(pick -> pick.vector().times(pick.energy()))
                    .reduce(Vector::plus)
                    .orElseThrow()
                    .times(1 / Pick.energy(hill)))
        .toList();
  }

  boolean goesForward() {
    return forward > ONE_WAY;
  }

  boolean goesBack() {
    return forward < 1 - ONE_WAY;
  }

  /** Whether part of the band lies past half a cycle a trace. */
  boolean isAliased() {
    return highFrequency > aliasFrequency;
  }
}
