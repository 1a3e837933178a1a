package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;
import static org.dipflow.plugin.groundroll.PlaneWaves.DIPS;

import java.util.Arrays;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.plugin.groundroll.SpreadTile.Patch;

/**
 * Saves events that are faster than the noise but too steep or too short for the fit of a whole
 * tile: steep reflections, diffractions and refractions. In each window of each short patch of
 * traces, it takes the dip with the best semblance at the clean frequencies. As far as that shows
 * an event, the event's Wiener estimate is taken out of what would count as noise.
 */
final class SteepEventGuard {
  // A patch has so many stations, or is as long as so many waves of the fastest noise at mid-band.
  private static final int STATIONS = 20;
  private static final double WAVELENGTHS = 4;
  // Dips up to this share of the fastest noise's count as fast.
  private static final double FAST = 0.6;
  // Between these semblances, above that of chance, an event goes from unseen to certain.
  private static final double UNSEEN = 0.1;
  private static final double CERTAIN = 0.3;
  // An event may be so many times as strong as the clean frequencies suggest.
  private static final float ALLOWANCE = 4;

  private final SpreadTile tile;
  private final CellTransform grid;
  private final PlaneWaves.Workspace work;
  private final double steepest;
  private final int size;
  private final float[] room;

  SteepEventGuard(ShotRecord shot, SpreadTile tile, CellTransform grid, PlaneWaves.Workspace work) {
    this.tile = tile;
    this.grid = grid;
    this.work = work;
    steepest = FAST * shot.leastSlowness();
    double wavelength = 1 / (shot.leastSlowness() * grid.frequency(grid.bins() / 2));
    double stations = WAVELENGTHS * wavelength / shot.panel().geometry().spacing();
    size = (int) Math.min(tile.size(), Math.max(STATIONS, stations));
    room = new float[grid.cells()];
  }

  /**
   * Takes the events out of the traces.
   *
   * @param weights the reciprocal of the traces' power
   * @param likely the power that an event on each trace would have
   * @param events room for as many traces
   * @return how certain it is, from 0 to 1, that a trace holds an event: {@code [trace][window]}
   */
  float[][] take(CellSpectra traces, float[][] weights, float[][] likely, CellSpectra events) {
    float[][] certainty = new float[tile.size()][grid.stride()];
    float[] totals = new float[tile.size()];
    for (int row = 0; row < totals.length; row++) {
      Arrays.fill(events.re()[row], 0);
      Arrays.fill(events.im()[row], 0);
    }
    var event = new CellSpectra(size, grid.cells());
    for (Patch patch : tile.patches(size)) {
      float[] sure = find(patch, traces, weights, likely, event.rows(0, patch.size()));
      for (int k = 0, row = patch.from(); row < patch.to(); k++, row++) {
        float blend = Math.min(k + 1, patch.size() - k);
        totals[row] += blend;
        into(events.re()[row]).plus(blend, event.re()[k]);
        into(events.im()[row]).plus(blend, event.im()[k]);
        into(certainty[row]).plus(blend, sure);
      }
    }
    for (int row = 0; row < totals.length; row++) {
      float share = 1 / Math.max(1, totals[row]);
      traces.setSum(row, traces, -share, events);
      into(certainty[row]).times(share);
    }
    return certainty;
  }

  /** Writes a patch's event, and returns its certainty in each window. */
  private float[] find(
      Patch patch, CellSpectra traces, float[][] weights, float[][] likely, CellSpectra event) {
    int n = patch.size();
    Cells weight = Cells.zeros(room.length);
    Cells energy = Cells.zeros(room.length);
    Cells prior = Cells.zeros(room.length);
    for (int k = 0, row = patch.from(); k < n; k++, row++) {
      float[] re = into(event.re()[k]).product(traces.re()[row], weights[row]).values();
      float[] im = into(event.im()[k]).product(traces.im()[row], weights[row]).values();
      weight.plus(1, weights[row]);
      energy.plus(1, re, traces.re()[row]).plus(1, im, traces.im()[row]);
      prior.plus(ALLOWANCE / n, likely[row]);
    }
    float[] ratio = Cells.zeros(room.length).product(prior.values(), weight.values()).values();
    Cells gain = prior.over(into(room).linear(1, ratio, 1).values());
    Cells clean = into(ratio).over(into(room).linear(1, ratio, n).values()).squared();
    float[] total =
        grid.sumBins(energy.times(clean.values()).values(), new float[grid.stride()]).values();

    PlaneWaves waves = PlaneWaves.along(grid, tile.x(), patch, steepest, work);
    CellSpectra stacks = waves.stack(event);
    float[] best = new float[grid.stride()];
    int[] dips = bestDips(stacks, clean.over(weight.values()).values(), best);
    float[][] chosen = new float[DIPS][grid.stride()];
    for (int w = 0; w < best.length; w++) {
      best[w] = (float) CosineRamp.up(best[w] / (total[w] + 1e-9) - 1.0 / n, UNSEEN, CERTAIN);
      chosen[dips[w]][w] = best[w];
    }
    for (int k = 0; k < DIPS; k++) {
      stacks.scale(k, grid.toAllBins(chosen[k], room).times(gain.values()).values());
    }
    waves.spread(event);
    return best;
  }

  /** Each window's strongest dip, with a say for each cell; its power is written too. */
  private int[] bestDips(CellSpectra stacks, float[] say, float[] best) {
    int[] dips = new int[best.length];
    float[] score = new float[best.length];
    for (int k = 0; k < DIPS; k++) {
      grid.sumBins(stacks.power(k, room).times(say).values(), score);
      keepBetter(k, score, dips, best);
    }
    return dips;
  }

  private static void keepBetter(int dip, float[] score, int[] dips, float[] best) {
    for (int w = 0; w < best.length; w++) {
      if (score[w] > best[w]) {
        best[w] = score[w];
        dips[w] = dip;
      }
    }
  }
}
