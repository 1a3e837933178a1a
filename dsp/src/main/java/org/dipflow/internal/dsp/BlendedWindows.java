package org.dipflow.internal.dsp;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Convolution;

/**
 * Overlapping windows of one size, spread evenly along an axis, whose smooth weights sum to 1 at
 * every index.
 */
public final class BlendedWindows {
  private final int size;
  private final int[] starts;
  private final float[][] weights;

  /**
   * Covers the indices below {@code length}.
   *
   * @param wanted the size of a window; it is cut to the length
   * @param overlap the fraction of a window that it shares with the next, to the nearest whole
   *     number of windows; from 0 to below 1
   */
  public BlendedWindows(int length, int wanted, double overlap) {
    size = Math.max(1, Math.min(length, wanted));
    int rest = Math.max(0, length - size);
    int fewest = (rest + size - 1) / size;
    int steps = Math.max(fewest, (int) Math.round(rest / Math.max(1, size * (1 - overlap))));
    starts = new int[steps + 1];
    Arrays.setAll(starts, w -> (int) ((long) w * rest / Math.max(1, steps)));
    double[] taper = new double[size];
    Arrays.setAll(taper, i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / size), 2));
    double[] total = new double[rest + size];
    for (int start : starts) {
      for (int i = 0; i < size; i++) {
        total[start + i] += taper[i];
      }
    }
    weights = new float[starts.length][size];
    for (int w = 0; w < starts.length; w++) {
      for (int i = 0; i < size; i++) {
        weights[w][i] = (float) (taper[i] / total[starts[w] + i]);
      }
    }
  }

  /** The number of windows. */
  public int count() {
    return starts.length;
  }

  /** The number of indices in each. */
  public int size() {
    return size;
  }

  /** A window's first index. */
  public int start(int window) {
    return starts[window];
  }

  /** A window's weights, from its first index on; not a copy. */
  public float[] weights(int window) {
    return weights[window];
  }

  /** Adds a window's values, times its weights and a scale, to their place along the axis. */
  public void add(int window, float scale, float[] values, float[] axis) {
    Convolution.BEST.addTapered(axis, starts[window], size, scale, weights[window], values);
  }

  /** The least n for which no window overlaps the n-th after it. */
  public int depth() {
    int depth = 1;
    for (int w = 0; w + depth < starts.length; w++) {
      while (w + depth < starts.length && starts[w + depth] < starts[w] + size) {
        depth++;
      }
    }
    return depth;
  }
}
