package org.dipflow.app.picture.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.dipflow.app.picture.Axes;
import org.dipflow.app.picture.Clip;
import org.dipflow.app.picture.Displays;
import org.dipflow.app.picture.Figure;
import org.dipflow.app.picture.Scale;
import org.dipflow.app.picture.Shrinker;
import org.dipflow.spi.Log;

/** Variable-density and wiggle panels, all at one clip. */
final class Sections {
  /** Samples of one wiggle; more could not be told apart. */
  private static final int WIGGLE_SAMPLES = 8192;

  private static final int MOST_VALUES = 16 << 20;

  private Sections() {}

  /** The panels, for a width and a height in pixels of each. */
  static List<Figure> of(
      List<Versions> groups, List<String> titles, Request request, int width, int height, Log log)
      throws IOException {
    boolean wiggle = request.kind() == Request.Kind.WIGGLE;
    // Keeping several values for each pixel, where there is room, leaves the picture sharper.
    int fine =
        (int)
            Math.max(
                1, Math.min(4, Math.sqrt(MOST_VALUES / ((double) width * height * titles.size()))));
    List<float[][]> panels = new ArrayList<>();
    for (Versions group : groups) {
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
    List<float[][]> read = panels.subList(0, groups.stream().mapToInt(Versions::datasets).sum());
    // Shrinking fades high frequencies, so the clip is taken from what will be seen.
    List<float[][]> seen =
        wiggle ? read : read.stream().map(each -> Shrinker.shrink(each, width, height)).toList();
    double clip = request.clip().orElseGet(() -> Clip.of(seen, request.percentile()));
    double floor = Clip.floor(panels, clip);
    List<Figure> figures = new ArrayList<>();
    for (Versions group : groups) {
      Scale across = group.selection().across(request.label());
      Scale down = Axes.time(group.time());
      for (int i = 0; i < group.panels(); i++) {
        String title = titles.get(figures.size());
        float[][] traces = panels.get(figures.size());
        String bar = figures.size() == panels.size() - 1 ? group.gain().label("Amplitude") : "";
        Figure figure =
            wiggle
                ? Displays.wiggle(group.gain().label(title), across, down, traces, clip)
                : Displays.density(
                    title,
                    across,
                    down,
                    Displays.raster(traces, request.palette(), floor, clip),
                    bar);
        figures.add(figure.parted(wiggle ? new double[0] : group.selection().borders()));
      }
    }
    return figures;
  }

  private static List<float[][]> shrink(Versions group, long step, int columns, int rows)
      throws IOException {
    long traces = Math.max(1, group.selection().size() / step);
    List<Shrinker> shrinkers =
        Stream.generate(() -> new Shrinker(traces, group.time().count(), columns, rows))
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
    return shrinkers.stream().map(Shrinker::columns).toList();
  }
}
