package org.dipflow.plugin.basic;

import java.util.List;
import java.util.Optional;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.plugin.internal.PlainStepFactory;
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
import org.dipflow.spi.param.Types;

/** The {@code agc} step. */
record AgcStep(Optional<Double> window) implements Transform {
  private static final double USUAL_WINDOW = 0.5;
  private static final Parameter<Double> WINDOW =
      Parameter.optional(
          "window",
          Types.duration(),
          "Length of the sliding window. Default: 500 ms, but at least 20 samples and at most a quarter of the record.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "agc",
              StepInfo.Kind.TRANSFORM,
              "Evens out amplitudes with automatic gain control",
              """
              Divides each sample by the RMS of a window centred on it. Zeros do not count, so mutes \
              stay muted and the data beside them is not raised. No window is raised more than 80 dB \
              above the trace's loudest.

              True amplitudes are lost. To balance the data only while a filter works, give that \
              filter the agc option instead.""",
              "agc: {window: 500 ms}"),
          List.of(WINDOW),
          settings -> new AgcStep(settings.find(WINDOW)));

  @Override
  public Reach reach() {
    return Reach.trace();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    double least = 2 * input.time().interval();
    if (window.isEmpty()) {
      context.note("window: " + Dimension.TIME.format(length(input.time())));
    } else if (window.get() < least) {
      throw new UsageException(
          WINDOW, "must span at least two sample intervals, " + Dimension.TIME.format(least));
    }
    return input;
  }

  private double length(TimeAxis time) {
    return window.orElse(
        Math.max(20 * time.interval(), Math.min(USUAL_WINDOW, time.count() * time.interval() / 4)));
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    int half = (int) Math.rint(length(gather.time()) / (2 * gather.time().interval()));
    return LiveTraceMapper.map(
        gather,
        context,
        (index, time, samples) -> RmsEnvelope.balance(samples, RmsEnvelope.rms(samples, half)));
  }
}
