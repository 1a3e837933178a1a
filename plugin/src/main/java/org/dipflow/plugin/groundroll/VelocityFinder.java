package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
  private static final int PATCHES = 8;
  private static final int V_STATIONS = 10;
  // What a path pays for a change of slowness by the whole range, in units of a perfect semblance.
  private static final double BEND = 10;
  private static final double SLOWING = 4;
  private static final double V_STEP = 0.7;

  private final ShotRecord shot;
  private final CellTransform grid;
  private final TimeAxis time;
  private final double slowest;
  private final double[][] scores;

  private VelocityFinder(ShotRecord shot, CellTransform grid, double slowest) {
    this.shot = shot;
    this.grid = grid;
    this.time = shot.panel().time();
    this.slowest = slowest;
    scores = new double[grid.windows()][TRIALS];
  }

  /** The velocity, in the geometry's units, with a slowness up to the one given. */
  static VelocityFunction find(
      ShotRecord shot, CellTransform grid, double slowest, double aperture) {
    var finder = new VelocityFinder(shot, grid, slowest);
    List<SpreadTile> tiles = SpreadTile.cover(shot.panel(), aperture);
    tiles.stream()
        .sorted(
            Comparator.comparingDouble(
                tile ->
                    Arrays.stream(tile.traces())
                        .mapToDouble(i -> shot.distances()[i])
                        .average()
                        .orElseThrow()))
        .limit(3)
        .forEach(tile -> finder.score(tile, 1.0 / Math.min(3, tiles.size())));
    return finder.path();
  }

  private double slowness(double trial) {
    return slowest * (trial + 0.5) / TRIALS;
  }

  private void score(SpreadTile tile, double weight) {
    float[] emphasis = new float[grid.bins()];
    for (int bin = 0; bin < emphasis.length; bin++) {
      // Ground roll rules the lowest bins.
      emphasis[bin] = Math.min(1, 2f * bin / emphasis.length);
      emphasis[bin] *= emphasis[bin];
    }
    var semblance = new PatchSemblance(grid, emphasis, new PlaneWaves.Workspace(grid));
    CellSpectra traces = whitened(tile);
    List<Patch> patches = tile.patches(Math.max(V_STATIONS, tile.size() / tile.lines() / PATCHES));
    for (Patch patch : patches) {
      double length = tile.x()[patch.to() - 1] - tile.x()[patch.from()];
      double near = shot.distances()[tile.traces()[patch.from()]];
      double far = shot.distances()[tile.traces()[patch.to() - 1]];
      double step =
          Math.min(
              2 * slowest / PlaneWaves.DIPS, V_STEP / (length * grid.frequency(grid.bins() - 1)));
      semblance.measure(traces, tile.x(), patch, step);
      for (int w = 0; w < scores.length; w++) {
        double t0 = Math.max(0, time.at(grid.centre(w)));
        for (int trial = 0; trial < TRIALS; trial++) {
          double p = slowness(trial);
          double first = Math.sqrt(t0 * t0 + p * p * near * near);
          double last = Math.sqrt(t0 * t0 + p * p * far * far);
          int window = Math.max(0, Math.min(scores.length - 1, grid.windowAt((first + last) / 2)));
          double dip = (last - first) / length / step - PlaneWaves.dip(0);
          double found = 1.0 / (patch.to() - patch.from());
          if (dip >= 0 && dip < PlaneWaves.DIPS - 1) {
            int k = (int) dip;
            found =
                (k + 1 - dip) * semblance.inWindow(k, window)
                    + (dip - k) * semblance.inWindow(k + 1, window);
          }
          scores[w][trial] += found * weight / patches.size();
        }
      }
    }
  }

  /** The tile's cells, each divided by the strength of its neighbours in time and frequency. */
  private CellSpectra whitened(SpreadTile tile) {
    Panel panel = shot.panel();
    var traces = new CellSpectra(tile.size(), grid.cells());
    CellTransform.Workspace work = grid.workspace();
    float[] power = new float[grid.cells()];
    for (int row = 0; row < tile.size(); row++) {
      work.forward(panel.samples()[tile.traces()[row]], traces, row);
      traces.power(row, power);
      traces.setWhitened(row, traces, grid.smooth(power));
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
      // Steps in the path would bend the flattened events.
      int reach = V_SMOOTH;
      velocities[w] =
          1
              / slowness(
                  Arrays.stream(path, Math.max(0, w - reach), Math.min(count, w + reach + 1))
                      .average()
                      .orElseThrow());
    }

    return new VelocityFunction(times, velocities);
  }

  private static final int V_SMOOTH = 3;
}
