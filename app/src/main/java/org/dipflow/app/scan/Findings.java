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
record Findings(Sample sample, Spectrum spectrum, boolean radial, List<Wave> waves) {
  /** On an area, waves count as the source's if that explains nearly as much as plane waves do. */
  private static final double NEARLY = 0.7;

  /** Measures a sample that holds a gather. */
  static Findings of(Sample sample) {
    Optional<Spectrum> outwards = analyse(sample, sample.radial(), true);
    Optional<Spectrum> straight =
        sample.isArea() || outwards.isEmpty()
            ? analyse(sample, sample.straight(), false)
            : Optional.empty();
    boolean radial =
        outwards
            .filter(
                each ->
                    each.simplicity() >= NEARLY * straight.map(Spectrum::simplicity).orElse(0.0))
            .isPresent();
    Spectrum spectrum = (radial ? outwards : straight).orElseThrow();
    List<Pick> mapped =
        straight.filter(each -> sample.isArea()).map(Spectrum::picks).orElse(List.of());
    return new Findings(sample, spectrum, radial, Wave.find(spectrum, mapped, sample.spacing()));
  }

  private static Optional<Spectrum> analyse(
      Sample sample, List<Aperture> apertures, boolean radial) {
    return apertures.isEmpty()
        ? Optional.empty()
        : Optional.of(new Spectrum(sample, apertures, radial));
  }

  /** The part of the energy that has no measurable dip. */
  double flatShare() {
    return spectrum.share(spectrum.picks().stream().filter(Pick::isFlat).toList());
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
