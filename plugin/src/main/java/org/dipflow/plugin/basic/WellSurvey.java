package org.dipflow.plugin.basic;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.dipflow.plugin.basic.Roughness.Station;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.VelocityFunction;

/**
 * A zero-offset VSP. A level at depth z = τ·v(2τ) sees the direct wave at τ, and each layer below
 * it at t₀ − τ. Every wave trails the same reverberation from the near surface. Times are in s and
 * lengths in m.
 */
final class WellSurvey {
  private static final HeaderKey ELEVATION = HeaderKey.parse("gelev");
  private static final int ECHOES = 8;
  private static final double ECHO_PERIODS = 20;

  private final RollingSpread levels;
  private final VelocityFunction velocity;
  private final Reflectors layers;
  private final double[] lags = new double[1 + ECHOES];
  private final double[] heights = new double[1 + ECHOES];

  /** A well whose depths are a spread's offsets, for a wavelet's peak frequency in Hz. */
  WellSurvey(
      RollingSpread levels,
      VelocityFunction velocity,
      Reflectors layers,
      double frequency,
      SplittableRandom random) {
    this.levels = levels;
    this.velocity = velocity;
    this.layers = layers;
    heights[0] = 1;
    for (int echo = 1; echo <= ECHOES; echo++) {
      double periods = random.nextDouble(1.5, ECHO_PERIODS);
      lags[echo] = periods / frequency;
      heights[echo] = random.nextDouble(-0.5, 0.5) * (1 - 0.8 * periods / ECHO_PERIODS);
    }
  }

  /** The header of a zero-based level in a zero-based shot. Its depth is in offset and gelev. */
  Header header(long shot, int level, SplittableRandom random) {
    double depth = Math.max(0, levels.first() + level * levels.spacing() + levels.stray(random));
    double number = (double) shot * levels.size() + level + 1;
    Map<HeaderKey, Double> values = new HashMap<>();
    values.put(HeaderKey.TRACL, number);
    values.put(HeaderKey.TRACR, number);
    values.put(HeaderKey.FLDR, shot + 1.0);
    values.put(HeaderKey.TRACF, level + 1.0);
    values.put(HeaderKey.TRID, 1.0);
    values.put(HeaderKey.OFFSET, Math.rint(depth));
    values.put(ELEVATION, 0 - RollingSpread.centimetres(depth));
    return Header.EMPTY.with(values);
  }

  /** Adds upgoing and downgoing waves of these heights, at the level of a {@link #header}. */
  void addTo(float[] trace, double up, double down, Header header, Station station) {
    double oneWay = oneWayTime(-header.get(ELEVATION));
    for (int echo = 0; echo < lags.length; echo++) {
      layers.addInWell(
          trace,
          up,
          down,
          oneWay,
          new Station(station.delay() + lags[echo], station.gain() * heights[echo]));
    }
  }

  private double oneWayTime(double depth) {
    double early = 0;
    double late = 1e4;
    while (late - early > 1e-9) {
      double middle = (early + late) / 2;
      if (middle * velocity.at(2 * middle) < depth) {
        early = middle;
      } else {
        late = middle;
      }
    }
    return late;
  }
}
