package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dipflow.plugin.groundroll.SpreadTile.Patch;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;

/**
 * A rough stacking velocity from one shot. A hyperbola t² = t₀² + h²/v² has the slope h/(v² t), so
 * each (t₀, v) scores the semblance along its slopes, summed over short patches of traces. That
 * needs no coherence from patch to patch, and so bears statics and dip. The velocity is the
 * smoothest path through high scores.
 */
final class VelocityFinder {
  private static final int TRIALS = 96;
  // So many tiles nearest the source are searched, in so many patches of at least so many traces.
  private static final int TILES = 3;
  private static final int PATCHES = 8;
  private static final int LEAST_PATCH = 10;
  // A tile is as long as the slowest reflection travels in so many windows.
  private static final double SEARCH_APERTURE = 8;
  // What a path pays for a change of slowness by the whole range, in units of a perfect semblance;
  // and how many times that if the velocity falls.
  private static final double BEND = 10;
  private static final double SLOWING = 4;
  // The path is averaged over so many windows to either side: steps would bend the flat events.
  private static final int AVERAGE = 3;
  // A given velocity is tried at so many steps of this share to either side.
  private static final int NUDGES = 12;
  private static final double NUDGE = 0.01;
  // One shot does not tell the velocity any better than this share.
  private static final double DOUBT = 0.03;

  private final ShotRecord shot;
  private final CellTransform grid;
  private final TimeAxis time;
  private final double slowest;
  // Both are [window][trial], with each window standing for a t₀.
  private final double[][] slownesses;
  private final double[][] scores;

  /** Scores so many trial slownesses, given as a function of t₀ and the trial's number. */
  private VelocityFinder(
      ShotRecord shot,
      CellTransform grid,
      double slowest,
      int trials,
      DoubleBinaryOperator slowness) {
    this.shot = shot;
    this.grid = grid;
    this.time = shot.panel().time();
    this.slowest = slowest;
    slownesses = new double[grid.windows()][trials];
    for (int w = 0; w < slownesses.length; w++) {
      double t0 = time.at(grid.centre(w));
      Arrays.setAll(slownesses[w], trial -> slowness.applyAsDouble(t0, trial));
    }
    scores = new double[grid.windows()][trials];
    List<SpreadTile> tiles =
        SpreadTile.cover(shot.panel(), SEARCH_APERTURE * grid.duration() / slowest).stream()
            .sorted(Comparator.comparingDouble(this::meanDistance))
            .limit(TILES)
            .toList();
    tiles.forEach(tile -> score(tile, 1.0 / tiles.size()));
  }

  /** The velocity, in the geometry's units, with a slowness up to the one given. */
  static VelocityFunction find(ShotRecord shot, CellTransform grid, double slowest) {
    return new VelocityFinder(
            shot, grid, slowest, TRIALS, (t0, trial) -> slowest * (trial + 0.5) / TRIALS)
        .path();
  }

  /** Whether a correction is as large as one can be, so that the truth may lie far beyond. */
  static boolean isAtLimit(double correction) {
    return Math.abs(correction - 1) > NUDGE * (NUDGES - 0.5) - DOUBT;
  }

  /** The factor nearest to 1 with which a given velocity fits the shot. */
  static double correction(ShotRecord shot, CellTransform grid, VelocityFunction given) {
    var finder =
        new VelocityFinder(
            shot,
            grid,
            1 / given.at(0),
            2 * NUDGES + 1,
            (t0, trial) -> 1 / (given.at(t0) * (1 + NUDGE * (trial - NUDGES))));
    double[] totals = new double[2 * NUDGES + 1];
    for (double[] window : finder.scores) {
      Arrays.setAll(totals, trial -> totals[trial] + window[trial]);
    }
    int best = NUDGES;
    for (int trial = 0; trial < totals.length; trial++) {
      best = totals[trial] > totals[best] ? trial : best;
    }
    double change = NUDGE * (best - NUDGES);
    return 1 + change - Math.max(-DOUBT, Math.min(DOUBT, change));
  }

  private double meanDistance(SpreadTile tile) {
    return Arrays.stream(tile.traces())
        .mapToDouble(i -> shot.distances()[i])
        .average()
        .orElseThrow();
  }

  private void score(SpreadTile tile, double weight) {
    var work = new PlaneWaves.Workspace(grid);
    CellSpectra traces = whitened(tile);
    List<Patch> patches = tile.patches(Math.max(LEAST_PATCH, tile.size() / tile.lines() / PATCHES));
    for (Patch patch : patches) {
      PlaneWaves waves = PlaneWaves.along(grid, tile.x(), patch, slowest, work);
      float[][] semblance = semblance(waves, traces.rows(patch.from(), patch.to()));
      double near = shot.distances()[tile.traces()[patch.from()]];
      double far = shot.distances()[tile.traces()[patch.to() - 1]];
      double stepLag = waves.step() * (tile.x()[patch.to() - 1] - tile.x()[patch.from()]);
      for (int w = 0; w < scores.length; w++) {
        double t0 = Math.max(0, time.at(grid.centre(w)));
        for (int trial = 0; trial < scores[w].length; trial++) {
          double p = slownesses[w][trial];
          double first = Math.sqrt(t0 * t0 + p * p * near * near);
          double last = Math.sqrt(t0 * t0 + p * p * far * far);
          double found =
              read(semblance, (last - first) / stepLag, (first + last) / 2, 1.0 / patch.size());
          scores[w][trial] += found * weight / patches.size();
        }
      }
    }
  }

  /**
   * |Σ uᵢ exp(2πi f p xᵢ)|² / (n Σ |uᵢ|²), {@code [dip][window]}: 1 for a plane wave, and about 1/n
   * by chance.
   */
  private float[][] semblance(PlaneWaves waves, CellSpectra traces) {
    int count = traces.re().length;
    float[] power = Cells.zeros(grid.cells()).plus(1e-6f).values();
    for (int row = 0; row < count; row++) {
      traces.addPower(row, count, power);
    }
    float[] total = grid.sumBins(power, new float[grid.stride()]).values();
    CellSpectra stacks = waves.stack(traces);
    float[][] semblance = new float[PlaneWaves.DIPS][grid.stride()];
    for (int k = 0; k < semblance.length; k++) {
      grid.sumBins(stacks.power(k, power).values(), semblance[k]).over(total);
    }
    return semblance;
  }

  /** The semblance at a dip, in steps, and a time; that of chance beyond the dips measured. */
  private double read(float[][] semblance, double dip, double seconds, double chance) {
    double at = dip - PlaneWaves.dip(0);
    if (at < 0 || at >= PlaneWaves.DIPS - 1) {
      return chance;
    }
    int w = Math.max(0, Math.min(scores.length - 1, grid.windowAt(seconds)));
    int k = (int) at;
    return (k + 1 - at) * semblance[k][w] + (at - k) * semblance[k + 1][w];
  }

  /** The tile's cells, each divided by the strength of its neighbours in time and frequency. */
  private CellSpectra whitened(SpreadTile tile) {
    Panel panel = shot.panel();
    var traces = new CellSpectra(tile.size(), grid.cells());
    CellTransform.Workspace work = grid.workspace();
    float[] power = new float[grid.cells()];
    float[] gain = new float[grid.cells()];
    // Ground roll rules the lowest bins, so they fade out.
    float[] emphasis = Cells.into(grid.fadeIn(grid.bins() / 2.0)).root().values();
    for (int row = 0; row < tile.size(); row++) {
      work.forward(panel.samples()[tile.traces()[row]], traces, row);
      traces.power(row, power);
      traces.scale(row, grid.smooth(power, gain).plus(1e-30f).root().under(emphasis).values());
    }
    return traces;
  }

  private VelocityFunction path() {
    int count = scores.length;
    int[][] came = new int[count][TRIALS];
    for (int w = 1; w < count; w++) {
      for (int trial = 0; trial < TRIALS; trial++) {
        double best = Double.NEGATIVE_INFINITY;
        for (int from = 0; from < TRIALS; from++) {
          double change = (double) (trial - from) / TRIALS;
          double score = scores[w - 1][from] - BEND * change * change * (change > 0 ? SLOWING : 1);
          if (score > best) {
            best = score;
            came[w][trial] = from;
          }
        }
        scores[w][trial] += best;
      }
    }
    int[] path = new int[count];
    for (int trial = 0; trial < TRIALS; trial++) {
      path[count - 1] =
          scores[count - 1][trial] > scores[count - 1][path[count - 1]] ? trial : path[count - 1];
    }
    for (int w = count - 1; w > 0; w--) {
      path[w - 1] = came[w][path[w]];
    }
    double[] times = new double[count];
    double[] velocities = new double[count];
    for (int w = 0; w < count; w++) {
      times[w] = time.at(grid.centre(w));
      IntStream near =
          Arrays.stream(path, Math.max(0, w - AVERAGE), Math.min(count, w + AVERAGE + 1));
      velocities[w] = 1 / near.mapToDouble(trial -> slownesses[0][trial]).average().orElseThrow();
    }

    return new VelocityFunction(times, velocities);
  }
}
