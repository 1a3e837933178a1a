package org.dipflow.app.picture.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dipflow.app.picture.ChartFigures;
import org.dipflow.app.picture.Figure;
import org.dipflow.app.picture.FkSpectrum;
import org.dipflow.app.picture.PowerSpectrum;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Slowness;

/** Amplitude and f-k spectra, averaged over the selection and all relative to one level. */
final class SpectrumFigures {
  /** Gathers, or blocks of a long one, that are enough for an average. */
  private static final int BLOCKS = 200;

  private static final int FK_BLOCKS = 16;

  private SpectrumFigures() {}

  /** One panel, with a curve for each dataset. */
  static Figure amplitude(List<DatasetVersions> groups, List<String> titles, PlotRequest request)
      throws IOException {
    List<PowerSpectrum> spectra = new ArrayList<>();
    for (DatasetVersions group : groups) {
      spectra.addAll(spectra(group, BLOCKS));
    }
    Range<Double> band = band(request, groups, nyquist(groups));
    boolean alone = titles.size() == 1;
    String label = groups.get(0).gain().label("Mean amplitude") + " (dB)";
    return ChartFigures.figure(
        PowerSpectrum.chart(
            alone ? titles.get(0) : "", alone ? List.of("") : titles, spectra, band, label));
  }

  private static List<PowerSpectrum> spectra(DatasetVersions group, int blocks) throws IOException {
    List<PowerSpectrum> spectra =
        Stream.generate(() -> new PowerSpectrum(group.time())).limit(group.panels()).toList();
    group.read(
        blocks,
        block -> {
          for (int panel = 0; panel < spectra.size(); panel++) {
            Stream.of(seismic(block, panel)).forEach(spectra.get(panel)::add);
          }
        });
    return spectra;
  }

  /** A panel's traces, with sweeps and time breaks blank. */
  private static float[][] seismic(DatasetVersions.GatherVersions block, int panel) {
    float[][] traces = block.samples()[panel].clone();
    for (int i = 0; i < traces.length; i++) {
      if (block.gather().traces().get(i).kind() == Trace.Kind.AUXILIARY) {
        traces[i] = new float[traces[i].length];
      }
    }
    return traces;
  }

  private static double nyquist(List<DatasetVersions> groups) {
    return groups.stream().mapToDouble(group -> group.time().nyquist()).max().orElseThrow();
  }

  private static Range<Double> band(
      PlotRequest request, List<DatasetVersions> groups, double otherwise) {
    double nyquist = nyquist(groups);
    Range<Double> band = request.band().orElse(new Range<>(0.0, otherwise));
    if (band.from() >= nyquist) {
      throw new UsageException(
          "--band: the data hold nothing above " + Dimension.FREQUENCY.format(nyquist));
    }
    return new Range<>(band.from(), Math.min(band.to(), nyquist));
  }

  /** An f-k panel for each dataset. */
  static List<Figure> fk(
      List<DatasetVersions> groups, List<String> titles, PlotRequest request, Log log)
      throws IOException {
    List<FkSpectrum> all = new ArrayList<>();
    for (DatasetVersions group : groups) {
      double useful =
          spectra(group, FK_BLOCKS).stream()
              .mapToDouble(PowerSpectrum::usefulBand)
              .max()
              .orElseThrow();
      Range<Double> band = band(request, List.of(group), useful);
      GeometryFinder plain = GeometryFinder.of(group.layout());
      var survey =
          new GeometryFinder(
              plain.stacked(),
              plain.basis(),
              request.spacing().stream().mapToDouble(metres -> metres).findFirst());
      List<FkSpectrum> spectra = new ArrayList<>();
      group.read(
          FK_BLOCKS,
          block -> {
            Geometry geometry = survey.locate(block.gather(), log);
            if (!geometry.isMetric()
                && !request.velocities().stream().allMatch(Slowness::isPerTrace)) {
              throw new UsageException(
                  "--velocity: the headers give no trace spacing; add one, as in --spacing 25m, or give a dip, as in 8ms/trace");
            }
            while (spectra.size() < group.panels()) {

              spectra.add(new FkSpectrum(group.time(), band, geometry));
            }
            for (int panel = 0; panel < spectra.size(); panel++) {
              spectra.get(panel).add(seismic(block, panel), geometry);
            }
          });
      all.addAll(spectra);
    }
    double peak = all.stream().mapToDouble(FkSpectrum::peak).max().orElseThrow();
    List<Figure> figures = new ArrayList<>();
    for (FkSpectrum spectrum : all) {
      String bar =
          figures.size() == all.size() - 1 ? groups.get(0).gain().label("Power") + " (dB)" : "";
      figures.add(spectrum.figure(titles.get(figures.size()), peak, bar, request.velocities()));
    }
    return figures;
  }
}
