package org.dipflow.plugin.groundroll;

import java.util.Arrays;

final class TileSeparation {
  private static final int PASSES = 6;
  private static final float SIDE = 0.2f;
  private static final float EPS = 0.02f;
  private static final float THR = 2;
  private static final float FIRST_OWN = 0.3f;
  private static final float FINAL_OWN = 0.7f;
  private static final float FINAL_THR = 2;
  private static final float FINAL_EPS = 0;
  private static final float FINAL_SMOOTH = 0.1f;
  private static final float FINAL_S = 0;
  private static final float SIG = 0;
  private static final float CAL = 1;
  private static final float PROT = 1;
  private static final float PROT_FLOOR = 0.03f;
  private static final int PROT_FROM = 3;
  private static final float FLOOR = 1e-10f;

  private final CellTransform grid;
  private final CellSpectra data;
  private final float[][] live;
  private final int traces;
  private final int cells;
  private final CellSpectra signal;
  private final CellSpectra rest;
  private final float[][] power;
  private final float[][] weights;
  private final float[][] cut;
  private float least;

  TileSeparation(CellTransform grid, CellSpectra data, float[][] live) {
    this.grid = grid;
    this.data = data;
    this.live = live;
    traces = live.length;
    cells = grid.cells();
    signal = new CellSpectra(traces, cells);
    rest = new CellSpectra(traces, cells);
    power = new float[traces][cells];
    weights = new float[traces][cells];
    cut = new float[traces][cells];
    for (int w = 0; w < grid.windows(); w++) {
      int window = w;
      double usual =
          QuietLevel.quantile(Arrays.stream(live).mapToDouble(row -> row[window]).toArray(), 0.75);
      for (int i = 0; i < traces; i++) {
        float miss = (float) Math.abs(live[i][w] - usual);
        for (int c = w; c < cells; c += grid.stride()) {
          cut[i][c] = miss / (live[i][c] + 1e-3f);
        }
      }
    }
  }

  CellSpectra noise(PlaneWaveFit fit, int dips) {
    measure();
    float[] level = QuietLevel.of(grid, power, live);
    var prior = new ReflectionPrior(grid, dips, level, least);
    var calibration = new TraceCalibration(grid, traces);
    float[] own = new float[cells];
    for (int pass = 0; pass < PASSES; pass++) {
      float[] expected = prior.power();
      for (int c = 0; c < cells; c++) {
        own[c] = pass == 0 ? FIRST_OWN * level[c] : level[c] + EPS * expected[c];
      }
      float[] meanWeight = new float[cells];
      for (int i = 0; i < traces; i++) {
        weigh(
            power[i],
            own,
            pass == 0 ? THR / FIRST_OWN : THR,
            cut[i],
            expected,
            weights[i],
            meanWeight);
        signal.setProduct(i, data, weights[i]);
      }
      CellSpectra amplitudes = fit.solve(weights, prior.load(own, pass == PASSES - 1), signal);
      float[] fitted = new float[cells];
      float[] row = new float[cells];
      for (int i = 0; i < traces; i++) {
        signal.power(i, row);
        for (int c = 0; c < cells; c++) {
          fitted[c] += row[c] * (1f / traces);
        }
      }
      prior.learn(amplitudes, fitted, meanWeight);
      if (pass < PASSES - 1) {
        for (int i = 0; i < traces; i++) {
          float[] w = weights[i];
          float[] p = prior.power();
          for (int c = 0; c < cells; c++) {
            w[c] = w[c] / (1 + CAL * p[c] * w[c]);
          }
        }
        calibration.refine(data, signal, weights);
      }
      measure();
      level = QuietLevel.of(grid, power, live);
    }
    float[] gain = new float[cells];
    float[] expected = prior.power();
    float[] s = new float[cells];
    float[] spectrum = new float[grid.bins()];
    for (int w = 0; w < grid.windows(); w++) {
      float sum = 0;
      for (int b = 4; b < grid.bins(); b++) sum += expected[b * grid.stride() + w];
      for (int b = 0; b < grid.bins(); b++) spectrum[b] += expected[b * grid.stride() + w] / sum;
    }
    float peak = 0;
    for (float v : spectrum) peak = Math.max(peak, v);
    for (int i = 0; i < traces; i++) {
      float[] p =
          ReflectionPrior.smooth(
              ReflectionPrior.smooth(power[i], 1, grid.stride(), FINAL_SMOOTH),
              grid.stride(),
              cells,
              FINAL_SMOOTH);
      signal.power(i, s);
      float[] h = new float[grid.stride()];
      for (int w = 0; w < grid.windows(); w++) {
        float sum = 0;
        for (int b = PROT_FROM; b < grid.bins(); b++)
          sum += Math.max(spectrum[b], PROT_FLOOR * peak) / p[b * grid.stride() + w];
        h[w] = PROT * (grid.bins() - PROT_FROM) / sum;
      }
      for (int c = 0; c < cells; c++) {
        float kept =
            FINAL_OWN * level[c]
                + (EPS
                        + FINAL_EPS
                        + (float) Math.pow(SIG * (Math.floorDiv(c, grid.stride()) + 0.5) / 8, 2)
                        + cut[i][c])
                    * expected[c]
                + FINAL_S * s[c];
        kept =
            Math.max(
                kept,
                h[c % grid.stride()] * Math.max(spectrum[c / grid.stride()], PROT_FLOOR * peak));
        float noise = Math.max(0, p[c] - FINAL_THR * kept);
        gain[c] = noise / (noise + kept);
      }
      rest.setProduct(i, rest, gain);
      calibration.restore(rest, i);
    }
    return rest;
  }

  private void weigh(
      float[] power,
      float[] own,
      float threshold,
      float[] cut,
      float[] expected,
      float[] weight,
      float[] mean) {
    float share = 1f / traces;
    for (int c = 0; c < cells; c++) {
      weight[c] = 1 / (own[c] + Math.max(0, power[c] - threshold * own[c]) + cut[c] * expected[c]);
      mean[c] += share * weight[c];
    }
  }

  /** Sets what the signal leaves of the data, and its power, smoothed over neighbours. */
  private void measure() {
    for (int i = 0; i < traces; i++) {
      rest.setDifference(i, data, signal);
      rest.power(i, weights[i]);
    }
    if (least == 0) {
      for (float[] row : weights) {
        least = Math.max(least, FLOOR * org.dipflow.internal.dsp.simd.Kernels.BEST.peak(row));
      }
      least = Math.max(least, 1e-24f);
    }
    for (int i = 0; i < traces; i++) {
      float[] before = weights[Math.max(0, i - 1)];
      float[] here = weights[i];
      float[] after = weights[Math.min(traces - 1, i + 1)];
      float[] out = power[i];
      for (int c = 0; c < cells; c++) {
        out[c] = (1 - 2 * SIDE) * here[c] + SIDE * (before[c] + after[c]) + least;
      }
    }
  }
}
