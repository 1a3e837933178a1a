package org.dipflow.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.app.picture.AxisScale;
import org.dipflow.app.picture.DisplayGain;
import org.dipflow.app.picture.SeismicAxes;
import org.dipflow.app.picture.TraceDisplays;
import org.dipflow.flows.internal.geometry.Geometries;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;

/**
 * Copies of as much of a gather as a panel can show, line after line and in order of position,
 * under one display gain.
 *
 * @param firstLine the number of its first line, from 1
 * @param part which part it is; empty for all
 */
record GatherExcerpt(
    float[][] before, float[][] after, Geometry geometry, int firstLine, String part) {
  private static final int MOST_SAMPLES = 2 << 20;
  private static final int MOST_TRACES = 2000;

  /** Lines of an area side by side are hard to read with more traces than this. */
  private static final int AREA_TRACES = 200;

  /** The whole gather if it is small; else its middle lines, or the middle of its line. */
  static GatherExcerpt of(TimeAxis time, float[][] before, float[][] after, Geometry geometry) {
    List<int[]> all = geometry.lines();
    int most = Math.max(16, Math.min(MOST_TRACES, MOST_SAMPLES / time.count()));
    int count =
        Math.max(1, Math.min(all.size(), Math.min(most, AREA_TRACES) * all.size() / before.length));
    int first = (all.size() - count) / 2;
    List<int[]> lines = new ArrayList<>();
    IntStream.Builder picked = IntStream.builder();
    int size = 0;
    boolean cut = false;
    for (int[] line : all.subList(first, first + count)) {
      int length = Math.min(line.length, most);
      int skipped = (line.length - length) / 2;
      Arrays.stream(line, skipped, skipped + length).forEach(picked);
      lines.add(IntStream.range(size, size + length).toArray());
      size += length;
      cut |= length < line.length;
    }
    int[] traces = picked.build().toArray();
    String part =
        count == all.size()
            ? ""
            : (count == 1 ? "line " : "lines " + (first + 1) + " to ")
                + (first + count)
                + " of "
                + all.size();
    var excerpt =
        new GatherExcerpt(
            copy(before, traces),
            copy(after, traces),
            Geometries.pick(geometry, traces, lines),
            first + 1,
            cut ? "the middle " + size + " traces" + (part.isEmpty() ? "" : " of " + part) : part);
    DisplayGain gain = DisplayGain.soft(time);
    for (int i = 0; i < size; i++) {
      gain.apply(List.of(excerpt.before[i], excerpt.after[i]), time.interval());
    }
    return excerpt;
  }

  private static float[][] copy(float[][] samples, int[] traces) {
    return Arrays.stream(traces).mapToObj(i -> samples[i].clone()).toArray(float[][]::new);
  }

  float[][] removed() {
    float[][] removed = new float[before.length][];
    Arrays.setAll(removed, i -> TraceDisplays.minus(before[i], after[i]));
    return removed;
  }

  /** The axis across the traces. */
  AxisScale across() {
    int size = before.length;
    List<int[]> lines = geometry.lines();
    if (lines.size() > 1) {
      return SeismicAxes.gathers(
          "Line",
          IntStream.range(0, lines.size()).mapToObj(i -> Integer.toString(firstLine + i)).toList(),
          lines.stream().mapToLong(line -> line.length).toArray());
    }
    if (geometry.hasOffsets() && SeismicAxes.isOrdered(geometry.offsets())) {
      return SeismicAxes.traces(size, "Offset (m)", geometry.offsets());
    }
    double[] distances =
        Arrays.stream(geometry.along()).map(x -> x - geometry.along()[0]).toArray();
    return geometry.isMetric() && SeismicAxes.isOrdered(distances)
        ? SeismicAxes.traces(size, "Distance (m)", distances)
        : SeismicAxes.traces(size);
  }
}
