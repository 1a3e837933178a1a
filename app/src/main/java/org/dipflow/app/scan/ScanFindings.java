package org.dipflow.app.scan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.dipflow.spi.param.Dimension;

/**
 * What a sample holds.
 *
 * @param radial whether slownesses are measured outwards from the source
 * @param waves the dipping waves, the most prominent first
 */
record ScanFindings(
    ApertureSample sample, PlaneWaveSpectrum spectrum, boolean radial, List<CoherentWave> waves) {
  /** On an area, waves count as the source's if that explains nearly as much as plane waves do. */
  private static final double NEARLY = 0.7;

  /** Measures a sample that holds a gather. */
  static ScanFindings of(ApertureSample sample) {
    Optional<PlaneWaveSpectrum> outwards = analyse(sample, sample.radial(), true);
    Optional<PlaneWaveSpectrum> straight =
        sample.isArea() || outwards.isEmpty()
            ? analyse(sample, sample.straight(), false)
            : Optional.empty();
    boolean radial =
        outwards
            .filter(
                each ->
                    each.simplicity()
                        >= NEARLY * straight.map(PlaneWaveSpectrum::simplicity).orElse(0.0))
            .isPresent();
    PlaneWaveSpectrum spectrum = (radial ? outwards : straight).orElseThrow();
    List<PlaneWavePick> mapped =
        straight.filter(each -> sample.isArea()).map(PlaneWaveSpectrum::picks).orElse(List.of());
    return new ScanFindings(
        sample, spectrum, radial, CoherentWave.find(spectrum, mapped, sample.spacing()));
  }

  private static Optional<PlaneWaveSpectrum> analyse(
      ApertureSample sample, List<TraceAperture> apertures, boolean radial) {
    return apertures.isEmpty()
        ? Optional.empty()
        : Optional.of(new PlaneWaveSpectrum(sample, apertures, radial));
  }

  /** The part of the energy that has no measurable dip. */
  double flatShare() {
    return spectrum.share(spectrum.picks().stream().filter(PlaneWavePick::isFlat).toList());
  }

  /** Whether the first wave outweighs the flat events. */
  boolean isDominatedByDip() {
    return !waves.isEmpty() && waves.get(0).share() > flatShare();
  }

  /** The part of the energy that is in plane waves of any dip. */
  double coherentShare() {
    return spectrum.share(spectrum.picks());
  }

  /** A slowness as a flow takes it, to three digits: a velocity, or else a dip. */
  String format(double slowness) {
    return sample.isMetric()
        ? rounded(Dimension.VELOCITY, 1 / slowness)
        : rounded(Dimension.DIP, slowness);
  }

  /** A quantity to three digits. */
  static String rounded(Dimension dimension, double value) {
    return dimension.format(new BigDecimal(value).round(new MathContext(3)).doubleValue());
  }
}
