package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The power that the traces would have without their ground roll. Each cell gets that of its
 * quietest traces; where none is quiet, one spectrum times one decay with time takes over.
 */
final class QuietLevel {
  // The share of the traces that count as quiet, and of the windows.
  private static final float QUIET_TRACES = 0.3f;
  private static final double QUIET_TIMES = 0.1;
  // Below this bin, the spectrum is taken to fall at least as the square of the frequency.
  private static final int NOISY_BINS = 6;
  // More traces than these would not make the level surer.
  private static final int ENOUGH = 64;

  private final CellTransform grid;
  private final int[] rows;
  private final float[][] say;
  private final float[] count;
  private final int[] windows;

  /** Each trace has a say in each window, {@code [trace][window]}, from 0 in a mute to 1. */
  QuietLevel(CellTransform grid, float[][] say) {
    this.grid = grid;
    int every = Math.max(1, say.length / ENOUGH);
    rows = IntStream.iterate(0, i -> i < say.length, i -> i + every).toArray();
    this.say = new float[rows.length][grid.cells()];
    count = new float[grid.cells()];
    for (int k = 0; k < rows.length; k++) {
      into(count).plus(1, grid.toAllBins(say[rows[k]], this.say[k]).plus(1e-6f).values());
    }
    windows = IntStream.range(0, grid.windows()).filter(w -> count[w] >= 1).toArray();
  }

  /** The level of each cell, from the power, {@code [trace][cell]}, which is above 0. */
  float[] of(float[][] power) {
    float[] level = ofQuietest(power);
    if (windows.length > 0) {
      capBySeparable(level);
    }
    return level;
  }

  /** The level of the quietest traces, though they be noisy too. */
  float[] ofQuietest(float[][] power) {
    float[] level = new float[count.length];
    Cells term = Cells.zeros(count.length);
    for (int k = 0; k < rows.length; k++) {
      into(level).plus(1, term.quotient(say[k], power[rows[k]]).values());
    }
    into(level).under(count);
    // From this harmonic mean, one step towards the q with mean(q / (q + power)) = QUIET_TRACES:
    // a quantile without a sort, and smooth in the data.
    Cells ratio = Cells.zeros(count.length);
    for (int k = 0; k < rows.length; k++) {
      ratio.plus(1, term.mix(1, level, 1, power[rows[k]]).under(say[k]).values(), level);
    }
    ratio.under(count).times(QUIET_TRACES);
    into(level).times(ratio.values()).times(ratio.root().values());
    return into(level).times((1 - QUIET_TRACES) / QUIET_TRACES).values();
  }

  private void capBySeparable(float[] level) {
    double[] decay = decay(level);
    double[] values = new double[windows.length];
    double highest = 0;
    for (int bin = grid.bins() - 1; bin >= 0; bin--) {
      int row = bin * grid.stride();
      for (int k = 0; k < windows.length; k++) {
        values[k] = level[row + windows[k]] / decay[k];
      }
      double spectrum = quantile(values, QUIET_TIMES);
      if (bin >= NOISY_BINS) {
        highest = Math.max(highest, spectrum);
      } else {
        spectrum = Math.min(spectrum, highest * Math.pow((bin + 0.5) / NOISY_BINS, 2));
      }
      for (int k = 0; k < windows.length; k++) {
        level[row + windows[k]] = (float) Math.min(level[row + windows[k]], spectrum * decay[k]);
      }
    }
  }

  /** It is measured in the upper half of the band, where ground roll is weakest. */
  private double[] decay(float[] level) {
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
    Arrays.setAll(values, k -> quantile(relative[k], 0.5));
    return values;
  }

  /** Sorts the values. */
  static double quantile(double[] values, double share) {
    Arrays.sort(values);
    return values[(int) (share * values.length)];
  }
}
