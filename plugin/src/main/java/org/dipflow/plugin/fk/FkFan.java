package org.dipflow.plugin.fk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/** The {@code fk-fan} step: pads a line, and runs an {@link FkFilter} over it. */
final class FkFan implements Filter {
  // The response to 10 Hz and a usual taper has died away over this many traces.
  private static final int RESPONSE_TRACES = 128;
  private static final int MOST_PADDED = 400_000;

  static final Parameter<Integer> PAD_TRACES =
      Parameter.optional(
          "pad-traces",
          Types.integer(0, 10_000),
          "Zero traces added against wrap-around. Default: 128, or a quarter of a longer line.");
  static final Parameter<Double> PAD_TIME =
      Parameter.optional(
          "pad-time",
          Types.time().where("finite and from 0", time -> time >= 0 && Double.isFinite(time)),
          "Zeros added to each trace. Default: the time that the fan's edge takes to cross 128"
              + " traces.");

  private final Settings settings;
  private final FkResponse response;
  private final Cache<List<Object>, FkFilter> filters = new Cache<>(32 << 20, FkFilter::bytes);
  private final Cache<List<Object>, Double> steepestEdges = new Cache<>(1 << 12, unused -> 64);

  FkFan(Settings settings) {
    this.settings = settings;
    response = new FkResponse(settings);
  }

  @Override
  public Reach reach() {
    return Reach.line(2 * RESPONSE_TRACES);
  }

  @Override
  public void prepare(Layout input, Context context) {
    if (response.isEmpty()) {
      context.warn(
          "no limit is given, so nothing is removed; add one, as in 'pass-above: 1500 m/s'");
    }
    TimeAxis time = input.time();
    double samples = time.count() + settings.find(PAD_TIME).orElse(0.0) / time.interval();
    if (samples > MOST_PADDED) {
      throw new UsageException(
          "traces may have up to "
              + MOST_PADDED
              + " samples, with pad-time; cut them to a time window, or resample them");
    }
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    filter(FkGrid.of(panel, context), panel.size(), panel.time().count())
        .apply(panel.samples(), context::parallel);
    return panel.samples();
  }

  /** The filter for a panel of this size. */
  FkFilter filter(FkGrid grid, int traces, int samples) {
    int padTraces = settings.find(PAD_TRACES).orElse(Math.max(RESPONSE_TRACES, traces / 4));
    double padSamples =
        settings
            .find(PAD_TIME)
            .map(time -> time / grid.interval())
            .orElseGet(() -> padSamples(grid, traces, samples));
    int paddedTraces = RealFft.fastLength(traces + padTraces);
    int paddedSamples =
        RealFft.fastLength((int) Math.min(MOST_PADDED, samples + Math.round(padSamples)));
    return filters.get(
        List.of(paddedTraces, paddedSamples, sampling(grid)),
        () ->
            new FkFilter(
                paddedTraces,
                paddedSamples,
                response.gain(grid),
                !response.hasPolygon() && response.fan(grid).rises()));
  }

  /** A record as the key would take tens of milliseconds to link, while all threads wait. */
  private static List<Object> sampling(FkGrid grid) {
    return List.of(grid.interval(), grid.geometry().spacing(), grid.geometry().isMetric());
  }

  /** The operator is strongest along the fan's edges, so it lasts as long as they dip. */
  private double padSamples(FkGrid grid, int traces, int samples) {
    double steepest =
        steepestEdges.get(
            sampling(grid), () -> Arrays.stream(response.fan(grid).edges()).max().orElse(0));
    double lasting = Math.min(steepest * Math.min(traces, RESPONSE_TRACES), 2.0 * samples);
    return Math.max(lasting, Math.max(64, samples / (response.hasPolygon() ? 2.0 : 8.0)));
  }

  @Override
  public List<Slowness> limits(Panel panel) {
    double interval = panel.time().interval();
    FanGain fan = response.fan(new FkGrid(interval, panel.geometry()));
    return Arrays.stream(fan.edges())
        .flatMap(slope -> DoubleStream.of(-slope, slope))
        .filter(fan.side()::includes)
        .mapToObj(
            slope ->
                panel.geometry().isMetric()
                    ? Slowness.ofSecondsPerMetre(slope * interval / panel.geometry().spacing())
                    : Slowness.ofSecondsPerTrace(slope * interval))
        .toList();
  }
}
