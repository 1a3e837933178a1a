package org.dipflow.plugin.groundroll;

import java.util.Arrays;

/**
 * The power that the traces would have without their ground roll. Each cell gets that of its
 * quietest traces; where none is quiet, one spectrum times one decay with time takes over.
 */
final class QuietLevel {
  private static final float QUANTILE = 0.3f;
  private static final double QUIET_TIMES = 0.1;
  private static final int STEPS = 5;

  private QuietLevel() {}

  /**
   * The level of each cell.
   *
   * @param power {@code [trace][cell]}, above 0
   * @param live from 0 for a muted cell to 1
   */
  static float[] of(CellTransform grid, float[][] power, float[][] live) {
    float[] count = new float[grid.cells()];
    float[] level = new float[grid.cells()];
    for (int i = 0; i < power.length; i++) {
      addReciprocals(power[i], live[i], level, count);
    }
    for (int c = 0; c < level.length; c++) {
      level[c] = count[c] > 0 ? count[c] / level[c] : power[0][c];
    }
    // A quantile without a sort, smooth in the data: q solves mean(q / (q + power)) = QUANTILE.
    float[] below = new float[level.length];
    for (int step = 0; step < STEPS; step++) {
      Arrays.fill(below, 0);
      for (int i = 0; i < power.length; i++) {
        addShares(power[i], live[i], level, below);
      }
      for (int c = 0; c < level.length; c++) {
        float ratio = count[c] > 0 ? QUANTILE * count[c] / below[c] : 1;
        level[c] *= ratio * (float) Math.sqrt(ratio);
      }
    }
    for (int c = 0; c < level.length; c++) {
      level[c] *= (1 - QUANTILE) / QUANTILE;
    }
    capBySeparable(grid, level, count);
    return level;
  }

  private static void addReciprocals(float[] power, float[] live, float[] sum, float[] count) {
    for (int c = 0; c < sum.length; c++) {
      sum[c] += live[c] / power[c];
      count[c] += live[c];
    }
  }

  private static void addShares(float[] power, float[] live, float[] level, float[] sum) {
    for (int c = 0; c < sum.length; c++) {
      sum[c] += live[c] * level[c] / (level[c] + power[c]);
    }
  }

  /** The decay is measured in the upper half of the band, where ground roll is weakest. */
  private static void capBySeparable(CellTransform grid, float[] level, float[] count) {
    int[] windows =
        java.util.stream.IntStream.range(0, grid.windows()).filter(w -> count[w] >= 1).toArray();
    if (windows.length == 0) {
      return;
    }
    int first = grid.bins() / 2;
    double[][] relative = new double[windows.length][grid.bins() - first];
    double[] values = new double[windows.length];
    for (int bin = first; bin < grid.bins(); bin++) {
      int row = bin * grid.stride();
      Arrays.setAll(values, k -> level[row + windows[k]]);
      double usual = quantile(values, 0.5);
      for (int k = 0; k < windows.length; k++) {
        relative[k][bin - first] = level[row + windows[k]] / usual;
      }
    }
    double[] decay = new double[windows.length];
    Arrays.setAll(decay, k -> quantile(relative[k], 0.5));
    for (int bin = 0; bin < grid.bins(); bin++) {
      int row = bin * grid.stride();
      Arrays.setAll(values, k -> level[row + windows[k]] / decay[k]);
      double spectrum = quantile(values, QUIET_TIMES);
      for (int k = 0; k < windows.length; k++) {
        level[row + windows[k]] = (float) Math.min(level[row + windows[k]], spectrum * decay[k]);
      }
    }
  }

  /** Sorts the values. */
  static double quantile(double[] values, double share) {
    Arrays.sort(values);
    return values[(int) (share * values.length)];
  }
}
