package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dipflow.spi.Cache;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the events of a gather whose moveout velocity lies between two bounds.
 *
 * <p>The hyperbola t² = t0² + h²/v² that passes (h, t) with slope p has v² = h/(t·p). A slant stack
 * that leaves samples out of its sums therefore filters by v. The slopes follow from the bounds,
 * the aperture and the band that holds data. A filter is immutable, and threads may share it.
 */
public final class HyperbolicFilter {
  /** How signal is told from noise. */
  public enum Method {
    /** One slant stack within the bounds, and its inverse. */
    CLASSIC,
    /** Fits slant spreads inside and outside the bounds to the data, both at once. */
    LEAST_SQUARES,
    /** The same fit, with as few events as will do. */
    SPARSE
  }

  /**
   * How to filter.
   *
   * @param taper a cut-off at time t becomes a ramp from t·(1 − taper) to t·(1 + taper)
   * @param iterations of either fit
   * @param damping of least squares, relative to the operator's gain
   * @param maxFrequency the end of the band in Hz, or 0 to measure it
   * @param maxSlowness the steepest slope in s/m, or 0 for a quarter more than the slowest bound's
   */
  public record Options(
      Method method,
      double taper,
      int iterations,
      double damping,
      double maxFrequency,
      double maxSlowness) {
    /** Checks the ranges. */
    public Options {
      if (!(taper >= 0
          && taper <= 1
          && iterations > 0
          && damping >= 0
          && maxFrequency >= 0
          && maxSlowness >= 0)) {
        throw new IllegalArgumentException(
            "the taper must lie in [0, 1], iterations above 0, and the rest from 0");
      }
    }

    /** The usual options of a method. */
    public static Options of(Method method) {
      return new Options(method, 0.2, method == Method.SPARSE ? 20 : 10, 1e-3, 0, 0);
    }
  }

  /** The {@linkplain Zone#slack slack} of the signal, in dominant periods. */
  private static final double SLACK = 0.18;

  private final Options options;
  private final Cache<Gate, GatedStack> gates = new Cache<>(48 << 20, GatedStack::bytes);

  private record Gate(Lines lines, Zone zone) {}

  /** A filter that keeps the cut-offs of recent geometries. */
  public HyperbolicFilter(Options options) {
    this.options = options;
  }

  /**
   * Returns the events between the bounds, of which one may be absent.
   *
   * @param traces finite samples, {@code [trace][time]}, in any order; leave out dead traces
   * @param offsets signed, in metres, with at least two different values
   * @param min the lowest velocity kept, over zero-offset time; {@code max} likewise
   */
  public float[][] apply(
      float[][] traces,
      double[] offsets,
      TimeAxis time,
      @Nullable VelocityFunction min,
      @Nullable VelocityFunction max) {
    return apply(
        Panel.of(time, traces, Geometry.line(offsets, 1).withOffsets(offsets)),
        min,
        max,
        Loop.SERIAL);
  }

  float[][] apply(
      Panel panel, @Nullable VelocityFunction min, @Nullable VelocityFunction max, Loop loop) {
    if (min == null) {
      // What is slow has no steepest slope, so take away what is fast.
      float[][] fast = apply(panel, Objects.requireNonNull(max, "a bound is needed"), null, loop);
      return Rows.add(Rows.scaled(-1, fast), 1, panel.samples());
    }
    int[] live = IntStream.range(0, panel.size()).filter(panel::isLive).toArray();
    double[] offsets =
        Arrays.stream(live).mapToDouble(i -> panel.geometry().offsets()[i]).toArray();
    float[][] traces =
        Arrays.stream(live).mapToObj(i -> panel.samples()[i]).toArray(float[][]::new);
    float[][] result = new float[panel.size()][];
    for (Side side : Side.of(offsets, traces)) {
      int[] chosen = Arrays.stream(side.traces()).map(k -> live[k]).toArray();
      float[][] signal =
          filter(panel, chosen, side, new Zone(min, max, options.taper(), 0, true), loop);
      for (int k = side.borrowed(); k < chosen.length; k++) {
        result[chosen[k]] = signal[k];
      }
    }
    Arrays.setAll(result, i -> panel.isLive(i) ? result[i] : new float[panel.time().count()]);
    return result;
  }

  private float[][] filter(Panel panel, int[] chosen, Side side, Zone zone, Loop loop) {
    TimeAxis time = panel.time();
    float[][] traces =
        Arrays.stream(chosen).mapToObj(i -> panel.samples()[i]).toArray(float[][]::new);
    Band measured = Band.of(traces, time.interval());
    Band band =
        options.maxFrequency() > 0
            ? measured.upTo(Math.min(options.maxFrequency(), time.nyquist()))
            : measured;
    var resampler =
        new Resampler(Math.min(band.decimation(time.interval()), 1 + time.count() / 16));
    float[][] data = loop.map(traces, resampler::thin);
    Aperture aperture = Aperture.of(side.offsets());
    Lines lines = lines(side, aperture, resampler.thin(time), band, zone);
    double slack = SLACK / band.dominant();

    float[][] signal;
    if (options.method() == Method.CLASSIC) {
      float[][] model = gate(lines, zone.withSlack(slack / 3)).stack(aperture.weigh(data), loop);
      signal = new SlantStack(lines, aperture, loop).inverse(model);
    } else {
      var operator =
          new TwoZones(
              gate(lines, zone.withSlack(slack)),
              gate(lines, zone.complement()),
              Arrays.stream(chosen).map(i -> resampler.index(panel.liveFrom(i))).toArray(),
              Arrays.stream(chosen).map(i -> resampler.index(panel.liveTo(i))).toArray(),
              loop);
      double gain =
          lines.tau().interval() / (aperture.spacing() * (lines.slopes()[1] - lines.slopes()[0]));
      signal =
          Rows.atUnitScale(
              data,
              d ->
                  operator.signal(fit(operator, operator.mute(d), options.damping() * gain, loop)));
    }
    return loop.map(signal, trace -> resampler.restore(trace, time.count()));
  }

  private float[][] fit(TwoZones operator, float[][] data, double damping, Loop loop) {
    return options.method() == Method.SPARSE
        ? SparseFit.fit(operator, data, damping, options.iterations(), loop)
        : operator.fit(data, damping, options.iterations());
  }

  private GatedStack gate(Lines lines, Zone zone) {
    return gates.get(new Gate(lines, zone), () -> new GatedStack(lines, zone));
  }

  /** Slopes Δp = 1/(f·aperture) apart, which do not alias, and every τ whose line meets a trace. */
  private Lines lines(Side side, Aperture aperture, TimeAxis time, Band band, Zone zone) {
    double slowest =
        Arrays.stream(Objects.requireNonNull(zone.min()).velocities()).min().orElseThrow();
    double steepest = options.maxSlowness() > 0 ? options.maxSlowness() : 1.25 / slowest;
    double step = Math.min(1 / (band.high() * aperture.length()), steepest / 8);
    double ahead = Math.ceil(steepest / step);
    double behind = Math.ceil(side.backwards() * steepest / step);
    double near = Math.min(0, side.offsets()[0]);
    double far = side.offsets()[side.offsets().length - 1];
    double lead =
        Math.ceil(step * Math.max(ahead * far, -behind * near) / time.interval()) + Polyphase.REACH;
    double tail =
        Math.ceil(step * Math.max(behind * far, -ahead * near) / time.interval()) + Polyphase.REACH;
    Lines.checkSize(
        side.offsets().length,
        ahead + behind + 1,
        lead + time.count() + tail,
        "check the units of the velocities and offsets, raise min-velocity, or lower max-frequency");
    return Lines.of(
        side.offsets(),
        time,
        Lines.evenly(-behind * step, ahead * step, (int) (ahead + behind + 1)),
        new TimeAxis((int) (lead + time.count() + tail), time.interval(), time.at(-lead)));
  }
}
