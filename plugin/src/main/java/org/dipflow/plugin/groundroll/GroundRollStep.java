package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.VelocityField;
import org.dipflow.spi.param.VelocityFunction;

/** The {@code ground-roll} step. */
final class GroundRollStep implements Filter {
  static final Parameter<Range<Slowness>> NOISE =
      Parameter.required(
          "noise",
          Types.pair(
              Types.apparentVelocity()
                  .where("above 0 and finite", p -> p.value() > 0 && Double.isFinite(p.value()))),
          "Slowest and fastest apparent velocity of the ground roll.");
  static final Parameter<VelocityField> VELOCITY =
      Parameter.optional(
          "velocity",
          Types.velocityField(),
          "Stacking velocity of the reflections; within 10% is enough. Default: found on each shot.");
  private static final Parameter<Method> METHOD =
      Parameter.withDefault(
          "method",
          Types.choice(Method.class),
          "auto",
          "local needs some quiet traces beside the noisy ones; sparse is for spreads too short to have any; auto chooses for each shot.");
  static final List<Parameter<?>> PARAMETERS = List.of(NOISE, VELOCITY, METHOD);

  private enum Method {
    AUTO,
    LOCAL,
    SPARSE
  }

  private final Range<Slowness> noise;
  private final Optional<VelocityField> velocity;
  private final Method method;

  GroundRollStep(Settings settings) {
    noise = settings.get(NOISE);
    velocity = settings.find(VELOCITY);
    method = settings.get(METHOD);
    Stream.of(noise.from(), noise.to())
        .filter(end -> !end.isPerTrace())
        .forEach(end -> refuseOverlap(end.value()));
  }

  /** Refuses noise of a slowness, in s/m, that reflections have at all times. */
  private void refuseOverlap(double slowness) {
    for (VelocityFunction function : velocity.map(VelocityField::functions).orElse(List.of())) {
      double slowest = Arrays.stream(function.velocities()).min().orElseThrow();
      if (slowness * slowest <= 1) {
        throw new UsageException(
            NOISE,
            "noise as fast as "
                + Dimension.VELOCITY.format(1 / slowness)
                + " overlaps the reflections, whose velocity is as low as "
                + Dimension.VELOCITY.format(slowest)
                + "; end the range below that, or correct the velocity");
      }
    }
  }

  @Override
  public Reach reach() {
    return Reach.gather();
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    float[][] samples = panel.samples();
    long live = IntStream.range(0, panel.size()).filter(panel::isLive).count();
    if (live < LocalOptimumFilter.LEAST_TRACES) {
      context.warn(
          "a gather with only "
              + live
              + " live traces passes unfiltered: it takes "
              + LocalOptimumFilter.LEAST_TRACES
              + " to tell ground roll from reflections; check that the gathers are whole shots");
      return samples;
    }
    ShotRecord shot = shot(panel, context);
    Optional<VelocityFunction> reflections = velocity.map(field -> field.at(panel.headers()));
    boolean sparse = method == Method.AUTO ? JointSparseFit.suits(shot) : method == Method.SPARSE;
    if (sparse && method == Method.AUTO) {
      context.note(
          "the spread is short, so it is filtered by the method sparse, which also takes the low frequencies that it cannot tell from noise; method: local keeps them, and more noise");
    }
    float[][] roll =
        sparse
            ? JointSparseFit.noise(shot, reflections, context::parallel, context)
            : LocalOptimumFilter.noise(shot, reflections, context);
    for (int i = 0; i < samples.length; i++) {
      Kernels.BEST.addScaled(samples[i], 0, roll[i].length, -1, roll[i], 0);
    }
    return samples;
  }

  private ShotRecord shot(Panel panel, Log log) {
    Geometry geometry = panel.geometry();
    boolean dips = noise.from().isPerTrace() && noise.to().isPerTrace();
    if (!geometry.hasOffsets() && !dips) {
      throw new UsageException(
          NOISE,
          "velocities need offsets, and the headers have neither offsets nor source and receiver"
              + " coordinates; set them with the set-header step, or give dips, as in"
              + " [10 ms/trace, 40 ms/trace]");
    }
    if (velocity.isPresent() && !geometry.isMetric()) {
      throw new UsageException(
          VELOCITY,
          "a velocity needs a trace spacing, and the headers give none; add one, as in"
              + " 'spacing: 25 m', or leave the velocity out");
    }
    double one = noise.from().perUnit(geometry);
    double other = noise.to().perUnit(geometry);
    refuseOverlap(Math.min(one, other));
    double[] distances =
        geometry.hasOffsets()
            ? Arrays.stream(geometry.offsets()).map(Math::abs).toArray()
            : SourceFinder.distances(panel, log);
    return new ShotRecord(panel, distances, Math.min(one, other), Math.max(one, other));
  }

  @Override
  public List<Slowness> limits(Panel panel) {
    return Stream.of(noise.from(), noise.to()).flatMap(end -> end.bothWays().stream()).toList();
  }
}
