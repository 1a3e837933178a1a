package org.dipflow.app.picture;

/**
 * Takes a row of cells to another number of cells over the same extent. Shrinking averages under a
 * triangle two output cells wide, so that fine stripes fade instead of aliasing into coarse ones.
 * Cells that are NaN take no part.
 */
final class CellResampler {
  private final int[] first;
  private final float[][] weights;

  /** With {@code smooth}, enlarging interpolates; without, it repeats cells. */
  CellResampler(int from, int to, boolean smooth) {
    first = new int[to];
    weights = new float[to][];
    double step = (double) from / to;
    double radius = Math.max(1, step);
    for (int i = 0; i < to; i++) {
      double centre = Math.max(0, Math.min(from - 1, (i + 0.5) * step - 0.5));
      if (step <= 1 && !smooth) {
        centre = Math.round(centre);
      }
      first[i] = Math.max(0, (int) Math.floor(centre - radius) + 1);
      int last = Math.min(from - 1, (int) Math.ceil(centre + radius) - 1);
      weights[i] = new float[last - first[i] + 1];
      for (int j = 0; j < weights[i].length; j++) {
        weights[i][j] = (float) (1 - Math.abs(first[i] + j - centre) / radius);
      }
    }
  }

  /** The row at its new length. A cell is NaN where most of what it covers is. */
  float[] apply(float[] row) {
    float[] result = new float[first.length];
    for (int i = 0; i < result.length; i++) {
      double sum = 0;
      double known = 0;
      double all = 0;
      for (int j = 0; j < weights[i].length; j++) {
        float value = row[first[i] + j];
        all += weights[i][j];
        if (!Float.isNaN(value)) {
          sum += (double) weights[i][j] * value;
          known += weights[i][j];
        }
      }
      result[i] = known >= all / 2 ? (float) (sum / known) : Float.NaN;
    }
    return result;
  }
}
