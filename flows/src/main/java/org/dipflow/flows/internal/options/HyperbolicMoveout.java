package org.dipflow.flows.internal.options;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.NormalMoveout;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityField;
import org.dipflow.spi.param.VelocityFunction;

/** Normal moveout with no stretch mute. What arrives before every hyperbola is left alone. */
final class HyperbolicMoveout implements Moveout {
  private record WarpKey(
      VelocityFunction velocity, double offset, TimeAxis recorded, TimeAxis flat) {}

  private record Maps(SincInterpolator there, SincInterpolator back) {}

  private final VelocityField field;
  private final Cache<WarpKey, Maps> cache =
      new Cache<>(24 << 20, maps -> maps.there().bytes() + maps.back().bytes());

  HyperbolicMoveout(VelocityField field) {
    this.field = field;
  }

  @Override
  public float[][] around(Panel panel, Context context, Function<Panel, float[][]> noiseOf) {
    TimeAxis time = panel.time();
    double[] offsets = panel.geometry().offsets();
    TimeAxis axis = flatAxis(panel, offsets);
    SincInterpolator[] back = new SincInterpolator[panel.size()];
    float[][] flat = new float[panel.size()][];
    int[] from = new int[panel.size()];
    int[] to = new int[panel.size()];
    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          var key = new WarpKey(field.at(panel.headers().get(i)), Math.abs(offsets[i]), time, axis);
          Maps maps = cache.get(key, () -> maps(key));
          back[i] = maps.back();
          flat[i] = maps.there().apply(panel.samples()[i], panel.liveFrom(i), panel.liveTo(i));
          to[i] = axis.count();
          while (to[i] > 0 && !maps.there().reads(to[i] - 1, panel.liveFrom(i), panel.liveTo(i))) {
            to[i]--;
          }
          while (from[i] < to[i]
              && !maps.there().reads(from[i], panel.liveFrom(i), panel.liveTo(i))) {
            from[i]++;
          }
        });
    float[][] noise =
        noiseOf.apply(
            new Panel(
                axis,
                Moveout.withDeadTraces(flat, axis.count()),
                panel.geometry(),
                panel.headers(),
                from,
                to));
    Arrays.setAll(noise, i -> panel.isLive(i) ? noise[i] : new float[time.count()]);
    LiveTraceLoop.forEach(panel, context, i -> noise[i] = back[i].apply(noise[i], from[i], to[i]));
    return noise;
  }

  /** After a recording delay, far traces move up past the first sample: the axis starts earlier. */
  private TimeAxis flatAxis(Panel panel, double[] offsets) {
    TimeAxis time = panel.time();
    if (time.start() <= 0) {
      return time;
    }
    double slowest =
        field.functions().stream()
            .flatMapToDouble(each -> Arrays.stream(each.velocities()))
            .min()
            .orElseThrow();
    double lag =
        IntStream.range(0, offsets.length)
                .filter(panel::isLive)
                .mapToDouble(i -> Math.abs(offsets[i]))
                .max()
                .orElse(0)
            / slowest;
    double earliest = Math.sqrt(Math.max(0, time.start() * time.start() - lag * lag));
    int added = Moveout.roundUp(Math.min(-time.indexOf(earliest), 30.0 * time.count()));
    return new TimeAxis(time.count() + added, time.interval(), time.at(-added));
  }

  private static Maps maps(WarpKey key) {
    TimeAxis flat = key.flat();
    var moveout =
        new NormalMoveout(
            key.offset(),
            key.velocity()::at,
            flat.count(),
            flat.interval(),
            flat.start(),
            key.recorded().start());
    return new Maps(moveout.flattening(), moveout.restoring(key.recorded().count()));
  }
}
