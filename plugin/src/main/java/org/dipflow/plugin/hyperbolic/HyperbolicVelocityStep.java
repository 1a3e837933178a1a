package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.plugin.hyperbolic.HyperbolicFilter.Method;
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

/** The step {@code hyperbolic-velocity}: what its methods share, and the choice between them. */
abstract sealed class HyperbolicVelocityStep implements Filter
    permits VelocityStackStep, SlantFilterStep {
  private enum Choice {
    VELOCITY_STACK,
    CLASSIC,
    LEAST_SQUARES,
    SPARSE
  }

  private static final Parameter<Choice> METHOD =
      Parameter.withDefault(
          "method",
          Types.choice(Choice.class),
          "velocity-stack",
          "How signal is told from noise. Use velocity-stack on field data; the others are the published slant-stack forms, of which classic is the fastest.");
  private static final Parameter<Slowness> MAX_SLOWNESS =
      Parameter.optional(
          "max-slowness",
          Types.slowness().where("above 0", p -> p.value() > 0),
          "The steepest slope that is modelled. Default: enough for the slowest bound and the strong events.");

  private final VelocityBounds bounds;
  private final Optional<Slowness> steepest;

  HyperbolicVelocityStep(Settings settings) {
    bounds = new VelocityBounds(settings);
    steepest = settings.find(MAX_SLOWNESS);
  }

  /**
   * Returns the signal of a gather that shows moveout.
   *
   * @param steepest the largest slowness that is modelled, in s/m, or 0 to choose it
   */
  abstract float[][] separate(Panel panel, VelocityZone zone, double steepest, Context context);

  final boolean hasBounds() {
    return !bounds.isEmpty();
  }

  final void requireBounds(String otherwise) {
    if (bounds.isEmpty()) {
      throw new UsageException(
          VelocityBounds.MIN,
          "give min-velocity, max-velocity or both, as in 'min-velocity: 1700 m/s'" + otherwise);
    }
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
              + " if all do, check the offsets and the key of the gathers");
      return panel.samples();
    }
    return separate(
        panel,
        bounds.at(panel.headers()),
        steepest.map(slope -> slope.perUnit(panel.geometry())).orElse(0.0),
        context);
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
          Removes multiples, direct and guided waves from a shot or CMP gather, even where their slopes \
          are those of reflections elsewhere in it. It keeps the events whose moveout velocity lies \
          between min-velocity and max-velocity. Put the bound about halfway between the velocities of \
          the signal and of the noise. It needs offsets, which may be uneven. For gathers after NMO, \
          give max-moveout instead.

          The method velocity-stack explains the gather by a few hyperbolas and lines on both sides of \
          the bounds, with a static and a gain for each trace, and subtracts those outside. What it \
          cannot explain stays.

          The slant methods classic, least-squares and sparse judge each sample by its slope p: at offset \
          h and time t it lies on a hyperbola of velocity sqrt(h / (t p)). They output only what the kept \
          slopes explain, which on field data loses much of the reflections. Where no method is named, \
          taper, iterations, damping or max-frequency selects sparse.""",
          "hyperbolic-velocity: {min-velocity: {0 s: 1700 m/s, 4 s: 2500 m/s}}");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return Stream.of(
              List.of(VelocityBounds.MIN, VelocityBounds.MAX, METHOD),
              SlantFilterStep.PARAMETERS,
              List.of(MAX_SLOWNESS),
              VelocityStackStep.PARAMETERS)
          .<Parameter<?>>flatMap(List::stream)
          .toList();
    }

    @Override
    public Step configure(Settings settings) {
      Optional<Parameter<?>> slant = firstGiven(settings, SlantFilterStep.PARAMETERS);
      Choice choice = settings.get(METHOD);
      if (choice == Choice.VELOCITY_STACK) {
        if (slant.isEmpty()) {
          return new VelocityStackStep(settings);
        }
        if (settings.isGiven(METHOD)
            || firstGiven(settings, VelocityStackStep.PARAMETERS).isPresent()) {
          throw new UsageException(
              slant.get(),
              "belongs to the methods classic, least-squares and sparse, and velocity-stack does not take it");
        }
        return new SlantFilterStep(settings, Method.SPARSE, slant.map(Parameter::name));
      }
      Optional<Parameter<?>> foreign = firstGiven(settings, VelocityStackStep.PARAMETERS);
      if (foreign.isPresent()) {
        throw new UsageException(foreign.get(), "belongs to the method velocity-stack alone");
      }
      return new SlantFilterStep(settings, Method.valueOf(choice.name()), Optional.empty());
    }

    private static Optional<Parameter<?>> firstGiven(
        Settings settings, List<Parameter<?>> parameters) {
      return parameters.stream().filter(settings::isGiven).findFirst();
    }
  }
}
