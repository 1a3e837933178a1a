package org.dipflow.plugin.groundroll;

import java.util.Arrays;

/**
 * Each trace's static shift τ and coupling g, found by matching it to the reflections' estimate s:
 * they minimise Σ w |z·exp(2πi f τ) − g s|² over its cells.
 */
final class TraceCalibration {
  // Shifts are tried in so many steps to either side, as far as one period of the highest bin.
  private static final int STEPS = 32;
  private static final double LOW = 6;
  private static final double GROW = 1.4;
  private double corner = LOW;
  private static final double MOST_GAIN = 2;

  private final CellTransform grid;
  private final double[] shifts;
  private final double[] gains;
  private final double step;
  private final double[][] cos;
  private final double[][] sin;

  TraceCalibration(CellTransform grid, int traces) {
    this.grid = grid;
    shifts = new double[traces];
    gains = new double[traces];
    Arrays.fill(gains, 1);
    step = 1 / grid.frequency(grid.bins() - 1) / 16;
    cos = new double[2 * STEPS + 1][grid.bins()];
    sin = new double[2 * STEPS + 1][grid.bins()];
    for (int lag = 0; lag < cos.length; lag++) {
      for (int bin = 0; bin < grid.bins(); bin++) {
        cos[lag][bin] = Math.cos(2 * Math.PI * grid.frequency(bin) * (lag - STEPS) * step);
        sin[lag][bin] = Math.sin(2 * Math.PI * grid.frequency(bin) * (lag - STEPS) * step);
      }
    }
  }

  /** Measures what is left of the shifts and gains, and takes it out of the data. */
  void refine(CellSpectra data, CellSpectra estimate, float[][] weights) {
    double[][] found = new double[shifts.length][];
    Arrays.setAll(found, i -> match(data, estimate, weights[i], i));
    corner *= GROW;
    double[] sorted = Arrays.stream(found).mapToDouble(pair -> pair[1]).sorted().toArray();
    double usual = sorted[sorted.length / 2];
    for (int i = 0; i < shifts.length && usual > 0; i++) {
      if (found[i][1] > 0) {
        double gain = Math.max(1 / MOST_GAIN, Math.min(MOST_GAIN, found[i][1] / usual));
        shifts[i] += found[i][0];
        gains[i] *= gain;
        advance(data, i, found[i][0], 1 / gain);
      }
    }
  }

  /** Puts a trace's shift and gain back into a row. */
  void restore(CellSpectra cells, int trace) {
    advance(cells, trace, -shifts[trace], gains[trace]);
  }

  private void advance(CellSpectra cells, int trace, double time, double gain) {
    for (int bin = 0; bin < grid.bins(); bin++) {
      double angle = 2 * Math.PI * grid.frequency(bin) * time;
      int from = bin * grid.stride();
      cells.rotate(
          trace,
          from,
          from + grid.windows(),
          (float) (gain * Math.cos(angle)),
          (float) (gain * Math.sin(angle)));
    }
  }

  /** The best shift and gain. */
  private double[] match(CellSpectra data, CellSpectra estimate, float[] w, int trace) {
    float[] a = data.re()[trace];
    float[] b = data.im()[trace];
    float[] u = estimate.re()[trace];
    float[] v = estimate.im()[trace];
    double energy = Float.MIN_NORMAL;
    double[] scores = new double[cos.length];
    for (int bin = 0; bin < grid.bins(); bin++) {
      float re = 0;
      float im = 0;
      float power = 0;
      for (int c = bin * grid.stride(), end = c + grid.windows(); c < end; c++) {
        re += w[c] * (a[c] * u[c] + b[c] * v[c]);
        im += w[c] * (b[c] * u[c] - a[c] * v[c]);
        power += w[c] * (u[c] * u[c] + v[c] * v[c]);
      }
      float trust = (float) (1 / (1 + Math.pow((bin + 0.5) / corner, 4)));
      re *= trust;
      im *= trust;
      energy += trust * power;
      for (int lag = 0; lag < scores.length; lag++) {
        scores[lag] += re * cos[lag][bin] - im * sin[lag][bin];
      }
    }
    int best = STEPS;
    for (int lag = 1; lag < 2 * STEPS; lag++) {
      best = scores[lag] > scores[best] ? lag : best;
    }
    double bend = 2 * scores[best] - scores[best - 1] - scores[best + 1];
    double part = bend > 0 ? (scores[best + 1] - scores[best - 1]) / (2 * bend) : 0;
    return new double[] {
      (best - STEPS + Math.max(-1, Math.min(1, part))) * step, scores[best] / energy
    };
  }
}
