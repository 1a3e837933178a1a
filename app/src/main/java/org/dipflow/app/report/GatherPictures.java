package org.dipflow.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dipflow.app.picture.AxisScale;
import org.dipflow.app.picture.DisplayClip;
import org.dipflow.app.picture.FkSpectrum;
import org.dipflow.app.picture.Palette;
import org.dipflow.app.picture.PowerSpectrum;
import org.dipflow.app.picture.Raster;
import org.dipflow.app.picture.SeismicAxes;
import org.dipflow.app.picture.TraceDisplays;
import org.dipflow.app.picture.TraceShrinker;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Slowness;

/**
 * One gather's pictures, ready for the page.
 *
 * @param leakage see {@link LocalSimilarity#leakage}
 * @param panels markup
 */
record GatherPictures(String name, double leakage, String panels) {
  /** The names of the versions, in the order of their panels and keys. */
  static final List<String> VERSIONS = List.of("Before", "After", "Removed");

  /** The most pixels that are kept of a gather. They bound the size of the page. */
  private static final int COLUMNS = 720;

  private static final int ROWS = 680;
  private static final int PANEL_WIDTH = 270;

  /** Draws a gather. It keeps none of the arrays. */
  static GatherPictures of(
      String name, TimeAxis time, GatherExcerpt excerpt, List<Slowness> limits) {
    List<float[][]> versions = List.of(excerpt.before(), excerpt.after(), excerpt.removed());
    AxisScale across = excerpt.across();
    AxisScale down = SeismicAxes.time(time);
    var html = new HtmlBuilder().open("div", "class", "panels");
    double clip =
        DisplayClip.of(
            versions.stream()
                .limit(2)
                .map(each -> TraceShrinker.shrink(each, COLUMNS, ROWS))
                .toList(),
            DisplayClip.USUAL);
    int traces = excerpt.before().length;
    for (int i = 0; i < versions.size(); i++) {
      Raster raster = TraceDisplays.raster(versions.get(i), Palette.GREY, -clip, clip);
      // A browser blends what it enlarges, so columns that are to stay apart are repeated here.
      int width = raster.smoothX() ? Math.min(traces, COLUMNS) : traces * (COLUMNS / traces);
      String picture = ReportPanel.embed(raster, width, Math.min(time.count(), ROWS), true);
      new ReportPanel(VERSIONS.get(i), across, down, PANEL_WIDTH)
          .write(html, "data v" + i, picture, List.of());
    }
    var similarity = LocalSimilarity.of(versions.get(1), versions.get(2));
    var map = new Raster(similarity.map(), Palette.VIRIDIS, 0, 1, true, true);
    new ReportPanel(
            "Leakage " + HtmlBuilder.fixed(similarity.leakage(), 2), across, down, PANEL_WIDTH)
        .write(
            html,
            "leak",
            ReportPanel.embed(map, Math.min(traces, PANEL_WIDTH), map.values()[0].length, true),
            List.of());
    spectra(html, time, versions, excerpt.geometry(), limits);
    html.close();
    if (!excerpt.part().isEmpty()) {
      html.element("p", "Shown: " + excerpt.part() + ".", "class", "soft");
    }
    return new GatherPictures(name, similarity.leakage(), html.toString());
  }

  private static void spectra(
      HtmlBuilder html,
      TimeAxis time,
      List<float[][]> versions,
      Geometry geometry,
      List<Slowness> limits) {
    List<PowerSpectrum> spectra = new ArrayList<>();
    for (float[][] version : versions) {
      var spectrum = new PowerSpectrum(time);
      Stream.of(version).forEach(spectrum::add);
      spectra.add(spectrum);
    }
    var band = new Range<>(0.0, Math.max(spectra.get(0).usefulBand(), spectra.get(1).usefulBand()));
    List<FkSpectrum> fks = new ArrayList<>();
    for (float[][] version : versions) {
      var fk = new FkSpectrum(time, band, geometry);
      fk.add(version, geometry);
      fks.add(fk);
    }
    double peak = Math.max(fks.get(0).peak(), fks.get(1).peak());
    for (int i = 0; i < fks.size(); i++) {
      FkSpectrum fk = fks.get(i);
      Raster raster = fk.raster(peak);
      String picture =
          ReportPanel.embed(
              raster,
              raster.values().length,
              Math.min(PANEL_WIDTH, raster.values()[0].length),
              false);
      new ReportPanel(VERSIONS.get(i) + ", f-k", fk.wavenumbers(), fk.frequencies(), PANEL_WIDTH)
          .write(html, "fk v" + i, picture, fk.lines(limits));
    }
    Chart.Curves curves =
        PowerSpectrum.chart("Mean spectra", VERSIONS, spectra, band, "Amplitude (dB)");
    new ReportPanel(curves.title(), scale(curves.x()), scale(curves.y()), PANEL_WIDTH)
        .write(html, "spectra", "", curves.series());
  }

  private static AxisScale scale(Chart.Axis axis) {
    return AxisScale.of(axis.label(), axis.first(), axis.last());
  }
}
