package org.dipflow.app.waves;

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
public record CoherentWave(
    double slowness,
    double leastSlowness,
    double greatestSlowness,
    double frequency,
    double lowFrequency,
    double highFrequency,
    double aliasFrequency,
    double share,
    double forward,
    List<WaveVector> directions) {
  /** A weaker wave is not reported. */
  public static final double LEAST_SHARE = 0.02;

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
  static List<CoherentWave> find(
      PlaneWaveSpectrum spectrum, List<PlaneWavePick> mapped, double spacing) {
    List<PlaneWavePick> dipping = spectrum.picks().stream().filter(pick -> !pick.isFlat()).toList();
    if (dipping.isEmpty()) {
      return List.of();
    }
    double least = PlaneWavePick.quantile(dipping, PlaneWavePick::slowness, 0);
    ToIntFunction<PlaneWavePick> cell =
        pick -> (int) (CELLS_AN_E_FOLD * Math.log(pick.slowness() / least));
    int cells = dipping.stream().mapToInt(cell).max().orElseThrow() + MARGIN_CELLS;
    return EnergyPeaks.of(dipping, cell, cells).stream()
        .filter(hill -> spectrum.share(hill) >= LEAST_SHARE)
        .limit(MOST)
        .map(hill -> of(hill, spectrum.share(hill), mapped, spacing))
        .toList();
  }

  private static CoherentWave of(
      List<PlaneWavePick> picks, double share, List<PlaneWavePick> mapped, double spacing) {
    double slowness = PlaneWavePick.quantile(picks, PlaneWavePick::slowness, 0.5);
    double least = PlaneWavePick.quantile(picks, PlaneWavePick::slowness, 0.1);
    double greatest = PlaneWavePick.quantile(picks, PlaneWavePick::slowness, 0.9);
    return new CoherentWave(
        slowness,
        least,
        greatest,
        PlaneWavePick.quantile(picks, PlaneWavePick::frequency, 0.5),
        PlaneWavePick.quantile(picks, PlaneWavePick::frequency, 0.05),
        PlaneWavePick.quantile(picks, PlaneWavePick::frequency, 0.95),
        1 / (2 * slowness * spacing),
        share,
        PlaneWavePick.energy(picks.stream().filter(pick -> pick.vector().x() > 0).toList())
            / PlaneWavePick.energy(picks),
        directions(
            mapped.stream()
                .filter(
                    pick -> pick.slowness() >= 0.95 * least && pick.slowness() <= 1.05 * greatest)
                .toList()));
  }

  private static List<WaveVector> directions(List<PlaneWavePick> picks) {
    List<List<PlaneWavePick>> hills =
        EnergyPeaks.of(picks, pick -> (int) pick.vector().backAzimuth(), AZIMUTH_CELLS);
    return hills.stream()
        .filter(hill -> PlaneWavePick.energy(hill) >= 0.15 * PlaneWavePick.energy(hills.get(0)))
        .limit(MOST_DIRECTIONS)
        .map(
            hill ->
                hill.stream()
                    .map(pick -> pick.vector().times(pick.energy()))
                    .reduce(WaveVector::plus)
                    .orElseThrow()
                    .times(1 / PlaneWavePick.energy(hill)))
        .toList();
  }

  /** Whether most of it travels away from the source, or to larger x. */
  public boolean goesForward() {
    return forward > ONE_WAY;
  }

  /** Whether most of it travels the other way. */
  public boolean goesBack() {
    return forward < 1 - ONE_WAY;
  }

  /** Whether part of the band lies past half a cycle a trace. */
  public boolean isAliased() {
    return highFrequency > aliasFrequency;
  }
}
