package org.dipflow.app.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.sample.Quantiles;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/** Apertures from a few gathers along a file, and the kind of geometry that they have. */
public final class ApertureSample {
  private static final int APERTURES_A_GATHER = 6;
  private static final int AREAS = 3;

  /** Traces this near to an even grid, in spacings, suit an f-k filter. */
  private static final double EVEN = 0.1;

  private final List<SampledGather> gathers;
  private final boolean stacked;
  private final List<TraceAperture> straight = new ArrayList<>();
  private final List<TraceAperture> radial = new ArrayList<>();

  ApertureSample(List<SampledGather> gathers, boolean stacked) {
    this.gathers = gathers;
    this.stacked = stacked;
    gathers.forEach(this::add);
  }

  private void add(SampledGather gather) {
    List<Trace> traces = gather.gather().traces();
    Geometry geometry = gather.geometry();
    int[] live = gather.live();
    double spacing = geometry.spacing();
    List<TraceAperture> outwards = new ArrayList<>();
    if (gather.hasOffsets()) {
      double[] offsets = geometry.offsets();
      double[] distances = Arrays.stream(offsets).map(Math::abs).toArray();
      for (boolean behind : List.of(false, true)) {
        int[] side =
            Arrays.stream(live)
                .filter(i -> (offsets[i] < 0 && !geometry.isArea()) == behind)
                .toArray();
        outwards.addAll(TraceAperture.along(traces, side, distances, spacing));
      }
    }
    List<TraceAperture> across =
        geometry.isArea()
            ? TraceAperture.middle(traces, live, geometry)
            : outwards.isEmpty()
                ? TraceAperture.along(traces, live, geometry.along(), spacing)
                : List.of();
    straight.addAll(GatherSample.spread(across, APERTURES_A_GATHER));
    radial.addAll(GatherSample.spread(outwards, APERTURES_A_GATHER));
  }

  /** Apertures on the map, or along a line that has no source. */
  List<TraceAperture> straight() {
    return isArea() ? GatherSample.spread(straight, AREAS) : straight;
  }

  /** Apertures whose coordinate is the distance from the source. */
  List<TraceAperture> radial() {
    return radial;
  }

  /** How many gathers were measured. */
  public int gathers() {
    return gathers.size();
  }

  /** Their time axis. */
  public TimeAxis time() {
    return gathers.get(0).gather().time();
  }

  /** The median distance between neighbours, in metres or as 1 trace step. */
  public double spacing() {
    return Quantiles.median(gathers.stream().mapToDouble(each -> each.geometry().spacing()));
  }

  /** Whether the traces are a section or a cube. */
  public boolean isStacked() {
    return stacked;
  }

  /** Whether they cover an area. */
  public boolean isArea() {
    return gathers.get(0).geometry().isArea();
  }

  /** Whether the gathers are areas whose measured middle spans at least half of their side. */
  public boolean isSmallArea() {
    int most = gathers.stream().mapToInt(each -> each.live().length).max().orElseThrow();
    return isArea() && straight.stream().allMatch(middle -> 4 * middle.size() >= most);
  }

  /** Whether they are evenly spaced. */
  public boolean isEven() {
    return gathers.stream().allMatch(each -> each.geometry().unevenness() < EVEN);
  }

  /** Whether positions are in metres. */
  public boolean isMetric() {
    return gathers.get(0).geometry().isMetric();
  }
}
