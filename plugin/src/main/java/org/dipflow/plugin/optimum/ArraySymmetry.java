package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Groups the receivers that a rotation or reflection of the whole array about an origin exchanges.
 * They have equal weights. Lying on one circle is not enough.
 */
final class ArraySymmetry {
  private final double[] x;
  private final double[] y;
  private final double tolerance;
  private final int[] parent;

  private ArraySymmetry(Receivers receivers, Point origin) {
    x = Arrays.stream(receivers.x()).map(each -> each - origin.x()).toArray();
    y = Arrays.stream(receivers.y()).map(each -> each - origin.y()).toArray();
    tolerance = 1e-8 * receivers.aperture();
    parent = IntStream.range(0, x.length).toArray();
  }

  /** Each receiver's group, numbered from 0 in order of first appearance. */
  static int[] groups(Receivers receivers, Point origin) {
    var symmetry = new ArraySymmetry(receivers, origin);
    double[] radius = receivers.distancesFrom(origin);
    int far =
        IntStream.range(0, radius.length)
            .reduce((a, b) -> radius[b] > radius[a] ? b : a)
            .orElseThrow();
    double from = StrictMath.atan2(symmetry.y[far], symmetry.x[far]);
    // A symmetry takes the farthest receiver to one as far, and there are two ways to do so.
    for (int i = 0; i < radius.length; i++) {
      if (radius[far] - radius[i] <= symmetry.tolerance) {
        double to = StrictMath.atan2(symmetry.y[i], symmetry.x[i]);
        symmetry.tryMap(to - from, 1);
        symmetry.tryMap(to + from, -1);
      }
    }
    int[] groups = new int[radius.length];
    int count = 0;
    for (int i = 0; i < groups.length; i++) {
      int root = symmetry.root(i);
      groups[i] = root == i ? count++ : groups[root];
    }
    return groups;
  }

  /** Joins each receiver with its image, if scaling y and then rotating keeps the array. */
  private void tryMap(double angle, int mirror) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    int[] image = new int[x.length];
    boolean[] taken = new boolean[x.length];
    for (int i = 0; i < x.length; i++) {
      image[i] = find(cos * x[i] - sin * mirror * y[i], sin * x[i] + cos * mirror * y[i], taken);
      if (image[i] < 0) {
        return;
      }
      taken[image[i]] = true;
    }
    for (int i = 0; i < x.length; i++) {
      int a = root(i);
      int b = root(image[i]);
      parent[Math.max(a, b)] = Math.min(a, b);
    }
  }

  private int find(double east, double north, boolean[] taken) {
    for (int j = 0; j < x.length; j++) {
      if (!taken[j] && Math.abs(x[j] - east) <= tolerance && Math.abs(y[j] - north) <= tolerance) {
        return j;
      }
    }
    return -1;
  }

  private int root(int i) {
    int root = i;
    while (parent[root] != root) {
      root = parent[root];
    }
    return root;
  }
}
