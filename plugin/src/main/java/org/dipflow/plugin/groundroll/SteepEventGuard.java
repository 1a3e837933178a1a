package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.plugin.groundroll.SpreadTile.Patch;

final class SteepEventGuard {
  private static final int STATIONS = 20;
  private static final double WAVELENGTHS = 4;
  // Dips up to this share of the fastest noise's count as fast.
  private static final double FAST = 0.6;
  private static final double EVENT_FROM = 0.1;
  private static final double EVENT_TO = 0.3;
  private static final double G_STEP = 0.7;
  private static final float G_PRIOR = 4;
  private static final float G_SUB = 1;

  static float[][] take(
      ShotRecord shot,
      SpreadTile tile,
      CellTransform grid,
      CellSpectra rest,
      float[][] weights,
      float[][] strength,
      float[] spectrum,
      PlaneWaves.Workspace work) {
    double spacing = shot.panel().geometry().spacing();
    double wavelength = 1 / (shot.leastSlowness() * grid.frequency(grid.bins() / 2));
    int size = (int) Math.max(STATIONS, WAVELENGTHS * wavelength / spacing);
    int cells = grid.cells();
    int stride = grid.stride();
    float[][] sure = new float[tile.size()][stride];
    var events = new CellSpectra(tile.size(), cells);
    float[] totals = new float[tile.size()];
    var room = new CellSpectra(size, cells);
    float[] power = new float[cells];
    float[] ones = new float[grid.bins()];
    Arrays.fill(ones, 1);
    for (Patch patch : tile.patches(size)) {
      int n = patch.to() - patch.from();
      double length = tile.x()[patch.to() - 1] - tile.x()[patch.from()];
      double step =
          Math.min(
              2 * FAST * shot.leastSlowness() / PlaneWaves.DIPS,
              G_STEP / (length * grid.frequency(grid.bins() - 1)));
      var traces = room.rows(0, n);
      float[] d = new float[cells];
      float[] energy = new float[cells];
      float[] beta = new float[stride];
      for (int k = 0; k < n; k++) {
        int row = patch.from() + k;
        float[] a = rest.re()[row],
            b = rest.im()[row],
            w = weights[row],
            u = traces.re()[k],
            v = traces.im()[k];
        for (int c = 0; c < cells; c++) {
          u[c] = a[c] * w[c];
          v[c] = b[c] * w[c];
          d[c] += w[c];
          energy[c] += u[c] * a[c] + v[c] * b[c];
        }
        Kernels.BEST.addScaled(beta, 0, stride, G_PRIOR / n, strength[row], 0);
      }
      var waves =
          new PlaneWaves(grid, Arrays.copyOfRange(tile.x(), patch.from(), patch.to()), step, work);
      CellSpectra stacks = waves.stack(traces);
      float[] say = new float[cells];
      float[] gain = new float[cells];
      for (int c = 0; c < cells; c++) {
        float prior = beta[c % stride] * spectrum[c / stride];
        gain[c] = prior / (1 + prior * d[c]);
        float clean = prior * d[c] / (n + prior * d[c]);
        say[c] = clean * clean / d[c];
        energy[c] *= clean * clean;
      }
      float[] total = new float[stride];
      grid.sumBins(energy, ones, total);
      float[] best = new float[stride];
      int[] dip = new int[stride];
      float[] score = new float[stride];
      for (int k = 0; k < PlaneWaves.DIPS; k++) {
        stacks.power(k, power);
        for (int c = 0; c < cells; c++) power[c] *= say[c];
        grid.sumBins(power, ones, score);
        for (int w = 0; w < stride; w++)
          if (score[w] > best[w]) {
            best[w] = score[w];
            dip[w] = k;
          }
      }
      for (int w = 0; w < stride; w++)
        best[w] =
            (float) CosineRamp.up(best[w] / (total[w] + 1e-9) - 1.0 / n, EVENT_FROM, EVENT_TO);
      for (int k = 0; k < PlaneWaves.DIPS; k++) {
        for (int w = 0; w < stride; w++) score[w] = dip[w] == k ? G_SUB * best[w] : 0;
        grid.toAllBins(score, power);
        for (int c = 0; c < cells; c++) power[c] *= gain[c];
        stacks.setProduct(k, stacks, power);
      }
      waves.spread(traces);
      for (int k = 0; k < n; k++) {
        int row = patch.from() + k;
        float blend = Math.min(k + 1, n - k);
        totals[row] += blend;
        Kernels.BEST.addScaled(events.re()[row], 0, cells, blend, traces.re()[k], 0);
        Kernels.BEST.addScaled(events.im()[row], 0, cells, blend, traces.im()[k], 0);
        Kernels.BEST.addScaled(sure[row], 0, stride, blend, best, 0);
      }
    }
    for (int row = 0; row < totals.length; row++) {
      if (totals[row] > 0) {
        Kernels.BEST.addScaled(rest.re()[row], 0, cells, -1 / totals[row], events.re()[row], 0);
        Kernels.BEST.addScaled(rest.im()[row], 0, cells, -1 / totals[row], events.im()[row], 0);
        for (int w = 0; w < stride; w++) sure[row][w] /= totals[row];
      }
    }
    return sure;
  }
}
