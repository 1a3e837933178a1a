package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.plugin.hyperbolic.HyperbolicFilter.Method;
import org.dipflow.plugin.hyperbolic.HyperbolicFilter.Options;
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
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/** The step {@code hyperbolic-velocity}. */
final class HyperbolicVelocityStep implements Filter {
  private static final Parameter<Method> METHOD =
      Parameter.withDefault(
          "method",
          Types.choice(Method.class),
          "sparse",
          "How signal is told from noise: sparse separates best, and classic is by far the fastest.");
  private static final Parameter<Integer> ITERATIONS =
      Parameter.optional(
          "iterations",
          Types.integer(1, 1000),
          "Iterations of the fit. Default: "
              + Options.of(Method.SPARSE).iterations()
              + " for sparse and "
              + Options.of(Method.LEAST_SQUARES).iterations()
              + " for least-squares.");
  private static final Parameter<Double> DAMPING =
      Parameter.withDefault(
          "damping",
          Types.number(0, 100),
          Options.of(Method.LEAST_SQUARES).damping(),
          "Damping of the method least-squares, relative to the operator's gain.");
  private static final Parameter<Double> MAX_FREQUENCY =
      Parameter.optional(
          "max-frequency",
          Types.frequency().where("above 0", f -> f > 0),
          "The end of the band that holds signal; it sets the number of slopes. Default: measured in each gather.");
  private static final Parameter<Slowness> MAX_SLOWNESS =
      Parameter.optional(
          "max-slowness",
          Types.slowness().where("above 0", p -> p.value() > 0),
          "The steepest slope that is modelled. Default: enough for the slowest bound and the strong events.");

  private final VelocityBounds bounds;
  private final Options options;
  private final Optional<Slowness> steepest;
  private final Cache<Options, HyperbolicFilter> filters = new Cache<>(1, unused -> 1);

  private HyperbolicVelocityStep(Settings settings) {
    bounds = new VelocityBounds(settings);
    if (bounds.isEmpty()) {
      throw new UsageException(
          VelocityBounds.MIN,
          "give min-velocity, max-velocity or both, as in 'min-velocity: 1700 m/s'");
    }
    Method method = settings.get(METHOD);
    steepest = settings.find(MAX_SLOWNESS);
    options =
        new Options(
            method,
            settings.get(VelocityBounds.TAPER),
            settings.find(ITERATIONS).orElse(Options.of(method).iterations()),
            settings.get(DAMPING),
            settings.find(MAX_FREQUENCY).orElse(0.0),
            0);
  }

  @Override
  public Reach reach() {
    return Reach.gather();
  }

  @Override
  public void prepare(Layout input, Context context) {
    if (input.grouping() != Layout.Grouping.GATHERS) {
      throw new UsageException(
          "this filters by moveout, so it needs shot or CMP gathers, and the data are stacked;"
              + " name the key of the gathers, as in 'gather: fldr', or filter by dip with fk-fan");
    }
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    double[] offsets = panel.geometry().offsets();
    if (IntStream.range(0, panel.size())
            .filter(panel::isLive)
            .mapToDouble(i -> Math.abs(offsets[i]))
            .distinct()
            .limit(3)
            .count()
        < 3) {
      context.warn(
          "a gather with live traces at fewer than 3 offsets shows no moveout, and passes unchanged;"
              + " if all do, check the key of the gathers");
      return panel.samples();
    }
    var chosen =
        new Options(
            options.method(),
            options.taper(),
            options.iterations(),
            options.damping(),
            options.maxFrequency(),
            steepest.map(slope -> slope.perUnit(panel.geometry())).orElse(0.0));
    VelocityZone zone = bounds.at(panel.headers());
    return filters
        .get(chosen, () -> new HyperbolicFilter(chosen))
        .apply(panel, zone.min(), zone.max(), context::parallel);
  }

  /** The slopes that the bounds' slowest hyperbolas approach at far offsets. */
  @Override
  public List<Slowness> limits(Panel panel) {
    VelocityZone zone = bounds.at(panel.headers());
    return Stream.of(zone.min(), zone.max())
        .filter(Objects::nonNull)
        .flatMap(
            bound ->
                Slowness.ofSecondsPerMetre(
                    1 / Arrays.stream(bound.velocities()).min().orElseThrow())
                    .bothWays()
                    .stream())
        .toList();
  }

  /** Declares the step. */
  static final class Factory implements StepFactory {
    @Override
    public StepInfo info() {
      return new StepInfo(
          "hyperbolic-velocity",
          StepInfo.Kind.FILTER,
          "Keeps events by their moveout velocity, as against multiples and guided waves",
          """
          A sample at offset h and time t, on an event of slope p, lies on a hyperbola of velocity \
          sqrt(h / (t p)). This filter slant-stacks a shot or CMP gather, and keeps what lies between \
          min-velocity and max-velocity. So it removes water-layer multiples, direct and guided waves \
          even where their slopes are those of reflections elsewhere in the gather. It needs offsets, \
          which may be uneven, and data without NMO.

          Put the bound about halfway between the velocities of the signal and of the noise. The slopes \
          follow from the bound, the offsets and the band that holds data; frequencies above that band \
          count as noise.

          The classic method stacks once within the bounds and inverts. The others fit the data with \
          events inside and outside the bounds at once, and sparse prefers few events, which separates \
          much better at near offsets.""",
          "hyperbolic-velocity: {min-velocity: {0 s: 1700 m/s, 4 s: 2500 m/s}}");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(
          VelocityBounds.MIN,
          VelocityBounds.MAX,
          METHOD,
          VelocityBounds.TAPER,
          ITERATIONS,
          DAMPING,
          MAX_FREQUENCY,
          MAX_SLOWNESS);
    }

    @Override
    public Step configure(Settings settings) {
      return new HyperbolicVelocityStep(settings);
    }
  }
}
