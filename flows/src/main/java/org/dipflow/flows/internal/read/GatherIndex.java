package org.dipflow.flows.internal.read;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * Where the gathers, lines or sections of a dataset start.
 *
 * @param starts places in the order; the last is the number of traces
 * @param order null for the dataset's own
 * @param allAuxiliary whether the trace codes, which make every trace auxiliary, are to be
 *     disbelieved
 */
record GatherIndex(
    Grouping grouping, long[] starts, @Nullable SortedOrder order, boolean allAuxiliary) {
  private static final int SORT_RUN = 500_000;
  private static final int BATCH = 32;
  // The longest stride between the headers looked at in a large dataset. A shorter gather between
  // two of equal keys is
  // parted when read.
  private static final int STRIDE = 256;

  static GatherIndex build(JoinedDatasets parts, TraceArrangement wanted, Log log)
      throws IOException {
    long firstPart = Arrays.stream(parts.starts()).filter(start -> start > 0).findFirst().orElse(0);
    List<Header> sample = parts.headers(0, (int) Math.min(firstPart, GroupingGuess.GLANCE));
    var glance = new GroupingGuess(sample, sample.size() == firstPart);
    boolean plain = glance.isPlain();
    if (!plain) {
      sample = parts.headers(0, (int) Math.min(firstPart, GroupingGuess.SAMPLE));
    }
    GroupingGuess guess = plain ? glance : new GroupingGuess(sample, sample.size() == firstPart);
    Optional<Grouping> stated = wanted.grouping(guess.isStacked());
    Grouping keyed = stated.orElseGet(() -> guess.grouping(parts.gatherKeys()));
    Optional<HeaderSweep> sweep = stated.isPresent() ? Optional.empty() : guess.sweep(keyed);
    Grouping grouping = sweep.isPresent() ? Grouping.by(List.of()) : keyed;
    SortedOrder order =
        wanted.sort().isEmpty() ? null : SortedOrder.sort(parts, wanted.sort(), SORT_RUN);
    // A new file starts a new gather, unless the traces are sorted or are all to be one.
    boolean joined =
        order != null
            || (wanted.grouping().isPresent()
                && grouping.kind() == Layout.Grouping.GATHERS
                && grouping.keys().isEmpty());
    long[] ends = joined ? new long[] {parts.size()} : parts.starts();
    LongStream.Builder starts = LongStream.builder().add(0);
    var search = new GatherIndex(grouping, ends, order, TraceIntake.allAuxiliary(sample, log));
    long at = 0;
    long length = 0;
    for (long end : ends) {
      while (at < end) {
        long next =
            sweep.isPresent()
                ? endOfSweep(parts, at, end, sweep.get())
                : grouping.keys().isEmpty() ? end : search.endOfGather(parts, at, end, length);
        length = next - at;
        at += length;
        starts.add(at);
      }
    }
    var index = new GatherIndex(grouping, starts.build().toArray(), order, search.allAuxiliary);
    if (wanted.grouping().isEmpty() && parts.size() > 0) {
      log.note(
          parts.size()
              + (parts.size() == 1 ? " trace" : " traces")
              + ", taken as "
              + grouping.describe(index.runs())
              + sweep.map(HeaderSweep::describe).orElse("")
              + " ('gather' overrides)");
    }
    return index;
  }

  private static long endOfSweep(Dataset dataset, long start, long limit, HeaderSweep sweep)
      throws IOException {
    Predicate<Header> end = sweep.end();
    long at = start;
    while (at < limit) {
      for (Header header : dataset.headers(at, (int) Math.min(BATCH, limit - at))) {
        if (end.test(header)) {
          return at;
        }
        at++;
      }
    }
    return limit;
  }

  /** The end of a run of equal keys, which goes on across strays as {@link Grouping#split} does. */
  private long endOfGather(Dataset dataset, long start, long limit, long usual) throws IOException {
    Header first = header(dataset, start);
    long end = endOfRun(dataset, first, start, limit, usual);
    for (long at = end; at < limit && at - end <= Grouping.MOST_STRAYS; ) {
      Header next = header(dataset, at);
      if (grouping.joins(first, next)) {
        end = endOfRun(dataset, first, at, limit, 0);
        at = end;
      } else if (grouping.isStray(next, first)) {
        at++;
      } else {
        break;
      }
    }
    return end;
  }

  /**
   * Finds a change of keys from a few headers: first where the last run's length points, else by
   * strides and bisection.
   */
  private long endOfRun(Dataset dataset, Header first, long start, long limit, long usual)
      throws IOException {
    long inside = start;
    int longest = dataset.size() <= GroupingGuess.SAMPLE ? 1 : STRIDE;
    if (longest > 1
        && usual > 1
        && usual <= 16 * STRIDE
        && start + usual <= limit
        && grouping.joins(first, header(dataset, start + usual - 1))) {
      inside = start + usual - 1;
    }
    long outside = inside + 1;
    for (long stride = 1;
        outside < limit && grouping.joins(first, header(dataset, outside));
        stride = Math.min(longest, 2 * stride)) {
      inside = outside;
      outside = Math.min(limit, inside + stride);
    }
    while (outside - inside > 1) {
      long middle = (inside + outside) / 2;
      if (grouping.joins(first, header(dataset, middle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  private Header header(Dataset dataset, long place) throws IOException {
    return dataset.headers(traces(place, 1)[0], 1).get(0);
  }

  /** The numbers of the traces at some places. */
  long[] traces(long first, int count) throws IOException {
    if (order != null) {
      return order.traces(first, count);
    }
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = first + i;
    }
    return numbers;
  }

  int runs() {
    return starts.length - 1;
  }

  long longestRun() {
    return IntStream.range(0, runs()).mapToLong(i -> starts[i + 1] - starts[i]).max().orElse(0);
  }

  /** Saves the index into a new folder, for other processes of the same run. */
  void save(Path folder) throws IOException {
    Files.createDirectory(folder);
    try (var out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.resolve("starts"))))) {
      out.writeUTF(grouping.kind().name());
      out.writeUTF(grouping.keys().stream().map(HeaderKey::name).collect(Collectors.joining(" ")));
      out.writeBoolean(allAuxiliary);
      out.writeInt(starts.length);
      for (long start : starts) {
        out.writeLong(start);
      }
    }
    if (order != null) {
      order.save(folder.resolve("order"));
    }
  }

  static GatherIndex load(Path folder) throws IOException {
    try (var in =
        new DataInputStream(
            new BufferedInputStream(Files.newInputStream(folder.resolve("starts"))))) {
      var grouping =
          new Grouping(
              Layout.Grouping.valueOf(in.readUTF()),
              Stream.of(in.readUTF().split(" ", -1))
                  .filter(name -> !name.isEmpty())
                  .map(HeaderKey::parse)
                  .toList());
      boolean allAuxiliary = in.readBoolean();
      long[] starts = new long[in.readInt()];
      for (int i = 0; i < starts.length; i++) {
        starts[i] = in.readLong();
      }
      Path order = folder.resolve("order");
      return new GatherIndex(
          grouping, starts, Files.exists(order) ? SortedOrder.load(order) : null, allAuxiliary);
    }
  }
}
