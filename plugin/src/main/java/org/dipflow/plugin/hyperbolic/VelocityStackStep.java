package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dipflow.spi.Context;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The method {@code velocity-stack} of {@code hyperbolic-velocity}, and its parameters. */
final class VelocityStackStep extends HyperbolicVelocityStep {
  private static final Parameter<Double> MAX_MOVEOUT =
      Parameter.optional(
          "max-moveout",
          Types.duration().where("above 0", t -> t > 0),
          "For gathers after NMO, in place of the velocities: the most residual moveout that is kept.");
  private static final Parameter<Double> AT_OFFSET =
      Parameter.optional(
          "at-offset",
          Types.length().where("above 0", h -> h > 0),
          "The offset at which max-moveout is measured. Default: the farthest of each gather.");
  private static final Parameter<Double> KEEP_UNEXPLAINED =
      Parameter.optional(
          "keep-unexplained",
          Types.number(0, 1),
          "The share that velocity-stack keeps of what is neither signal nor noise to its model. Less takes out random noise too, and some signal. Default: 1.");
  private static final Parameter<Boolean> DIPPING =
      Parameter.optional(
          "dipping",
          Types.bool(),
          "Whether dip may tilt the reflections, as on shots. False takes out more, and is right for CMPs. Default: false if a gather's traces share a CDP number.");

  /** Those that no other method takes. */
  static final List<Parameter<?>> PARAMETERS =
      List.of(MAX_MOVEOUT, AT_OFFSET, KEEP_UNEXPLAINED, DIPPING);

  private final Optional<Double> moveout;
  private final Optional<Double> offset;
  private final double unexplained;
  private final Optional<Boolean> dipping;

  VelocityStackStep(Settings settings) {
    super(settings);
    moveout = settings.find(MAX_MOVEOUT);
    offset = settings.find(AT_OFFSET);
    unexplained = settings.find(KEEP_UNEXPLAINED).orElse(1.0);
    dipping = settings.find(DIPPING);
    if (moveout.isEmpty()) {
      if (offset.isPresent()) {
        throw new UsageException(AT_OFFSET, "says where max-moveout is measured; give that too");
      }
      requireBounds("; for gathers after NMO, give max-moveout");
    } else if (hasBounds()) {
      throw new UsageException(
          MAX_MOVEOUT, "is for gathers after NMO, and velocities for those before; give only one");
    }
  }

  @Override
  float[][] separate(Panel panel, VelocityZone bounds, double steepest, Context context) {
    MoveoutZone zone =
        moveout.isPresent()
            ? MoveoutZone.afterNmo(moveout.get(), offset.orElseGet(() -> farthest(panel)))
            : MoveoutZone.between(bounds.min(), bounds.max());
    FittedVelocities found =
        new VelocityStack(zone, steepest, unexplained, dipping.orElseGet(() -> !isCmp(panel)))
            .apply(panel, context::parallel);
    if (moveout.isPresent()) {
      if (found.keepsLittle()) {
        context.warn(
            "most of a gather has more moveout than max-moveout, and is taken out;"
                + " if it has had no NMO, give min-velocity instead");
      }
    } else if (found.keepsNothing()) {
      context.warn(
          "nearly all of a gather lies outside the bounds, and is taken out: its events have "
              + found.range());
    } else if (found.removesNothing() && steepest > 0 && steepest < zone.steepest()) {
      context.warn(
          "max-slowness ends before the slowest bound, so little that is slower is modelled or taken"
              + " out; leave it out, or give at least "
              + Dimension.SLOWNESS.format(zone.steepest()));
    } else if (found.removesNothing()) {
      context.warn(
          "nearly all of a gather lies within the bounds, so little is taken out: its events have "
              + found.range()
              + (found.isFlat() ? "; for gathers after NMO, give max-moveout instead" : ""));
    }
    return panel.samples();
  }

  private static boolean isCmp(Panel panel) {
    double[] numbers =
        panel.headers().stream()
            .mapToDouble(header -> header.get(HeaderKey.CDP))
            .distinct()
            .toArray();
    return numbers.length == 1 && numbers[0] != 0;
  }

  private static double farthest(Panel panel) {
    return Arrays.stream(panel.geometry().offsets()).map(Math::abs).max().orElseThrow();
  }
}
