package org.dipflow.plugin.groundroll;

import java.util.Arrays;

/**
 * What to expect of the reflections: the power of dip k in a cell is P(f, t)·g(k, t). A reflection
 * has one dip at all frequencies, so g is learnt where they are clean and serves under the noise.
 */
final class ReflectionPrior {
  private static final float SHARPNESS = 1.5f;
  private static final float DIFFUSE = 0.003f;
  private static final float CAUTION = 1;
  private static final float SMOOTH_F = 0.22f;
  private static final float SMOOTH_T = 0.22f;
  private static final float SMOOTH_G = 0.22f;
  private static final float KEEP = 0;
  private static final float OWN_DIFFUSE = 0;
  private static final float LAST_CAUTION = 8;
  private static final float LAST_SHAPED = 30;
  private static final float SHAPED = 10;
  private static final float LAST_DIFFUSE = 0;
  private static final float FPOW = 2;

  private final CellTransform grid;
  private final float least;
  private final float[] first;
  private float[] power;
  private final float[][] shares;
  private final float[][] load;

  /**
   * Starts from a power in each cell, shared evenly by the dips. It never falls below the least.
   */
  ReflectionPrior(CellTransform grid, int dips, float[] power, float least) {
    this.grid = grid;
    this.power = power;
    this.first = power;
    this.least = least;
    shares = new float[dips][grid.stride()];
    load = new float[dips][grid.cells()];
    for (float[] share : shares) {
      Arrays.fill(share, 1f / dips);
    }
  }

  /** P, for each cell. */
  float[] power() {
    return power;
  }

  /** The reciprocals of the expected powers, {@code [dip][cell]}. */
  float[][] load(float[] own, boolean last) {
    for (int k = 0; k < shares.length; k++) {
      for (int c = 0; c < power.length; c += grid.stride()) {
        for (int w = 0; w < grid.stride(); w++) {
          load[k][c + w] =
              1
                  / (((last ? LAST_CAUTION : CAUTION) * power[c + w]
                              + (last ? LAST_SHAPED : SHAPED) * own[c + w])
                          * shares[k][w]
                      + (last ? LAST_DIFFUSE : OWN_DIFFUSE) * own[c + w] / shares.length);
        }
      }
    }
    return load;
  }

  /**
   * Learns from a fit.
   *
   * @param fitted the mean power of the fit's traces in each cell
   * @param weight the mean of their weights
   */
  void learn(CellSpectra amplitudes, float[] fitted, float[] weight) {
    int stride = grid.stride();
    power = smooth(smooth(fitted, 1, stride, SMOOTH_T), stride, fitted.length, SMOOTH_F);
    for (int c = 0; c < power.length; c++) {
      power[c] = Math.max(power[c], KEEP * first[c]) + least;
    }
    float[] total = new float[power.length];
    for (int k = 0; k < shares.length; k++) {
      amplitudes.power(k, load[k]);
      for (int c = 0; c < total.length; c++) {
        total[c] += load[k][c];
      }
    }
    float[] say = say(total, weight);
    float[] sums = new float[stride];
    for (int k = 0; k < shares.length; k++) {
      float[] share = new float[stride];
      for (int c = 0; c < say.length; c += stride) {
        for (int w = 0; w < stride; w++) {
          share[w] += say[c + w] * load[k][c + w];
        }
      }
      shares[k] = smooth(share, 1, stride, SMOOTH_G);
      for (int w = 0; w < stride; w++) {
        shares[k][w] = (float) Math.pow(shares[k][w] + 1e-12, SHARPNESS);
        sums[w] += shares[k][w];
      }
    }
    for (float[] share : shares) {
      for (int w = 0; w < stride; w++) {
        share[w] = share[w] / sums[w] + DIFFUSE / shares.length;
      }
    }
  }

  /**
   * How much each cell's amplitudes count. Those that are strong, clean and high in frequency tell
   * the dips apart best.
   */
  private float[] say(float[] total, float[] weight) {
    int stride = grid.stride();
    float[] say = new float[total.length];
    for (int w = 0; w < stride; w++) {
      double sum = 0;
      for (int bin = 0, c = w; bin < grid.bins(); bin++, c += stride) {
        double clean = power[c] * weight[c] / (1 + power[c] * weight[c]);
        say[c] = (float) (Math.pow(bin + 0.5, FPOW) * clean * clean * power[c]);
        sum += say[c];
      }
      for (int c = w; c < say.length; c += stride) {
        say[c] = sum > 0 ? (float) (say[c] / sum / (total[c] + least)) : 0;
      }
    }
    return say;
  }

  /** Mixes each value with those a step to either side, within runs of a length. */
  static float[] smooth(float[] x, int step, int run, float side) {
    float[] y = new float[x.length];
    for (int from = 0; from < x.length; from += run) {
      for (int c = from; c < from + run; c++) {
        float before = x[c - step >= from ? c - step : c];
        float after = x[c + step < from + run ? c + step : c];
        y[c] = (1 - 2 * side) * x[c] + side * (before + after);
      }
    }
    return y;
  }
}
