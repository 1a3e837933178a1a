package org.dipflow.app.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/** Apertures from a few gathers along a file, and the kind of geometry that they have. */
final class ApertureSample {
  private static final int APERTURES_A_GATHER = 6;
  private static final int AREAS = 3;

  /** Traces this near to an even grid, in spacings, suit an f-k filter. */
  private static final double EVEN = 0.1;

  private final TimeAxis time;
  private final boolean stacked;
  private final List<TraceAperture> straight = new ArrayList<>();
  private final List<TraceAperture> radial = new ArrayList<>();
  private final List<Double> spacings = new ArrayList<>();
  private boolean area;
  private boolean metric;
  private boolean even = true;
  private int mostTraces;

  /**
   * An empty sample.
   *
   * @param stacked whether the traces are a section or a cube
   */
  ApertureSample(TimeAxis time, boolean stacked) {
    this.time = time;
    this.stacked = stacked;
  }

  /** Adds a gather, unless it has too few traces or another kind of geometry than the first. */
  void add(Gather gather, Geometry geometry) {
    List<Trace> traces = gather.traces();
    int[] live = IntStream.range(0, traces.size()).filter(i -> hasData(traces.get(i))).toArray();
    double spacing = geometry.spacing();
    List<TraceAperture> outwards = new ArrayList<>();
    if (!stacked && geometry.isMetric() && geometry.hasOffsets()) {
      double[] offsets = geometry.offsets();
      double[] distances = Arrays.stream(offsets).map(Math::abs).toArray();
      Arrays.stream(live)
          .boxed()
          .collect(Collectors.partitioningBy(i -> offsets[i] < 0 && !geometry.isArea()))
          .values()
          .forEach(
              side ->
                  outwards.addAll(
                      TraceAperture.along(
                          traces, side.stream().mapToInt(i -> i).toArray(), distances, spacing)));
    }
    List<TraceAperture> across =
        geometry.isArea()
            ? TraceAperture.middle(traces, live, geometry)
            : outwards.isEmpty()
                ? TraceAperture.along(traces, live, geometry.along(), spacing)
                : List.of();
    boolean alike =
        spacings.isEmpty() || (area == geometry.isArea() && metric == geometry.isMetric());
    if (alike && !(across.isEmpty() && outwards.isEmpty())) {
      area = geometry.isArea();
      metric = geometry.isMetric();
      even &= geometry.unevenness() < EVEN;
      spacings.add(spacing);
      mostTraces = Math.max(mostTraces, live.length);
      straight.addAll(TraceAperture.spread(across, APERTURES_A_GATHER));
      radial.addAll(TraceAperture.spread(outwards, APERTURES_A_GATHER));
    }
  }

  private static boolean hasData(Trace trace) {
    float[] samples = trace.samples();
    return trace.isLive()
        && IntStream.range(1, samples.length).anyMatch(t -> samples[t] != samples[0]);
  }

  /** Apertures on the map, or along a line that has no source. */
  List<TraceAperture> straight() {
    return area ? TraceAperture.spread(straight, AREAS) : straight;
  }

  /** Apertures whose coordinate is the distance from the source. */
  List<TraceAperture> radial() {
    return radial;
  }

  TimeAxis time() {
    return time;
  }

  int gathers() {
    return spacings.size();
  }

  /** The median distance between neighbours, in metres or as 1 trace step. */
  double spacing() {
    return spacings.stream().sorted().toList().get(spacings.size() / 2);
  }

  boolean isStacked() {
    return stacked;
  }

  boolean isArea() {
    return area;
  }

  /** Whether the gathers are areas whose measured middle spans at least half of their side. */
  boolean isSmallArea() {
    return area && straight.stream().allMatch(middle -> 4 * middle.size() >= mostTraces);
  }

  boolean isEven() {
    return even;
  }

  boolean isMetric() {
    return metric;
  }
}
