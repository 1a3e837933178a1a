package org.dipflow.plugin.basic;

import java.util.List;
import org.dipflow.internal.dsp.Mutes;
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
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The {@code gain} step. */
final class GainStep implements Transform {
  private enum Balance {
    NONE,
    RMS,
    PEAK
  }

  private static final Parameter<Double> TPOW =
      Parameter.withDefault(
          "tpow",
          Types.number(-10, 10),
          0,
          "Multiply by time in seconds to this power; 2 undoes the usual decay.");
  private static final Parameter<Double> EPOW =
      Parameter.withDefault(
          "epow", Types.number(), 0, "Multiply by exp(epow · t), with t in seconds.");
  private static final Parameter<Balance> BALANCE =
      Parameter.withDefault(
          "balance",
          Types.choice(Balance.class),
          "none",
          "Then divide each trace by its RMS or its peak.");
  private static final Parameter<Double> SCALE =
      Parameter.withDefault(
          "scale", Types.number(), 1, "Last, multiply by this; -1 reverses the polarity.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "gain",
              StepInfo.Kind.TRANSFORM,
              "Scales amplitudes with time, by trace or by a constant",
              """
              Multiplies each sample by |t|^tpow · exp(epow · t), balances each trace if asked, and \
              applies the scale. Time counts from the shot, so a trace's delay is included. Muted \
              samples have no part in a trace's RMS.

              The opposite tpow and epow undo the gain, but for a sample at time 0, which any tpow \
              sets to 0.""",
              "gain: {tpow: 2}"),
          List.of(TPOW, EPOW, BALANCE, SCALE),
          GainStep::new);

  private final double tpow;
  private final double epow;
  private final Balance balance;
  private final double scale;
  private final Cache<TimeAxis, double[]> curves =
      new Cache<>(4 << 20, curve -> (long) Double.BYTES * curve.length);

  private GainStep(Settings settings) {
    if (FACTORY.parameters().stream().noneMatch(settings::isGiven)) {
      throw new UsageException("give tpow, epow, balance or scale, as in tpow: 2");
    }
    tpow = settings.get(TPOW);
    epow = settings.get(EPOW);
    balance = settings.get(BALANCE);
    scale = settings.get(SCALE);
  }

  @Override
  public Reach reach() {
    return Reach.trace();
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    return LiveTraceMapper.map(
        gather,
        context,
        (index, time, samples) -> {
          double[] curve = curves.get(time, () -> curve(time));
          double factor = balance == Balance.NONE ? scale : scale / level(samples, curve);
          float[] out = new float[samples.length];
          for (int t = 0; t < out.length; t++) {
            out[t] = (float) (samples[t] * curve[t] * factor);
          }
          return out;
        });
  }

  private double[] curve(TimeAxis axis) {
    double[] curve = new double[axis.count()];
    for (int i = 0; i < curve.length; i++) {
      double t = axis.at(i);
      boolean atShot = Math.abs(t) < 1e-6 * axis.interval();
      curve[i] = atShot && tpow != 0 ? 0 : Math.pow(Math.abs(t), tpow) * Math.exp(epow * t);
    }
    return curve;
  }

  private double level(float[] samples, double[] curve) {
    double energy = 0;
    double peak = 0;
    for (int t = 0; t < samples.length; t++) {
      double value = samples[t] * curve[t];
      energy += value * value;
      peak = Math.max(peak, Math.abs(value));
    }
    if (energy == 0) {
      return 1;
    }
    return balance == Balance.PEAK
        ? peak
        : Math.sqrt(energy / (samples.length - Mutes.of(samples).cardinality()));
  }
}
