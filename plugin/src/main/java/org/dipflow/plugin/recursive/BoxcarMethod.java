package org.dipflow.plugin.recursive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.plugin.internal.Wavenumber;
import org.dipflow.plugin.recursive.GridScheme.GridStage;
import org.dipflow.plugin.recursive.RecursiveFilter.Orders;
import org.dipflow.plugin.recursive.ZeroPhaseOperator.Cascade;
import org.dipflow.plugin.recursive.ZeroPhaseOperator.Plain;
import org.dipflow.plugin.recursive.ZeroPhaseOperator.Transposed;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/**
 * {@code recursive-boxcar}. The ideal operator, the denominator and the numerator are all
 * separable, so it is a low-pass filter in time and then one in space.
 */
final class BoxcarMethod implements RecursiveMethod {
  private static final double LOWEST = 2e-4;
  // Nearer to Nyquist, a limit removes next to nothing, with poles that all but touch the circle.
  private static final double HIGHEST = 0.495;

  private static final Parameter<Double> MAX_FREQUENCY =
      Parameter.optional(
          "max-frequency",
          Types.frequency().where("above 0", frequency -> frequency > 0),
          "The highest frequency that passes. Default: no limit.");
  private static final Parameter<Wavenumber> MAX_WAVENUMBER =
      Parameter.optional(
          "max-wavenumber",
          Wavenumber.type().where("above 0", wavenumber -> wavenumber.value() > 0),
          "The highest wavenumber that passes; Nyquist is 0.5 /trace. Default: no limit.");
  private static final Parameter<Integer> TIME_ORDER =
      Parameter.withDefault(
          "time-order", Types.integer(0, 6), 4, "Order of the recursion in time.");
  private static final Parameter<Integer> SPACE_ORDER =
      Parameter.withDefault(
          "space-order", Types.integer(0, 6), 4, "Order of the recursion in space.");
  private static final Parameter<Double> LENGTH =
      Parameter.optional(
          "length",
          Types.duration(),
          "Time from the numerator's first sample to its last. Default: 20 samples, and more for a low limit.");
  private static final Parameter<Integer> WIDTH =
      Parameter.optional(
          "width",
          Types.integer(1, 100_001).where("odd", width -> width % 2 == 1),
          "Traces in the numerator. Default: 21, and more for a low limit.");

  @Override
  public StepInfo info() {
    return new StepInfo(
        "recursive-boxcar",
        StepInfo.Kind.FILTER,
        "Keeps low frequencies and wavenumbers with a zero-phase recursive filter",
        """
        Keeps the rectangle of the f-k plane up to max-frequency and max-wavenumber. A short \
        numerator and stable recursions in time and in space, each run forward and backward, take \
        the place of the ideal sinc operator. Use it against random noise on a section, or before \
        dropping traces or samples; with output: noise it removes what is smooth.

        The edges are sharp, with ripples of about a tenth beside them. A limit at or past Nyquist, \
        or one left out, does nothing. The filter takes the spacing as even. dipflow design shows \
        the coefficients and the response.""",
        "recursive-boxcar: {max-frequency: 60 Hz, max-wavenumber: 0.25 /trace}");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        MAX_FREQUENCY, MAX_WAVENUMBER, TIME_ORDER, SPACE_ORDER, LENGTH, WIDTH, NUMERATOR);
  }

  @Override
  public void check(Settings settings, TimeAxis time) {
    frequency(settings, time.interval());
  }

  @Override
  public List<Slowness> limits(Settings settings) {
    return List.of();
  }

  @Override
  public GridScheme scheme(Settings settings, FkGrid grid, RecursiveDesigns designs) {
    double f = frequency(settings, grid.interval());
    double k =
        limit(
            MAX_WAVENUMBER,
            settings.find(MAX_WAVENUMBER).map(each -> each.perTrace(grid.geometry())));
    RecursiveFilter.Fit fit = settings.get(NUMERATOR);
    List<GridStage> stages = new ArrayList<>();
    if (f < 0.5) {
      Optional<Double> span = settings.find(LENGTH).map(length -> length / grid.interval());
      RecursiveFilter filter = lowPass(f, span, settings.get(TIME_ORDER), fit, designs);
      stages.add(new GridStage("time", filter, false, DecimatedOperator.factor(f)));
    }
    if (k < 0.5) {
      Optional<Double> span = settings.find(WIDTH).map(width -> width - 1.0);
      RecursiveFilter filter = lowPass(k, span, settings.get(SPACE_ORDER), fit, designs);
      stages.add(new GridStage("space", filter, true, DecimatedOperator.factor(k)));
    }
    ZeroPhaseOperator operator =
        stages.stream()
            .map(BoxcarMethod::operator)
            .reduce(Cascade::new)
            .orElseGet(BoxcarMethod::identity);
    return new GridScheme(operator, IdealOperator.boxcar(f, k)::gain, stages);
  }

  private static double frequency(Settings settings, double interval) {
    if (settings.find(MAX_FREQUENCY).isEmpty() && settings.find(MAX_WAVENUMBER).isEmpty()) {
      throw new UsageException("give max-frequency, max-wavenumber or both");
    }
    return limit(MAX_FREQUENCY, settings.find(MAX_FREQUENCY).map(hertz -> hertz * interval));
  }

  private static double limit(Parameter<?> parameter, Optional<Double> given) {
    double cycles = given.filter(each -> each < HIGHEST).orElse(0.5);
    if (cycles < LOWEST) {
      throw new UsageException(
          parameter,
          String.format(
              Locale.ROOT,
              "is %.2g of Nyquist, and must be at least %.2g of it; check the unit",
              2 * cycles,
              2 * LOWEST));
    }
    return cycles;
  }

  private static RecursiveFilter lowPass(
      double limit,
      Optional<Double> span,
      int order,
      RecursiveFilter.Fit fit,
      RecursiveDesigns designs) {
    int q = DecimatedOperator.factor(limit);
    int length = RecursiveMethod.spanning(span.map(steps -> steps / q).orElse(20.0));
    return designs.get(
        IdealOperator.boxcar(limit * q, 0.5), new Orders(length, 1, order, 0, 0), fit);
  }

  private static ZeroPhaseOperator operator(GridStage stage) {
    ZeroPhaseOperator operator =
        DecimatedOperator.of(new Plain(stage.filter()), stage.decimation());
    return stage.transposed() ? new Transposed(operator) : operator;
  }

  private static ZeroPhaseOperator identity() {
    return new Plain(
        RecursiveFilter.design(
            IdealOperator.boxcar(0.5, 0.5), new Orders(1, 1, 0, 0, 0), RecursiveFilter.Fit.CUT));
  }
}
