package org.dipflow.plugin.wiener;

import java.util.List;
import java.util.Optional;
import org.dipflow.plugin.wiener.WienerFilter.Fit;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The {@code wiener} step. */
final class WienerStep implements Filter {
  static final Parameter<Fit> FIT =
      Parameter.withDefault(
          "fit",
          Types.choice(Fit.class),
          "gaussian",
          "What takes the place of each raw estimate: Gaussian pairs, its means over bands, or nothing.");
  static final Parameter<Integer> PEAKS =
      Parameter.withDefault(
          "peaks",
          Types.integer(1, 6),
          1,
          "Gaussian pairs in the fit: one for each band of signal.");
  static final Parameter<Double> WINDOW =
      Parameter.optional(
          "window", Types.duration(), "The length of the time gates. Default: 256 samples.");
  static final Parameter<Integer> WINDOW_TRACES =
      Parameter.optional(
          "window-traces",
          Types.integer(3, 10_000),
          "Traces that share an estimate. Default: one for every 8 samples of the gate, from 8 to 32.");
  static final Parameter<Double> OVERLAP =
      Parameter.withDefault(
          "overlap", Types.number(0, 0.9), 0.25, "The fraction of a window shared with the next.");

  static final List<Parameter<?>> PARAMETERS = List.of(FIT, PEAKS, WINDOW, WINDOW_TRACES, OVERLAP);

  private static final int USUAL_GATE = 256;
  private static final int MOST_TRACES = 32;
  private static final int FEWEST_TRACES = 8;
  private static final int SHORTEST_GATE = 8;

  private final Settings settings;
  private final Cache<Double, WienerFilter> filters = new Cache<>(2, filter -> 1);

  WienerStep(Settings settings) {
    this.settings = settings;
    if (settings.get(FIT) != Fit.GAUSSIAN && settings.isGiven(PEAKS)) {
      throw new UsageException(PEAKS, "has an effect only with 'fit: gaussian'; leave it out");
    }
  }

  @Override
  public Reach reach() {
    return Reach.line(settings.find(WINDOW_TRACES).orElse(MOST_TRACES));
  }

  @Override
  public void prepare(Layout input, Context context) {
    if (input.time().count() < SHORTEST_GATE) {
      throw new UsageException(
          "a spectrum needs traces of at least "
              + SHORTEST_GATE
              + " samples, not "
              + input.time().count());
    }
    filter(input.time().interval());
  }

  WienerFilter filter(double interval) {
    double gate = settings.find(WINDOW).map(t -> Math.rint(t / interval)).orElse(1.0 * USUAL_GATE);
    if (gate < SHORTEST_GATE) {
      throw new UsageException(
          WINDOW,
          "is too short for a spectrum; give at least "
              + Dimension.TIME.format(SHORTEST_GATE * interval));
    }

    // Data that calls for short gates changes quickly along the line too.
    double inProportion = Math.max(FEWEST_TRACES, Math.min(1, gate / USUAL_GATE) * MOST_TRACES);
    int traces = settings.find(WINDOW_TRACES).orElse((int) inProportion);
    return filters.get(
        interval,
        () ->
            new WienerFilter(
                settings.get(FIT), settings.get(PEAKS), (int) gate, traces, settings.get(OVERLAP)));
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    WienerFilter.Report report = filter(panel.time().interval()).apply(panel, context::parallel);
    if (report.estimated() == 0) {
      context.warn(
          "a line with no two live traces side by side passes unchanged; check how the traces are"
              + " gathered");
    }
    if (report.failed() > 0) {
      context.warn(
          "the Gaussian fit failed in "
              + report.failed()
              + " of "
              + report.estimated()
              + " windows of a gather, which fall back to 'fit: bands'; if the signal has several"
              + " bands, raise peaks");
    }
    return panel.samples();
  }

  static final class Factory implements StepFactory {
    @Override
    public StepInfo info() {
      return new StepInfo(
          "wiener",
          StepInfo.Kind.FILTER,
          "Suppresses random noise with the filter S/(S+N), estimated from neighbouring traces",
          """
          What neighbouring traces share is taken for signal, whatever its dip, and the rest for \
          noise. Their spectra S and N are estimated in sliding time gates, and each trace is \
          filtered by S/(S+N) with zero phase. Traces are never mixed. Coherent noise counts as \
          signal, so run a velocity filter first.

          An estimate from a short gate is rough, and its operator long. By default it is \
          replaced by the Gaussian pair that fits it best, whose operator is short. Where the \
          fit fails, the estimate is only averaged over bands, with a warning.

          Events that cross look less alike from trace to trace, and are weakened. Where many \
          dips meet, flatten the signal with nmo.""",
          "wiener: {window: 500 ms}");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return PARAMETERS;
    }

    @Override
    public Step configure(Settings settings) {
      return new WienerStep(settings);
    }

    @Override
    public Optional<Designer> designer() {
      return Optional.of(new WienerDesigner());
    }
  }
}
