package org.dipflow.flows.internal.options;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.spi.Context;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Slowness;

/** t′ = t − p·x, where x is |offset|, or without offsets the distance along the line. */
final class LinearMoveout implements Moveout {
  private static final int MAX_RECORDS = 30;

  private final Slowness slowness;

  LinearMoveout(Slowness slowness) {
    this.slowness = slowness;
  }

  @Override
  public float[][] around(Panel panel, Context context, Function<Panel, float[][]> noiseOf) {
    TimeAxis time = panel.time();
    double[] x = distances(panel.geometry());
    double slope = slowness.perUnit(panel.geometry()) / time.interval();
    var shifts =
        IntStream.range(0, x.length)
            .filter(panel::isLive)
            .mapToDouble(i -> slope * x[i])
            .summaryStatistics();
    double lead = Math.ceil(shifts.getMax());
    double added = lead - shifts.getMin();
    if (!(added <= MAX_RECORDS * Math.max(100.0, time.count()))) {
      throw new UsageException(
          CommonOptions.LMO,
          slowness
              + " shifts traces by "
              + Dimension.TIME.format(added * time.interval())
              + ", over "
              + MAX_RECORDS
              + " record lengths; check its unit and the offsets");
    }
    var longer =
        new TimeAxis(time.count() + Moveout.roundUp(added), time.interval(), time.at(-lead));
    float[][] flat = new float[x.length][];
    int[] from = new int[x.length];
    int[] to = new int[x.length];
    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          double delay = lead - slope * x[i];
          flat[i] =
              SincInterpolator.delay(
                  panel.samples()[i], panel.liveFrom(i), panel.liveTo(i), delay, longer.count());
          from[i] = (int) Math.floor(panel.liveFrom(i) + delay);
          to[i] = Math.min(longer.count(), (int) Math.ceil(panel.liveTo(i) + delay));
        });
    float[][] noise =
        noiseOf.apply(
            new Panel(
                longer,
                Moveout.withDeadTraces(flat, longer.count()),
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
                SincInterpolator.delay(
                    noise[i], from[i], to[i], slope * x[i] - lead, time.count()));
    return noise;
  }

  private static double[] distances(Geometry geometry) {
    if (geometry.hasOffsets() && geometry.isMetric()) {
      double[] offsets = geometry.offsets();
      // One offset for all marks a section, whose events dip along the line.
      if (Arrays.stream(offsets).anyMatch(offset -> offset != offsets[0])) {
        return Arrays.stream(offsets).map(Math::abs).toArray();
      }
    }
    double first = Arrays.stream(geometry.along()).min().orElse(0);
    return Arrays.stream(geometry.along()).map(along -> along - first).toArray();
  }
}
