package org.dipflow.app.picture.plot;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dipflow.app.picture.Figure;
import org.dipflow.app.picture.FigureSheet;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Range;

/** Draws datasets side by side. */
public final class DatasetPlot {
  /** The most datasets in one picture. */
  public static final int MOST_DATASETS = 8;

  /** Pixels of a panel that its axes and title take, roughly. */
  private static final int FRAME = 90;

  private DatasetPlot() {}

  /**
   * Draws a picture.
   *
   * @param files a short name for each input
   */
  public static BufferedImage draw(
      List<IndexedInput> inputs, List<String> files, PlotRequest request, Log log)
      throws IOException {
    boolean alike = inputs.stream().allMatch(input -> isAlike(input, inputs.get(0)));
    if (request.difference() && (inputs.size() != 2 || !alike)) {
      throw new UsageException(
          "--difference needs two datasets with the same traces and sampling"
              + (inputs.size() != 2
                  ? ""
                  : ", but "
                      + files.get(0)
                      + " has "
                      + shape(inputs.get(0))
                      + " and "
                      + files.get(1)
                      + " has "
                      + shape(inputs.get(1))));
    }
    int panels = inputs.size() + (request.difference() ? 1 : 0);
    if (request.names().size() > panels) {
      throw new UsageException(
          "--names: there are " + request.names().size() + " names for " + panels + " panels");
    }
    Range<Integer> size = request.size().orElse(usualSize(request, inputs.get(0), panels));
    int width = size.from() / panels - FRAME;
    if (width < FRAME && request.kind() != PlotRequest.PictureKind.SPECTRUM) {
      throw new UsageException(
          "--size: " + panels + " panels need a width of at least " + 2 * FRAME * panels);
    }
    long budget =
        switch (request.kind()) {
          case DENSITY -> width * 2L / 3;
          case WIGGLE -> width / 6;
          case FK -> 0;
          case SPECTRUM, MAP -> Long.MAX_VALUE;
        };
    List<DatasetVersions> groups = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i += alike ? inputs.size() : 1) {
      var selection = PlottedTraces.of(inputs.get(i), files.get(i), request, budget, log);
      groups.add(new DatasetVersions(alike ? inputs : List.of(inputs.get(i)), selection, request));
      String gather = selection.name().map(name -> ", " + name).orElse("");
      (alike ? files : List.of(files.get(i))).forEach(file -> titles.add(file + gather));
    }
    if (request.difference()) {
      titles.add("Difference");
    }
    for (int i = 0; i < request.names().size(); i++) {
      titles.set(i, request.names().get(i));
    }
    List<Figure> figures =
        switch (request.kind()) {
          case DENSITY, WIGGLE ->
              SectionFigures.of(groups, titles, request, width, size.to() - FRAME, log);
          case FK -> SpectrumFigures.fk(groups, titles, request, log);
          case SPECTRUM -> List.of(SpectrumFigures.amplitude(groups, titles, request));
          case MAP -> maps(inputs, titles, request, log);
        };
    return FigureSheet.draw(request.title(), figures, figures.size(), size.from(), size.to());
  }

  private static List<Figure> maps(
      List<IndexedInput> inputs, List<String> titles, PlotRequest request, Log log)
      throws IOException {
    List<Figure> maps = new ArrayList<>();
    for (IndexedInput input : inputs) {
      String title = titles.get(maps.size());
      maps.add(
          StationMap.of(
              PlottedTraces.of(input, title, request, Long.MAX_VALUE, log),
              input.layout(),
              title,
              log));
    }
    return maps;
  }

  private static Range<Integer> usualSize(PlotRequest request, IndexedInput input, int panels) {
    // Few traces get a narrow picture, and long ones a tall one.
    int width = (int) Math.min(1200, 700 + 4 * input.start(input.gathers()));
    int height =
        request.time().isPresent()
            ? 850
            : Math.max(800, Math.min(1200, input.layout().time().count() * 2 / 3));
    return switch (request.kind()) {
      case DENSITY, WIGGLE -> new Range<>(Math.max(width, 100 + 480 * panels), height);
      case FK, MAP -> new Range<>(Math.max(850, 100 + 480 * panels), panels == 1 ? 750 : 600);
      case SPECTRUM -> new Range<>(900, 560);
    };
  }

  private static boolean isAlike(IndexedInput a, IndexedInput b) {
    return a.start(a.gathers()) == b.start(b.gathers())
        && a.layout().time().count() == b.layout().time().count()
        && Math.abs(a.layout().time().interval() / b.layout().time().interval() - 1) < 1e-6;
  }

  private static String shape(IndexedInput input) {
    TimeAxis time = input.layout().time();
    return input.start(input.gathers())
        + " traces of "
        + time.count()
        + " samples at "
        + Dimension.TIME.format(time.interval());
  }
}
