package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Kernels;

final class TileSeparation {
  private static final int PASSES = 6;
  private static final float SIDE = 0.2f;
  private static final float EPS = 0.02f;
  private static final float THR = 2;
  private static final float FIRST_OWN = 0.3f;
  private static final float FINAL_OWN = 0.7f;
  private static final float FINAL_THR = 2;
  private static final float FINAL_SMOOTH = 0.4f;
  private static final float CAL = 1;
  private static final float PROT = 0.3f;
  private static final float FINAL_K = 1;
  private static final int PROT_FROM = 0;
  private static final float HID = 200;
  private static final float SURE = 1;
  private static final float HID_L = 0;
  private static final float WS = 0.5f;
  private static final float OWN_B = 0;
  private static final float PROT_A = 0.3f;
  private static final int CALS = 9;
  private static final float FLOOR = 1e-10f;
  private static final float CAUTION = 1;
  private static final float SHAPED = 10;
  private static final float LAST_CAUTION = 2;
  private static final float LAST_SHAPED = 0;
  private static final float STEP = 0.75f;
  private static final float ARRIVAL = 0.03f;
  private static final float JOINT = 1;

  private final ShotRecord shot;
  private final SpreadTile tile;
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

  TileSeparation(
      ShotRecord shot, SpreadTile tile, CellTransform grid, CellSpectra data, float[][] cover) {
    this.shot = shot;
    this.tile = tile;
    this.grid = grid;
    this.data = data;
    traces = cover.length;
    cells = grid.cells();
    signal = new CellSpectra(traces, cells);
    rest = new CellSpectra(traces, cells);
    power = new float[traces][cells];
    weights = new float[traces][cells];
    cut = new float[traces][cells];
    live = new float[traces][cells];
    for (int w = 0; w < grid.windows(); w++) {
      int window = w;
      double usual =
          QuietLevel.quantile(Arrays.stream(cover).mapToDouble(row -> row[window]).toArray(), 0.75);
      for (int i = 0; i < traces; i++) {
        cut[i][w] = (float) Math.abs(cover[i][w] - usual) / (cover[i][w] + 1e-3f);
      }
    }
    float[] upper = new float[grid.bins()];
    Arrays.fill(upper, upper.length / 2, upper.length, 1);
    float[] sums = new float[grid.stride()];
    for (int i = 0; i < traces; i++) {
      data.power(i, power[i]);
      grid.sumBins(power[i], upper, sums);
      float first = ARRIVAL * Kernels.BEST.peak(sums);
      for (int w = 0; sums[w] < first; w++) {
        cover[i][w] *= 1e-2f;
      }
      grid.toAllBins(cut[i], cut[i]);
      grid.toAllBins(cover[i], live[i]);
    }
  }

  CellSpectra noise() {
    var work = new PlaneWaves.Workspace(grid);
    double step =
        Math.min(
            STEP / grid.frequency(grid.bins() - 1) / tile.length(),
            0.6 * shot.leastSlowness() / PlaneWaves.DIPS);
    int[] starts = JOINT > 0 ? new int[] {0, traces} : tile.starts();
    PlaneWaves[] waves = new PlaneWaves[starts.length - 1];
    Arrays.setAll(
        waves,
        l ->
            new PlaneWaves(
                grid, Arrays.copyOfRange(tile.x(), starts[l], starts[l + 1]), step, work));
    measure();
    float[] level = QuietLevel.of(grid, power, live);
    var prior = new ReflectionPrior(grid, level, least);
    var calibration = new TraceCalibration(grid, traces);
    float[] own = new float[cells];
    float[] total = new float[cells];
    for (int pass = 0; pass < PASSES; pass++) {
      boolean last = pass == PASSES - 1;
      float[] expected = prior.power();
      for (int c = 0; c < cells; c++) {
        own[c] = pass == 0 ? FIRST_OWN * level[c] : level[c] + EPS * expected[c];
        total[c] =
            last
                ? LAST_CAUTION * expected[c] + LAST_SHAPED * own[c]
                : CAUTION * expected[c] + SHAPED * own[c];
      }
      float[] hidden = new float[cells];
      if (pass > 0) {
        float[] spectrum = prior.spectrum();
        float[] h = new float[grid.stride()];
        for (int c = 0; c < cells; c++) hidden[c] = 1 / level[c];
        grid.sumBins(hidden, upper(spectrum), h);
        for (int c = 0; c < cells; c++) {
          hidden[c] = spectrum[c / grid.stride()] / h[c % grid.stride()];
          own[c] += OWN_B * hidden[c];
          hidden[c] = last ? HID * hidden[c] + HID_L * level[c] : 0;
        }
      }
      float[] meanWeight = new float[cells];
      for (int i = 0; i < traces; i++) {
        float[] pw = power[i];
        if (WS > 0) {
          pw = grid.smooth(pw);
          for (int c = 0; c < cells; c++) pw[c] = WS * pw[c] + (1 - WS) * power[i][c];
        }
        weigh(pw, own, pass == 0 ? THR / FIRST_OWN : THR, cut[i], expected, weights[i], meanWeight);
        signal.setProduct(i, data, weights[i]);
      }
      float[][] load = prior.load(total, hidden);
      for (int l = 0; l < waves.length; l++) {
        prior.see(
            waves[l].fit(
                Arrays.copyOfRange(weights, starts[l], starts[l + 1]),
                load,
                signal.rows(starts[l], starts[l + 1])));
      }
      float[] fitted = new float[cells];
      for (int i = 0; i < traces; i++) {
        signal.addPower(i, 1f / traces, fitted);
      }
      prior.learn(fitted, meanWeight);
      if (!last && pass < CALS) {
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
    float[] spectrum = prior.spectrum();

    float[] h = new float[grid.stride()];
    float[] upper = upper(spectrum);
    float[][] strength = new float[traces][grid.stride()];
    for (int i = 0; i < traces; i++) {
      float[] smooth = grid.smooth(power[i]);
      for (int c = 0; c < cells; c++) weights[i][c] = 1 / smooth[c];
      grid.sumBins(weights[i], upper, h);
      for (int w = 0; w < h.length; w++) strength[i][w] = 1 / h[w];
    }
    float[][] sure =
        SteepEventGuard.take(shot, tile, grid, rest, weights, strength, spectrum, work);
    measureRest();
    for (int i = 0; i < traces; i++) {
      float[] smooth = grid.smooth(power[i]);
      float[] p = power[i];
      for (int c = 0; c < cells; c++) {
        p[c] += FINAL_SMOOTH * (smooth[c] - p[c]);
      }
      for (int b = 0; b < grid.bins(); b++) {
        for (int w = 0, c = b * grid.stride(); w < grid.stride(); w++, c++) {
          float kept =
              FINAL_OWN * level[c]
                  + (EPS + cut[i][c]) * expected[c]
                  + spectrum[b] * (PROT + SURE * sure[i][w]) * strength[i][w];
          float noise = Math.max(0, p[c] - FINAL_THR * kept);
          gain[c] = noise / (noise + FINAL_K * kept);
        }
      }
      rest.setProduct(i, rest, gain);
      calibration.restore(rest, i);
    }
    return rest;
  }

  private float[] upper(float[] spectrum) {
    float[] upper = new float[grid.bins()];
    int top = 0;
    while (spectrum[top] < 1 && top < 8) top++;
    double norm = 0;
    for (int b = Math.max(3, top + PROT_FROM); b < grid.bins(); b++) {
      norm += Math.pow(spectrum[b], PROT_A);
      upper[b] = (float) Math.pow(spectrum[b], 1 + PROT_A);
    }
    for (int b = 0; b < grid.bins(); b++) upper[b] /= (float) norm;
    return upper;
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
    }
    measureRest();
  }

  private void measureRest() {
    for (int i = 0; i < traces; i++) {
      rest.power(i, weights[i]);
    }
    if (least == 0) {
      for (float[] row : weights) {
        least = Math.max(least, FLOOR * Kernels.BEST.peak(row));
      }
      least = Math.max(least, 1e-24f);
    }
    for (int l = 0; l < tile.lines(); l++) {
      for (int i = tile.starts()[l]; i < tile.starts()[l + 1]; i++) {
        float[] before = weights[Math.max(tile.starts()[l], i - 1)];
        float[] here = weights[i];
        float[] after = weights[Math.min(tile.starts()[l + 1] - 1, i + 1)];
        float[] out = power[i];
        for (int c = 0; c < cells; c++) {
          out[c] = (1 - 2 * SIDE) * here[c] + SIDE * (before[c] + after[c]) + least;
        }
      }
    }
  }
}
