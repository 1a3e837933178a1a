package org.dipflow.app.waves;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.spi.DataException;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Dimension;

/**
 * What a sample holds.
 *
 * @param radial whether slownesses are measured outwards from the source
 * @param waves the dipping waves, the most prominent first
 */
public record WaveFindings(
    ApertureSample sample, PlaneWaveSpectrum spectrum, boolean radial, List<CoherentWave> waves) {
  /** On an area, waves count as the source's if that explains nearly as much as plane waves do. */
  private static final double NEARLY = 0.7;

  /**
   * Measures gathers of one kind of geometry.
   *
   * @param stacked whether they are pieces of a section or a cube
   * @throws DataException if no stretch of them has enough traces
   */
  public static WaveFindings of(List<SampledGather> gathers, boolean stacked) {
    var sample = new ApertureSample(gathers, stacked);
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
    PlaneWaveSpectrum spectrum =
        (radial ? outwards : straight)
            .orElseThrow(
                () ->
                    new DataException(
                        "there is too little to scan: the live traces lie too far apart"));
    List<PlaneWavePick> mapped =
        straight.filter(each -> sample.isArea()).map(PlaneWaveSpectrum::picks).orElse(List.of());
    return new WaveFindings(
        sample, spectrum, radial, CoherentWave.find(spectrum, mapped, sample.spacing()));
  }

  private static Optional<PlaneWaveSpectrum> analyse(
      ApertureSample sample, List<TraceAperture> apertures, boolean radial) {
    return apertures.isEmpty()
        ? Optional.empty()
        : Optional.of(new PlaneWaveSpectrum(sample, apertures, radial));
  }

  /** The plane waves that meet a condition. */
  public List<PlaneWavePick> picks(Predicate<PlaneWavePick> condition) {
    return spectrum.picks().stream().filter(condition).toList();
  }

  /** Their part of the energy. */
  public double share(Predicate<PlaneWavePick> condition) {
    return spectrum.share(picks(condition));
  }

  /** The part of the energy that has no measurable dip. */
  public double flatShare() {
    return share(PlaneWavePick::isFlat);
  }

  /** Whether the first wave outweighs the flat events. */
  public boolean isDominatedByDip() {
    return !waves.isEmpty() && waves.get(0).share() > flatShare();
  }

  /** The part of the energy that is in plane waves of any dip. */
  public double coherentShare() {
    return spectrum.share(spectrum.picks());
  }

  /** The upper end of the band that holds the energy, in Hz. */
  public double highestFrequency() {
    return spectrum.band().at(spectrum.band().size() - 1);
  }

  /** A slowness as a flow takes it, to three digits: a velocity, or else a dip. */
  public String format(double slowness) {
    return sample.isMetric()
        ? Rounding.quantity(Dimension.VELOCITY, 1 / slowness)
        : Rounding.quantity(Dimension.DIP, slowness);
  }

  /** The velocity-frequency picture. */
  public List<Chart> charts(String title) {
    return WavePicture.of(this, title);
  }
}
