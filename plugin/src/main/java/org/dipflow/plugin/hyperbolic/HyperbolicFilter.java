package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.Objects;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.AcceleratedShrinkage;
import org.dipflow.internal.dsp.fit.ConjugateGradients;
import org.dipflow.internal.dsp.fit.LinearOperator;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.plugin.internal.DataBand;
import org.dipflow.plugin.internal.SpreadSide;
import org.dipflow.plugin.internal.TimeDecimator;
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
   * @param maxSlowness the steepest slope in s/m, or 0 to find it from the bounds and the data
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
      return new Options(method, 0.2, method == Method.SPARSE ? 16 : 10, 1e-3, 0, 0);
    }
  }

  /** The {@linkplain VelocityZone#slack slack} of the signal, in dominant periods. */
  private static final double SLACK = 0.14;

  private final Options options;
  private final Cache<Gate, GatedStack> gates = new Cache<>(48 << 20, GatedStack::bytes);

  private record Gate(SlantLines lines, VelocityZone zone) {}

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
      return RowArithmetic.add(RowArithmetic.scaled(-1, fast), 1, panel.samples());
    }
    float[][] result = new float[panel.size()][];
    for (SpreadSide side : SpreadSide.of(panel)) {
      int[] chosen = side.traces();
      float[][] signal =
          filter(
              panel,
              chosen,
              side.distances(),
              new VelocityZone(min, max, options.taper(), 0, true),
              loop);
      for (int k = 0; k < chosen.length; k++) {
        result[chosen[k]] = signal[k];
      }
    }
    Arrays.setAll(result, i -> panel.isLive(i) ? result[i] : new float[panel.time().count()]);
    return result;
  }

  /** Filters one side, at the coarsest sampling that holds its band. */
  private float[][] filter(
      Panel panel, int[] chosen, double[] offsets, VelocityZone zone, Loop loop) {
    TimeAxis time = panel.time();
    float[][] traces =
        Arrays.stream(chosen).mapToObj(i -> panel.samples()[i]).toArray(float[][]::new);
    DataBand measured = DataBand.of(traces, time.interval());
    DataBand band =
        options.maxFrequency() > 0
            ? measured.upTo(Math.min(options.maxFrequency(), time.nyquist()))
            : measured;
    var resampler =
        new TimeDecimator(Math.min(band.decimation(time.interval()), 1 + time.count() / 16));
    var sampling =
        new SideSampling(offsets, OffsetSampling.of(offsets), resampler.thin(time), band);
    float[][] data = loop.map(traces, resampler::thin);
    int[] liveFrom = Arrays.stream(chosen).map(i -> resampler.index(panel.liveFrom(i))).toArray();
    int[] liveTo = Arrays.stream(chosen).map(i -> resampler.index(panel.liveTo(i))).toArray();
    float[][] signal =
        options.method() == Method.CLASSIC
            ? classic(data, sampling, zone, loop)
            : RowArithmetic.atUnitScale(
                data, scaled -> fit(scaled, sampling, zone, liveFrom, liveTo, loop));
    return loop.map(signal, trace -> resampler.restore(trace, time.count()));
  }

  private float[][] classic(float[][] data, SideSampling sampling, VelocityZone zone, Loop loop) {
    SlantLines lines = sampling.lines(steepest(zone));
    // The way back is not cut off, so the apex needs less slack than in a fit.
    GatedStack kept = gate(lines, zone.withSlack(SLACK / 3 / sampling.band().dominant()));
    return new SlantStack(lines, sampling.aperture(), loop)
        .inverse(kept.stack(sampling.aperture().weigh(data), loop));
  }

  private float[][] fit(
      float[][] data,
      SideSampling sampling,
      VelocityZone zone,
      int[] liveFrom,
      int[] liveTo,
      Loop loop) {
    double steepest = steepest(zone);
    SlantLines lines =
        sampling.lines(options.maxSlowness() > 0 ? steepest : sampling.widened(steepest, data));
    var zones =
        new TwoZones(
            gate(lines, zone.withSlack(SLACK / sampling.band().dominant())),
            gate(lines, zone.complement()),
            liveFrom,
            liveTo,
            loop);
    // L·Lᵀ is about Δt/(Δh·Δp).
    double gain =
        lines.tau().interval()
            / (sampling.aperture().spacing() * (lines.slopes()[1] - lines.slopes()[0]));
    double damping = options.damping() * gain;
    LinearOperator operator = zones.operator();
    zones.mute(data);
    return zones.signal(
        options.method() == Method.SPARSE
            ? AcceleratedShrinkage.fit(
                operator,
                new SlantEnvelope(operator.newModel(), loop),
                data,
                options.iterations(),
                loop)
            : ConjugateGradients.solve(operator, data, damping, options.iterations()));
  }

  private double steepest(VelocityZone zone) {
    double slowest =
        Arrays.stream(Objects.requireNonNull(zone.min()).velocities()).min().orElseThrow();
    return options.maxSlowness() > 0 ? options.maxSlowness() : 1.25 / slowest;
  }

  private GatedStack gate(SlantLines lines, VelocityZone zone) {
    return gates.get(new Gate(lines, zone), () -> new GatedStack(lines, zone));
  }
}
