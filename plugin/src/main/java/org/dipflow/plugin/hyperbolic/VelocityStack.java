package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.List;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.CurveFamily;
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
 * those within them may be tilted by dip, and the lines take direct and guided waves. The wavelet w
 * is the data's own amplitude spectrum to the power 0.7. Each trace has a gain and a delay of its
 * own, and the misfit is weighed by the data's local amplitude, so that late events count. The
 * result is the input less the modelled noise: what the model cannot explain stays.
 */
public final class VelocityStack {
  /** How many curves may cross one time in the working set, on average. */
  private static final int EVENTS = 28;

  private static final int ROUNDS = 8;
  private static final int ITERATIONS = 6;
  private static final int LAST_ITERATIONS = 18;

  private final MoveoutZone zone;
  private final double steepest;
  private final double unexplained;
  private final boolean dipping;

  /**
   * A filter between two velocities over zero-offset time, of which one may be absent. Threads may
   * share it.
   */
  public VelocityStack(@Nullable VelocityFunction min, @Nullable VelocityFunction max) {
    this(MoveoutZone.between(min, max), 0, 1, true);
  }

  /**
   * @param steepest the largest slowness that is modelled, in s/m, or 0 to choose it
   * @param unexplained the share that is kept of what the model does not explain
   * @param dipping whether the apexes of reflections may lie off the source
   */
  VelocityStack(MoveoutZone zone, double steepest, double unexplained, boolean dipping) {
    this.zone = zone;
    this.steepest = steepest;
    this.unexplained = unexplained;
    this.dipping = dipping;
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
    var candidates = new CandidateEvents(traces, zone, steepest, dipping);
    float[][] data = traces.data();
    float[][] weights = traces.weightsOf(expectedPower(traces));
    float[] wavelet =
        TraceWavelet.taps(RowArithmetic.product(weights, data), 0.7, traces.samplesIn(1));
    var events =
        new CurveFamily(candidates.curves(), candidates.favour(), traces.layout(), wavelet, loop);
    var fit = new SparseCurveFit(data, weights, List.of(events));
    int working = EVENTS * CurveGrid.segments(traces.time());
    for (int round = 0; round < ROUNDS; round++) {
      if (round > 0) {
        fit.calibrate();
      }
      fit.round(working, round == ROUNDS - 1 ? LAST_ITERATIONS : ITERATIONS);
    }
    events
        .working()
        .forEach(k -> found.add(candidates.slowness(k), candidates.isSignal(k), events.power(k)));
    float[][] noise =
        RowArithmetic.scaled(
            unexplained, traces.limit(events.predict(k -> !candidates.isSignal(k))));
    return unexplained == 1
        ? noise
        : RowArithmetic.add(
            noise, unexplained - 1, traces.limit(events.predict(candidates::isSignal)));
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
