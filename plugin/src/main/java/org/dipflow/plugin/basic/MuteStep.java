package org.dipflow.plugin.basic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Context;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The {@code mute} step. */
final class MuteStep implements Transform {
  private static final int TAPER_SAMPLES = 10;

  private static final Parameter<MuteLine> TOP =
      Parameter.optional(
          "top", MuteLine.TYPE, "Zero what lies above this line. A bare number is a time.");
  private static final Parameter<MuteLine> BOTTOM =
      Parameter.optional(
          "bottom", MuteLine.TYPE, "Zero what lies below this line. A bare number is a time.");
  private static final Parameter<Boolean> BETWEEN =
      Parameter.withDefault(
          "between",
          Types.bool(),
          false,
          "Zero what lies between the two lines instead: a surgical mute.");
  private static final Parameter<HeaderKey> KEY =
      Parameter.optional(
          "key",
          Types.headerKey(),
          "The header that the picks are given over. Default: the offset.");

  /** Shared with the stretch mute. */
  static final Parameter<Double> TAPER =
      Parameter.optional(
          "taper",
          Types.time().where("finite, from 0", time -> time >= 0 && Double.isFinite(time)),
          "Length of the ramp beside the mute. Default: " + TAPER_SAMPLES + " samples.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "mute",
              StepInfo.Kind.TRANSFORM,
              "Zeroes samples above, below or between lines",
              """
              A line is a time (200 ms), a velocity from the shot (1500 m/s), both \
              ({time: 200 ms, velocity: 1500 m/s}), or picks of time over offset \
              ({0 m: 100 ms, 1500 m: 1 s}). Picks are joined by straight lines and held beyond the \
              last. They serve both sides of the source, unless one has a negative offset.

              The taper lies on the live side of a line. Later filters keep a top and a bottom mute.""",
              "mute: {top: {0 m: 100 ms, 1500 m: 800 ms}}"),
          List.of(TOP, BOTTOM, BETWEEN, KEY, TAPER),
          MuteStep::new);

  private final Optional<MuteLine> top;
  private final Optional<MuteLine> bottom;
  private final boolean between;
  private final Optional<HeaderKey> key;
  private final Optional<Double> taper;

  private MuteStep(Settings settings) {
    top = settings.find(TOP);
    bottom = settings.find(BOTTOM);
    between = settings.get(BETWEEN);
    key = settings.find(KEY);
    taper = settings.find(TAPER);
    if (lines().count() < (between ? 2 : 1)) {
      throw new UsageException(
          between
              ? "between needs both top and bottom"
              : "give top or bottom, as in top: {0 m: 100 ms, 1500 m: 800 ms}");
    }
    if (key.filter(each -> each.quantity() != HeaderKey.Quantity.DISTANCE).isPresent()
        && lines().anyMatch(line -> line.slowness() != 0)) {
      throw new UsageException(
          KEY, "a velocity works on offsets; leave the key out, or give picks");
    }
  }

  private Stream<MuteLine> lines() {
    return Stream.concat(top.stream(), bottom.stream());
  }

  private boolean needsOffsets() {
    return key.isEmpty() && !lines().allMatch(MuteLine::isFlat);
  }

  /** The length of a taper in samples. */
  static double samples(Optional<Double> taper, TimeAxis axis) {
    return taper.map(time -> time / axis.interval()).orElse((double) TAPER_SAMPLES);
  }

  @Override
  public Reach reach() {
    return needsOffsets() ? Reach.gather() : Reach.trace();
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    double[] x =
        needsOffsets()
            ? LiveTraceMapper.offsets(gather, context)
            : gather.traces().stream()
                .mapToDouble(trace -> key.map(trace.header()::get).orElse(0.0))
                .toArray();
    double ramp = samples(taper, gather.time());
    return LiveTraceMapper.map(
        gather,
        context,
        (index, time, samples) -> {
          double above =
              top.map(line -> indexOf(line.at(x[index]), time)).orElse(-Double.MAX_VALUE);
          double below =
              bottom.map(line -> indexOf(line.at(x[index]), time)).orElse(Double.MAX_VALUE);
          float[] out = new float[samples.length];
          for (int t = 0; t < out.length; t++) {
            double weight =
                between
                    ? Math.min(
                        1,
                        CosineRamp.down(t, above - ramp, above)
                            + CosineRamp.up(t, below, below + ramp))
                    : CosineRamp.up(t, above, above + ramp)
                        * CosineRamp.down(t, below - ramp, below);
            // Where the lines of a surgical mute have crossed, nothing lies between them.
            out[t] = between && above >= below ? samples[t] : (float) (weight * samples[t]) + 0f;
          }
          return out;
        });
  }

  /** Rounded a little, so that a pick on a sample is exactly on it. */
  private static double indexOf(double time, TimeAxis axis) {
    return Math.rint(axis.indexOf(time) * 1e6) / 1e6;
  }
}
