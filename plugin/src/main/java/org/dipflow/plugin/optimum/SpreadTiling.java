package org.dipflow.plugin.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.CosineRamp;

/**
 * Cuts a large spread into overlapping tiles: first into strips across its longer axis, and then
 * each strip along its length. Cuts go by the count of receivers, so any layout gives full tiles.
 *
 * @param whole the most receivers that are not cut
 * @param most receivers to a tile
 * @param overlap the share of a tile's side that it has in common with its neighbour
 */
record SpreadTiling(int whole, int most, double overlap) {
  // The time for each trace grows with the square of a tile, and past 400 the result hardly gains.
  static final SpreadTiling DEFAULT = new SpreadTiling(640, 400, 0.35);

  SpreadTiling(int most, double overlap) {
    this(most, most, overlap);
  }

  /** Some receivers, and the share of each one's output that comes from this tile. */
  record ReceiverTile(int[] receivers, double[] shares) {}

  List<ReceiverTile> cut(Receivers at) {
    int count = at.size();
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    var all = new ReceiverTile(IntStream.range(0, count).toArray(), ones);
    if (count <= whole) {
      return List.of(all);
    }
    double[] u = at.x();
    double[] v = at.y();
    double mixed = covariance(u, v);
    if (mixed * mixed > 0.05 * covariance(u, u) * covariance(v, v)) {
      double azimuth = StrictMath.atan2(2 * mixed, covariance(v, v) - covariance(u, u)) / 2;
      u = at.towards(azimuth);
      v = at.towards(azimuth + Math.PI / 2);
    }
    boolean wide = covariance(u, u) >= covariance(v, v);
    double[] along = wide ? u : v;
    double[] across = wide ? v : u;
    double shape = Math.sqrt(covariance(across, across) / covariance(along, along));
    // Square tiles, unless a strip would be barely longer than one.
    double strip = Math.sqrt(shape * count * most);
    List<ReceiverTile> tiles =
        split(all, along, across, strip > 1.4 * most ? (int) strip : most).stream()
            .flatMap(each -> split(each, across, along, most).stream())
            .toList();
    double[] sums = new double[count];
    for (ReceiverTile tile : tiles) {
      for (int k = 0; k < tile.receivers().length; k++) {
        sums[tile.receivers()[k]] += tile.shares()[k];
      }
    }
    for (ReceiverTile tile : tiles) {
      Arrays.setAll(tile.shares(), k -> tile.shares()[k] / sums[tile.receivers()[k]]);
    }
    return tiles;
  }

  /** Cuts along u into parts of up to {@code limit} receivers, with tapers where they overlap. */
  private List<ReceiverTile> split(ReceiverTile all, double[] u, double[] v, int limit) {
    int[] ids = all.receivers();
    if (ids.length <= limit) {
      return List.of(all);
    }
    int[] order =
        IntStream.range(0, ids.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(k -> u[ids[k]])
                    .thenComparingDouble(k -> v[ids[k]]))
            .mapToInt(k -> k)
            .toArray();
    int parts = (int) Math.ceil((ids.length - overlap * limit) / ((1 - overlap) * limit));
    int size = Math.min(limit, (int) Math.ceil(ids.length / (parts - (parts - 1) * overlap)));
    double stride = (ids.length - size) / (parts - 1.0);
    int slack = (int) ((size - stride) / 3);
    IntPredicate splitsRow =
        k -> k > 0 && k < ids.length && u[ids[order[k]]] == u[ids[order[k - 1]]];
    List<ReceiverTile> tiles = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int start = (int) Math.round(part * stride);
      int from = betweenRows(start, 1, slack, splitsRow);
      int to = betweenRows(start + size, -1, slack, splitsRow);
      double ramp = Math.min(size - stride, size / 2.0);
      int[] receivers = new int[to - from];
      double[] shares = new double[to - from];
      for (int k = from; k < to; k++) {
        receivers[k - from] = ids[order[k]];
        shares[k - from] =
            all.shares()[order[k]]
                * (from == 0 ? 1 : CosineRamp.up(k - from + 0.5, 0, ramp))
                * (to == ids.length ? 1 : CosineRamp.up(to - k - 0.5, 0, ramp));
      }
      tiles.add(new ReceiverTile(receivers, shares));
    }
    return tiles;
  }

  /** Moves a cut to the end of a grid's row, if that is near: equal tiles then share a design. */
  private static int betweenRows(int cut, int direction, int slack, IntPredicate splitsRow) {
    return IntStream.rangeClosed(0, slack)
        .map(step -> cut + direction * step)
        .filter(splitsRow.negate())
        .findFirst()
        .orElse(cut);
  }

  private static double covariance(double[] u, double[] v) {
    double meanU = Arrays.stream(u).average().orElseThrow();
    double meanV = Arrays.stream(v).average().orElseThrow();
    return IntStream.range(0, u.length).mapToDouble(i -> (u[i] - meanU) * (v[i] - meanV)).sum();
  }
}
