package org.dipflow.app.waves;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One plane wave at one frequency in one aperture.
 *
 * @param slownesses the aliases that fit equally well, the likeliest first
 * @param span the aperture's length
 */
public record PlaneWavePick(
    double frequency, double energy, List<WaveVector> slownesses, double span) {
  /** The likeliest slowness. */
  public WaveVector vector() {
    return slownesses.get(0);
  }

  /** Its magnitude. */
  public double slowness() {
    return vector().length();
  }

  /** Whether less than half a cycle crosses the aperture, so that no dip can be told. */
  boolean isFlat() {
    return frequency * slowness() * span < 0.5;
  }

  static double energy(List<PlaneWavePick> picks) {
    return picks.stream().mapToDouble(PlaneWavePick::energy).sum();
  }

  /** The value below which a fraction of the energy lies. There must be a pick. */
  public static double quantile(
      List<PlaneWavePick> picks, ToDoubleFunction<PlaneWavePick> value, double fraction) {
    return value.applyAsDouble(atQuantile(picks, value, fraction));
  }

  /** The pick that has that value. */
  public static PlaneWavePick atQuantile(
      List<PlaneWavePick> picks, ToDoubleFunction<PlaneWavePick> value, double fraction) {
    List<PlaneWavePick> sorted = picks.stream().sorted(Comparator.comparingDouble(value)).toList();
    double wanted = fraction * energy(picks);
    int index = 0;
    for (double sum = sorted.get(0).energy; sum < wanted && index < sorted.size() - 1; ) {
      sum += sorted.get(++index).energy;
    }
    return sorted.get(index);
  }
}
