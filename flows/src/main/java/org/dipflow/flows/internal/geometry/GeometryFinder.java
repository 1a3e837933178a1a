package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * Turns a gather's headers into a {@link Geometry}, and tells the user how.
 *
 * @param stacked whether the traces are a section or a cube rather than a gather
 * @param spacing replaces the spacing that the headers give
 */
public record GeometryFinder(boolean stacked, PositionSource basis, OptionalDouble spacing) {
  private static final int FEW = 4;
  // Seismic Unix's trace spacing.
  private static final HeaderKey D2 = HeaderKey.parse("d2");

  // Most gathers of a survey get the same note, and wording it costs as much as their geometry.
  private static final Cache<List<Object>, String> NOTES = new Cache<>(1 << 12, String::length);

  /** The survey of some data, with nothing overridden. */
  public static GeometryFinder of(Layout layout) {
    return new GeometryFinder(
        layout.grouping() != Layout.Grouping.GATHERS, PositionSource.AUTO, OptionalDouble.empty());
  }

  /** Whether traces with these headers differ in offset, as they do before stack. */
  public static boolean offsetsVary(List<Header> headers) {
    return new GatherStations(headers).offsetsVary();
  }

  /**
   * The geometry of all of a gather's traces. Those without a position take a neighbour's, and are
   * on no line.
   */
  public Geometry locate(Gather gather, Log log) {
    int[] placed = TrustedPositions.placed(gather.traces());
    int[] traces = placed.length == 0 ? IntStream.range(0, gather.size()).toArray() : placed;
    Geometry known = locate(headers(gather, traces), gather.time(), log);
    if (traces.length == gather.size()) {
      return known;
    }
    int[] nearest =
        IntStream.range(0, gather.size())
            .map(
                i -> {
                  int found = Arrays.binarySearch(traces, i);
                  return Math.min(traces.length - 1, found >= 0 ? found : -found - 1);
                })
            .toArray();
    return Geometries.pick(
        known,
        nearest,
        known.lines().stream()
            .map(line -> Arrays.stream(line).map(i -> traces[i]).toArray())
            .toList());
  }

  /** The headers of some of a gather's traces. */
  public static List<Header> headers(Gather gather, int[] places) {
    Header[] headers = new Header[places.length];
    for (int i = 0; i < places.length; i++) {
      headers[i] = gather.traces().get(places[i]).header();
    }
    return Arrays.asList(headers);
  }

  /** The geometry of traces that all have a position. */
  public Geometry locate(List<Header> headers, Log log) {
    return locate(headers, null, log);
  }

  /** The same, with a warning if the spacing is absurd for the time axis. */
  public Geometry locate(List<Header> headers, @Nullable TimeAxis time, Log log) {
    var stations = new GatherStations(headers);
    Optional<WellPath> well = well(stations);
    PositionSource chosen =
        well.isPresent()
            ? PositionSource.WELL
            : basis == PositionSource.AUTO ? choose(stations) : basis;
    double[] offsets = stations.offsets();
    Geometry geometry =
        well.isPresent() ? Geometries.line(well.get().along()) : build(stations, chosen, offsets);
    if (spacing.isPresent() && geometry.unevenness() > 0.4) {
      chosen = PositionSource.TRACE;
      geometry = build(stations, chosen, offsets);
    }
    if (offsets != null) {
      geometry = geometry.withOffsets(offsets);
    }
    if (spacing.isPresent()) {
      geometry = Geometries.rescale(geometry, spacing.getAsDouble());
    }
    if (well.isPresent() && offsets != null) {
      // A well's drift says nothing of moveout, while the distance from the source does.
      geometry =
          geometry.withOffsets(
              stations.coordinatesGiveOffsets && MapPositions.range(offsets) > 0
                  ? well.get().distances(offsets)
                  : offsets);
    }
    boolean conflict =
        stations.conflict && basis == PositionSource.AUTO && chosen == PositionSource.OFFSET;
    if (conflict) {
      log.warn(PositionDoubts.ofConflict(stations));
    }
    if (MapPositions.range(geometry.along()) > 0) {
      log.note(describe(geometry, chosen, stations));
      if (time != null && spacing.isEmpty() && !conflict) {
        PositionDoubts.ofSpacing(geometry, chosen, time, stacked).ifPresent(log::warn);
      }
    }
    return geometry;
  }

  private Optional<WellPath> well(GatherStations stations) {
    return switch (basis) {
      case AUTO -> WellPath.find(stations);
      case WELL -> WellPath.assume(stations);
      default -> Optional.empty();
    };
  }

  private String describe(Geometry geometry, PositionSource chosen, GatherStations stations) {
    boolean uneven = geometry.unevenness() > 0.05;
    boolean mended =
        spacing.isEmpty()
            && (chosen == PositionSource.OFFSET || chosen == PositionSource.RECEIVER)
            && stations.isUnrounded();
    int lines = geometry.isArea() ? geometry.lines().size() : -1;
    return NOTES.get(
        List.of(chosen, lines, geometry.isMetric(), geometry.spacing(), uneven, mended, spacing),
        () -> {
          String apart =
              !geometry.isMetric()
                  ? "with no spacing in the headers"
                  : (uneven ? "unevenly, about " : "")
                      + Dimension.LENGTH.format(geometry.spacing())
                      + " apart"
                      + (spacing.isPresent() ? " as given" : "");
          return "geometry from %s: %s, %s%s"
              .formatted(
                  chosen.words(),
                  lines < 0 ? "a line" : "an area of " + lines + " lines",
                  apart,
                  mended
                      ? ", though the headers round them to whole numbers ('spacing' overrides)"
                      : "");
        });
  }

  private PositionSource choose(GatherStations stations) {
    // A section's offsets may be leftovers of the stack, or a coarse distance along the profile.
    if (stacked && stations.offsetsRepeat()) {
      if (stations.midpoints().extent() > 0) {
        return PositionSource.MIDPOINT;
      }
      if (runsOneWay(stations) && !fills(stations.grid())) {
        return PositionSource.OFFSET;
      }
      return stations.grid().extent() > 0 ? PositionSource.GRID : PositionSource.TRACE;
    }
    if (stations.offsetsVary()) {
      double sources = stations.sources.extent();
      double receivers = stations.receivers.extent();
      if (!stations.coordinatesGiveOffsets) {
        return PositionSource.OFFSET;
      }
      return sources < 0.05 * receivers
          ? PositionSource.RECEIVER
          : receivers < 0.05 * sources ? PositionSource.SOURCE : PositionSource.OFFSET;
    }
    // The last gathers of a line have one offset each; a whole gather like that has no geometry.
    if (!stacked
        && stations.stated.length <= FEW
        && stations.midpoints().extent() == 0
        && (stations.stated.length == 1 || stations.offsets() != null)) {
      return PositionSource.OFFSET;
    }
    if (!stacked && stations.receivers.extent() > 0 && stations.sources.extent() == 0) {
      return PositionSource.RECEIVER;
    }
    return stations.midpoints().extent() > 0
        ? PositionSource.MIDPOINT
        : stations.grid().extent() > 0 ? PositionSource.GRID : PositionSource.TRACE;
  }

  private boolean runsOneWay(GatherStations stations) {
    return !MapPositions.hasBothSigns(
        EvenSpacing.between(stations.stated, List.of(MapPositions.order(numbers(stations)))));
  }

  private Geometry build(
      GatherStations stations, PositionSource chosen, double @Nullable [] offsets) {
    if (stacked
        && chosen == PositionSource.OFFSET
        && stations.offsetsRepeat()
        && runsOneWay(stations)) {
      return Geometries.paced(offsets == null ? stations.stated : offsets, numbers(stations));
    }
    if (chosen == PositionSource.TRACE) {
      Geometry counted = Geometry.line(numbers(stations), 1).inTraceSteps();
      double stated = Math.abs(stations.headers.get(0).get(D2));
      return stated > 0 && Double.isFinite(stated) ? Geometries.rescale(counted, stated) : counted;
    }
    MapPositions points =
        switch (chosen) {
          case RECEIVER -> stations.receivers;
          case SOURCE -> stations.sources;
          case GRID -> stations.grid();
          case WELL ->
              throw new UsageException(
                  "geometry: well needs depths that differ, in gelev or in selev and sdepth; choose another, or set them with set-header");
          case OFFSET ->
              new MapPositions(
                  stations.unfold(offsets == null ? stations.stated : offsets),
                  new double[stations.stated.length]);
          default -> stations.midpoints();
        };
    if (points.extent() == 0 && points.size() > FEW) {
      throw new UsageException(
          "geometry: the "
              + chosen.words()
              + " are the same on every trace; choose another, or set them with set-header");
    }
    Geometry geometry;
    if ((chosen == PositionSource.MIDPOINT || chosen == PositionSource.GRID)
        && fills(stations.grid())) {
      geometry = Geometries.area(points, LineSplitter.byKey(points, stations.grid().y()));
    } else if (stacked
        && chosen == PositionSource.MIDPOINT
        && !isShuffled(points, numbers(stations))) {
      geometry = Geometries.profile(points, numbers(stations));
    } else if (points.isArea()) {
      geometry = Geometries.area(points, LineSplitter.of(points, stations));
    } else {
      geometry = Geometries.line(points, along(stations, chosen, points, offsets));
    }
    return chosen == PositionSource.GRID
        ? Geometries.rescale(geometry, 1).inTraceSteps()
        : geometry;
  }

  /** Whether the traces' numbers leap to and fro on a line, as no vessel or crew moves. */
  private static boolean isShuffled(MapPositions points, double[] numbers) {
    double[] steps = points.steps(MapPositions.order(numbers));
    return Arrays.stream(steps).sum() > Math.max(1.5, steps.length / 8.0) * points.extent()
        && MapPositions.median(steps) > 0
        && !points.isArea();
  }

  /** Whether bins cover an area, rather than lying along a line that crosses the grid. */
  private static boolean fills(MapPositions grid) {
    long inlines = Arrays.stream(grid.y()).distinct().count();
    long crosslines = Arrays.stream(grid.x()).distinct().count();
    return inlines > 1
        && crosslines > 1
        && (grid.size() >= 1.25 * (inlines + crosslines) || grid.size() == inlines * crosslines);
  }

  private double[] numbers(GatherStations stations) {
    return stacked
        ? stations.numbers(HeaderKey.CDP)
        : stations.numbers(HeaderKey.TRACF, HeaderKey.CDP, HeaderKey.TRACL);
  }

  /**
   * Signed offsets where the source lies on the line; else the distance along it, the same way
   * round.
   */
  private static double[] along(
      GatherStations stations,
      PositionSource chosen,
      MapPositions points,
      double @Nullable [] offsets) {
    if (chosen == PositionSource.OFFSET) {
      return points.x();
    }
    double angle = points.spread().angle();
    if (offsets == null
        || !stations.coordinatesGiveOffsets
        || (chosen != PositionSource.RECEIVER && chosen != PositionSource.SOURCE)) {
      return EvenSpacing.unround(points.project(angle));
    }
    double[] along = stations.vectors.project(angle);
    double[] distances = stations.vectors.lengths();
    int nearest = 0;
    for (int i = 1; i < distances.length; i++) {
      nearest = distances[i] < distances[nearest] ? i : nearest;
    }
    double aside = Math.abs(stations.vectors.project(angle + Math.PI / 2)[nearest]);
    if (aside
        <= Math.max(MapPositions.range(along) / along.length, 0.1 * Math.abs(along[nearest]))) {
      return offsets;
    }
    double agreement =
        IntStream.range(0, along.length).mapToDouble(i -> along[i] * offsets[i]).sum();
    return MapPositions.each(along.length, i -> agreement < 0 ? -along[i] : along[i]);
  }
}
