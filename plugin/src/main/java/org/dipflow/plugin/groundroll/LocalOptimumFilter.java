package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;

/**
 * Hubral's optimum filter, made local: the ground roll of a shot, estimated tile by tile in the
 * cells of a short-time Fourier transform. {@link TileSeparation} has the model.
 */
final class LocalOptimumFilter {
  /** Fewer live traces cannot tell noise from reflections. */
  static final int LEAST_TRACES = 8;

  // Windows are this long, times the power of √2 that brings them near so many periods of the
  // noise.
  private static final double WINDOW = 0.256;
  private static final double LEAST_PERIODS = 2;
  private static final double MOST_PERIODS = 9;
  // A tile is as long as a reflection travels in so many windows.
  private static final double APERTURE = 3.2;
  // Wavelets begin before their arrival: noise is taken from so many windows before its onset.
  private static final double LEAD = 0.5;
  // Tiles under way at a time.
  private static final int BATCH = 16;

  private final ShotRecord shot;
  private final Panel panel;
  private final CellTransform grid;
  private final int extension;
  private final TimeAxis longer;
  private static final double EXT = 0.5;

  LocalOptimumFilter(ShotRecord shot) {
    this.shot = shot;
    panel = shot.panel();
    double frequency = NoiseFrequency.of(shot);

    double window = WINDOW;
    while (window * frequency > MOST_PERIODS) {
      window /= Math.sqrt(2);
    }
    while (window * frequency < LEAST_PERIODS
        && window < panel.time().count() * panel.time().interval() / 8) {
      window *= Math.sqrt(2);
    }
    TimeAxis time = panel.time();
    extension = (int) Math.min(time.count(), EXT * window / time.interval());
    longer = new TimeAxis(time.count() + extension, time.interval(), time.start());
    grid = new CellTransform(longer, window);
  }

  /** A rough velocity of the reflections, with a slowness up to the one given. */
  VelocityFunction findVelocity(double slowest) {
    return VelocityFinder.find(shot, grid, slowest, 2.5 * APERTURE * grid.duration() / slowest);
  }

  static float[][] noise(ShotRecord shot, Optional<VelocityFunction> velocity, Loop loop) {
    var filter = new LocalOptimumFilter(shot);
    return filter.noise(
        velocity.orElseGet(() -> filter.findVelocity(0.8 * shot.leastSlowness())), loop);
  }

  /** The ground roll, {@code [trace][time]}, given the reflections' stacking velocity. */
  float[][] noise(VelocityFunction velocity, Loop loop) {
    TimeAxis time = panel.time();
    double[] slownesses = new double[longer.count()];
    Arrays.setAll(slownesses, t -> 1 / velocity.at(time.at(t)));
    double speed = Math.min(1 / slownesses[time.count() / 2], 6 / shot.leastSlowness());
    List<SpreadTile> tiles = SpreadTile.cover(panel, APERTURE * grid.duration() * speed);
    double[] totals = new double[panel.size()];
    for (SpreadTile tile : tiles) {
      for (int row = 0; row < tile.size(); row++) {
        totals[tile.traces()[row]] += tile.weight(row);
      }
    }
    List<SpreadTile> noisy =
        tiles.stream()
            .filter(tile -> Arrays.stream(tile.traces()).anyMatch(i -> shot.onset(i) < time.end()))
            .toList();
    float[][] noise = new float[panel.size()][time.count()];
    for (int first = 0; first < noisy.size(); first += BATCH) {
      List<SpreadTile> batch = noisy.subList(first, Math.min(noisy.size(), first + BATCH));
      float[][][] found = new float[batch.size()][][];
      loop.run(batch.size(), k -> found[k] = noise(batch.get(k), slownesses));
      for (int k = 0; k < found.length; k++) {
        SpreadTile tile = batch.get(k);
        for (int row = 0; row < tile.size(); row++) {
          int i = tile.traces()[row];
          Kernels.BEST.addScaled(
              noise[i], 0, time.count(), (float) (tile.weight(row) / totals[i]), found[k][row], 0);
        }
      }
    }
    return noise;
  }

  private float[][] noise(SpreadTile tile, double[] slownesses) {
    var data = new CellSpectra(tile.size(), grid.cells());
    float[][] cover = new float[tile.size()][grid.stride()];
    CellTransform.Workspace work = grid.workspace();
    MoveoutWarp[] warps = new MoveoutWarp[tile.size()];
    for (int row = 0; row < tile.size(); row++) {
      int i = tile.traces()[row];
      var warp = new MoveoutWarp(longer, shot.distances()[i], slownesses);
      work.forward(
          warp.flatten(
              TraceExtension.of(panel.samples()[i], panel.liveFrom(i), panel.liveTo(i), extension),
              panel.liveFrom(i),
              panel.liveTo(i) + extension),
          data,
          row);
      double from = Math.max(0, warp.flatIndex(panel.liveFrom(i)));
      double to = Math.max(from, warp.flatIndex(panel.liveTo(i)));
      for (int w = 0; w < grid.windows(); w++) {
        cover[row][w] = (float) grid.cover(w, from, to);
      }
      warps[row] = warp;
    }
    CellSpectra found = new TileSeparation(shot, tile, grid, data, cover).noise();
    float[][] noise = new float[tile.size()][];
    for (int row = 0; row < noise.length; row++) {
      noise[row] = warps[row].restore(work.inverse(found, row));
      clearBefore(noise[row], shot.onset(tile.traces()[row]));
    }
    return noise;
  }

  private void clearBefore(float[] trace, double onset) {
    double lead = LEAD * grid.duration();
    for (int t = 0; t < trace.length && panel.time().at(t) < onset; t++) {
      trace[t] *= (float) CosineRamp.up(panel.time().at(t), onset - lead, onset - lead / 2);
    }
  }
}
