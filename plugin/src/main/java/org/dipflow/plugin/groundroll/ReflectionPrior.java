package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.PlaneWaves.DIPS;

import java.util.Arrays;

/**
 * What to expect of the reflections: the power of dip k in a cell is P(f, t)·g(k, t). A reflection
 * has one dip at all frequencies, so g is learnt where they are clean and serves under the noise.
 */
final class ReflectionPrior {
  // An exponent above 1 gathers the power into few dips, which then bridge wider gaps.
  private static final double SHARPNESS = 1.5;
  // The share of the power that is spread over all dips, so that none is ruled out.
  private static final float DIFFUSE = 0.003f;
  private static final float FPOW = 2;

  private final CellTransform grid;
  private final float least;
  private final float[][] shares;
  private final float[][] load;
  private final float[][] seen;
  private float[] power;

  /**
   * Starts from a power in each cell, shared evenly by the dips. It never falls below the least.
   */
  ReflectionPrior(CellTransform grid, float[] power, float least) {
    this.grid = grid;
    this.power = power;
    this.least = least;
    shares = new float[DIPS][grid.stride()];
    load = new float[DIPS][grid.cells()];
    seen = new float[DIPS][grid.cells()];
    for (float[] share : shares) {
      Arrays.fill(share, 1f / DIPS);
    }
  }

  /** P, for each cell. */
  float[] power() {
    return power;
  }

  /** The reflections' spectrum over the bins, with every window counting alike. */
  float[] spectrum() {
    float[] upper = new float[grid.bins()];
    Arrays.fill(upper, upper.length / 3, upper.length, 1f / upper.length);
    float[] strength = new float[grid.stride()];
    grid.sumBins(power, upper, strength);
    float[] spectrum = new float[grid.bins()];
    for (int bin = 0; bin < spectrum.length; bin++) {
      double sum = 0;
      double total = Double.MIN_NORMAL;
      for (int w = 0, c = bin * grid.stride(); w < grid.windows(); w++, c++) {
        double ratio = strength[w] * weight[c];
        double say = Math.pow(ratio / (1 + ratio), SP_POW);
        sum += say * Math.log(power[c] / strength[w]);
        total += say;
      }
      spectrum[bin] = (float) Math.exp(sum / total);
    }
    float peak = org.dipflow.internal.dsp.simd.Kernels.BEST.peak(spectrum);
    for (int bin = 0; bin < spectrum.length; bin++) {
      spectrum[bin] /= peak;
    }
    return spectrum;
  }

  private static final float BUMP = 3;
  private static final float SP_POW = 2;
  private float[] weight = {};

  /**
   * Shares out a power for each cell among the dips; returns the reciprocals, {@code [dip][cell]}.
   */
  float[][] load(float[] total, float[] hidden) {
    for (int k = 0; k < DIPS; k++) {
      float[] row = load[k];
      grid.toAllBins(shares[k], row);
      float bump = (float) (Math.exp(-0.5 * Math.pow(PlaneWaves.dip(k) / BUMP, 2)) / 2.5 / BUMP);
      for (int c = 0; c < row.length; c++) {
        row[c] = 1 / (total[c] * row[c] + bump * hidden[c]);
      }
    }
    return load;
  }

  /** Notes one line's amplitudes, {@code [dip][cell]}, for {@link #learn}. */
  void see(CellSpectra amplitudes) {
    for (int k = 0; k < DIPS; k++) {
      amplitudes.addPower(k, 1, seen[k]);
    }
  }

  /**
   * Learns from the amplitudes seen since the last time.
   *
   * @param fitted the mean power of the fit's traces in each cell
   * @param weight the mean of their weights
   */
  void learn(float[] fitted, float[] weight) {
    this.weight = weight;
    power = grid.smooth(fitted);
    float[] total = new float[power.length];
    for (float[] row : seen) {
      for (int c = 0; c < total.length; c++) {
        total[c] += row[c];
      }
    }
    for (int c = 0; c < power.length; c++) {
      power[c] += least;
    }
    float[] say = say(total, weight);
    float[] ones = new float[grid.bins()];
    Arrays.fill(ones, 1);
    float[] sums = new float[grid.stride()];
    for (int k = 0; k < DIPS; k++) {
      float[] row = seen[k];
      for (int c = 0; c < row.length; c++) {
        row[c] *= say[c];
      }
      grid.sumBins(row, ones, shares[k]);
      Arrays.fill(row, 0);
      shares[k] = CellTransform.smooth(shares[k], 1);
      for (int w = 0; w < sums.length; w++) {
        shares[k][w] = (float) Math.pow(shares[k][w] + 1e-12, SHARPNESS);
        sums[w] += shares[k][w];
      }
    }
    for (float[] share : shares) {
      for (int w = 0; w < sums.length; w++) {
        share[w] = share[w] / sums[w] + DIFFUSE / DIPS;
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
    for (int w = 0; w < grid.windows(); w++) {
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
}
