package org.dipflow.app.waves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Groups picks round the peaks of their energy along one coordinate. */
final class EnergyPeaks {
  /** A hill ends where the smoothed energy falls to this part of its top. */
  private static final double FOOT = 0.2;

  /** The width of the smoothing, in cells. */
  private static final int WIDTH = 4;

  private EnergyPeaks() {}

  /**
   * The groups, highest first. So a sharp event comes before a smear of equal energy.
   *
   * @param cell the cell of a pick, from 0; the last cell is next to the first
   */
  static List<List<PlaneWavePick>> of(
      List<PlaneWavePick> picks, ToIntFunction<PlaneWavePick> cell, int cells) {
    double[] height = new double[cells];
    for (PlaneWavePick pick : picks) {
      int middle = cell.applyAsInt(pick);
      for (int away = -3 * WIDTH; away <= 3 * WIDTH; away++) {
        height[Math.floorMod(middle + away, cells)] +=
            pick.energy() * Math.exp(-0.5 * away * away / (WIDTH * WIDTH));
      }
    }
    // Each cell that a hill has taken holds the index of that hill's top.
    int[] owner = new int[cells];
    Arrays.fill(owner, -1);
    for (int top :
        IntStream.range(0, cells)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -height[i]))
            .toList()) {
      boolean peak =
          height[top] >= Math.max(height[Math.floorMod(top - 1, cells)], height[(top + 1) % cells]);
      if (peak && owner[top] < 0 && height[top] > 0) {
        owner[top] = top;
        claim(height, owner, top, 1);
        claim(height, owner, top, -1);
      }
    }
    return picks.stream()
        .filter(pick -> owner[cell.applyAsInt(pick)] >= 0)
        .collect(
            Collectors.groupingBy(
                pick -> owner[cell.applyAsInt(pick)], TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .sorted(Comparator.comparingDouble(hill -> -height[hill.getKey()]))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Walks down one side, over small bumps, to the foot or into a deep valley. */
  private static void claim(double[] height, int[] owner, int top, int direction) {
    double lowest = height[top];
    int at = Math.floorMod(top + direction, height.length);
    while (owner[at] < 0
        && height[at] > FOOT * height[top]
        && (lowest > 0.5 * height[top] || height[at] <= lowest)) {
      owner[at] = top;
      lowest = Math.min(lowest, height[at]);
      at = Math.floorMod(at + direction, height.length);
    }
  }
}
