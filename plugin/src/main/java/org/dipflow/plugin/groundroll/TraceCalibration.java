package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.BatchAlgebra;
import org.dipflow.internal.dsp.simd.Kernels;

/**
 * Each trace's static shift τ and coupling g, found by matching it to the reflections' estimate s:
 * they minimise Σ w |z·exp(2πi f τ) − g s|² over its cells.
 */
final class TraceCalibration {
  // So many shifts are tried, as far to either side as two periods of the highest bin.
  private static final int SHIFTS = 64;
  // The first match hears the bins up to this one, lest it skip a cycle; each later one hears more.
  private static final double FIRST_CORNER = 6;
  private static final double CORNER_GROWTH = 1.4;
  private static final double MOST_GAIN = 2;
  // It takes so many clean cells to be half believed that a trace has a colour of its own.
  private static final float COLOUR_DOUBT = 20;

  private final CellTransform grid;
  private final int bins;
  private final double[] shifts;
  private final double[] gains;
  private final double step;
  private final float[] delays;
  private final float[][] room;
  private double corner = FIRST_CORNER;

  TraceCalibration(CellTransform grid, int traces) {
    this.grid = grid;
    bins = grid.bins();
    shifts = new double[traces];
    gains = new double[traces];
    Arrays.fill(gains, 1);
    step = 4 / grid.frequency(bins - 1) / SHIFTS;
    delays = new float[2 * bins * SHIFTS];
    for (int bin = 0; bin < bins; bin++) {
      for (int k = 0; k < SHIFTS; k++) {
        double angle = 2 * Math.PI * grid.frequency(bin) * (k - SHIFTS / 2) * step;
        delays[bin * SHIFTS + k] = (float) Math.cos(angle);
        delays[(bins + bin) * SHIFTS + k] = (float) -Math.sin(angle);
      }
    }
    room = new float[4][grid.cells()];
  }

  /**
   * Measures what is left of the shifts and gains, and takes it out of the data.
   *
   * @param misfit the power of all else, {@code [trace][cell]}
   * @param power of the reflections in each cell
   */
  void refine(CellSpectra data, CellSpectra estimate, float[][] misfit, float[] power) {
    int traces = shifts.length;
    int lanes = (traces / BatchAlgebra.BLOCK + 1) * BatchAlgebra.BLOCK;
    float[][] cross = new float[2 * bins][lanes];
    double[] energies = new double[traces];
    for (int i = 0; i < traces; i++) {
      float[][] sums = correlate(data, estimate, misfit, power, i);
      for (int bin = 0; bin < bins; bin++) {
        double u = (bin + 0.5) / corner;
        float heard = (float) (1 / (1 + u * u * u * u));
        cross[bin][i] = heard * sums[0][bin];
        cross[bins + bin][i] = heard * sums[1][bin];
        energies[i] += heard * sums[2][bin];
      }
    }
    corner *= CORNER_GROWTH;
    float[][] scores = new float[SHIFTS][lanes];
    BatchAlgebra.BEST.multiply(delays, cross, scores, 0, lanes);
    double[] lags = new double[traces];
    double[] heights = new double[traces];
    for (int i = 0; i < traces; i++) {
      lags[i] = peak(scores, i);
      heights[i] = scores[(int) Math.round(lags[i])][i] / (energies[i] + Float.MIN_NORMAL);
    }
    double usual = QuietLevel.quantile(heights.clone(), 0.5);
    for (int i = 0; i < traces && usual > 0; i++) {
      if (heights[i] > 0) {
        double shift = (lags[i] - SHIFTS / 2.0) * step;
        double gain = Math.max(1 / MOST_GAIN, Math.min(MOST_GAIN, heights[i] / usual));
        shifts[i] += shift;
        gains[i] *= gain;
        advance(data, i, shift, 1 / gain);
      }
    }
  }

  /**
   * Gives the estimate each trace's own colour, a complex gain for each bin, as of a geophone that
   * rings. What that adds to the reflections is then not taken for noise.
   */
  void colour(CellSpectra data, CellSpectra estimate, float[][] misfit, float[] power) {
    for (int i = 0; i < shifts.length; i++) {
      float[][] sums = correlate(data, estimate, misfit, power, i);
      for (int bin = 0; bin < bins; bin++) {
        sums[0][bin] = (sums[0][bin] + COLOUR_DOUBT) / (sums[2][bin] + COLOUR_DOUBT);
        sums[1][bin] /= sums[2][bin] + COLOUR_DOUBT;
      }
      rotate(estimate, i, sums[0], sums[1]);
    }
  }

  /** Puts a trace's shift and gain back into a row. */
  void restore(CellSpectra cells, int trace) {
    advance(cells, trace, -shifts[trace], gains[trace]);
  }

  /** For each bin, the real and imaginary parts of Σ w z s*, and Σ w |s|². */
  private float[][] correlate(
      CellSpectra data, CellSpectra estimate, float[][] misfit, float[] power, int i) {
    float[] a = data.re()[i];
    float[] b = data.im()[i];
    float[] u = estimate.re()[i];
    float[] v = estimate.im()[i];
    into(room[0]).product(a, u).plus(1, b, v);
    into(room[1]).product(b, u).plus(-1, a, v);
    estimate.power(i, room[2]);
    // Over signal and noise together, so that no strong reflection outvotes the others.
    float[] w = into(room[3]).mix(1, power, 1, misfit[i]).under(grid.ones()).values();
    float[][] sums = new float[3][bins];
    for (int part = 0; part < sums.length; part++) {
      for (int bin = 0, at = 0; bin < bins; bin++, at += grid.stride()) {
        sums[part][bin] = Kernels.BEST.dot(room[part], at, w, at, grid.stride());
      }
    }
    return sums;
  }

  /** The fractional index of a trace's best score. */
  private static double peak(float[][] scores, int i) {
    int best = SHIFTS / 2;
    for (int k = 1; k < SHIFTS - 1; k++) {
      best = scores[k][i] > scores[best][i] ? k : best;
    }
    double bend = 2 * scores[best][i] - scores[best - 1][i] - scores[best + 1][i];
    double part = bend > 0 ? (scores[best + 1][i] - scores[best - 1][i]) / (2 * bend) : 0;
    return best + Math.max(-0.5, Math.min(0.5, part));
  }

  private void advance(CellSpectra cells, int trace, double time, double gain) {
    float[] re = new float[bins];
    float[] im = new float[bins];
    for (int bin = 0; bin < bins; bin++) {
      double angle = 2 * Math.PI * grid.frequency(bin) * time;
      re[bin] = (float) (gain * Math.cos(angle));
      im[bin] = (float) (gain * Math.sin(angle));
    }
    rotate(cells, trace, re, im);
  }

  private void rotate(CellSpectra cells, int trace, float[] re, float[] im) {
    grid.toAllWindows(re, room[0]);
    grid.toAllWindows(im, room[1]);
    cells.rotate(trace, room[0], room[1], room[2]);
  }
}
