package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import java.util.Optional;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;

final class LocalOptimumFilter {
  static final int LEAST_TRACES = 8;
  private static final float WINDOW = 0.256f;
  private static final int DIPS = 32;
  private static final float STEP = 0.75f;
  private static final float LEAD = 0.5f;

  private LocalOptimumFilter() {}

  static float[][] noise(ShotRecord shot, Optional<VelocityFunction> velocity, Loop loop) {
    Panel panel = shot.panel();
    TimeAxis time = panel.time();
    var grid = new CellTransform(time, WINDOW);
    double[] slownesses = new double[time.count()];
    velocity.ifPresent(v -> Arrays.setAll(slownesses, t -> 1 / v.at(time.at(t))));
    float[][] noise = new float[panel.size()][time.count()];
    for (int[] line : panel.geometry().lines()) {
      int[] tile = Arrays.stream(line).filter(panel::isLive).toArray();
      if (tile.length < LEAST_TRACES) {
        continue;
      }
      var data = new CellSpectra(tile.length, grid.cells());
      float[][] live = new float[tile.length][grid.cells()];
      var work = grid.workspace();
      MoveoutWarp[] warps = new MoveoutWarp[tile.length];
      for (int k = 0; k < tile.length; k++) {
        int i = tile[k];
        warps[k] = new MoveoutWarp(time, shot.distances()[i], slownesses);
        work.forward(
            warps[k].flatten(panel.samples()[i], panel.liveFrom(i), panel.liveTo(i)), data, k);
        double from = Math.max(0, warps[k].flatIndex(panel.liveFrom(i)));
        double to = Math.max(from, warps[k].flatIndex(panel.liveTo(i)));
        for (int w = 0; w < grid.windows(); w++) {
          live[k][w] = (float) grid.cover(w, from, to);
        }
        for (int bin = 1; bin < grid.bins(); bin++) {
          System.arraycopy(live[k], 0, live[k], bin * grid.stride(), grid.stride());
        }
      }
      double[] x = Arrays.stream(tile).mapToDouble(i -> panel.geometry().along()[i]).toArray();
      double step = STEP / grid.frequency(grid.bins() - 1) / (x[x.length - 1] - x[0]);
      CellSpectra found =
          new TileSeparation(grid, data, live).noise(new PlaneWaveFit(grid, x, DIPS, step), DIPS);
      for (int k = 0; k < tile.length; k++) {
        float[] trace = warps[k].restore(work.inverse(found, k));
        double onset = shot.onset(tile[k]);
        for (int t = 0; t < trace.length && time.at(t) < onset; t++) {
          trace[t] *=
              (float)
                  CosineRamp.up(
                      time.at(t),
                      onset - LEAD * grid.duration(),
                      onset - LEAD / 2 * grid.duration());
        }
        noise[tile[k]] = trace;
      }
    }
    return noise;
  }
}
