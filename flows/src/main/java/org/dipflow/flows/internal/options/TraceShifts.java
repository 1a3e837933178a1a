package org.dipflow.flows.internal.options;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;

/** t′ = t − s, with one shift s for each trace, on an axis so long that nothing falls off. */
final class TraceShifts implements Moveout {
  private final double[] shifts;

  /** Shifts in samples. Those of dead traces do not count. */
  TraceShifts(double[] shifts) {
    this.shifts = shifts;
  }

  /** The least and the most of the live traces' shifts. */
  DoubleSummaryStatistics range(Panel panel) {
    return IntStream.range(0, shifts.length)
        .filter(panel::isLive)
        .mapToDouble(i -> shifts[i])
        .summaryStatistics();
  }

  @Override
  public float[][] around(Panel panel, Context context, Function<Panel, float[][]> noiseOf) {
    TimeAxis time = panel.time();
    DoubleSummaryStatistics range = range(panel);
    double lead = Math.ceil(range.getMax());
    int count = time.count() + Moveout.roundUp(lead - range.getMin());
    float[][] flat = new float[shifts.length][];
    int[] from = new int[shifts.length];
    int[] to = new int[shifts.length];
    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          double delay = lead - shifts[i];
          flat[i] =
              SincInterpolator.delay(
                  panel.samples()[i], panel.liveFrom(i), panel.liveTo(i), delay, count);
          from[i] = (int) Math.floor(panel.liveFrom(i) + delay);
          to[i] = Math.min(count, (int) Math.ceil(panel.liveTo(i) + delay));
        });
    float[][] noise =
        noiseOf.apply(
            new Panel(
                new TimeAxis(count, time.interval(), time.at(-lead)),
                Moveout.withDeadTraces(flat, count),
                panel.geometry(),
                panel.headers(),
                from,
                to));
    Arrays.setAll(noise, i -> panel.isLive(i) ? noise[i] : new float[time.count()]);
    LiveTraceLoop.forEach(
        panel,
        context,
        i ->
            noise[i] =
                SincInterpolator.delay(noise[i], from[i], to[i], shifts[i] - lead, time.count()));
    return noise;
  }
}
