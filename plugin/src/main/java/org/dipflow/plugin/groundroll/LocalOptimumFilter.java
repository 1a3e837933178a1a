package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.Context;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;

/**
 * Hubral's optimum filter, made local: the ground roll of a shot, estimated tile by tile in the
 * cells of a short-time Fourier transform. {@link TileSeparation} has the model. Reflections are
 * flattened first, and only the noise makes the way back.
 */
final class LocalOptimumFilter {
  /** Fewer live traces cannot tell noise from reflections. */
  static final int LEAST_TRACES = 8;

  // A tile is as long as a reflection travels in so many windows.
  private static final double APERTURE = 3.2;
  // Wavelets begin before their arrival: noise is taken from so many windows before its onset.
  private static final double LEAD = 0.5;
  // Reflections are sought up to this share of the fastest noise's slowness.
  private static final double SEARCH = 0.8;
  // The tiles under way at a time hold about so many cells of traces, of some 60 bytes each.
  private static final long CELLS_AT_ONCE = 10_000_000;

  private final ShotRecord shot;
  private final Panel panel;
  private final ShotFrequencies frequencies;
  private final int extension;
  private final TimeAxis extended;
  private final CellTransform grid;

  LocalOptimumFilter(ShotRecord shot) {
    this.shot = shot;
    panel = shot.panel();
    frequencies = ShotFrequencies.of(shot);
    TimeAxis time = panel.time();
    double window = Math.min(frequencies.window(), time.count() * time.interval() / 2);
    extension = (int) (window / 2 / time.interval());
    extended = new TimeAxis(time.count() + extension, time.interval(), time.start());
    grid = new CellTransform(extended, window);
  }

  /** The ground roll, {@code [trace][time]}. Without a velocity, one is found on the shot. */
  static float[][] noise(ShotRecord shot, Optional<VelocityFunction> velocity, Context context) {
    if (IntStream.range(0, shot.panel().size()).noneMatch(shot::isReached)) {
      context.warn(
          "a gather passes unfiltered, because noise of these velocities would arrive after its"
              + " record ends; check the offsets and the noise range");
    }
    var filter = new LocalOptimumFilter(shot);
    if (velocity.isEmpty()) {
      return filter.noise(filter.findVelocity(context), context::parallel);
    }
    VelocityFunction given = velocity.get();
    double factor = VelocityFinder.correction(shot, filter.grid, given);
    if (VelocityFinder.isAtLimit(factor)) {
      filter.check(given, context);
    }
    double[] corrected = Arrays.stream(given.velocities()).map(v -> factor * v).toArray();
    return filter.noise(new VelocityFunction(given.times(), corrected), context::parallel);
  }

  /** Warns of a velocity that is far from the shot's own, as one in ft/s would be. */
  private void check(VelocityFunction given, Log log) {
    double t0 = panel.time().at(panel.time().count() / 3.0);
    double ratio =
        given.at(t0) / VelocityFinder.find(shot, grid, SEARCH * shot.leastSlowness()).at(t0);
    if (ratio > 2 || ratio < 0.5) {
      log.warn(
          "the velocity is "
              + (ratio > 1 ? "over twice" : "under half")
              + " what the reflections of a shot show, so some may be taken for noise;"
              + " check its unit, or leave it out");
    }
  }

  /** A rough stacking velocity of the reflections, in the units of the geometry. */
  VelocityFunction findVelocity(Log log) {
    double slowest = SEARCH * shot.leastSlowness();
    VelocityFunction found = VelocityFinder.find(shot, grid, slowest);
    if (found.at(panel.time().at(panel.time().count() / 4.0)) * slowest > 1.1) {
      return found;
    }
    log.warn(
        "the noise range may overlap the reflections, which seem as slow as its fast end; end the"
            + " range lower, or give the reflections' velocity");
    return VelocityFinder.find(shot, grid, Math.min(4 * slowest, SEARCH * shot.mostSlowness()));
  }

  /** The ground roll, {@code [trace][time]}, given the reflections' stacking velocity. */
  float[][] noise(VelocityFunction velocity, Loop loop) {
    TimeAxis time = panel.time();
    double[] slownesses = new double[extended.count()];
    Arrays.setAll(slownesses, t -> 1 / velocity.at(extended.at(t)));
    // A velocity far above the noise's, as found on a shot without reflections, tells nothing.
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
            .filter(tile -> Arrays.stream(tile.traces()).anyMatch(shot::isReached))
            .toList();
    long largest = noisy.stream().mapToLong(SpreadTile::size).max().orElse(1) * grid.cells();
    int atOnce = (int) Math.max(1, CELLS_AT_ONCE / largest);
    float[][] noise = new float[panel.size()][time.count()];
    for (int first = 0; first < noisy.size(); first += atOnce) {
      List<SpreadTile> batch = noisy.subList(first, Math.min(noisy.size(), first + atOnce));
      float[][][] found = new float[batch.size()][][];
      loop.run(batch.size(), k -> found[k] = noise(batch.get(k), slownesses));
      for (int k = 0; k < found.length; k++) {
        blend(batch.get(k), found[k], totals, noise);
      }
    }
    return noise;
  }

  private static void blend(SpreadTile tile, float[][] found, double[] totals, float[][] noise) {
    for (int row = 0; row < tile.size(); row++) {
      int i = tile.traces()[row];
      float share = (float) (tile.weight(row) / totals[i]);
      Kernels.BEST.addScaled(noise[i], 0, noise[i].length, share, found[row], 0);
    }
  }

  private float[][] noise(SpreadTile tile, double[] slownesses) {
    var data = new CellSpectra(tile.size(), grid.cells());
    float[][] cover = new float[tile.size()][];
    CellTransform.Workspace work = grid.workspace();
    var warps = new MoveoutWarp[tile.size()];
    for (int row = 0; row < tile.size(); row++) {
      int i = tile.traces()[row];
      int from = panel.liveFrom(i);
      int to = panel.liveTo(i);
      var warp = new MoveoutWarp(extended, shot.distances()[i], slownesses);
      float[] longer = TraceExtension.of(panel.samples()[i], from, to, extension);
      work.forward(warp.flatten(longer, from, to + extension), data, row);
      cover[row] = grid.cover(Math.max(0, warp.flatIndex(from)), Math.max(0, warp.flatIndex(to)));
      warps[row] = warp;
    }
    double wavelength =
        1 / (frequencies.noise() * Math.sqrt(shot.leastSlowness() * shot.mostSlowness()));
    CellSpectra found =
        new TileSeparation(shot, tile, grid, data, RecordedSpan.of(grid, data, cover))
            .noise(Math.min(tile.size(), wavelength / panel.geometry().spacing()));
    float[][] noise = new float[tile.size()][];
    for (int row = 0; row < noise.length; row++) {
      noise[row] = warps[row].restore(work.inverse(found, row));
      clearBefore(noise[row], shot.onset(tile.traces()[row]));
    }
    return noise;
  }

  private void clearBefore(float[] trace, double onset) {
    double lead = LEAD * grid.duration();
    double from = panel.time().indexOf(onset - lead);
    double to = panel.time().indexOf(onset - lead / 2);
    int first = (int) Math.max(0, Math.min(trace.length, from));
    Arrays.fill(trace, 0, first, 0);
    for (int t = first; t < trace.length && t < to; t++) {
      trace[t] *= (float) CosineRamp.up(t, from, to);
    }
  }
}
