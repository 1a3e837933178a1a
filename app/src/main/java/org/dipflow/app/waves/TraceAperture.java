package org.dipflow.app.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Trace;

/**
 * Neighbouring live traces, few enough that a wavefront is nearly plane across them. Positions are
 * relative to their centre; on a line, {@code y} is 0.
 *
 * @param spacing the usual distance between neighbours
 */
record TraceAperture(List<Trace> traces, double[] x, double[] y, double spacing) {
  private static final int LINE_SPACINGS = 48;
  private static final int LINE_TRACES = 96;
  private static final int AREA_TRACES = 192;
  private static final int AREA_RADIUS_SPACINGS = 16;
  private static final int LEAST_AREA_TRACES = 24;

  private static TraceAperture of(
      List<Trace> all, int[] chosen, double[] x, double[] y, double spacing) {
    return new TraceAperture(
        Arrays.stream(chosen).mapToObj(all::get).toList(),
        centred(x, chosen),
        centred(y, chosen),
        spacing);
  }

  private static double[] centred(double[] values, int[] chosen) {
    double mean = mean(values, chosen);
    return Arrays.stream(chosen).mapToDouble(i -> values[i] - mean).toArray();
  }

  private static double mean(double[] values, int[] chosen) {
    return Arrays.stream(chosen).mapToDouble(i -> values[i]).average().orElse(0);
  }

  /** Cuts some traces into stretches of equal length along a coordinate. */
  static List<TraceAperture> along(List<Trace> all, int[] live, double[] position, double spacing) {
    int[] order = SampledGather.sorted(Arrays.stream(live), i -> position[i]);
    if (order.length < GatherSample.LEAST_TRACES) {
      return List.of();
    }
    double first = position[order[0]];
    double length = position[order[order.length - 1]] - first;
    double pieces = Math.max(1, Math.rint(length / spacing / LINE_SPACINGS + 0.25));
    Map<Long, List<Integer>> stretches = new TreeMap<>();
    for (int i : order) {
      long piece = (long) Math.min(pieces - 1, (position[i] - first) / length * pieces);
      stretches.computeIfAbsent(piece, unused -> new ArrayList<>()).add(i);
    }
    return stretches.values().stream()
        .map(
            stretch ->
                GatherSample.spread(stretch, LINE_TRACES).stream().mapToInt(i -> i).toArray())
        .map(chosen -> of(all, chosen, position, new double[position.length], spacing))
        .filter(TraceAperture::isUsable)
        .toList();
  }

  /** The traces nearest to the middle of an area. */
  static List<TraceAperture> middle(List<Trace> all, int[] live, Geometry geometry) {
    double[] x = geometry.x();
    double[] y = geometry.y();
    double centreX = mean(x, live);
    double centreY = mean(y, live);
    IntToDoubleFunction distance = i -> Math.hypot(x[i] - centreX, y[i] - centreY);
    int[] order = SampledGather.sorted(Arrays.stream(live), distance);
    long near =
        Arrays.stream(order)
            .mapToDouble(distance)
            .filter(d -> d <= AREA_RADIUS_SPACINGS * geometry.spacing())
            .count();
    int[] chosen =
        Arrays.stream(order)
            .limit(Math.max(LEAST_AREA_TRACES, Math.min(AREA_TRACES, near)))
            .toArray();
    return Stream.of(of(all, chosen, x, y, geometry.spacing()))
        .filter(TraceAperture::isUsable)
        .toList();
  }

  private boolean isUsable() {
    return size() >= GatherSample.LEAST_TRACES && span() > 0;
  }

  int size() {
    return x.length;
  }

  boolean isArea() {
    return extent(y) > 0;
  }

  /** The length, or the longer side. */
  double span() {
    return Math.max(extent(x), extent(y));
  }

  private static double extent(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
