package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;
import static org.dipflow.plugin.groundroll.PlaneWaves.DIPS;

import java.util.Arrays;

/**
 * Fits {@link PlaneWaves} to groups of traces, and learns from each fit what to expect of the next:
 * the power of dip k in a cell is Λ = P(f, t)·g(k, t). A reflection has one dip at all frequencies,
 * so g is learnt where they are clean, and serves under the noise.
 */
final class ReflectionFit {
  // The share of the power that is spread over all dips, so that none is ruled out.
  private static final float DIFFUSE = 0.003f;
  // The width, in dips, of what counts as nearly flat.
  private static final double FLAT_WIDTH = 3;

  private final CellTransform grid;
  private final int[] starts;
  private final PlaneWaves[] groups;
  private final float[][] shares;
  private final float[][] load;
  private final float[][] seen;
  private final float[] power;

  /**
   * A fit that first expects a power in each cell, shared evenly by the dips.
   *
   * @param starts the first row of each group, and the number of rows
   * @param groups the plane waves of each
   */
  ReflectionFit(CellTransform grid, int[] starts, PlaneWaves[] groups, float[] power) {
    this.grid = grid;
    this.starts = starts;
    this.groups = groups;
    this.power = power.clone();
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

  /**
   * Replaces traces by their fit.
   *
   * @param allowed the power in each cell that the learnt dips may share
   * @param flat further power that nearly flat dips may share, seen or not
   */
  void fit(CellSpectra traces, TraceWeights weights, float[] allowed, float[] flat) {
    for (int k = 0; k < DIPS; k++) {
      double u = PlaneWaves.dip(k) / FLAT_WIDTH;
      float bell = (float) (Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI) / FLAT_WIDTH);
      grid.toAllBins(shares[k], load[k]).times(allowed).plus(bell, flat).under(grid.ones());
      Arrays.fill(seen[k], 0);
    }
    float[] fitted = new float[power.length];
    for (int g = 0; g < groups.length; g++) {
      float[][] rows = Arrays.copyOfRange(weights.rows(), starts[g], starts[g + 1]);
      CellSpectra group = traces.rows(starts[g], starts[g + 1]);
      CellSpectra amplitudes = groups[g].fit(rows, load, group);
      for (int k = 0; k < DIPS; k++) {
        amplitudes.addPower(k, 1, seen[k]);
      }
      for (int row = 0; row < rows.length; row++) {
        group.addPower(row, 1f / starts[groups.length], fitted);
      }
    }
    grid.smooth(fitted, power).plus(weights.floor());
    learnDips(weights);
  }

  private void learnDips(TraceWeights weights) {
    float[] say = say(weights);
    float[] sum = new float[grid.stride()];
    float[] room = new float[grid.stride()];
    for (int k = 0; k < DIPS; k++) {
      grid.sumBins(into(seen[k]).times(say).values(), room);
      // The exponent 3/2 gathers the power into few dips, which then bridge wider gaps.
      into(shares[k]).smoothed(room, 1).plus(1e-12f);
      into(shares[k]).times(into(room).linear(1, shares[k], 0).root().values());
      into(sum).plus(1, shares[k]);
    }
    for (float[] share : shares) {
      into(share).over(sum).plus(DIFFUSE / DIPS);
    }
  }

  /**
   * How much each cell's amplitudes count, over their total. Those that are strong, clean and high
   * in frequency tell the dips apart best.
   */
  private float[] say(TraceWeights weights) {
    Cells total = Cells.zeros(power.length).plus(weights.floor());
    for (float[] dip : seen) {
      total.plus(1, dip);
    }
    float[] frequencies = new float[grid.bins()];
    for (int bin = 0; bin < frequencies.length; bin++) {
      frequencies[bin] = bin + 0.5f;
    }
    float[] room = new float[power.length];
    Cells say = weights.clean(power).times(grid.toAllWindows(frequencies, room).values());
    say.squared().times(power);
    float[] sums = grid.sumBins(say.values(), new float[grid.stride()]).plus(1e-37f).values();
    return say.over(grid.toAllBins(sums, room).values()).over(total.values()).values();
  }
}
