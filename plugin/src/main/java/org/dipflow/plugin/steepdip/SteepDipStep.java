package org.dipflow.plugin.steepdip;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/** The {@code steep-dip-decon} step. */
final class SteepDipStep implements Filter {
  static final Parameter<Double> WINDOW =
      Parameter.optional(
          "window",
          Types.duration(),
          "The length of the windows that each get a filter. Default: 250 samples, or 6 times the"
              + " longest lag.");
  static final Parameter<Integer> WINDOW_TRACES =
      Parameter.withDefault(
          "window-traces",
          Types.integer(1, 10_000),
          25,
          "Traces that share a filter: the width of the windows.");
  static final Parameter<Double> OVERLAP =
      Parameter.withDefault(
          "overlap", Types.number(0, 0.9), 0.5, "The fraction of a window shared with the next.");
  static final Parameter<Double> DAMPING =
      Parameter.withDefault(
          "damping",
          Types.number(0, 100),
          0.001,
          "White noise added for the fit, as a fraction of the data's power. More is gentler.");

  static final Parameter<Slowness> PROTECT =
      Parameter.optional(
          "protect",
          Types.apparentVelocity().where("above 0", p -> Double.isFinite(p.value())),
          "Events faster than this are kept from being deconvolved; inf protects flat ones.");
  static final Parameter<Double> PROTECTION =
      Parameter.withDefault(
          "protection",
          Types.number(0, 1000),
          10,
          "How firmly: as if they had so many times the data's power.");

  private static final int WINDOW_SAMPLES = 250;
  private static final int WINDOW_LENGTHS = 6;

  private final Settings settings;
  private final ConeOptions cone;

  private SteepDipStep(Settings settings) {
    this.settings = settings;
    cone = new ConeOptions(settings);
    if (settings.isGiven(PROTECTION) && settings.find(PROTECT).isEmpty()) {
      throw new UsageException(PROTECTION, "has no effect without a velocity to protect; add one");
    }
  }

  @Override
  public Reach reach() {
    int stepout = settings.get(WINDOW_TRACES) + cone.halfWidth();
    return settings.get(ConeOptions.LINES) > 1 ? Reach.area(stepout) : Reach.line(stepout);
  }

  @Override
  public void prepare(Layout input, Context context) {
    // What needs no geometry is checked before data moves.
    if (settings.find(ConeOptions.VELOCITY).map(Slowness::isPerTrace).orElse(true)
        || settings.find(ConeOptions.MASK).isPresent()) {
      TimeAxis time = input.time();
      cone.masks(
          time, cone.dip(time, Geometry.line(new double[0], 1)), 2 * cone.halfWidth() + 1, 0);
    }
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    TimeAxis time = panel.time();
    double dip = cone.dip(time, panel.geometry());
    LineGrid grid = settings.get(ConeOptions.LINES) > 1 ? LineGrid.of(panel) : null;
    GriddedTraces spread = grid == null ? GriddedTraces.of(panel) : grid.spread();
    double lineDistance = grid == null || spread.lines() == 1 ? 0 : grid.lineDistance();
    List<Mask> masks = cone.masks(time, dip, cone.width(spread), lineDistance);
    Mask mask = LengthTrial.choose(masks, spread, settings.get(DAMPING), context::parallel);
    if (mask.halfWidth() == 0 && cone.halfWidth() > 0) {
      context.warn(
          "the filter is too short to reach a neighbouring trace at this velocity, so it only"
              + " deconvolves; give a longer length");
    }
    Optional<float[][]> filtered =
        decon(time, mask, damping(settings, time, panel.geometry(), lineDistance))
            .apply(spread, context::parallel);
    if (filtered.isEmpty()) {
      context.warn(tooSmall(mask));
    }
    return filtered.map(out -> grid == null ? out : grid.collect(out)).orElse(panel.samples());
  }

  static String tooSmall(Mask mask) {
    return "too few live samples to fit "
        + mask.size()
        + " coefficients, so some traces pass unchanged; give a shorter length or larger windows";
  }

  static DipDamping damping(
      Settings settings, TimeAxis time, Geometry geometry, double lineDistance) {
    double white = settings.get(DAMPING);
    return settings
        .find(PROTECT)
        .map(slowness -> DipRejectStep.delay(PROTECT, slowness, time, geometry))
        .map(dip -> new DipDamping(white, settings.get(PROTECTION), dip, lineDistance))
        .orElse(DipDamping.white(white));
  }

  static int defaultWindow(Mask mask) {
    return Math.max(WINDOW_SAMPLES, WINDOW_LENGTHS * mask.length());
  }

  private SteepDipDecon decon(TimeAxis time, Mask mask, DipDamping damping) {
    int window =
        settings
            .find(WINDOW)
            .map(given -> ConeOptions.samples(given, time.interval()))
            .orElse(defaultWindow(mask));
    return new SteepDipDecon(
        mask, damping, window, settings.get(WINDOW_TRACES), settings.get(OVERLAP));
  }

  @Override
  public List<Slowness> limits(Panel panel) {
    return settings.find(ConeOptions.VELOCITY).map(Slowness::bothWays).orElse(List.of());
  }

  static final class Factory implements StepFactory {
    @Override
    public StepInfo info() {
      return new StepInfo(
          "steep-dip-decon",
          StepInfo.Kind.FILTER,
          "Removes slow events of unknown velocity, aliased or not, by predicting them",
          """
          In each of many overlapping windows, a two-dimensional prediction-error filter is \
          fitted to the data. Its coefficients lie in a cone of earlier times on the same and \
          neighbouring traces, from which only events slower than the velocity can be \
          predicted. Ground roll, guided waves and air waves go in both directions, however \
          aliased they are.

          It is a deconvolution too: it shortens the signal's wavelet towards the gap, and \
          weakens reflections that ring. Give protect a velocity to leave faster events nearly \
          as they are; aliased noise then stays at the frequencies where it looks as fast. Use \
          agc where amplitudes vary much within a window.

          Dead traces and mutes take no part in the fit. Beside them, at the edges of the spread \
          and at the first samples, one-sided filters take over. A 3-D shot is filtered line by \
          line, unless lines is above 1.""",
          "steep-dip-decon: {velocity: 1500 m/s}");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return Stream.<Parameter<?>>concat(
              ConeOptions.PARAMETERS.stream(),
              Stream.of(WINDOW, WINDOW_TRACES, OVERLAP, DAMPING, PROTECT, PROTECTION))
          .toList();
    }

    @Override
    public Step configure(Settings settings) {
      return new SteepDipStep(settings);
    }

    @Override
    public Optional<Designer> designer() {
      return Optional.of(new SteepDipDesigner(parameters()));
    }
  }
}
