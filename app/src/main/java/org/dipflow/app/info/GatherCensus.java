package org.dipflow.app.info;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;

/** The sizes of a dataset's gathers, and the geometry of a few spread through it. */
final class GatherCensus {
  private static final int LOOKED_AT = 9;
  private static final int MOST_TRACES = 20_000;
  private static final int MOST_SAMPLES = 8 << 20;
  private static final int MOST_LABELS = 20_000;

  final LongSummaryStatistics sizes;

  /** How the first gather with live traces lies, in words; empty if there is none. */
  String geometry = "";

  boolean area;

  private final List<Double> spacings = new ArrayList<>();

  GatherCensus(IndexedInput input, Log log) throws IOException {
    int count = input.gathers();
    sizes =
        IntStream.range(0, count)
            .mapToLong(i -> input.start(i + 1) - input.start(i))
            .summaryStatistics();
    // A cube's lines are located together, as a filter sees them.
    boolean cube = input.layout().grouping() == Layout.Grouping.CUBE;
    int looks = Math.min(count, cube ? 1 : LOOKED_AT);
    int most =
        Math.max(
            1, Math.min(MOST_TRACES, MOST_SAMPLES / Math.max(1, input.layout().time().count())));
    for (int look = 0; look < looks; look++) {
      int index = (int) ((long) look * (count - 1) / Math.max(1, looks - 1));
      long size = input.start(cube ? count : index + 1) - input.start(index);
      inspect(input.read(input.start(index), (int) Math.min(most, size)), input.layout(), log);
    }
    if (!geometry.isEmpty() && spacings.isEmpty()) {
      log.warn("the headers give no trace spacing; give filters a spacing, or dips in ms/trace");
    } else if (!spacings.isEmpty() && Collections.max(spacings) > 1.1 * Collections.min(spacings)) {
      log.note(
          "the spacing differs between gathers, from "
              + Dimension.LENGTH.format(Collections.min(spacings))
              + " to "
              + Dimension.LENGTH.format(Collections.max(spacings)));
    }
    if (count > 1 && sizes.getMax() == 1) {
      log.warn("every gather has one trace; choose another gather key, or sort");
    }
  }

  /** The median spacing in metres, if the headers give one. */
  Optional<Double> spacing() {
    return spacings.stream().sorted().skip(spacings.size() / 2).findFirst();
  }

  private void inspect(Gather gather, Layout layout, Log log) {
    List<Trace> live = gather.traces().stream().filter(Trace::isLive).toList();
    if (live.size() < 2) {
      return;
    }
    if (live.stream().mapToDouble(trace -> trace.header().get(HeaderKey.DELRT)).distinct().count()
        > 1) {
      log.warn("traces of one gather start at different times (delrt)");
    }
    var said = new CollectedMessages();
    Geometry located = GeometryFinder.of(layout).locate(gather, said);
    said.warnings().forEach(log::warn);
    if (geometry.isEmpty()) {
      geometry = String.join("; ", said.notes()).replaceFirst("^geometry ", "");
      area = located.isArea();
    }
    if (located.isMetric()) {
      spacings.add(located.spacing());
    }
    if (located.lines().stream().anyMatch(line -> repeats(line, located.along()))) {
      log.note("some traces of one gather share a position");
    }
  }

  private static boolean repeats(int[] line, double[] along) {
    return IntStream.range(1, line.length).anyMatch(i -> along[line[i]] == along[line[i - 1]]);
  }

  /** Warns if the keys of a gather come back later . */
  static void checkOrder(IndexedInput input, Log log) throws IOException {
    List<HeaderKey> keys = input.layout().keys();
    Set<List<Double>> seen = new HashSet<>();
    for (int i = 0; !keys.isEmpty() && i < Math.min(input.gathers(), MOST_LABELS); i++) {
      Header header = input.read(input.start(i), 1).traces().get(0).header();
      if (!seen.add(keys.stream().map(header::get).toList())) {
        log.warn(
            Grouping.of(input.layout()).label(header)
                + " comes again at trace "
                + (input.start(i) + 1)
                + " and starts another gather; read with sort to join them");
        return;
      }
    }
  }
}
