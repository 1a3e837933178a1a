package org.dipflow.app.report;

import java.util.List;
import java.util.OptionalDouble;
import org.dipflow.app.picture.FkSpectrum;
import org.dipflow.app.picture.Palette;
import org.dipflow.app.picture.SeismicAxes;
import org.dipflow.flows.internal.stage.FilterResult;

/** What one filter did: a figure for every gather, and pictures of a few. Threads may share it. */
final class FilterRecord {
  private static final int PICTURED = 5;
  private final EnergyLog energy = new EnergyLog();
  private final EvenSample<GatherPictures> snapshots = new EvenSample<>(PICTURED);

  void add(FilterResult gather) {
    if (energy.add(gather.unit(), gather.before(), gather.after())) {
      snapshots.offer(
          gather.unit(),
          gather.units(),
          () ->
              GatherPictures.of(
                  gather.label(),
                  gather.time(),
                  GatherExcerpt.of(
                      gather.time(), gather.before(), gather.after(), gather.geometry()),
                  gather.limits()));
    }
  }

  /** The mean share of a gather's energy that was removed, as text. */
  String removed() {
    var total = energy.total();
    return total.getCount() == 0 ? "" : HtmlBuilder.fixed(total.getAverage(), 1) + " %";
  }

  /** The mean leakage of the pictured gathers, as text. */
  String leakage() {
    OptionalDouble mean = snapshots.items().stream().mapToDouble(GatherPictures::leakage).average();
    return mean.isPresent() ? HtmlBuilder.fixed(mean.getAsDouble(), 2) : "";
  }

  /** Writes the pictures of the gathers, and the controls that choose among them. */
  void writePictures(HtmlBuilder html) {
    List<GatherPictures> kept = snapshots.items();
    if (kept.isEmpty()) {
      html.element(
          "p", "None of the gathers sampled for pictures held live data.", "class", "soft");
      return;
    }
    html.open("div", "class", "viewer").open("div", "class", "controls", "hidden", "").open("span");
    for (int i = 0; i < kept.size(); i++) {
      html.element("button", kept.get(i).name(), "name", "gather", "value", i);
    }
    html.close().open("span").element("button", "Side by side", "name", "version", "value", -1);
    for (int i = 0; i < GatherPictures.VERSIONS.size(); i++) {
      html.element("button", GatherPictures.VERSIONS.get(i), "name", "version", "value", i);
    }
    html.close()
        .element(
            "span",
            "Keys: ← → gather, F flips before and after, 1 2 3 one version, 0 all",
            "class",
            "soft")
        .close();
    for (GatherPictures snapshot : kept) {
      html.open("div", "class", "gather")
          .element("h3", snapshot.name())
          .trusted(snapshot.panels())
          .close();
    }
    html.close().open("div");
    ReportPanel.bar(html, "Amplitude, one soft AGC for all three", Palette.GREY, "−clip", "+clip");
    ReportPanel.bar(
        html, "f-k power", Palette.VIRIDIS, SeismicAxes.number(-FkSpectrum.DEPTH), "0 dB");
    ReportPanel.bar(html, "Leakage", Palette.VIRIDIS, "0", "1");
    html.close();
  }

  void writeEnergy(HtmlBuilder html) {
    if (energy.total().getCount() > 0) {
      energy.write(html);
    }
  }
}
