package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dipflow.spi.data.HeaderKey;

/**
 * Stations in a well: the receivers of a VSP, or the sources of a reversed one.
 *
 * @param along the distance along the well, rising downwards, from the first level's depth
 * @param below how far each station lies beneath the other end of its ray
 */
record WellPath(double[] along, double[] below) {
  private static final HeaderKey GELEV = HeaderKey.parse("gelev");
  private static final HeaderKey SELEV = HeaderKey.parse("selev");
  private static final HeaderKey SDEPTH = HeaderKey.parse("sdepth");
  private static final int LEAST_LEVELS = 4;
  private static final double DEEPEST = 15_000;
  // Metres between levels. Less is the slope of a line whose other headers were left empty.
  private static final double LEAST_STEP = 0.4;
  // Height over length. No line on the surface climbs so steeply and so evenly.
  private static final double STEEP = 0.5;
  private static final double EVEN = 0.1;

  /** The path, if the headers show a well beyond doubt. */
  static Optional<WellPath> find(GatherStations stations) {
    return stations.headers.size() < LEAST_LEVELS ? Optional.empty() : of(stations, false);
  }

  /** The path through the stations' elevations, unless those are all the same. */
  static Optional<WellPath> assume(GatherStations stations) {
    return of(stations, true);
  }

  private static Optional<WellPath> of(GatherStations stations, boolean certain) {
    double[] receivers = MapPositions.values(stations.headers, GELEV);
    boolean reversed = MapPositions.range(receivers) == 0;
    if (reversed && stations.receivers.extent() > 0) {
      return Optional.empty();
    }
    double[] sources =
        MapPositions.each(
            receivers.length,
            i -> stations.headers.get(i).get(SELEV) - stations.headers.get(i).get(SDEPTH));
    double[] heights = reversed ? sources : receivers;
    double[] others = reversed ? receivers : sources;
    double height = MapPositions.range(heights);
    if (height == 0) {
      return Optional.empty();
    }
    double[] under = MapPositions.each(heights.length, i -> others[i] - heights[i]);
    // Many files hold depths where the standard has elevations.
    double down = MapPositions.max(under) <= 0 ? -1 : 1;
    double[] below = MapPositions.each(under.length, i -> down * under[i]);
    MapPositions drift = drift(stations, reversed ? stations.sources : stations.receivers, below);
    if (!certain && height < 0.1 * drift.extent()) {
      return Optional.empty();
    }
    double[] depths = MapPositions.each(heights.length, i -> others[0] * down - heights[i] * down);
    int[] order = order(stations, drift, depths);
    double[] along = walk(drift, depths, order);
    boolean believed =
        certain
            || (Math.max(MapPositions.max(heights), -MapPositions.min(heights)) < DEEPEST
                && !offsetsAreDepths(stations, drift, height)
                && isWell(stations, drift, below, along, order));
    return believed ? Optional.of(new WellPath(along, below)) : Optional.empty();
  }

  /** The levels on the map, leaving out coordinates and offsets that only repeat the depth. */
  private static MapPositions drift(GatherStations stations, MapPositions points, double[] below) {
    int size = below.length;
    var none = new MapPositions(new double[size], new double[size]);
    if (points.extent() > 0) {
      return Math.abs(points.extent() - MapPositions.range(below)) < 1e-3 * points.extent()
          ? none
          : points;
    }
    double[] spare = MapPositions.each(size, i -> Math.abs(stations.stated[i]) - below[i]);
    boolean horizontal = MapPositions.min(spare) < -1 && MapPositions.range(spare) > 2;
    return horizontal && !points.isSet() ? new MapPositions(stations.stated, none.y()) : none;
  }

  private static boolean offsetsAreDepths(
      GatherStations stations, MapPositions drift, double height) {
    return drift.extent() == 0 && MapPositions.range(stations.stated) > 0.99 * height;
  }

  /** Downwards; by the channels where that is shorter, as in a well that levels out. */
  private static int[] order(GatherStations stations, MapPositions drift, double[] depths) {
    int[] byDepth = MapPositions.order(depths);
    double[] channels = stations.channels();
    int[] rising = MapPositions.order(channels);
    int[] byChannel =
        depths[rising[0]] < depths[rising[rising.length - 1]]
            ? rising
            : MapPositions.order(MapPositions.each(channels.length, i -> -channels[i]));
    return MapPositions.range(walk(drift, depths, byChannel))
            < MapPositions.range(walk(drift, depths, byDepth))
        ? byChannel
        : byDepth;
  }

  private static double[] walk(MapPositions drift, double[] depths, int[] order) {
    double[] along = new double[order.length];
    along[order[0]] = depths[order[0]];
    for (int i = 1; i < order.length; i++) {
      int from = order[i - 1];
      int to = order[i];
      along[to] = along[from] + Math.hypot(drift.distance(from, to), depths[to] - depths[from]);
    }
    return along;
  }

  /**
   * Levels are even along a well, and stations on a hill are even on the map. That holds too where
   * a wrong scalar has made the hill a hundred times steeper.
   */
  private static boolean isWell(
      GatherStations stations, MapPositions drift, double[] below, double[] along, int[] order) {
    double[] steps = moving(EvenSpacing.between(along, List.of(order)));
    double spacing = EvenSpacing.spacing(steps);
    double length = MapPositions.range(along);
    double height = MapPositions.range(below);
    if (steps.length + 1 < LEAST_LEVELS
        || spacing < LEAST_STEP
        || length > 1.5 * Math.hypot(height, drift.extent())) {
      return false;
    }
    double unevenness = EvenSpacing.unevenness(steps, spacing);
    if (drift.extent() == 0) {
      // With no place on the map at all, the stations may as well lie along a line.
      return stations.receivers.isSet()
          || MapPositions.isSet(stations.stated)
          || (unevenness < EVEN
              && !MapPositions.hasBothSigns(below)
              && length < 1.5 * spacing * steps.length);
    }
    double[] onMap = drift.steps(order);
    if (height > STEEP * drift.extent()) {
      return unevenness < EVEN + EvenSpacing.unevenness(onMap, EvenSpacing.spacing(onMap));
    }
    // A well that levels out is steep at its top.
    return unevenness < EVEN / 4 && onMap[0] < STEEP * spacing && onMap[1] < STEEP * spacing;
  }

  private static double[] moving(double[] steps) {
    return Arrays.stream(steps).filter(step -> step > 0).toArray();
  }

  /** The straight distances from source to receiver, given those on the map. */
  double[] distances(double[] offsets) {
    return MapPositions.each(below.length, i -> Math.hypot(offsets[i], below[i]));
  }
}
