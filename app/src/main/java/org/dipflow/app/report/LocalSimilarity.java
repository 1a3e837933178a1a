package org.dipflow.app.report;

import java.util.Arrays;
import org.dipflow.app.picture.RunningMeans;

/**
 * Local similarity of a filter's output a and removed part b: ⟨ab⟩ / √(⟨aa⟩⟨bb⟩), where ⟨⟩ is a
 * mean under a triangle in time and across traces. Its magnitude nears 1 where both hold the same
 * event.
 *
 * @param map its magnitude, {@code [trace][block of samples]}, faded where a or b is next to
 *     nothing
 * @param leakage its mean magnitude, weighted by √(⟨aa⟩⟨bb⟩)
 */
record LocalSimilarity(float[][] map, double leakage) {
  /** The reach of the triangle, in dominant periods and in traces. */
  private static final double PERIODS = 3;

  private static final int TRACES = 6;
  private static final int MOST_ROWS = 200;

  /** The map fades where √(⟨aa⟩⟨bb⟩) falls to this fraction of its mean. */
  private static final double FAINT = 0.05;

  static LocalSimilarity of(float[][] a, float[][] b) {
    int block = (a[0].length + MOST_ROWS - 1) / MOST_ROWS;
    int radius = (int) Math.round(PERIODS * Math.min(period(a), period(b)) / block);
    double[][] ab = localMean(a, b, block, radius);
    double[][] aa = localMean(a, a, block, radius);
    double[][] bb = localMean(b, b, block, radius);
    int rows = ab.length;
    double shared = 0;
    double possible = 0;
    for (int t = 0; t < rows; t++) {
      for (int x = 0; x < a.length; x++) {
        shared += Math.abs(ab[t][x]);
        possible += Math.sqrt(aa[t][x] * bb[t][x]);
      }
    }
    double faint = FAINT * possible / rows / a.length + Double.MIN_NORMAL;
    float[][] map = new float[a.length][rows];
    for (int t = 0; t < rows; t++) {
      for (int x = 0; x < a.length; x++) {
        map[x][t] = (float) (Math.abs(ab[t][x]) / Math.max(faint, Math.sqrt(aa[t][x] * bb[t][x])));
      }
    }
    return new LocalSimilarity(map, possible > 0 ? shared / possible : 0);
  }

  /** The dominant period in samples, from the power of the first difference, 4·sin²(ω/2). */
  private static double period(float[][] traces) {
    double power = 0;
    double change = 0;
    for (float[] trace : traces) {
      for (int t = 1; t < trace.length; t++) {
        double step = trace[t] - trace[t - 1];
        power += (double) trace[t] * trace[t];
        change += step * step;
      }
    }
    double period = Math.PI / Math.asin(Math.min(1, Math.sqrt(change / power) / 2));
    return period < traces[0].length ? period : traces[0].length;
  }

  /** ⟨ab⟩ as {@code [block][trace]}. */
  private static double[][] localMean(float[][] a, float[][] b, int block, int radius) {
    int samples = a[0].length;
    int rows = (samples + block - 1) / block;
    double[][] means = new double[rows][a.length];
    for (int x = 0; x < a.length; x++) {
      double[] sums = new double[rows];
      for (int t = 0; t < samples; t++) {
        sums[(int) ((long) t * rows / samples)] += (double) a[x][t] * b[x][t];
      }
      sums = RunningMeans.triangle(sums, Math.max(2, radius));
      for (int t = 0; t < rows; t++) {
        means[t][x] = sums[t];
      }
    }
    Arrays.setAll(means, t -> RunningMeans.triangle(means[t], TRACES));
    return means;
  }
}
