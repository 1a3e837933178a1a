package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;

/**
 * Weakens slow waves before the reflections are fitted, so that noisy traces can be trusted more. A
 * trace r differs from the straight line through two neighbours by d, which holds much of a slow
 * wave and next to nothing of a fast one. It becomes r − β·d, where β, from 0 to 1, makes the power
 * of the cells around it least.
 */
final class NeighbourCanceller {
  // Neighbours lie this many wavelengths of the noise away.
  private static final double REACH = 0.3;
  // What is left is alike on neighbours, so a stack takes out less of it: it counts so many times.
  private static final float PERSISTENCE = 2;
  // Keeps β low where d is small beside r.
  private static final float DAMPING = 0.05f;

  private final SpreadTile tile;
  private final int reach;
  private final CellSpectra difference;
  private final float[][] own;

  NeighbourCanceller(SpreadTile tile, double wavelengthInStations, int cells) {
    this.tile = tile;
    reach = (int) Math.round(REACH * wavelengthInStations);
    difference = new CellSpectra(reach > 0 ? tile.size() : 0, cells);
    own = new float[difference.re().length][cells];
  }

  /**
   * Cancels in place, and returns the power that then counts. Stations too far apart to follow the
   * noise are left alone.
   *
   * @param room as large as the power
   */
  float[][] cancel(CellSpectra traces, float[][] power, float[][] room) {
    if (reach == 0) {
      return power;
    }
    int cells = power[0].length;
    // Re(r d*) and |d|², smoothed in time.
    float[][] shared = room;
    Cells term = Cells.zeros(cells);
    for (int i = 0; i < tile.size(); i++) {
      differ(traces.re(), i, difference.re()[i]);
      differ(traces.im(), i, difference.im()[i]);
      term.product(difference.re()[i], traces.re()[i]).plus(1, difference.im()[i], traces.im()[i]);
      into(shared[i]).smoothed(term.values(), 1);
      into(own[i]).smoothed(difference.power(i, term.values()).plus(DAMPING, power[i]).values(), 1);
    }
    float[] ones = Cells.zeros(cells).plus(1).values();
    Cells beta = Cells.zeros(cells);
    for (int i = 0; i < tile.size(); i++) {
      around(shared, i, beta).over(around(own, i, term).values()).atLeast(0).atMost(ones);
      into(traces.re()[i]).plus(-1, beta.values(), difference.re()[i]);
      into(traces.im()[i]).plus(-1, beta.values(), difference.im()[i]);
    }
    for (int i = 0; i < tile.size(); i++) {
      traces.power(i, room[i]);
    }
    for (int i = 0; i < tile.size(); i++) {
      tile.blur(room, i, own[i]).times(PERSISTENCE).atMost(power[i]);
    }
    return own;
  }

  private void differ(float[][] rows, int i, float[] out) {
    int before = tile.neighbour(i, -reach);
    int after = tile.neighbour(i, reach);
    double[] x = tile.x();
    boolean between = x[before] < x[i] && x[i] < x[after];
    // At the end of a line, the one neighbour stands for both.
    float share =
        between
            ? (float) ((x[after] - x[i]) / (x[after] - x[before]))
            : before == i ? 0 : after == i ? 1 : 0.5f;
    into(out).mix(-share, rows[before], share - 1, rows[after]).plus(1, rows[i]);
  }

  /** A weighted sum over a row and two neighbours to each side. */
  private Cells around(float[][] rows, int i, Cells sum) {
    return sum.mix(2, rows[tile.neighbour(i, -reach)], 2, rows[tile.neighbour(i, reach)])
        .plus(3, rows[i])
        .plus(1, rows[tile.neighbour(i, -2 * reach)])
        .plus(1, rows[tile.neighbour(i, 2 * reach)]);
  }
}
