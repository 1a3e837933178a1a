package org.dipflow.plugin.steepdip;

import java.util.List;
import java.util.Optional;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The {@code decon} step: {@link SteepDipDecon} one trace wide. */
final class DeconStep implements Filter {
  static final Parameter<Double> GAP =
      Parameter.optional(
          "gap",
          Types.duration(),
          "The shortest lag: so much of the wavelet is kept. Default: 4 samples.");
  static final Parameter<Double> LENGTH =
      Parameter.optional(
          "length",
          Types.duration(),
          "The longest lag. Default: 40 samples past the gap, or a tenth of a short window.");
  static final Parameter<Double> WINDOW =
      Parameter.optional(
          "window",
          Types.duration(),
          "The length of the windows that each get a filter. Default: the whole trace.");
  static final Parameter<Integer> WINDOW_TRACES =
      Parameter.withDefault(
          "window-traces", Types.integer(1, 10_000), 1, "Traces that share a filter.");

  private static final int COEFFICIENTS = 40;

  private final Settings settings;

  DeconStep(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Reach reach() {
    int traces = settings.get(WINDOW_TRACES);
    return traces == 1 ? Reach.trace() : Reach.line(traces);
  }

  @Override
  public void prepare(Layout input, Context context) {
    mask(input.time());
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    Mask mask = mask(panel.time());
    Optional<float[][]> filtered =
        new SteepDipDecon(
                mask,
                settings.get(SteepDipStep.DAMPING),
                window(panel.time()),
                settings.get(WINDOW_TRACES),
                settings.get(SteepDipStep.OVERLAP))
            .apply(GriddedTraces.of(panel), context::parallel);
    if (filtered.isEmpty()) {
      context.warn(SteepDipStep.tooSmall(mask));
    }
    return filtered.orElse(panel.samples());
  }

  private int window(TimeAxis time) {
    int given =
        settings
            .find(WINDOW)
            .map(t -> ConeOptions.samples(t, time.interval()))
            .orElse(time.count());
    return Math.max(1, Math.min(given, time.count()));
  }

  Mask mask(TimeAxis time) {
    double interval = time.interval();
    int gap =
        settings.find(GAP).map(t -> ConeOptions.samples(t, interval)).orElse(ConeOptions.LEAST_GAP);
    int length =
        settings
            .find(LENGTH)
            .map(t -> ConeOptions.samples(t, interval))
            .orElse(gap + Math.min(COEFFICIENTS, window(time) / 10));
    if (length < gap || length - gap >= Mask.MAX_COEFFICIENTS) {
      throw new UsageException(
          LENGTH,
          "is the longest lag, so it must be from the gap of "
              + Dimension.TIME.format(gap * interval)
              + " to "
              + Dimension.TIME.format((gap + Mask.MAX_COEFFICIENTS - 1) * interval));
    }
    return Mask.cone(Mask.Shape.TRIANGLE, 0, gap, length, 1);
  }

  static final class Factory implements StepFactory {
    @Override
    public StepInfo info() {
      return new StepInfo(
          "decon",
          StepInfo.Kind.FILTER,
          "Removes what each trace's own past predicts: gapped deconvolution",
          """
          A prediction-error filter is fitted to each trace by least squares, with free \
          coefficients at the lags from gap to length. It removes ringing and short-period \
          multiples, and keeps the first gap of the wavelet. A gap of one sample gives spiking \
          deconvolution.

          This is steep-dip-decon one trace wide. Mutes take no part in the fit.""",
          "decon: {gap: 24 ms, length: 200 ms}");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(
          GAP, LENGTH, WINDOW, WINDOW_TRACES, SteepDipStep.OVERLAP, SteepDipStep.DAMPING);
    }

    @Override
    public Step configure(Settings settings) {
      return new DeconStep(settings);
    }

    @Override
    public Optional<Designer> designer() {
      return Optional.of(new DeconDesigner(parameters()));
    }
  }
}
