package org.dipflow.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.geometry.PositionSource;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.stage.ComponentSpread;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;
import org.jspecify.annotations.Nullable;

/** What a filter is designed for: as given, or as a dataset has it, or else by default. */
final class DesignSampling implements Designer.Sampling {
  private static final double USUAL_INTERVAL = 0.004;
  private static final double USUAL_SPACING = 25;

  /**
   * The record's length in samples, against which bare numbers are checked if there is no dataset.
   */
  private static final int USUAL_SAMPLES = 2000;

  static final Parameter<Double> INTERVAL =
      Parameter.optional(
          "interval",
          Types.duration(),
          "The sample interval. Default: the dataset's, or "
              + Dimension.TIME.format(USUAL_INTERVAL)
              + ".");
  static final Parameter<Double> SPACING =
      Parameter.optional(
          "spacing",
          Types.length(),
          "The trace spacing. Default: the dataset's, or "
              + Dimension.LENGTH.format(USUAL_SPACING)
              + ".");
  static final Parameter<Path> DATASET =
      Parameter.optional("dataset", Types.path(), "Design for the first gather of this dataset.");

  private final Settings settings;
  private final Log log;
  private final Layout layout;
  private final GeometryFinder survey;
  private final Optional<Panel> panel;

  DesignSampling(Settings settings, @Nullable IndexedInput input, Log log) throws IOException {
    this.settings = settings;
    this.log = log;
    layout =
        input != null
            ? input.layout()
            : Layout.of(
                new TimeAxis(USUAL_SAMPLES, settings.find(INTERVAL).orElse(USUAL_INTERVAL), 0));
    survey =
        new GeometryFinder(
            GeometryFinder.of(layout).stacked(),
            PositionSource.AUTO,
            settings.find(SPACING).stream().mapToDouble(metres -> metres).findFirst());
    panel = input == null ? Optional.empty() : Optional.of(firstPanel(input));
    double own = layout.time().interval();
    if (Math.abs(settings.find(INTERVAL).orElse(own) / own - 1) > 1e-6) {
      throw new UsageException(
          INTERVAL,
          "the dataset's is " + Dimension.TIME.format(own) + "; leave one of the two out");
    }
  }

  private Panel firstPanel(IndexedInput input) throws IOException {
    for (int gather = 0; gather < input.gathers(); gather++) {
      Optional<Panel> first = ComponentSpread.panel(input.gather(gather), survey, log);
      if (first.isPresent()) {
        return first.get();
      }
    }
    throw new DataException(settings.get(DATASET) + " has no live traces to design for");
  }

  Layout layout() {
    return layout;
  }

  GeometryFinder survey() {
    return survey;
  }

  @Override
  public double interval() {
    if (panel.isEmpty() && !settings.isGiven(INTERVAL)) {
      log.note(
          "designed for a sample interval of "
              + Dimension.TIME.format(USUAL_INTERVAL)
              + "; interval= or dataset= gives another");
    }
    return layout.time().interval();
  }

  @Override
  public double spacing() {
    Optional<Double> known =
        settings
            .find(SPACING)
            .or(() -> panel.map(Panel::geometry).filter(Geometry::isMetric).map(Geometry::spacing));
    if (known.isEmpty()) {
      log.note(
          "designed for a trace spacing of "
              + Dimension.LENGTH.format(USUAL_SPACING)
              + "; spacing= gives another");
    }
    return known.orElse(USUAL_SPACING);
  }

  @Override
  public Optional<Panel> panel() {
    return panel;
  }
}
