package org.dipflow.flows.internal.geometry;

import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;

/** Words the warnings for positions that contradict the offsets or the time axis. */
final class PositionDoubts {
  // In m/s: a wave at 8 km/s should cross 16 traces within the record, and light 2.
  private static final double WIDEST_SEISMIC = 500;
  private static final double WIDEST_RADAR = 1.5e8;
  private static final double RADAR_INTERVAL = 1e-7;
  // In m/s: even sound in air would cross more than ten such traces in one sample.
  private static final double CLOSEST_IN_GATHER = 30;
  // A profile's traces are as close as its instrument is slow.
  private static final double CLOSEST_IN_PROFILE = 5;
  private static final double DENSEST_SPREAD = 0.2;
  // Sampling this coarse marks a model in its own units, where nothing is absurd.
  private static final double UNIT_INTERVAL = 0.5;
  private static final double FEET_A_METRE = 1 / 0.3048;

  private PositionDoubts() {}

  /** A warning if no survey with this time axis has such a spacing. */
  static Optional<String> ofSpacing(
      Geometry geometry, PositionSource source, TimeAxis time, boolean stacked) {
    double spacing = geometry.spacing();
    double record = time.count() * time.interval();
    boolean radar = time.interval() < RADAR_INTERVAL;
    boolean scaled = source != PositionSource.OFFSET && source != PositionSource.TRACE;
    // A window cut from a late part of the record is as wide as the whole.
    boolean wide =
        spacing > (radar ? WIDEST_RADAR : WIDEST_SEISMIC) * (record + Math.abs(time.start()));
    boolean close =
        scaled
            && spacing < DENSEST_SPREAD
            && spacing < (stacked ? CLOSEST_IN_PROFILE : CLOSEST_IN_GATHER) * time.interval();
    if (!geometry.isMetric() || time.interval() >= UNIT_INTERVAL || !(wide || close)) {
      return Optional.empty();
    }
    boolean degrees = close && spacing < 0.01 && geometry.x()[0] <= 360 && geometry.y()[0] <= 90;
    return Optional.of(
        "the %s put the traces %s apart, which is absurd for %s; %sgive filters the true 'spacing'"
            .formatted(
                source.words(),
                Dimension.LENGTH.format(spacing),
                wide
                    ? "a record of " + Dimension.TIME.format(record)
                    : "samples " + Dimension.TIME.format(time.interval()) + " apart",
                !scaled || source == PositionSource.WELL
                    ? "mend them with set-header, or "
                    : "give the reader the coordinates' true 'scalar'"
                        + (degrees ? " (or 'coordinate-units: degrees'), or " : ", or ")));
  }

  /** The warning for coordinates that disagree with the offsets, with the cause if it shows. */
  static String ofConflict(GatherStations stations) {
    double[] distances = stations.vectors.lengths();
    double[] ratios =
        IntStream.range(0, distances.length)
            .filter(i -> stations.stated[i] != 0)
            .mapToDouble(i -> distances[i] / Math.abs(stations.stated[i]))
            .toArray();
    double ratio = MapPositions.median(ratios);
    boolean steady =
        MapPositions.median(MapPositions.each(ratios.length, i -> Math.abs(ratios[i] / ratio - 1)))
            < 0.01;
    String warning = "the coordinates disagree with the offsets, so the offsets are used; ";
    if (steady && Math.abs(ratio * FEET_A_METRE - 1) < 0.01) {
      return warning
          + "those are 3.28 times as long, and if that is because they are in feet, 'geometry: receiver' or 'spacing' gives metres";
    }
    if (steady && Math.abs(ratio / FEET_A_METRE - 1) < 0.01) {
      return warning + "the coordinates are 3.28 times as far apart, as if they alone were in feet";
    }
    return warning + "'geometry: receiver' or the reader's 'scalar' would change that";
  }
}
