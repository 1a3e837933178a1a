package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.plugin.groundroll.SpreadTile.Patch;

/**
 * The semblance |Σ uᵢ exp(2πi f p xᵢ)|² / (n Σ |uᵢ|²) of a few neighbouring traces, along each dip
 * p: 1 for a plane wave, and about 1/n for anything else. It holds one patch's result at a time.
 */
final class PatchSemblance {
  private final CellTransform grid;
  private final PlaneWaves.Workspace work;
  private final float[] emphasis;
  private final float[][] stacked;
  private final float[] energy;
  private final float[][] broadband;

  /** The emphasis is each bin's weight in the broadband semblance. */
  PatchSemblance(CellTransform grid, float[] emphasis, PlaneWaves.Workspace work) {
    this.grid = grid;
    this.work = work;
    this.emphasis = emphasis;
    stacked = new float[PlaneWaves.DIPS][grid.cells()];
    energy = new float[grid.cells()];
    broadband = new float[PlaneWaves.DIPS + 1][grid.stride()];
  }

  /** Measures a patch of traces of even strength, along dips a step apart. */
  void measure(CellSpectra traces, double[] x, Patch patch, double step) {
    int count = patch.to() - patch.from();
    Arrays.fill(energy, 1e-6f);
    for (int row = patch.from(); row < patch.to(); row++) {
      traces.addPower(row, count, energy);
    }
    CellSpectra stacks =
        new PlaneWaves(grid, Arrays.copyOfRange(x, patch.from(), patch.to()), step, work)
            .stack(traces.rows(patch.from(), patch.to()));
    float[] total = broadband[PlaneWaves.DIPS];
    grid.sumBins(energy, emphasis, total);
    for (int k = 0; k < PlaneWaves.DIPS; k++) {
      stacks.power(k, stacked[k]);
      grid.sumBins(stacked[k], emphasis, broadband[k]);
    }
  }

  /** Of one cell. */
  float inCell(int dip, int cell) {
    return stacked[dip][cell] / energy[cell];
  }

  /** Of all frequencies of a window together. */
  float inWindow(int dip, int window) {
    return broadband[dip][window] / broadband[PlaneWaves.DIPS][window];
  }
}
