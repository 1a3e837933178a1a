package org.dipflow.app.velocity;

import static org.dipflow.app.velocity.Semblance.COLUMNS;

/**
 * Predicts the water layer's multiples in a semblance panel. One more trip through water of
 * velocity w and two-way time T turns an event (t, v) into one at
 *
 * <pre>
 *   t′ = t + T        v′² = (v² t + w² T) / t′
 * </pre>
 *
 * A primary has no such parent, since that would be earlier and yet faster. So a cell with a parent
 * is no evidence of a primary, however strong it is.
 */
final class WaterLayer {
  // The moveout velocity of a sea floor, in m/s, with room for dip and for the picks' error.
  private static final double SLOWEST = 1380;
  private static final double FASTEST = 1600;

  /** A first event within fewer periods of time 0 repeats too soon to tell its multiples apart. */
  private static final int LEAST_PERIODS = 5;

  /** A peg-leg can take its extra trip at either end, and so outweigh its parent. */
  private static final float PEG_LEGS = 2;

  private final float[][] semblance;
  private final Semblance.Grid grid;
  private final double water;
  private final int period;

  private WaterLayer(float[][] semblance, Semblance.Grid grid, double water) {
    this.semblance = semblance;
    this.grid = grid;
    this.water = water;
    period = (int) Math.ceil(grid.period() / grid.rows().interval());
  }

  /**
   * A panel, {@code [column][row]}, less its parents' semblance in each cell. It is the same panel
   * unless its first event, at a row and column, can be a sea floor.
   */
  static float[][] without(float[][] semblance, Semblance.Grid grid, int row, int column) {
    double velocity = grid.velocity(column);
    double time = grid.rows().at(row);
    if (!isWater(velocity) || time < LEAST_PERIODS * grid.period()) {
      return semblance;
    }
    var layer = new WaterLayer(semblance, grid, velocity);
    return layer.subtracted(layer.bestDelay((int) Math.round(time / grid.rows().interval())));
  }

  /** Whether a sea floor may have this moveout velocity, in m/s. */
  static boolean isWater(double velocity) {
    return velocity >= SLOWEST && velocity <= FASTEST;
  }

  /** The rows between parent and multiple. A wavelet's peak lags, so they are sought nearby. */
  private int bestDelay(int guess) {
    int best = guess;
    double most = 0;
    for (int delay = guess - 2 * period; delay <= guess + 2 * period; delay++) {
      double match = 0;
      for (int column = 0; column < COLUMNS; column++) {
        for (int row = delay; row < grid.rows().count(); row++) {
          if (semblance[column][row] > 0) {
            match += semblance[column][row] * parent(column, row, delay, 0);
          }
        }
      }
      if (match > most) {
        most = match;
        best = delay;
      }
    }
    return best;
  }

  private float[][] subtracted(int delay) {
    float[][] rest = new float[COLUMNS][];
    for (int column = 0; column < COLUMNS; column++) {
      rest[column] = semblance[column].clone();
      for (int row = delay; row < grid.rows().count(); row++) {
        float parent = parent(column, row, delay, period);
        rest[column][row] = Math.max(0, rest[column][row] - PEG_LEGS * parent);
      }
    }
    return rest;
  }

  /** The highest semblance within so many rows of a cell's parent. */
  private float parent(int column, int row, int delay, int reach) {
    double time = grid.rows().at(row);
    double earlier = grid.rows().at(row - delay);
    double square =
        (Math.pow(grid.velocity(column), 2) * time - water * water * (time - earlier)) / earlier;
    double middle = Math.rint(grid.column(Math.sqrt(square)));
    float most = 0;
    int last = Math.min(grid.rows().count() - 1, row - delay + reach);
    for (double at = Math.max(0, middle - 1); at <= Math.min(COLUMNS - 1, middle + 1); at++) {
      for (int near = Math.max(0, row - delay - reach); near <= last; near++) {
        most = Math.max(most, semblance[(int) at][near]);
      }
    }
    return most;
  }
}
