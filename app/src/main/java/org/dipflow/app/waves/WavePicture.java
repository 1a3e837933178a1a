package org.dipflow.app.waves;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.spi.design.Chart;

/** Draws coherence over frequency and velocity, and on an area the energy by azimuth. */
final class WavePicture {
  private static final int ROWS = 240;
  private static final int MOST_POINTS = 80;
  private static final int SECTOR_DEGREES = 5;

  private final WaveFindings found;
  private final AnalysedBand band;
  private final boolean byVelocity;
  private final double frequencyUnit;
  private final double slownessUnit;

  private WavePicture(WaveFindings found) {
    this.found = found;
    band = found.spectrum().band();
    // A velocity axis has no place for flat events.
    byVelocity = found.sample().isMetric() && found.isDominatedByDip();
    frequencyUnit = band.at(band.size() - 1) > 1e6 ? 1e6 : 1;
    slownessUnit = frequencyUnit > 1 ? 1e-9 : 1e-3;
  }

  static List<Chart> of(WaveFindings found, String name) {
    var picture = new WavePicture(found);
    return found.sample().isArea() && !found.radial() && !found.waves().isEmpty()
        ? List.of(picture.image(name), picture.azimuths())
        : List.of(picture.image(name));
  }

  /** A slowness on the vertical axis. */
  private double height(double slowness) {
    return byVelocity ? 1 / slowness : slowness / slownessUnit;
  }

  private Chart image(String name) {
    double aliasing = 0.5 / (found.sample().spacing() * band.at(band.size() / 2));
    double steepest =
        found.waves().stream()
            .mapToDouble(CoherentWave::greatestSlowness)
            .max()
            .orElse(aliasing / 2);
    double bottom = byVelocity ? 0.5 / steepest : 0;
    double top = byVelocity ? 2.5 / found.waves().get(0).leastSlowness() : height(1.6 * steepest);
    float[][] values = new float[band.size()][ROWS];
    float most = Float.MIN_NORMAL;
    for (int f = 0; f < band.size(); f++) {
      for (int row = 0; row < ROWS; row++) {
        double y = bottom + (top - bottom) * row / (ROWS - 1);
        values[f][row] = (float) coherence(f, byVelocity ? 1 / y : y * slownessUnit);
        most = Math.max(most, values[f][row]);
      }
    }
    String time = frequencyUnit > 1 ? "ns" : "ms";
    String label =
        byVelocity
            ? "Apparent velocity (m/s)"
            : found.sample().isMetric() ? "Slowness (" + time + "/m)" : "Dip (" + time + "/trace)";
    return new Chart.Image(
        name,
        Chart.Axis.of(
            frequencyUnit > 1 ? "Frequency (MHz)" : "Frequency (Hz)",
            band.at(0) / frequencyUnit,
            band.at(band.size() - 1) / frequencyUnit),
        Chart.Axis.of(label, bottom, top),
        Chart.Axis.of("Share of the frequency's energy", 0, most),
        values,
        Stream.concat(Stream.of(aliasLimit()), found.waves().stream().limit(1).map(this::box))
            .toList());
  }

  /** A wave that goes one way is drawn for that way, since its aliases mirror into the other. */
  private double coherence(int frequency, double slowness) {
    Optional<CoherentWave> first = found.waves().stream().findFirst();
    double forward =
        first.filter(CoherentWave::goesBack).isPresent()
            ? 0
            : found.spectrum().coherence(frequency, slowness);
    double back =
        first.filter(CoherentWave::goesForward).isPresent()
            ? 0
            : found.spectrum().coherence(frequency, -slowness);
    return Math.max(forward, back);
  }

  private Chart.Series aliasLimit() {
    List<Double> frequencies =
        GatherSample.spread(
            IntStream.range(0, band.size()).mapToObj(band::at).toList(), MOST_POINTS);
    return new Chart.Series(
        "aliasing begins",
        Chart.Style.DASHED,
        frequencies.stream().mapToDouble(f -> f / frequencyUnit).toArray(),
        frequencies.stream()
            .mapToDouble(f -> height(0.5 / (f * found.sample().spacing())))
            .toArray());
  }

  private Chart.Series box(CoherentWave wave) {
    double left = wave.lowFrequency() / frequencyUnit;
    double right = wave.highFrequency() / frequencyUnit;
    double fast = height(wave.leastSlowness());
    double slow = height(wave.greatestSlowness());
    return new Chart.Series(
        found.isDominatedByDip() ? "dominant wave" : "clearest dip",
        Chart.Style.LINE,
        new double[] {left, right, right, left, left},
        new double[] {fast, fast, slow, slow, fast});
  }

  private Chart azimuths() {
    double[] shares = new double[360 / SECTOR_DEGREES];
    for (PlaneWavePick pick : found.spectrum().picks()) {
      if (!pick.isFlat()) {
        shares[(int) pick.vector().backAzimuth() / SECTOR_DEGREES] +=
            100 * found.spectrum().share(List.of(pick));
      }
    }
    double[] degrees =
        IntStream.range(0, shares.length).mapToDouble(i -> (i + 0.5) * SECTOR_DEGREES).toArray();
    return new Chart.Curves(
        "Where the dipping waves come from",
        Chart.Axis.of("Back-azimuth (degrees from +y towards +x)", 0, 360),
        Chart.Axis.of("Energy (% in " + SECTOR_DEGREES + " degrees)"),
        List.of(new Chart.Series("", Chart.Style.LINE, degrees, shares)));
  }
}
