package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.List;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.CurveFamily;
import org.dipflow.internal.dsp.fit.MoveoutCurves;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.internal.dsp.fit.SparseCurveFit;
import org.dipflow.internal.dsp.fit.TraceWavelet;
import org.dipflow.plugin.internal.CurveGrid;
import org.dipflow.plugin.internal.FitTraces;
import org.dipflow.plugin.internal.SpreadSide;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes the events outside a range of moveout velocities out of a gather, by a sparse velocity
 * stack, after Thorson and Claerbout (1985).
 *
 * <pre>
 * d(h, t) ≈ gain(h) · w ∗ [ Σ m(t0, v) along t² = t0² + h²/v²  +  Σ n(τ, p) along t = τ + p·h ]
 * </pre>
 *
 * <p>Offsets h are in metres and times in seconds. The hyperbolas lie on both sides of the bounds,
 * and the lines take direct and guided waves. The wavelet w is the data's own amplitude spectrum to
 * the power 0.7. Each trace has a gain and a delay of its own, and the misfit is weighed by the
 * data's local amplitude, so that late events count. The result is the input less the modelled
 * noise: what the model cannot explain stays.
 */
public final class VelocityStack {
  /** Sound in cold, fresh water, in m/s. The fit reaches below it whatever the bounds are. */
  private static final double WATER = 1400;

  /** The hyperbolas reach to this share of the slowest bound. */
  private static final double MARGIN = 0.9;

  /** A guided wave may be this much faster than the slowest bound, and still count as slow. */
  private static final double GUIDED = 1.4;

  /** Where curves explain the data equally well, signal wins over noise, and both over lines. */
  private static final float SIGNAL_FAVOUR = 1.6f;

  private static final float LINE_FAVOUR = 0.7f;
  private static final float LEAST_FAVOUR = 0.03f;

  /** How many curves may cross one time in the working set, on average. */
  private static final int EVENTS = 32;

  private static final int ROUNDS = 8;
  private static final int ITERATIONS = 6;
  private static final int LAST_ITERATIONS = 18;

  private final MoveoutZone zone;
  private final double steepest;
  private final double unexplained;

  /**
   * A filter between two velocities over zero-offset time, of which one may be absent. Threads may
   * share it.
   */
  public VelocityStack(@Nullable VelocityFunction min, @Nullable VelocityFunction max) {
    this(MoveoutZone.between(min, max), 0, 1);
  }

  /**
   * @param steepest the largest slowness that is modelled, in s/m, or 0 to choose it
   * @param unexplained the share that is kept of what the model does not explain
   */
  VelocityStack(MoveoutZone zone, double steepest, double unexplained) {
    this.zone = zone;
    this.steepest = steepest;
    this.unexplained = unexplained;
  }

  /**
   * Returns the traces less the events outside the bounds.
   *
   * @param traces finite samples, {@code [trace][time]}, in any order; traces of zeros are dead
   * @param offsets signed, in metres; with fewer than three different ones, nothing is taken out
   */
  public float[][] apply(float[][] traces, double[] offsets, TimeAxis time) {
    float[][] copy = RowArithmetic.scaled(1, traces);
    apply(Panel.of(time, copy, Geometry.line(offsets, 1).withOffsets(offsets)), Loop.SERIAL);
    return copy;
  }

  /** Filters a panel in place, and tells what the fit found. */
  FittedVelocities apply(Panel panel, Loop loop) {
    var found = new FittedVelocities();
    for (SpreadSide side : SpreadSide.of(panel)) {
      if (side.showsMoveout()) {
        var traces = new FitTraces(panel, side.traces(), side.distances(), loop);
        float[][] noise = noise(traces, found, loop);
        loop.eachRow(
            noise.length,
            k -> {
              float[] trace = panel.samples()[side.traces()[k]];
              RowArithmetic.mix(trace, unexplained, trace, -1, traces.restore(noise[k]));
            });
      }
    }
    return found;
  }

  /** What is to be taken from that share of the data which {@code unexplained} keeps. */
  private float[][] noise(FitTraces traces, FittedVelocities found, Loop loop) {
    MoveoutCurves curves = curves(traces);
    boolean[] kept = new boolean[curves.count()];
    float[] favour = new float[kept.length];
    double far = traces.offsets()[traces.offsets().length - 1];
    double middle = (traces.offsets()[0] + far) / 2;
    for (int k = 0; k < kept.length; k++) {
      kept[k] = zone.keeps(curves, k, middle);
      favour[k] =
          curves.isLine(k)
              ? lineFavour(curves, k, far)
              : kept[k] ? SIGNAL_FAVOUR : noiseFavour(curves, k, traces);
    }
    float[][] data = traces.data();
    float[][] weights = traces.weightsOf(expectedPower(traces));
    float[] wavelet =
        TraceWavelet.taps(
            RowArithmetic.multiply(RowArithmetic.zeros(data), weights, data),
            0.7,
            traces.samplesIn(1));
    var events = new CurveFamily(curves, favour, traces.layout(), wavelet, loop);
    var fit = new SparseCurveFit(data, weights, List.of(events));
    int working = EVENTS * CurveGrid.segments(traces.time());
    for (int round = 0; round < ROUNDS; round++) {
      if (round > 0) {
        fit.calibrate();
      }
      fit.round(
          working, round / (ROUNDS - 1.0), round == ROUNDS - 1 ? LAST_ITERATIONS : ITERATIONS);
    }
    events.working().forEach(k -> found.add(curves, k, kept[k], events.power(k)));
    float[][] noise =
        RowArithmetic.scaled(unexplained, traces.limit(events.predict(k -> !kept[k])));
    return unexplained == 1
        ? noise
        : RowArithmetic.add(noise, unexplained - 1, traces.limit(events.predict(k -> kept[k])));
  }

  /**
   * Noise within half a period of a bound cannot be told from signal. Under a mute, which leaves
   * few offsets, that is most noise.
   */
  private float noiseFavour(MoveoutCurves curves, int k, FitTraces traces) {
    double periods =
        traces.band().dominant() * zone.beyond(curves, k, traces.farthestLive(curves, k));
    return (float) Math.min(1, LEAST_FAVOUR + 4 * periods * periods);
  }

  /**
   * Direct and guided waves start soon after the shot. A line that starts long after it, compared
   * with the time that it takes to cross the spread, is more often an alias of a reflection.
   */
  private static float lineFavour(MoveoutCurves curves, int k, double far) {
    double late = 2 * Math.max(0, curves.c()[k]) / far;
    return curves.b()[k] > 0
        ? (float) (LINE_FAVOUR / (1 + late * late / curves.b()[k]))
        : LINE_FAVOUR;
  }

  private MoveoutCurves curves(FitTraces traces) {
    double[] offsets = traces.offsets();
    double bound = zone.steepest();
    double slowest = steepest > 0 ? steepest : Math.max(bound, 1 / WATER) / MARGIN;
    double far = offsets[offsets.length - 1];
    double period = 1 / traces.band().dominant();
    // Dip and too slow an NMO velocity turn events upwards.
    double rise = Math.max(period, 2 * zone.residualMoveout());
    var grid =
        new CurveGrid(traces, traces.band().high())
            .hyperbolas(t0 -> -2 * t0 * rise / (far * far), t0 -> slowest * slowest);
    if (zone.residualMoveout() == 0) {
      var sampling =
          new SideSampling(offsets, OffsetSampling.of(offsets), traces.time(), traces.band());
      float[][] data =
          Loop.SERIAL.map(traces.data(), row -> Arrays.copyOf(row, traces.time().count()));
      grid.lines(
          bound / GUIDED, steepest > 0 ? steepest : sampling.widened(slowest, data), -2 * period);
    }
    return grid.curves();
  }

  /**
   * What a model cannot explain grows with the local amplitude. A little of the level of the whole
   * gather keeps the quiet before the first arrivals from counting for too much.
   */
  private static float[][] expectedPower(FitTraces traces) {
    float[][] power = traces.power(traces.data(), 16);
    float[] level = FitTraces.quantile(power, 0.7);
    float[] sorted = Arrays.copyOf(level, traces.time().count());
    Arrays.sort(sorted);
    float floor = 0.1f * sorted[sorted.length / 2] + 1e-5f * sorted[sorted.length - 1];

    for (float[] row : power) {
      for (int t = 0; t < row.length; t++) {
        row[t] += 0.1f * level[t] + floor;
      }
    }
    return power;
  }
}
