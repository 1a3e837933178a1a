package org.dipflow.plugin.steepdip;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/** The {@code dip-reject} step. */
final class DipRejectStep implements Filter {
  private static final int MAX_VELOCITIES = 8;

  /** Traces over which the restoration dies away, at the default damping. */
  private static final int RESTORING_REACH = 200;

  static final Parameter<List<Slowness>> VELOCITY =
      Parameter.required(
          "velocity",
          Types.list(ConeOptions.FINITE_VELOCITY)
              .where("at most " + MAX_VELOCITIES, list -> list.size() <= MAX_VELOCITIES),
          "The velocities to extinguish, each in both directions.");
  static final Parameter<Boolean> RESTORE =
      Parameter.withDefault(
          "restore",
          Types.bool(),
          false,
          "Whether to give the signal its wavelet and amplitude back, as far as damping allows.");
  static final Parameter<Double> DAMPING =
      Parameter.withDefault(
          "damping",
          Types.number(1e-8, 1),
          0.003,
          "Damping of restore: less gives narrower notches, which ring for longer.");

  private final Settings settings;
  private final Cache<Double, DipReject> filters = new Cache<>(4 * MAX_VELOCITIES, filter -> 1);
  private final Cache<Integer, PanelFft> transforms = new Cache<>(2, fft -> 1);

  private DipRejectStep(Settings settings) {
    this.settings = settings;
    if (settings.isGiven(DAMPING) && !settings.get(RESTORE)) {
      throw new UsageException(DAMPING, "has no effect without 'restore: true'; add that");
    }
  }

  /** A velocity's time from trace to trace, in samples. It must fit into the record. */
  static double delay(Parameter<?> parameter, Slowness slowness, TimeAxis time, Geometry geometry) {
    double delay = slowness.perTrace(geometry);
    if (2 * delay >= time.count() * time.interval()) {
      throw new UsageException(
          parameter,
          slowness
              + " takes "
              + Dimension.TIME.format(delay)
              + " from trace to trace, which is half the record or more; check its unit and the"
              + " trace spacing");
    }
    return delay / time.interval();
  }

  @Override
  public Reach reach() {
    return Reach.line(settings.get(RESTORE) ? RESTORING_REACH : 4 * settings.get(VELOCITY).size());
  }

  @Override
  public void prepare(Layout input, Context context) {
    for (Slowness slowness : settings.get(VELOCITY)) {
      if (slowness.isPerTrace()) {
        delay(VELOCITY, slowness, input.time(), Geometry.line(new double[0], 1));
      }
    }
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    List<DipReject> cascade =
        settings.get(VELOCITY).stream()
            .mapToDouble(slowness -> delay(VELOCITY, slowness, panel.time(), panel.geometry()))
            .mapToObj(delay -> filters.get(delay, () -> new DipReject(delay)))
            .toList();
    GriddedTraces line =
        settings.get(RESTORE)
            ? DipReject.applyCentred(cascade, GriddedTraces.of(panel), context::parallel)
            : DipReject.apply(cascade, GriddedTraces.of(panel), context::parallel);
    if (Stream.of(line.live()).allMatch(SampleSpan::isEmpty)) {
      context.warn(
          "a line with fewer than "
              + (2 * cascade.size() + 1)
              + " live traces side by side, or with traces shorter than the stencil, passes unchanged; check how the traces are gathered");
      return panel.samples();
    }
    if (settings.get(RESTORE)) {
      // The inverse rings for long, so a whole record of zeros keeps it from wrapping round.
      int length = RealFft.fastLength(2 * line.count());
      new FlatEventRestoration(cascade, settings.get(DAMPING))
          .apply(line, transforms.get(length, () -> new PanelFft(length)), context::parallel);
    }
    return line.samples();
  }

  @Override
  public List<Slowness> limits(Panel panel) {
    return settings.get(VELOCITY).stream().flatMap(edge -> edge.bothWays().stream()).toList();
  }

  static final class Factory implements StepFactory {
    @Override
    public StepInfo info() {
      return new StepInfo(
          "dip-reject",
          StepInfo.Kind.FILTER,
          "Extinguishes waves of known velocity, aliased or not, with a four-point stencil",
          """
          Each output sample is d(t - T) + d(t + T) on its own trace, less the samples of both \
          neighbours, where T is the wave's time from trace to trace. That cancels waves of \
          this velocity in both directions, such as the air wave or water-borne noise. T need \
          not be a whole number of samples. Several velocities are rejected in turn.

          The stencil also filters the signal, flat events by 2 cos(2 pi f T) - 2. With restore, \
          that is undone except in narrow notches, which meet flat events at the multiples of 1/T.

          Edge traces and the neighbours of dead traces take a stencil off centre. \
          Samples within about T of a mute or of either end of the trace become 0.""",
          "dip-reject: {velocity: [520 m/s, 1000 m/s], restore: true}");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(VELOCITY, RESTORE, DAMPING);
    }

    @Override
    public Step configure(Settings settings) {
      return new DipRejectStep(settings);
    }

    @Override
    public Optional<Designer> designer() {
      return Optional.of(new DipRejectDesigner(parameters()));
    }
  }
}
