package org.dipflow.plugin.basic;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.NormalMoveout;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Scope;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;
import org.dipflow.spi.param.VelocityField;
import org.dipflow.spi.param.VelocityFunction;

/** The {@code nmo} and {@code inverse-nmo} steps. */
final class NmoStep implements Transform {
  private static final double USUAL_STRETCH = 1.5;

  private static final Parameter<VelocityField> VELOCITY =
      Parameter.required(
          "velocity", Types.velocityField(), "The NMO velocity over zero-offset time.");
  private static final Parameter<Double> STRETCH_MUTE =
      Parameter.optional(
          "stretch-mute",
          Type.of(
              "percentage, factor or off",
              Map.of("type", List.of("number", "string", "boolean")),
              NmoStep::stretch),
          "Mute what is stretched by more. Default: "
              + Math.round(100 * (USUAL_STRETCH - 1))
              + "%, and off for inverse-nmo.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "nmo",
              StepInfo.Kind.TRANSFORM,
              "Flattens reflections by normal moveout",
              """
              Moves each sample from t = sqrt(t0² + x²/v(t0)²) to t0, with sinc interpolation and no \
              change of amplitude. Offsets come from the coordinates where those agree with the offset \
              header. A velocity that varies along the line is taken at each trace's own header.

              Stretch is dt0/dt - 1. A stretch-mute of 50% is the factor 1.5. Mutes move with the data.

              To flatten the data only while a filter works, give that filter the nmo option instead: \
              it neither mutes nor interpolates what the filter keeps.""",
              "nmo: {velocity: {0 s: 1800 m/s, 3 s: 3000 m/s}, stretch-mute: 50%}"),
          List.of(VELOCITY, STRETCH_MUTE, MuteStep.TAPER),
          settings -> new NmoStep(settings, false));

  static final StepFactory INVERSE_FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "inverse-nmo",
              StepInfo.Kind.TRANSFORM,
              "Puts normal moveout back",
              "Undoes nmo, given the same velocity. What a stretch mute took does not come back. Where hyperbolas cross, the deeper one is restored.",
              "inverse-nmo: {velocity: {0 s: 1800 m/s, 3 s: 3000 m/s}}"),
          List.of(VELOCITY, STRETCH_MUTE, MuteStep.TAPER),
          settings -> new NmoStep(settings, true));

  private record Key(VelocityFunction velocity, double offset, TimeAxis time) {}

  /** The interpolation, and the stretch mute's weight for each output sample. */
  private record Plan(SincInterpolator warp, float[] weights) {}

  private final VelocityField field;
  private final boolean inverse;
  private final double maxStretch;
  private final Optional<Double> taper;
  private final Cache<Key, Plan> plans =
      new Cache<>(
          24 << 20, plan -> plan.warp().bytes() + (long) Float.BYTES * plan.weights().length);

  private NmoStep(Settings settings, boolean inverse) {
    this.inverse = inverse;
    field = settings.get(VELOCITY);
    maxStretch =
        settings.find(STRETCH_MUTE).orElse(inverse ? Double.POSITIVE_INFINITY : USUAL_STRETCH);
    taper = settings.find(MuteStep.TAPER);
  }

  private static double stretch(Value value, Scope scope) {
    String text = value.asText().strip().toLowerCase(Locale.ROOT);
    if (Set.of("off", "no", "none", "false", "inf").contains(text)) {
      return Double.POSITIVE_INFINITY;
    }
    double number = Types.number().parse(new Value.Text(text.replaceFirst("%$", "")), scope);
    double factor = text.endsWith("%") ? 1 + number / 100 : number;
    if (factor <= 1 || (!text.endsWith("%") && factor >= 10)) {
      throw new UsageException(
          "expected a percentage such as 30%, a factor between 1 and 10 such as 1.3, or off; not "
              + value);
    }
    return factor;
  }

  @Override
  public Reach reach() {
    return Reach.gather();
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    double[] offsets = LiveTraceMapper.offsets(gather, context);
    return LiveTraceMapper.map(
        gather,
        context,
        (index, time, samples) -> {
          var key =
              new Key(
                  field.at(gather.traces().get(index).header()), Math.abs(offsets[index]), time);
          Plan plan = plans.get(key, () -> plan(key));
          float[] out = plan.warp().apply(samples, 0, samples.length);
          BitSet muted = Mutes.of(samples);
          for (int t = 0; t < out.length; t++) {
            out[t] =
                muted.get(plan.warp().nearest(t, out.length)) ? 0 : out[t] * plan.weights()[t] + 0f;
          }
          return out;
        });
  }

  private Plan plan(Key key) {
    TimeAxis time = key.time();
    var moveout =
        new NormalMoveout(
            key.offset(),
            key.velocity()::at,
            time.count(),
            time.interval(),
            time.start(),
            time.start());
    float[] weights = stretchMute(moveout, time);
    if (!inverse) {
      return new Plan(moveout.flattening(), weights);
    }
    SincInterpolator back = moveout.restoring(time.count());
    float[] moved = new float[weights.length];
    for (int t = 0; t < moved.length; t++) {
      moved[t] = weights[back.nearest(t, weights.length)];
    }
    return new Plan(back, moved);
  }

  /** Weights on the flat axis, which rise with the distance from the nearest muted sample. */
  private float[] stretchMute(NormalMoveout moveout, TimeAxis time) {
    double ramp = MuteStep.samples(taper, time) + 1;
    double[] distance = new double[time.count()];
    double run = Double.POSITIVE_INFINITY;
    for (int t = 0; t < distance.length; t++) {
      run = moveout.stretch(t) > maxStretch ? 0 : run + 1;
      distance[t] = run;
    }
    float[] weights = new float[distance.length];
    for (int t = distance.length - 1; t >= 0; t--) {
      run = Math.min(run + 1, distance[t]);
      weights[t] = (float) CosineRamp.up(run, 0, ramp);
    }
    return weights;
  }
}
