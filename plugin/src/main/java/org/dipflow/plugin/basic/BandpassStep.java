package org.dipflow.plugin.basic;

import java.util.List;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.ZeroPhaseFilter;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The {@code bandpass} step. */
final class BandpassStep implements Transform {
  private enum Mode {
    PASS,
    REJECT
  }

  private static final double NO_CUT = Double.MAX_VALUE;

  private static final Parameter<List<Double>> CORNERS =
      Parameter.optional(
          "corners",
          Types.list(Types.frequency())
              .where(
                  "four, in rising order",
                  f ->
                      f.size() == 4
                          && f.get(0) <= f.get(1)
                          && f.get(1) <= f.get(2)
                          && f.get(2) <= f.get(3)
                          && f.get(0) < f.get(3)),
          "Where the response leaves 0, reaches 1, leaves 1 and reaches 0.");
  private static final Parameter<Double> MIN_FREQUENCY =
      Parameter.optional(
          "min-frequency",
          Types.frequency(),
          "Instead of corners: the lowest frequency that passes in full. Default: no low cut.");
  private static final Parameter<Double> MAX_FREQUENCY =
      Parameter.optional(
          "max-frequency",
          Types.frequency().where("above 0", f -> f > 0),
          "Instead of corners: the highest frequency that passes in full. Default: no high cut.");
  private static final Parameter<Mode> MODE =
      Parameter.withDefault(
          "mode",
          Types.choice(Mode.class),
          "pass",
          "pass keeps the band; reject removes it, as for mains hum.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "bandpass",
              StepInfo.Kind.TRANSFORM,
              "Passes or rejects a band of frequencies",
              """
              A zero-phase filter with sin² flanks. Give four corners, or min-frequency, max-frequency \
              or both. The flanks then lie outside them, and reach down to half of the one and up to \
              1.25 times the other; neither is wider than half the band.

              Traces are padded, so that one end does not ring into the other. Mutes stay muted.""",
              "bandpass: {corners: [8 Hz, 14 Hz, 60 Hz, 80 Hz]}"),
          List.of(CORNERS, MIN_FREQUENCY, MAX_FREQUENCY, MODE),
          BandpassStep::new);

  private final double[] corners;
  private final boolean reject;
  private final Cache<TimeAxis, ZeroPhaseFilter> filters =
      new Cache<>(4 << 20, ZeroPhaseFilter::bytes);

  private BandpassStep(Settings settings) {
    boolean edges =
        settings.find(MIN_FREQUENCY).isPresent() || settings.find(MAX_FREQUENCY).isPresent();
    if (edges == settings.find(CORNERS).isPresent()) {
      throw new UsageException(
          "give either corners, as in [8, 14, 60, 80], or min-frequency, max-frequency or both");
    }
    corners =
        settings.find(CORNERS).orElseGet(() -> flanks(settings)).stream()
            .mapToDouble(f -> Math.min(f, NO_CUT))
            .toArray();
    reject = settings.get(MODE) == Mode.REJECT;
  }

  private static List<Double> flanks(Settings settings) {
    double low = settings.find(MIN_FREQUENCY).orElse(0.0);
    double high = settings.find(MAX_FREQUENCY).orElse(NO_CUT);
    if (low >= high) {
      throw new UsageException(MIN_FREQUENCY, "must be below max-frequency");
    }
    double widest = (high - low) / 2;
    return List.of(low - Math.min(low / 2, widest), low, high, high + Math.min(high / 4, widest));
  }

  @Override
  public Reach reach() {
    return Reach.trace();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    double nyquist = input.time().nyquist();
    if (corners[0] >= nyquist) {
      throw new UsageException(
          "the band lies above the Nyquist frequency of " + Dimension.FREQUENCY.format(nyquist));
    }
    return input;
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    TimeAxis axis = gather.time().startingAt(0);
    ZeroPhaseFilter filter =
        filters.get(
            axis,
            () ->
                new ZeroPhaseFilter(
                    axis.count(), axis.interval(), this::response, narrowestFlank(axis)));
    return LiveTraceMapper.map(
        gather,
        context,
        (index, time, samples) -> {
          float[] out = filter.apply(samples);
          Mutes.of(samples).stream().forEach(t -> out[t] = 0);
          return out;
        });
  }

  private double narrowestFlank(TimeAxis axis) {
    double rise = corners[1] > 0 ? corners[1] - corners[0] : axis.nyquist();
    return Math.min(rise, corners[2] < axis.nyquist() ? corners[3] - corners[2] : axis.nyquist());
  }

  private double response(double f) {
    double pass =
        CosineRamp.up(f, corners[0], corners[1]) * CosineRamp.down(f, corners[2], corners[3]);
    return reject ? 1 - pass : pass;
  }
}
