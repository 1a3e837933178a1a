package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Kernels;

/**
 * Where the flattened traces of a tile hold a record, {@code [trace][window]}. Mutes, the end of
 * the record and the silence before the first breaks look quiet, and must not pass for it.
 *
 * @param say from 0, where a window is no witness of the quiet level, to 1
 * @param misfit the share of the reflections' power by which a window cannot be fitted, because the
 *     record stops at another place in it than on most traces
 */
record RecordedSpan(float[][] say, float[][] misfit) {
  // Something has arrived once a window has this share of the strongest one's high frequencies.
  private static final float ARRIVAL = 0.03f;
  private static final float SAY_BEFORE_ARRIVAL = 0.01f;

  /** The cover, the share of each window that lies on live samples, is overwritten. */
  static RecordedSpan of(CellTransform grid, CellSpectra data, float[][] cover) {
    float[][] misfit = new float[cover.length][grid.stride()];
    for (int w = 0; w < grid.windows(); w++) {
      compare(cover, w, misfit);
    }
    float[] upper = grid.binsFrom(grid.bins() / 2);
    float[] power = new float[grid.cells()];
    float[] sums = new float[grid.stride()];
    for (int i = 0; i < cover.length; i++) {
      grid.sumBins(data.power(i, power).values(), upper, sums);
      float first = ARRIVAL * Kernels.BEST.peak(sums);
      for (int w = 0; sums[w] < first; w++) {
        cover[i][w] *= SAY_BEFORE_ARRIVAL;
      }
    }
    return new RecordedSpan(cover, misfit);
  }

  private static void compare(float[][] cover, int w, float[][] misfit) {
    double[] column = new double[cover.length];
    Arrays.setAll(column, i -> cover[i][w]);
    float usual = (float) QuietLevel.quantile(column, 0.75);
    for (int i = 0; i < cover.length; i++) {
      misfit[i][w] = Math.abs(cover[i][w] - usual) / (cover[i][w] + 1e-3f);
    }
  }
}
