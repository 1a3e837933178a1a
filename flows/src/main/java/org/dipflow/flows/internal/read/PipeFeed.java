package org.dipflow.flows.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.TraceStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers from a pipe, as they come. Sections and cubes come as loose traces, for a later pass to
 * arrange.
 */
public final class PipeFeed implements TraceFeed {
  private static final int LOOK_AHEAD_SAMPLES = 8 << 20;
  private static final int BATCH = 256;

  private final TraceStream stream;

  private final Deque<Trace> ahead = new ArrayDeque<>();
  private final Grouping grouping;
  private final Optional<HeaderSweep> sweep;
  private final boolean arranged;
  private final boolean allAuxiliary;
  private boolean ended;
  private long count;

  PipeFeed(TraceStream stream, TraceArrangement wanted, Log log) throws IOException {
    this.stream = stream;

    fill(
        Math.min(
            GroupingGuess.SAMPLE,
            Math.max(BATCH, LOOK_AHEAD_SAMPLES / Math.max(1, stream.time().count()))));
    List<Header> sample = ahead.stream().map(Trace::header).toList();
    var guess = new GroupingGuess(sample, ended);
    Optional<Grouping> stated = wanted.grouping(guess.isStacked());
    Grouping keyed = stated.orElseGet(() -> guess.grouping(stream.gatherKeys()));
    sweep = stated.isPresent() ? Optional.empty() : guess.sweep(keyed);
    grouping = sweep.isPresent() ? Grouping.by(List.of()) : keyed;
    arranged = grouping.kind() == Layout.Grouping.GATHERS;
    allAuxiliary = TraceIntake.allAuxiliary(sample, log);
    if (wanted.grouping().isEmpty() && !ahead.isEmpty()) {
      log.note(
          "the traces are taken as "
              + grouping.describe(-1)
              + sweep.map(HeaderSweep::describe).orElse("")
              + " ('gather' overrides)");
    }
  }

  private void fill(int traces) throws IOException {
    while (!ended && ahead.size() < traces) {
      Trace trace = stream.next();
      if (trace == null) {
        ended = true;
      } else {
        ahead.add(trace);
      }
    }
  }

  private boolean goesOn(Header first) throws IOException {
    Header next = ahead.getFirst().header();
    if (!grouping.joins(first, next) && grouping.isStray(next, first)) {
      fill(Grouping.MOST_STRAYS + 1);
    }
    return grouping.goesOn(first, ahead);
  }

  private @Nullable Unit next() throws IOException {
    Predicate<Header> turnsBack = sweep.map(HeaderSweep::end).orElse(header -> false);
    List<Trace> traces = new ArrayList<>();
    for (fill(1); !ahead.isEmpty(); fill(1)) {
      if (turnsBack.test(ahead.getFirst().header())
          || (!traces.isEmpty()
              && (arranged ? !goesOn(traces.get(0).header()) : traces.size() == BATCH))) {
        break;
      }
      traces.add(TraceIntake.admit(ahead.remove(), allAuxiliary));
      if (traces.size() % BATCH == 0) {
        HeapBudget.require(traces.size(), stream.time().count());
      }
    }
    var unit = new PipedUnit(Gather.of(stream.time(), traces), count);
    count += traces.size();
    return traces.isEmpty() ? null : unit;
  }

  private record PipedUnit(Gather gather, long before) implements Unit {
    @Override
    public Tile load() {
      return Tile.of(gather);
    }

    @Override
    public String name(int place) {
      return "trace " + (before + place + 1) + " of standard input";
    }
  }

  /** Whether the pipe has ended without a trace. */
  public boolean isEmpty() {
    return count == 0 && ahead.isEmpty();
  }

  @Override
  public Layout layout() {
    return Layout.of(stream.time())
        .withFileHeader(stream.fileHeader())
        .withCustomKeys(stream.customKeys())
        .withGrouping(grouping.kind(), grouping.keys());
  }

  @Override
  public boolean isArranged() {
    return arranged;
  }

  @Override
  public Units cut(int traces, int lines) {
    return new Units() {
      @Override
      public long count() {
        return -1;
      }

      @Override
      public long largest() {
        return 0;
      }

      @Override
      public @Nullable Unit get(long index) throws IOException {
        return next();
      }
    };
  }

  @Override
  public List<Path> files() {
    return stream.files();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
