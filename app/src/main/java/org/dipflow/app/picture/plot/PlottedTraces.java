package org.dipflow.app.picture.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dipflow.app.picture.AxisScale;
import org.dipflow.app.picture.SeismicAxes;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Range;

/** The traces of a dataset that are plotted, and the axes on which they lie. */
final class PlottedTraces {
  /** Traces whose headers are looked at for the axes. */
  private static final int PROBES = 1500;

  /** How much longer than a trace the time axis may grow, to hold traces with different delays. */
  private static final int STRETCH = 8;

  /** Consecutive traces of one gather, and the number of the first within it, from 0. */
  record GatherStretch(int gather, long first, long count, long skipped) {}

  private final IndexedInput input;
  private final List<GatherStretch> runs;

  private PlottedTraces(IndexedInput input, List<GatherStretch> runs) {
    this.input = input;
    this.runs = runs;
  }

  /**
   * What a request names; if it names no gathers, the first that have no more than so many traces.
   */
  static PlottedTraces of(
      IndexedInput input, String name, PlotRequest request, long budget, Log log)
      throws IOException {
    if (input.start(input.gathers()) == 0 || input.layout().time().count() == 0) {
      throw new DataException(name + " holds no samples to plot");
    }
    List<GatherStretch> runs = new ArrayList<>();
    boolean any = false;
    long total = 0;
    for (int gather = 0; gather < input.gathers(); gather++) {
      if (request.gathers().isPresent() && !isChosen(input, gather, request.gathers().get())) {
        continue;
      }
      any = true;
      List<GatherStretch> parts = parts(input, gather, request.traces());
      total += parts.stream().mapToLong(GatherStretch::count).sum();
      if (request.gathers().isEmpty() && total > budget && !runs.isEmpty()) {
        log.note(
            "showing "
                + (gather == 1 ? "the first" : "the first " + gather)
                + " of "
                + input.gathers()
                + " gathers; --gathers picks others, or all");
        break;
      }
      runs.addAll(parts);
    }
    if (!any) {
      throw new UsageException(
          "--gathers: "
              + name
              + " has none of them; its "
              + keyName(input)
              + " goes from "
              + Dimension.NUMBER.format(key(input, 0))
              + " to "
              + Dimension.NUMBER.format(key(input, input.gathers() - 1)));
    }
    if (runs.isEmpty()) {
      throw new UsageException(
          "--traces: " + name + " has none of them; they count from 1 within each gather");
    }
    return new PlottedTraces(input, runs);
  }

  private static boolean isChosen(IndexedInput input, int gather, NumberChoice choice)
      throws IOException {
    return choice.equals(NumberChoice.ALL) || choice.contains(key(input, gather));
  }

  private static List<GatherStretch> parts(IndexedInput input, int gather, NumberChoice traces) {
    long start = input.start(gather);
    long size = input.start(gather + 1) - start;
    List<GatherStretch> parts = new ArrayList<>();
    for (Range<Double> range : traces.ranges()) {
      long from = (long) Math.max(1, Math.ceil(range.from())) - 1;
      long to = (long) Math.max(0, Math.min((double) size, range.to()));
      if (from < to) {
        parts.add(new GatherStretch(gather, start + from, to - from, from));
      }
    }
    return parts;
  }

  /** The key that names gathers: of several, the first that tells the first two gathers apart. */
  private static Optional<HeaderKey> namingKey(IndexedInput input) throws IOException {
    List<HeaderKey> keys = input.layout().keys();
    if (keys.size() < 2 || input.gathers() < 2) {
      return keys.stream().findFirst();
    }
    Header first = trace(input, 0).header();
    Header second = trace(input, input.start(1)).header();
    return keys.stream().filter(key -> first.get(key) != second.get(key)).findFirst();
  }

  private static String keyName(IndexedInput input) throws IOException {
    return namingKey(input).map(HeaderKey::name).orElse("gather");
  }

  private static double key(IndexedInput input, int gather) throws IOException {
    Optional<HeaderKey> key = namingKey(input);
    return key.isEmpty() ? gather + 1 : trace(input, input.start(gather)).header().get(key.get());
  }

  private static Trace trace(IndexedInput input, long place) throws IOException {
    return input.read(place, 1).traces().get(0);
  }

  List<GatherStretch> runs() {
    return runs;
  }

  long size() {
    return runs.stream().mapToLong(GatherStretch::count).sum();
  }

  /** The name of the one gather shown, if it has a name. */
  Optional<String> name() throws IOException {
    Header first = trace(input, runs.get(0).first()).header();
    boolean named =
        isOneGather() && input.layout().keys().stream().anyMatch(key -> first.get(key) != 0);
    return named ? Optional.of(Grouping.of(input.layout()).label(first)) : Optional.empty();
  }

  private boolean isOneGather() {
    return runs.get(0).gather() == runs.get(runs.size() - 1).gather();
  }

  /** The headers of traces spread evenly from the first to the last. */
  List<Header> probe(int most) throws IOException {
    long size = size();
    int count = (int) Math.min(size, most);
    List<Header> headers = new ArrayList<>();
    long before = 0;
    for (GatherStretch run : runs) {
      while (headers.size() < count) {
        long index = Math.round(headers.size() * (size - 1.0) / Math.max(1, count - 1)) - before;
        if (index >= run.count()) {
          break;
        }
        headers.add(trace(input, run.first() + index).header());
      }
      before += run.count();
    }
    return headers;
  }

  /** An axis that holds the live traces with their delays, or the part of it within a range. */
  TimeAxis time(Optional<Range<Double>> range) throws IOException {
    TimeAxis all = input.layout().time();
    double[] delays =
        probe(PROBES).stream()
            .filter(header -> Trace.Kind.of((int) header.get(HeaderKey.TRID)) != Trace.Kind.DEAD)
            .mapToDouble(header -> header.get(HeaderKey.DELRT))
            .sorted()
            .toArray();
    if (delays.length > 0) {
      long extra = Math.round((delays[delays.length - 1] - delays[0]) / all.interval());
      all =
          extra <= (long) STRETCH * all.count()
              ? new TimeAxis(all.count() + (int) extra, all.interval(), delays[0])
              : all.startingAt(delays[delays.length / 2]);
    }
    if (range.isEmpty()) {
      return all;
    }
    double from = Math.max(0, Math.ceil(all.indexOf(range.get().from()) - 1e-6));
    double to = Math.min(all.count() - 1, Math.floor(all.indexOf(range.get().to()) + 1e-6));
    if (to <= from) {
      throw new UsageException(
          "--time: the range holds fewer than two samples; the data run from "
              + Dimension.TIME.format(all.start())
              + " to "
              + Dimension.TIME.format(all.end()));
    }
    return new TimeAxis((int) (to - from) + 1, all.interval(), all.at(from));
  }

  /**
   * The axis across: by a key, by gather, by slope, by offset, by a stack's number, or by trace.
   */
  AxisScale across(Optional<HeaderKey> label) throws IOException {
    if (label.isEmpty() && !isOneGather()) {
      return gathers();
    }
    List<Header> headers = probe(PROBES);
    Optional<AxisScale> slopes = SeismicAxes.slopes(size(), headers);
    if (slopes.isPresent() && label.map(SeismicAxes.SLOWNESS::equals).orElse(true)) {
      return slopes.get();
    }
    boolean stacked = input.layout().grouping() != Layout.Grouping.GATHERS;
    List<HeaderKey> keys =
        label
            .map(List::of)
            .orElse(
                stacked
                    ? List.of(HeaderKey.XLINE, HeaderKey.ILINE, HeaderKey.CDP)
                    : List.of(HeaderKey.OFFSET));
    if (label.isEmpty() && input.layout().grouping() == Layout.Grouping.SECTION) {
      keys = List.of(HeaderKey.CDP);
    }
    for (HeaderKey key : keys) {
      double[] values = headers.stream().mapToDouble(header -> header.get(key)).toArray();
      if (label.isPresent() || SeismicAxes.isOrdered(values)) {
        return SeismicAxes.traces(size(), SeismicAxes.label(key), values);
      }
    }
    if (!stacked && headers.size() == size()) {
      double[] signed = signedOffsets(headers);
      if (SeismicAxes.isOrdered(signed)) {
        return SeismicAxes.traces(size(), SeismicAxes.label(HeaderKey.OFFSET), signed);
      }
    }
    return runs.get(0).skipped() == 0 && runs.size() == 1 ? SeismicAxes.traces(size()) : numbered();
  }

  private double[] signedOffsets(List<Header> headers) {
    Geometry geometry = GeometryFinder.of(input.layout()).locate(headers, Log.SILENT);
    return geometry.hasOffsets() ? geometry.offsets() : new double[1];
  }

  private AxisScale numbered() {
    if (runs.size() == 1) {
      return AxisScale.ofCells(
              "Trace",
              runs.get(0).skipped() + 1.0,
              runs.get(0).skipped() + (double) size(),
              (int) size())
          .marked(AxisScale::whole);
    }
    return SeismicAxes.gathers(
        "Traces",
        runs.stream()
            .map(
                run ->
                    (run.skipped() + 1)
                        + (run.count() > 1 ? "–" + (run.skipped() + run.count()) : ""))
            .toList(),
        runs.stream().mapToLong(GatherStretch::count).toArray());
  }

  private AxisScale gathers() throws IOException {
    Map<Integer, Long> sizes = sizes();
    List<String> names = new ArrayList<>();
    for (int gather : sizes.keySet()) {
      names.add(SeismicAxes.number(key(input, gather)));
    }
    return SeismicAxes.gathers(
        keyName(input), names, sizes.values().stream().mapToLong(size -> size).toArray());
  }

  private Map<Integer, Long> sizes() {
    return runs.stream()
        .collect(
            Collectors.toMap(GatherStretch::gather, GatherStretch::count, Long::sum, TreeMap::new));
  }

  /** Where one gather ends and the next starts, as fractions of the width; none if they crowd. */
  double[] borders() {
    long[] ends = sizes().values().stream().mapToLong(size -> size).toArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    return Arrays.stream(ends)
        .limit(ends.length > 40 ? 0 : ends.length - 1)
        .mapToDouble(end -> (double) end / ends[ends.length - 1])
        .toArray();
  }
}
