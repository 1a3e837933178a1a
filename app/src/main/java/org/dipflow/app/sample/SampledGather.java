package org.dipflow.app.sample;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/** A gather, or a piece of a section or cube, with its traces' positions. */
public final class SampledGather {
  /** No excerpt has fewer traces, however long they are. */
  private static final int LEAST_EXCERPT = 48;

  private static final HeaderKey GELEV = HeaderKey.parse("gelev");

  private final Gather gather;
  private final GeometryFinder finder;
  private final Geometry geometry;
  private final int[] live;

  /** Places the traces of a gather. */
  public SampledGather(Gather gather, GeometryFinder finder, Log log) {
    this.gather = gather;
    this.finder = finder;
    geometry = finder.locate(gather, log);
    live =
        sorted(
            IntStream.range(0, gather.size()).filter(i -> hasData(gather.traces().get(i))),
            i -> geometry.isArea() && hasOffsets() ? distance(i) : geometry.along()[i]);
  }

  private static boolean hasData(Trace trace) {
    float[] samples = trace.samples();
    return trace.isLive()
        && IntStream.range(1, samples.length).anyMatch(t -> samples[t] != samples[0]);
  }

  /** Some indices in the order of a key. */
  public static int[] sorted(IntStream indices, IntToDoubleFunction key) {
    return indices
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(i -> i)
        .toArray();
  }

  /** The traces. */
  public Gather gather() {
    return gather;
  }

  /** Where they lie. */
  public Geometry geometry() {
    return geometry;
  }

  /** The traces that hold data, in order along the line, or of offset on an area. */
  public int[] live() {
    return live;
  }

  /** At most so many of the {@link #live} traces, evenly spread. */
  public int[] someLive(int most) {
    int count = Math.min(most, live.length);
    return IntStream.range(0, count)
        .map(i -> live[(int) ((i + 0.5) * live.length / count)])
        .toArray();
  }

  /** A trace's samples. */
  public float[] samples(int trace) {
    return gather.traces().get(trace).samples();
  }

  /** A trace's own time axis. */
  public TimeAxis time(int trace) {
    return gather.time().startingAt(gather.traces().get(trace).header().get(HeaderKey.DELRT));
  }

  /** The headers of the traces that hold data. */
  public List<Header> headers() {
    return Arrays.stream(live).mapToObj(i -> gather.traces().get(i).header()).toList();
  }

  /** Whether the traces have a source, and known distances from it. */
  public boolean hasOffsets() {
    return !finder.stacked()
        && geometry.isMetric()
        && geometry.hasOffsets()
        && Arrays.stream(geometry.offsets()).anyMatch(offset -> offset != geometry.offsets()[0]);
  }

  /** Whether the receivers differ in elevation about as much as in distance, as only in a well. */
  public boolean isWell() {
    var heights = headers().stream().mapToDouble(each -> each.get(GELEV)).summaryStatistics();
    var distances = IntStream.of(live).mapToDouble(this::distance).summaryStatistics();
    double ratio =
        (heights.getMax() - heights.getMin()) / (distances.getMax() - distances.getMin());
    return ratio > 0.8 && ratio < 3;
  }

  /** A trace's distance from the source, in metres. */
  public double distance(int trace) {
    return Math.abs(geometry.offsets()[trace]);
  }

  /** Each trace's position along its line, from 0 at the source to ±1 at the farther end. */
  public double[] sides() {
    double[] along = geometry.along();
    double source = along[sorted(IntStream.of(live), this::distance)[0]];
    double reach = Arrays.stream(along).map(at -> Math.abs(at - source)).max().orElseThrow();
    return Arrays.stream(along).map(at -> reach > 0 ? (at - source) / reach : 0).toArray();
  }

  /** Whether the spread reaches well to both sides of the source. */
  public boolean isSplit() {
    double[] sides = sides();
    var range = IntStream.of(live).mapToDouble(i -> sides[i]).summaryStatistics();
    return Math.min(-range.getMin(), range.getMax()) > 0.4;
  }

  /** The number of samples in all traces. */
  public long volume() {
    return (long) gather.size() * gather.time().count();
  }

  /** The traces nearest to the source, or else to the middle, that hold about so many samples. */
  public SampledGather excerpt(long volume) {
    long traces = Math.max(LEAST_EXCERPT, volume / Math.max(1, gather.time().count()));
    if (traces >= gather.size()) {
      return this;
    }
    double[] x = geometry.isArea() ? geometry.x() : geometry.along();
    double[] y = geometry.isArea() ? geometry.y() : new double[x.length];
    double middleX = Arrays.stream(x).average().orElseThrow();
    double middleY = Arrays.stream(y).average().orElseThrow();
    boolean source = hasOffsets();
    int[] nearest =
        sorted(
            IntStream.range(0, gather.size()),
            i -> source ? distance(i) : Math.hypot(x[i] - middleX, y[i] - middleY));
    return with(
        gather.withTraces(
            Arrays.stream(nearest).limit(traces).sorted().mapToObj(gather.traces()::get).toList()));
  }

  /** Other traces, placed by the same rules. */
  public SampledGather with(Gather other) {
    return new SampledGather(other, finder, Log.SILENT);
  }
}
