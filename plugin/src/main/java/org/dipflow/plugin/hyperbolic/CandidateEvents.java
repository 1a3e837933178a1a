package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.MoveoutCurves;
import org.dipflow.plugin.internal.CurveGrid;
import org.dipflow.plugin.internal.FitTraces;

/**
 * The curves from which a {@link VelocityStack} chooses: which of them are signal, and which it
 * prefers where several explain the data equally well.
 */
final class CandidateEvents {
  /** Sound in cold, fresh water, in m/s. The fit reaches below it whatever the bounds are. */
  private static final double WATER = 1400;

  /** The hyperbolas reach to this share of the slowest bound. */
  private static final double MARGIN = 0.9;

  /** A guided wave may be this much faster than the slowest bound, and still count as slow. */
  private static final double GUIDED = 1.4;

  /**
   * By how many periods dip may bow a reflection away from a hyperbola, halfway along the spread.
   */
  private static final double BOW = 0.3;

  /** Signal wins over noise, and both over lines. */
  private static final float SIGNAL_FAVOUR = 2;

  private static final float LINE_FAVOUR = 0.7f;
  private static final float LEAST_FAVOUR = 0.03f;

  private final FitTraces traces;
  private final MoveoutZone zone;
  private final double far;
  private final MoveoutCurves curves;
  private final boolean[] signal;

  /**
   * @param steepest the largest slowness that is modelled, in s/m, or 0 to choose it
   * @param dipping whether the apexes of reflections may lie off the source
   */
  CandidateEvents(FitTraces traces, MoveoutZone zone, double steepest, boolean dipping) {
    this.traces = traces;
    this.zone = zone;
    far = traces.offsets()[traces.offsets().length - 1];
    curves = grid(steepest, dipping).curves();
    signal = new boolean[curves.count()];
    double middle = (traces.offsets()[0] + far) / 2;
    for (int k = 0; k < signal.length; k++) {
      signal[k] = curves.e()[k] != 0 || zone.keeps(curves, k, middle);
    }
  }

  private CurveGrid grid(double steepest, boolean dipping) {
    double bound = zone.steepest();
    double slowest = steepest > 0 ? steepest : Math.max(bound, 1 / WATER) / MARGIN;
    double period = 1 / traces.band().dominant();
    // Dip and too slow an NMO velocity turn events upwards.
    double rise = Math.max(period, 2 * zone.residualMoveout());
    DoubleUnaryOperator least = t0 -> -2 * t0 * rise / (far * far);
    var grid =
        new CurveGrid(traces, traces.band().high()).hyperbolas(least, t0 -> slowest * slowest, 0);
    // Without these, slow hyperbolas would explain what dip does to a reflection's near offsets.
    for (double bow : dipping ? new double[] {-BOW, BOW} : new double[0]) {
      grid.hyperbolas(
          t0 -> Math.max(least.applyAsDouble(t0), zone.least().applyAsDouble(t0)),
          t0 -> Math.min(slowest * slowest, zone.most().applyAsDouble(t0)),
          bow * period);
    }
    if (zone.residualMoveout() == 0) {
      double[] offsets = traces.offsets();
      var sampling =
          new SideSampling(offsets, OffsetSampling.of(offsets), traces.time(), traces.band());
      float[][] data =
          Loop.SERIAL.map(traces.data(), row -> Arrays.copyOf(row, traces.time().count()));
      grid.lines(
          bound / GUIDED, steepest > 0 ? steepest : sampling.widened(slowest, data), -2 * period);
    }
    return grid;
  }

  MoveoutCurves curves() {
    return curves;
  }

  boolean isSignal(int k) {
    return signal[k];
  }

  /** 1/v for the hyperbola with a curve's apex time that meets it at the far offset, in s/m. */
  double slowness(int k) {
    return Math.sqrt(Math.max(0, curves.b()[k] + curves.e()[k] / far));
  }

  /** For each curve, the factor on its power when curves compete. */
  float[] favour() {
    float[] favour = new float[signal.length];
    for (int k = 0; k < favour.length; k++) {
      if (curves.isLine(k)) {
        favour[k] = lineFavour(k);
      } else if (signal[k]) {
        favour[k] = curves.e()[k] == 0 ? SIGNAL_FAVOUR : 1;
      } else {
        favour[k] = noiseFavour(k);
      }
    }
    return favour;
  }

  /**
   * Noise within half a period of a bound cannot be told from signal. Under a mute, which leaves
   * few offsets, that is most noise.
   */
  private float noiseFavour(int k) {
    double periods =
        traces.band().dominant() * zone.beyond(curves, k, traces.farthestLive(curves, k));
    return (float) Math.min(1, LEAST_FAVOUR + 4 * periods * periods);
  }

  /**
   * Direct and guided waves start soon after the shot. A line that starts long after it, compared
   * with the time that it takes to cross the spread, is more often an alias of a reflection.
   */
  private float lineFavour(int k) {
    double late = 2 * Math.max(0, curves.c()[k]) / far;
    return curves.b()[k] > 0
        ? (float) (LINE_FAVOUR / (1 + late * late / curves.b()[k]))
        : LINE_FAVOUR;
  }
}
