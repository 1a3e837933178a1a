package org.dipflow.app.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.app.audit.Diagnosis;
import org.dipflow.app.picture.ChartFigures;
import org.dipflow.app.picture.DisplayClip;
import org.dipflow.app.picture.DisplayGain;
import org.dipflow.app.picture.Figure;
import org.dipflow.app.picture.FigureSheet;
import org.dipflow.app.picture.Palette;
import org.dipflow.app.picture.SeismicAxes;
import org.dipflow.app.picture.TraceDisplays;
import org.dipflow.app.picture.TraceShrinker;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.app.velocity.VelocityReport;
import org.dipflow.spi.data.TimeAxis;

/** One sheet: a gather before and after the advised flow, what it removed, and the measurements. */
final class ScanPicture {
  private static final int COLUMNS = 3;
  private static final int WIDTH = 480;
  private static final int HEIGHT = 480;

  private ScanPicture() {}

  static BufferedImage draw(String name, Diagnosis found, Trials trials) throws IOException {
    List<Figure> figures = new ArrayList<>(gather(found, trials));
    Stream.concat(
            found.waves().charts("Linear events").stream(),
            found.velocities().stream().map(picks -> new VelocityReport(picks).charts().get(0)))
        .map(ChartFigures::figure)
        .forEach(figures::add);
    int columns = Math.min(COLUMNS, figures.size());
    int rows = (figures.size() + columns - 1) / columns;
    return FigureSheet.draw(name, figures, columns, columns * WIDTH, rows * HEIGHT);
  }

  /** The versions of the gather, with one gain and one clip. */
  private static List<Figure> gather(Diagnosis found, Trials trials) {
    SampledGather gather = trials.shown();
    TimeAxis time = gather.gather().time();
    int traces = gather.gather().size();
    float[][] before =
        IntStream.range(0, traces).mapToObj(i -> gather.samples(i).clone()).toArray(float[][]::new);
    List<float[][]> versions = new ArrayList<>(List.<float[][]>of(before));
    trials
        .filtered()
        .map(after -> Stream.of(after).map(float[]::clone).toArray(float[][]::new))
        .ifPresent(versions::add);
    DisplayGain gain = DisplayGain.soft(time);
    for (int i = 0; i < traces; i++) {
      int trace = i;
      gain.apply(versions.stream().map(each -> each[trace]).toList(), time.interval());
    }
    List<float[][]> shrunk =
        versions.stream().map(each -> TraceShrinker.shrink(each, WIDTH, HEIGHT)).toList();
    double clip = DisplayClip.of(shrunk, DisplayClip.USUAL);
    double floor = DisplayClip.floor(shrunk, clip);
    if (versions.size() > 1) {
      versions.add(
          IntStream.range(0, traces)
              .mapToObj(i -> TraceDisplays.minus(before[i], versions.get(1)[i]))
              .toArray(float[][]::new));
    }
    String label = found.sample().isStacked() ? "Input" : "Input, " + found.sample().label(gather);
    List<String> titles = List.of(gain.label(label), "After the flow", "Removed");
    return IntStream.range(0, versions.size())
        .mapToObj(
            i ->
                TraceDisplays.density(
                    titles.get(i),
                    SeismicAxes.traces(traces),
                    SeismicAxes.time(time),
                    TraceDisplays.raster(versions.get(i), Palette.GREY, floor, clip),
                    ""))
        .toList();
  }
}
