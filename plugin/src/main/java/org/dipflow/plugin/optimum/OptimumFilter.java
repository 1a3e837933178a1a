package org.dipflow.plugin.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.WorkspacePool;
import org.dipflow.plugin.optimum.SpreadTiling.ReceiverTile;
import org.dipflow.spi.Cache;

/**
 * Estimates the signal at every receiver of an array: Φpass·(Φpass + η·Φreject + ν·I)⁻¹·d at each
 * frequency, in the terms of {@link ArrayDesign}. More than 640 receivers go in overlapping tiles.
 * Threads may share a filter, which keeps its designs while the relative geometry repeats.
 */
public final class OptimumFilter {
  private final Wavefield wavefield;
  private final int iterations;
  private final SpreadTiling tiling;
  private final DesignCache designs = new DesignCache();
  private final Cache<Integer, PanelFft> ffts = new Cache<>(4, unused -> 1);

  /** The paper's filter. */
  public OptimumFilter(WaveModel model) {
    this(model, 0);
  }

  /**
   * A filter that starts from a model, and learns the three powers and the slowness spectra at each
   * frequency from the data, in a number of iterations.
   */
  public OptimumFilter(WaveModel model, int iterations) {
    this(new Wavefield(model, new NoiseOrigin.Anywhere()), iterations, SpreadTiling.DEFAULT);
  }

  OptimumFilter(Wavefield wavefield, int iterations, SpreadTiling tiling) {
    if (iterations < 0) {
      throw new IllegalArgumentException(iterations + " iterations");
    }
    this.wavefield = wavefield;
    this.iterations = iterations;
    this.tiling = tiling;
  }

  /**
   * Overwrites traces on an area with their signal.
   *
   * @param traces {@code [receiver][time]}, live ones only
   * @param interval in seconds
   */
  public void applyOnArea(float[][] traces, double interval, double[] x, double[] y) {
    apply(traces, interval, Receivers.area(x, y), Loop.SERIAL);
  }

  /** The same for traces on a line, and waves that travel along it. */
  public void applyOnLine(float[][] traces, double interval, double[] along) {
    apply(traces, interval, Receivers.line(along), Loop.SERIAL);
  }

  WaveModel model() {
    return wavefield.model();
  }

  void apply(float[][] traces, double interval, Receivers at, Loop loop) {
    if (traces.length != at.size()) {
      throw new IllegalArgumentException(traces.length + " traces at " + at.size() + " places");
    }
    filter(traces, interval, at, tiling.cut(at), 0, loop);
  }

  /** The signal at a point, from traces that fit one tile. They are left as they are. */
  float[] estimateAt(Point point, float[][] traces, double interval, Receivers at, Loop loop) {
    float[][] all = new float[traces.length + 1][];
    Arrays.setAll(all, i -> i < traces.length ? traces[i].clone() : new float[traces[0].length]);
    Receivers more = at.and(point);
    filter(all, interval, more, new SpreadTiling(all.length, 0).cut(more), 1, loop);
    return all[traces.length];
  }

  /**
   * A transform with room for the signal's moveout across an aperture, so that it does not wrap.
   */
  PanelFft fft(int samples, double interval, double aperture) {
    double moveout = wavefield.model().pass().max() * aperture / interval;
    // In steps, so that arrays which differ a little share a transform.
    double eighths = Math.max(1, Math.min(8, Math.ceil(8 * moveout / samples)));
    int length = RealFft.fastLength(samples + Math.max(32, (int) (samples * eighths / 8)));
    return ffts.get(length, () -> new PanelFft(length));
  }

  /** Filters tiles, of which the last {@code unrecorded} receivers have no data. */
  private void filter(
      float[][] traces,
      double interval,
      Receivers at,
      List<ReceiverTile> tiles,
      int unrecorded,
      Loop loop) {
    Map<Receivers, List<ReceiverTile>> alike = new LinkedHashMap<>();
    for (ReceiverTile tile : tiles) {
      alike
          .computeIfAbsent(at.pick(tile.receivers()).relative(), key -> new ArrayList<>())
          .add(tile);
    }
    double aperture = alike.keySet().stream().mapToDouble(Receivers::aperture).max().orElseThrow();
    var spread =
        new GatherSpectra(traces, interval, fft(traces[0].length, interval, aperture), loop);
    long room = DesignCache.CAPACITY;
    for (Map.Entry<Receivers, List<ReceiverTile>> each : alike.entrySet()) {
      int recorded = each.getKey().size() - unrecorded;
      if (iterations == 0) {
        room -= filterFixed(spread, each.getKey(), recorded, each.getValue(), room);
      } else {
        each.getValue().forEach(tile -> filterAdaptive(spread, each.getKey(), recorded, tile));
      }
    }
    spread.writeTo(traces);
  }

  /** Filters tiles of one layout, keeps as much of their design as fits, and returns its size. */
  private long filterFixed(
      GatherSpectra spread, Receivers at, int recorded, List<ReceiverTile> tiles, long room) {
    FixedSolver solver = FixedSolver.of(wavefield, at, recorded);
    var key = new DesignCache.DesignKey(at, recorded, spread.bins(), spread.frequency(1));
    long bytes = DesignCache.bytes(solver.floats());
    long keptBins = designs.repeats(key) ? room / bytes : 0;
    var scratch = new WorkspacePool<>(() -> new float[solver.floats()]);
    spread.forBlocks(
        (from, to) -> {
          if (to <= keptBins) {
            List<float[]> kept = designs.block(key, from, () -> design(solver, spread, from, to));
            for (int bin = from; bin < to; bin++) {
              estimate(solver, kept.get(bin - from), spread, bin, tiles);
            }
          } else {
            float[] design = scratch.borrow();
            for (int bin = from; bin < to; bin++) {
              solver.design(spread.frequency(bin), design);
              estimate(solver, design, spread, bin, tiles);
            }
            scratch.release(design);
          }
        });
    return bytes * spread.bins();
  }

  private static List<float[]> design(FixedSolver solver, GatherSpectra spread, int from, int to) {
    List<float[]> block = new ArrayList<>();
    for (int bin = from; bin < to; bin++) {
      float[] design = new float[solver.floats()];
      solver.design(spread.frequency(bin), design);
      block.add(design);
    }
    return block;
  }

  private static void estimate(
      FixedSolver solver, float[] design, GatherSpectra spread, int bin, List<ReceiverTile> tiles) {
    for (ReceiverTile tile : tiles) {
      spread.add(tile, bin, solver.estimate(spread.frequency(bin), design, spread.read(tile, bin)));
    }
  }

  private void filterAdaptive(GatherSpectra spread, Receivers at, int recorded, ReceiverTile tile) {
    var solver =
        new AdaptiveSolver(
            wavefield, at, recorded, iterations, bin -> spread.read(tile, bin), spread.bins());

    spread.forBlocks(
        (from, to) -> {
          for (int bin = from; bin < to; bin++) {
            spread.add(
                tile, bin, solver.estimate(bin, spread.frequency(bin), spread.read(tile, bin)));
          }
        });
  }
}
