package org.dipflow.flows.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.jspecify.annotations.Nullable;

/** A dataset with its gathers found. Threads may share it. */
public final class IndexedInput implements TraceFeed {
  // A tile's own traces: few enough for a small heap, many enough that the overlap costs little.
  private static final int TILE_TRACES = 4096;
  private static final int TILE_SAMPLES = 8 << 20;

  private record Cut(long first, long end, long coreFirst, long coreEnd) {}

  private final class CutUnit implements Unit {
    private final Cut cut;
    private long[] numbers = {};

    CutUnit(Cut cut) {
      this.cut = cut;
    }

    @Override
    public Tile load() throws IOException {
      return load(false);
    }

    private Tile load(boolean toCopy) throws IOException {
      numbers = index.traces(cut.first(), Math.toIntExact(cut.end() - cut.first()));
      return new Tile(
          Gather.of(parts.time(), stored(numbers, toCopy)),
          (int) (cut.coreFirst() - cut.first()),
          (int) (cut.end() - cut.coreEnd()));
    }

    @Override
    public Tile loadToCopy() throws IOException {
      return load(true);
    }

    @Override
    public String name(int place) {
      return parts.name(numbers[place]);
    }
  }

  private final JoinedDatasets parts;
  private final GatherIndex index;
  private final Log log;
  private final Layout layout;

  IndexedInput(JoinedDatasets parts, GatherIndex index, Log log) {
    this(
        parts,
        index,
        Layout.of(parts.time())
            .withFileHeader(parts.fileHeader())
            .withCustomKeys(parts.customKeys()),
        log);
  }

  private IndexedInput(JoinedDatasets parts, GatherIndex index, Layout base, Log log) {
    this.parts = parts;
    this.index = index;
    this.log = log;
    long largest =
        index.grouping().kind() == Layout.Grouping.SECTION
            ? Math.min(index.longestRun(), tile())
            : index.longestRun();
    Layout found =
        base.withGrouping(index.grouping().kind(), index.grouping().keys())
            .withLargestGather((int) Math.min(Integer.MAX_VALUE, largest));
    found = parts.paths().size() > 1 ? found.withChange(Layout.Change.JOINED) : found;
    layout = index.order() != null ? found.withChange(Layout.Change.SORTED) : found;
  }

  /** Arranges the traces that an earlier pass left, whose layout is otherwise kept. */
  public static IndexedInput of(
      JoinedDatasets parts, Layout before, TraceArrangement wanted, Log log) throws IOException {
    return new IndexedInput(
        parts, GatherIndex.build(parts, wanted, Log.SILENT), before.derivedFrom(null), log);
  }

  private int tile() {
    return Math.max(256, Math.min(TILE_TRACES, TILE_SAMPLES / Math.max(1, parts.time().count())));
  }

  /** The traces in the order stored, unchecked. */
  public JoinedDatasets dataset() {
    return parts;
  }

  /** The number of gathers, of a cube's lines, or of sections. */
  public int gathers() {
    return index.runs();
  }

  /** Where a gather starts among the traces; at {@link #gathers}, their number. */
  public long start(int gather) {
    return index.starts()[gather];
  }

  /**
   * A gather, a cube's line, or as much of a section's start as {@link Layout#largestGather}
   * allows.
   */
  public Gather gather(int gather) throws IOException {
    return read(
        start(gather), (int) Math.min(layout.largestGather(), start(gather + 1) - start(gather)));
  }

  /**
   * Consecutive traces of the order, made finite as by {@link SampleScreen}, for a command that
   * looks at data and runs no flow. It fails if the files have changed since they were opened.
   */
  public Gather read(long first, int count) throws IOException {
    long[] numbers = index.traces(first, count);
    List<Trace> traces = stored(numbers, false);
    parts.watch().checkAfterRead(count);
    traces.stream()
        .mapToInt(trace -> (int) trace.header().get(HeaderKey.TRID))
        .distinct()
        .forEach(trid -> SampleScreen.warnOfOtherDomain(trid, log));
    for (int i = 0; i < count; i++) {
      long number = numbers[i];
      traces.set(i, SampleScreen.finite(traces.get(i), unused -> parts.name(number), log));
    }
    return Gather.of(parts.time(), traces);
  }

  private List<Trace> stored(long[] numbers, boolean toCopy) throws IOException {
    int count = numbers.length;
    List<Trace> traces = new ArrayList<>(count);
    for (int from = 0, i = 1; i <= count; i++) {
      if (i == count || numbers[i] != numbers[i - 1] + 1) {
        long first = numbers[from];
        for (Trace trace :
            toCopy ? parts.tracesToCopy(first, i - from) : parts.traces(first, i - from)) {
          traces.add(TraceIntake.admit(trace, index.allAuxiliary()));
        }
        from = i;
      }
    }
    return traces;
  }

  /** Saves the index into a new folder, so that other processes need not build it. */
  public void saveIndex(Path folder) throws IOException {
    index.save(folder);
    parts.save(folder);
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public boolean isArranged() {
    return true;
  }

  @Override
  public Units cut(int traces, int lines) {
    List<Cut> cuts =
        switch (layout.grouping()) {
          case GATHERS -> slabs(1, 0);
          case CUBE ->
              slabs(
                  lines == 0 ? 1 : Math.max(2L * lines, tile() / Math.max(1, index.longestRun())),
                  lines);
          case SECTION -> tiles(Math.max(tile(), 2L * traces), traces);
        };
    long largest = cuts.stream().mapToLong(cut -> cut.end() - cut.first()).max().orElse(0);
    return new Units() {
      @Override
      public long count() {
        return cuts.size();
      }

      @Override
      public long largest() {
        return largest;
      }

      @Override
      public @Nullable Unit get(long unit) {
        return unit < cuts.size() ? new CutUnit(cuts.get((int) unit)) : null;
      }
    };
  }

  /** Groups of runs, with further runs on each side. */
  private List<Cut> slabs(long runs, long halo) {
    long size = gathers() <= runs + 2 * halo ? gathers() : runs;
    return new AbstractList<>() {
      @Override
      public Cut get(int slab) {
        long first = slab * size;
        return new Cut(at(first - halo), at(first + size + halo), at(first), at(first + size));
      }

      private long at(long run) {
        return start((int) Math.max(0, Math.min(gathers(), run)));
      }

      @Override
      public int size() {
        return size == 0 ? 0 : (int) ((gathers() + size - 1) / size);
      }
    };
  }

  /** Pieces of each section, with further traces on each side. */
  private List<Cut> tiles(long traces, long halo) {
    List<Cut> cuts = new ArrayList<>();
    for (int section = 0; section < gathers(); section++) {
      long first = start(section);
      long end = start(section + 1);
      long size = end - first <= traces + 2 * halo ? end - first : traces;
      for (long at = first; at < end; at += size) {
        cuts.add(
            new Cut(
                Math.max(first, at - halo),
                Math.min(end, at + size + halo),
                at,
                Math.min(end, at + size)));
      }
    }
    return cuts;
  }

  @Override
  public List<Path> files() {
    return parts.files();
  }

  @Override
  public void close() throws IOException {
    try (parts;
        SortedOrder unused = index.order()) {
      // Closes both.
    }
  }
}
