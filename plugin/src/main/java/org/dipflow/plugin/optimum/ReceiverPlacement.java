package org.dipflow.plugin.optimum;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/** Goes between a gather's geometry and its {@link Receivers}. */
final class ReceiverPlacement {
  private ReceiverPlacement() {}

  /**
   * The receivers of some traces.
   *
   * @param headers of all traces, in the order of the geometry
   */
  static Receivers of(Geometry geometry, List<Header> headers, int[] traces, NoiseOrigin noise) {
    Receivers all =
        geometry.isArea()
            ? Receivers.area(geometry.x(), geometry.y())
            : Receivers.line(geometry.along());
    Receivers live = all.pick(traces);
    return noise instanceof NoiseOrigin.FromSource
        ? withSource(live, geometry, headers, traces)
        : live;
  }

  private static Receivers withSource(
      Receivers live, Geometry geometry, List<Header> headers, int[] traces) {
    double[] offsets = geometry.offsets();
    double[] ranges = new double[traces.length];
    double[] bearings = new double[traces.length];
    for (int k = 0; k < traces.length; k++) {
      Header header = headers.get(traces[k]);
      double east = header.get(HeaderKey.GX) - header.get(HeaderKey.SX);
      double north = header.get(HeaderKey.GY) - header.get(HeaderKey.SY);
      ranges[k] = Math.abs(offsets[traces[k]]);
      bearings[k] =
          geometry.isArea()
              ? StrictMath.atan2(east, north)
              : Math.copySign(Math.PI / 2, offsets[traces[k]]);
    }
    return live.withSource(ranges, bearings);
  }

  /**
   * A noise sector as a line sees it. {@link Receivers} lay a line out eastwards, whatever its true
   * direction.
   */
  static NoiseOrigin turned(NoiseOrigin noise, Geometry geometry) {
    if (geometry.isArea() || !(noise instanceof NoiseOrigin.Sector sector)) {
      return noise;
    }
    int[] line = geometry.lines().get(0);
    int first = line[0];
    int last = line[line.length - 1];
    double heading =
        StrictMath.atan2(
            geometry.x()[last] - geometry.x()[first], geometry.y()[last] - geometry.y()[first]);
    // How nearly the sector's centre lies ahead; noise from across the line travels both ways.
    double ahead = StrictMath.cos(sector.centre() - heading);
    if (sector.width() > Math.PI || Math.abs(ahead) < StrictMath.sin(sector.width() / 2) - 1e-9) {
      return new NoiseOrigin.Anywhere();
    }
    return new NoiseOrigin.Sector(Math.copySign(Math.PI / 2, ahead), 0);
  }

  /**
   * The origin among receivers: the best one, or the one given. On a line that is the foot of the
   * perpendicular from [x, y], and x alone will do if y is constant.
   */
  static Point origin(Optional<List<Double>> given, Geometry geometry, Receivers receivers) {
    if (given.isEmpty()) {
      return Point.centreOf(receivers);
    }
    List<Double> values = given.get();
    if (values.size() == 1 && Receivers.extent(geometry.y()) > 0) {
      throw new UsageException(
          OptimumOptions.ORIGIN, "these receivers differ in y too; give [x, y]");
    }
    var point = new Point(values.get(0), values.size() == 2 ? values.get(1) : geometry.y()[0]);
    Point origin = geometry.isArea() ? point : new Point(alongLine(point, geometry), 0);
    Point centre = onMap(Point.centreOf(receivers), geometry);
    if (Math.hypot(point.x() - centre.x(), point.y() - centre.y())
        > 2 * receivers.aperture() + geometry.spacing()) {
      throw new UsageException(
          OptimumOptions.ORIGIN,
          point
              + " lies far outside the array, whose centre is "
              + centre
              + "; give it in the coordinates of the headers");
    }
    return origin;
  }

  private static double alongLine(Point point, Geometry geometry) {
    double[] x = geometry.x();
    double[] y = geometry.y();
    double[] along = geometry.along();
    int[] line = geometry.lines().get(0);
    int near = closest(Receivers.area(x, y), point);
    int first = line[0];
    int last = line[line.length - 1];
    double east = x[last] - x[first];
    double north = y[last] - y[first];
    double ahead = (point.x() - x[near]) * east + (point.y() - y[near]) * north;
    return along[near] + ahead / (Math.hypot(east, north) + Float.MIN_NORMAL);
  }

  /** A point among the receivers, in the geometry's x and y. */
  static Point onMap(Point point, Geometry geometry) {
    if (geometry.isArea()) {
      return point;
    }
    int[] line = geometry.lines().get(0);
    double[] along = geometry.along();
    int k = Math.min(1, line.length - 1);
    while (k < line.length - 1 && along[line[k]] < point.x()) {
      k++;
    }
    int a = line[Math.max(0, k - 1)];
    int b = line[k];
    double t = along[b] > along[a] ? (point.x() - along[a]) / (along[b] - along[a]) : 0;
    return new Point(
        geometry.x()[a] + t * (geometry.x()[b] - geometry.x()[a]),
        geometry.y()[a] + t * (geometry.y()[b] - geometry.y()[a]));
  }

  /** The receiver nearest to a point. */
  static int closest(Receivers receivers, Point point) {
    return byDistance(receivers, point).findFirst().orElseThrow();
  }

  /** Up to {@code most} receivers round a point, in their order; the user hears of any left out. */
  static int[] nearest(Receivers receivers, Point point, int most, Log log) {
    if (receivers.size() > most) {
      log.note(
          "using the "
              + most
              + " of "
              + receivers.size()
              + " receivers nearest the origin; window-traces sets that number");
    }
    return byDistance(receivers, point).limit(most).sorted().toArray();
  }

  private static IntStream byDistance(Receivers receivers, Point point) {
    double[] distances = receivers.distancesFrom(point);
    return IntStream.range(0, distances.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> distances[i]))
        .mapToInt(i -> i);
  }
}
