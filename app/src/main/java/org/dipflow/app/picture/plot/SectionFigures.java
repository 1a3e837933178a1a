package org.dipflow.app.picture.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.dipflow.app.picture.AxisScale;
import org.dipflow.app.picture.DisplayClip;
import org.dipflow.app.picture.Figure;
import org.dipflow.app.picture.SeismicAxes;
import org.dipflow.app.picture.TraceDisplays;
import org.dipflow.app.picture.TraceShrinker;
import org.dipflow.spi.Log;

/** Variable-density and wiggle panels, all at one clip. */
final class SectionFigures {
  /** Samples of one wiggle; more could not be told apart. */
  private static final int WIGGLE_SAMPLES = 8192;

  private static final int MOST_VALUES = 16 << 20;

  private SectionFigures() {}

  /** The panels, for a width and a height in pixels of each. */
  static List<Figure> of(
      List<DatasetVersions> groups,
      List<String> titles,
      PlotRequest request,
      int width,
      int height,
      Log log)
      throws IOException {
    boolean wiggle = request.kind() == PlotRequest.PictureKind.WIGGLE;
    // Keeping several values for each pixel, where there is room, leaves the picture sharper.
    int fine =
        (int)
            Math.max(
                1, Math.min(4, Math.sqrt(MOST_VALUES / ((double) width * height * titles.size()))));
    List<float[][]> panels = new ArrayList<>();
    for (DatasetVersions group : groups) {
      // Wiggles merge when they are closer than three pixels.
      long step = wiggle ? (3 * group.selection().size() - 1) / width + 1 : 1;
      if (step > 1) {
        log.note(
            "drawing one trace in "
                + step
                + ", as more wiggles would merge; a larger --size shows more");
      }
      panels.addAll(
          shrink(
              group,
              step,
              fine * width,
              wiggle ? Math.max(WIGGLE_SAMPLES, height) : fine * height));
    }
    List<float[][]> read =
        panels.subList(0, groups.stream().mapToInt(DatasetVersions::datasets).sum());
    // Shrinking fades high frequencies, so the clip is taken from what will be seen.
    List<float[][]> seen =
        wiggle
            ? read
            : read.stream().map(each -> TraceShrinker.shrink(each, width, height)).toList();
    double clip = request.clip().orElseGet(() -> DisplayClip.of(seen, request.percentile()));
    double floor = DisplayClip.floor(panels, clip);
    List<Figure> figures = new ArrayList<>();
    for (DatasetVersions group : groups) {
      AxisScale across = group.selection().across(request.label());
      AxisScale down = SeismicAxes.time(group.time());
      for (int i = 0; i < group.panels(); i++) {
        String title = titles.get(figures.size());
        float[][] traces = panels.get(figures.size());
        String bar = figures.size() == panels.size() - 1 ? group.gain().label("Amplitude") : "";
        Figure figure =
            wiggle
                ? TraceDisplays.wiggle(group.gain().label(title), across, down, traces, clip)
                : TraceDisplays.density(
                    title,
                    across,
                    down,
                    TraceDisplays.raster(traces, request.palette(), floor, clip),
                    bar);
        figures.add(figure.parted(wiggle ? new double[0] : group.selection().borders()));
      }
    }
    return figures;
  }

  private static List<float[][]> shrink(DatasetVersions group, long step, int columns, int rows)
      throws IOException {
    long traces = Math.max(1, group.selection().size() / step);
    List<TraceShrinker> shrinkers =
        Stream.generate(() -> new TraceShrinker(traces, group.time().count(), columns, rows))
            .limit(group.panels())
            .toList();
    var index = new AtomicLong();
    group.read(
        Long.MAX_VALUE,
        block -> {
          for (int trace = 0; trace < block.gather().size(); trace++) {
            if (index.getAndIncrement() % step == step / 2) {
              for (int panel = 0; panel < shrinkers.size(); panel++) {
                shrinkers.get(panel).add(block.samples()[panel][trace]);
              }
            }
          }
        });
    return shrinkers.stream().map(TraceShrinker::columns).toList();
  }
}
