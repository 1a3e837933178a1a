package org.dipflow.app.picture;

/** Running means. */
public final class RunningMeans {
  private RunningMeans() {}

  /**
   * The mean under a triangle that reaches {@code radius} samples each way, or as far as there are
   * any: two passes of a box.
   */
  public static double[] triangle(double[] values, int radius) {
    return box(box(values, radius / 2), radius - radius / 2);
  }

  private static double[] box(double[] values, int radius) {
    int count = values.length;
    double[] sums = new double[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    double[] means = new double[count];
    for (int i = 0; i < count; i++) {
      int from = Math.max(0, i - radius);
      int to = Math.min(count, i + radius + 1);
      means[i] = (sums[to] - sums[from]) / (to - from);
    }
    return means;
  }
}
