package org.dipflow.flows.internal.options;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;

/**
 * A filter under the common options. The data goes in balanced and flattened. Only what the filter
 * removes comes back, to be taken from the untouched input.
 */
final class WrappedFilter implements Filter {
  private final Filter inner;
  private final Optional<Double> agc;
  private final Optional<Flattening> flattening;
  private final boolean adaptive;
  private final RemovalWindow zone;

  /** Finds the moveout of a panel as it was recorded. */
  private interface Flattening {
    Moveout of(Panel panel, Context context);
  }

  WrappedFilter(Filter inner, Settings settings) {
    this.inner = inner;
    agc = settings.find(CommonOptions.AGC);
    flattening = flattening(settings);
    adaptive = settings.get(CommonOptions.SUBTRACT) == CommonOptions.Subtraction.ADAPTIVE;
    zone = new RemovalWindow(settings.find(CommonOptions.TIME), settings.find(CommonOptions.BAND));
  }

  private static Optional<Flattening> flattening(Settings settings) {
    List<Parameter<?>> given =
        Stream.<Parameter<?>>of(CommonOptions.NMO, CommonOptions.LMO, CommonOptions.FIRST_BREAKS)
            .filter(option -> settings.find(option).isPresent())
            .toList();
    if (given.size() > 1) {
      throw new UsageException(
          given.get(1),
          "cannot be combined with " + given.get(0).name() + "; give one, or run the filter twice");
    }
    return settings
        .find(CommonOptions.NMO)
        .map(HyperbolicMoveout::new)
        .<Flattening>map(nmo -> (panel, context) -> nmo)
        .or(
            () ->
                settings
                    .find(CommonOptions.LMO)
                    .map(lmo -> (panel, context) -> LinearMoveout.of(lmo, panel)))
        .or(() -> settings.find(CommonOptions.FIRST_BREAKS).map(breaks -> breaks::of));
  }

  @Override
  public Reach reach() {
    Reach reach = inner.reach();
    boolean needsNeighbours = adaptive || flattening.isPresent();
    return needsNeighbours && reach.kind() == Reach.Kind.TRACE ? Reach.gather() : reach;
  }

  @Override
  public void prepare(Layout input, Context context) {
    double interval = input.time().interval();
    if (agc.isPresent() && agc.get() < 2 * interval) {
      throw new UsageException(
          CommonOptions.AGC,
          "must span at least two sample intervals, " + Dimension.TIME.format(2 * interval));
    }
    zone.check(input.time(), context);
    inner.prepare(input, context);
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    Optional<RemovableGain> gain = agc.map(window -> new RemovableGain(panel, window, context));
    Panel balanced = gain.map(RemovableGain::balanced).orElse(panel);
    Moveout moveout = flattening.map(way -> way.of(panel, context)).orElse(Moveout.NONE);
    float[][] noise = moveout.around(balanced, context, flat -> removed(flat, context));
    if (adaptive) {
      AdaptiveSubtraction.match(balanced, noise, context);
    }
    clearMutes(noise, panel, context);
    gain.ifPresent(applied -> applied.undo(noise, context));
    zone.confine(noise, panel.time(), context);
    return subtract(noise, panel, context);
  }

  private static void clearMutes(float[][] noise, Panel panel, Context context) {
    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          Arrays.fill(noise[i], 0, panel.liveFrom(i), 0);
          Arrays.fill(noise[i], panel.liveTo(i), noise[i].length, 0);
        });
  }

  private static float[][] subtract(float[][] noise, Panel panel, Context context) {
    float[][] input = panel.samples();
    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          int from = panel.liveFrom(i);
          Kernels.BEST.addScaled(input[i], from, panel.liveTo(i) - from, -1, noise[i], from);
        });
    return input;
  }

  /** What the inner filter takes out of a panel, which stays as it is; zero outside live ranges. */
  private float[][] removed(Panel panel, Context context) {
    int count = panel.time().count();
    if (IntStream.range(0, panel.size()).noneMatch(panel::isLive)) {
      return new float[panel.size()][count];
    }
    float[][] input = panel.samples();
    float[][] signal =
        inner.apply(
            panel.withSamples(Stream.of(input).map(float[]::clone).toArray(float[][]::new)),
            context);
    if (signal.length != input.length
        || Stream.of(signal).anyMatch(trace -> trace.length != count)) {
      throw new IllegalStateException("it did not keep the panel's shape");
    }
    // Made only now, when the filter has let go of its work space.
    float[][] noise = new float[panel.size()][count];
    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          for (int t = panel.liveFrom(i); t < panel.liveTo(i); t++) {
            noise[i][t] = input[i][t] - signal[i][t];
          }
        });
    return noise;
  }

  @Override
  public List<Slowness> limits(Panel panel) {
    return inner.limits(panel);
  }

  @Override
  public void close() {
    inner.close();
  }
}
