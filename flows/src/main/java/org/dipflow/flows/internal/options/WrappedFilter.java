package org.dipflow.flows.internal.options;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;

/**
 * A filter under the common options. The data goes in balanced and flattened. Only what the filter
 * removes comes back, to be taken from the untouched input.
 */
final class WrappedFilter implements Filter {
  private final Filter inner;
  private final Optional<Double> agc;
  private final Moveout moveout;
  private final boolean adaptive;
  private final boolean needsGeometry;
  private final RemovalWindow zone;

  WrappedFilter(Filter inner, Settings settings) {
    this.inner = inner;
    agc = settings.find(CommonOptions.AGC);
    Optional<Moveout> nmo = settings.find(CommonOptions.NMO).map(HyperbolicMoveout::new);
    Optional<Moveout> lmo = settings.find(CommonOptions.LMO).map(LinearMoveout::new);
    if (nmo.isPresent() && lmo.isPresent()) {
      throw new UsageException(
          CommonOptions.LMO, "cannot be combined with nmo; give one, or run the filter twice");
    }
    moveout = nmo.or(() -> lmo).orElse(Moveout.NONE);
    adaptive = settings.get(CommonOptions.SUBTRACT) == CommonOptions.Subtraction.ADAPTIVE;
    needsGeometry = adaptive || nmo.isPresent() || lmo.isPresent();
    zone = new RemovalWindow(settings.find(CommonOptions.TIME), settings.find(CommonOptions.BAND));
  }

  @Override
  public Reach reach() {
    Reach reach = inner.reach();
    return needsGeometry && reach.kind() == Reach.Kind.TRACE ? Reach.gather() : reach;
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
    float[][] input = panel.samples();
    float[][] envelopes = new float[input.length][];
    float[][] balanced = input.clone();
    if (agc.isPresent()) {
      int half = (int) Math.rint(agc.get() / (2 * panel.time().interval()));
      LiveTraceLoop.forEach(
          panel,
          context,
          i -> {
            envelopes[i] = RmsEnvelope.rms(input[i], half);
            balanced[i] = RmsEnvelope.balance(input[i], envelopes[i]);
          });
    }
    Panel data = panel.withSamples(balanced);
    float[][] noise = moveout.around(data, context, flat -> removed(flat, context));
    if (adaptive) {
      AdaptiveSubtraction.match(data, noise, context);
    }

    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          float[] part = noise[i];
          Arrays.fill(part, 0, panel.liveFrom(i), 0);
          Arrays.fill(part, panel.liveTo(i), part.length, 0);
          if (agc.isPresent()) {
            for (int t = 0; t < part.length; t++) {
              part[t] *= envelopes[i][t];
            }
          }
        });
    zone.confine(noise, panel.time(), context);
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
