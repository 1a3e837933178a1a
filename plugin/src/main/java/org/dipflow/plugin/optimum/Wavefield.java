package org.dipflow.plugin.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dipflow.plugin.optimum.WaveModel.Band;

/** Turns a model into the waves that an array records. Threads may share it. */
final class Wavefield {
  // Noise from the source is coherent within overlapping sectors, this many to the circle.
  private static final int SECTORS = 8;

  private final WaveModel model;
  private final NoiseOrigin origin;
  private final PlaneWaveCorrelation pass;
  private final PlaneWaveCorrelation reject;

  Wavefield(WaveModel model, NoiseOrigin origin) {
    this.model = model;
    this.origin = origin;
    pass = new PlaneWaveCorrelation(model.pass());
    reject = new PlaneWaveCorrelation(model.reject().orElse(model.pass()));
  }

  WaveModel model() {
    return model;
  }

  WaveFamily signal(Receivers at) {
    return anyDirection(at, pass);
  }

  /**
   * The coherent noise, if there is any.
   *
   * @param envelope the amplitude of noise from the source at a receiver, with a mean square of 1
   */
  Optional<WaveFamily> noise(Receivers at, IntToDoubleFunction envelope) {
    if (model.coherentWeight() == 0) {
      return Optional.empty();
    }
    Band band = reject.band();
    if (origin instanceof NoiseOrigin.FromSource) {
      return Optional.of(LineWaves.oneWay(at.range(), band, gains(at, envelope)));
    }
    if (origin instanceof NoiseOrigin.Sector sector && sector.width() < 2 * Math.PI) {
      return Optional.of(at.isArea() ? new SectorWaves(at, band, sector) : oneSide(at, sector));
    }
    return Optional.of(anyDirection(at, reject));
  }

  private static WaveFamily anyDirection(Receivers at, PlaneWaveCorrelation correlation) {
    return at.isArea()
        ? new AreaWaves(at, correlation)
        : LineWaves.bothWays(at.x(), correlation.band());
  }

  /** A line runs east; see {@link ReceiverPlacement#turned}. */
  private WaveFamily oneSide(Receivers at, NoiseOrigin.Sector sector) {
    return LineWaves.oneWay(at.towards(sector.centre() + Math.PI), reject.band());
  }

  /**
   * Ground roll differs from side to side of the source. So half of its power is common to all
   * directions, and half belongs to one sector.
   */
  private static List<double[]> gains(Receivers at, IntToDoubleFunction envelope) {
    double step = 2 * Math.PI / SECTORS;
    List<double[]> patterns = new ArrayList<>();
    double[] common = IntStream.range(0, at.size()).mapToDouble(envelope).toArray();
    for (int sector = 0; sector < SECTORS; sector++) {
      double[] pattern = new double[at.size()];
      for (int i = 0; i < pattern.length; i++) {
        double away = Math.abs(Math.IEEEremainder(at.bearing()[i] / step - sector, SECTORS));
        pattern[i] = away > 1 - 1e-4 ? 0 : common[i] * StrictMath.cos(Math.PI / 2 * away);
      }
      if (Arrays.stream(pattern).anyMatch(gain -> gain > 0)) {
        patterns.add(pattern);
      }
    }
    if (patterns.size() <= 1) {
      return List.of(common);
    }
    patterns.add(common);
    return patterns.stream()
        .map(pattern -> Arrays.stream(pattern).map(gain -> gain * Math.sqrt(0.5)).toArray())
        .toList();
  }
}
