package org.dipflow.io.segy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.param.Settings;

/** Finds the traces of a file, by trying what its headers suggest against its size and content. */
final class TraceFinder {
  /** A guess that traces of one encoding fill the bytes from a start to an end. */
  record Guess(TraceEncoding encoding, long start, long end) {
    TraceTable table() {
      return new TraceTable(encoding, start, (end - start) / encoding.traceBytes(), null);
    }
  }

  // Twelve bytes of index a trace.
  private static final int MAX_UNEVEN = 10_000_000;

  private final SharedFile file;
  private final Settings settings;
  private final Log log;

  TraceFinder(SharedFile file, Settings settings, Log log) {
    this.file = file;
    this.settings = settings;
    this.log = log;
  }

  /** The first guess that fills its bytes exactly, with a like header at each trace's start. */
  Optional<TraceTable> exact(List<Guess> guesses) throws IOException {
    TraceTable best = null;
    for (Guess guess : guesses) {
      TraceTable table = guess.table();
      if (table.end() == guess.end && (best == null || divides(table, best)) && isRegular(table)) {
        best = table;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Whether a table parts the same bytes into shorter traces: a wrong count may span several. */
  private static boolean divides(TraceTable finer, TraceTable coarser) {
    return finer.size() > coarser.size()
        && finer.start() == coarser.start()
        && finer.end() == coarser.end()
        && finer.encoding().headerBytes() == coarser.encoding().headerBytes();
  }

  /**
   * The traces of a file that no guess fits exactly; none if the guesses are simply wrong.
   *
   * @param fixed whether the file says that all traces are alike
   * @throws DataException if it is cut off or its lengths vary, and the user has not allowed that
   */
  Optional<TraceTable> inexact(List<Guess> guesses, boolean fixed) throws IOException {
    Guess first = guesses.get(0);
    boolean fills = first.table().end() == first.end;
    for (Guess guess : guesses) {
      TraceTable table = guess.table();
      if (!fills && table.size() > 1 && isRegular(table) && !endsWithShorterTrace(guess)) {
        return Optional.of(cutOff(table));
      }
    }
    TraceTable walked = walk(first);
    if (walked.end() == first.end && walked.size() > 0) {
      return Optional.of(uneven(walked));
    }
    Optional<TraceTable> counted = counted(guesses);
    if (counted.isPresent()) {
      return counted;
    }
    if (fills && (fixed || isMostlyRegular(first.table()))) {
      return Optional.of(first.table());
    }
    if (walked.size() > 1 && shortest(walked) < walked.encoding().samples()) {
      return Optional.of(uneven(cutOff(walked)));
    }
    if (fills) {
      if (first.encoding.su()) {
        return Optional.empty();
      }
      log.warn(
          "the size fits traces of "
              + first.encoding.samples()
              + " samples, but most trace headers look damaged; check sample-format");
      return Optional.of(first.table());
    }
    return first.table().size() <= 1 || isMostlyRegular(first.table())
        ? Optional.of(cutOff(first.table()))
        : Optional.empty();
  }

  /** The traces by the file's size and content, where no stated count is right. */
  Optional<TraceTable> counted(List<Guess> guesses) throws IOException {
    SampleCountSearch.LikelyCount found = new SampleCountSearch(file).find(guesses).orElse(null);
    if (found == null) {
      return Optional.empty();
    }
    int samples = found.table().encoding().samples();
    String stated = "the headers state " + found.stated() + " samples a trace";
    if (!found.certain()) {
      throw new DataException(
          file.path()
              + ": "
              + stated
              + ", but each has room for "
              + samples
              + "; if the rest is samples too, and no further header or record mark, read with samples: "
              + samples);
    }
    log.warn(
        stated
            + (found.isWrapped() ? ", as their 16 bits overflow" : "")
            + "; using "
            + samples
            + ", which fits the file (override: samples)");
    return Optional.of(found.table());
  }

  /** The traces of guesses that have the user's count, whatever the headers say. */
  TraceTable given(List<Guess> guesses) throws IOException {
    Optional<TraceTable> exact = exact(guesses);
    if (exact.isPresent()) {
      return exact.get();
    }
    Guess guess =
        guesses.stream()
            .filter(each -> each.table().end() == each.end)
            .findFirst()
            .orElse(guesses.get(0));
    if (!isMostlyRegular(guess.table())) {
      log.warn(
          "with "
              + guess.encoding.samples()
              + " samples a trace, most trace headers look damaged; check samples");
    }
    return guess.table().end() == guess.end ? guess.table() : cutOff(guess.table());
  }

  /** Whether sampled headers all state the same count, right or wrong. */
  boolean isRegular(TraceTable table) throws IOException {
    long stated = table.size() == 0 ? 0 : TraceTable.statedSamples(table.header(file, 0));
    for (long index : table.sample()) {
      if (TraceTable.statedSamples(table.header(file, index)) != stated) {
        return false;
      }
    }
    return true;
  }

  /** Whether most sampled headers state the first one's count or its interval. */
  private boolean isMostlyRegular(TraceTable table) throws IOException {
    List<HeaderBytes> headers = table.sampleHeaders(file);
    return Stream.of(SegyKeys.NS, SegyKeys.DT)
        .anyMatch(
            key ->
                2
                        * headers.stream()
                            .skip(1)
                            .filter(
                                header ->
                                    header.get(key) == headers.get(0).get(key)
                                        || (key.equals(SegyKeys.NS)
                                            && header.get(key) == table.encoding().samples()))
                            .count()
                    >= headers.size() - 1);
  }

  private boolean endsWithShorterTrace(Guess guess) throws IOException {
    long rest = guess.end - guess.table().end();
    return rest > SegyKeys.HEADER
        && walk(new Guess(guess.encoding, guess.table().end(), guess.end)).end() == guess.end;
  }

  /** Goes from trace to trace by the counts in their headers, as far as those make sense. */
  private TraceTable walk(Guess guess) throws IOException {
    TraceEncoding encoding = guess.encoding;
    LongStream.Builder offsets = LongStream.builder().add(guess.start);
    IntStream.Builder headerBytes = IntStream.builder();
    long at = guess.start;
    int count = 0;
    int longest = 0;
    double interval = -1;
    while (at + SegyKeys.HEADER <= guess.end) {
      HeaderBytes header =
          encoding.fields(
              Arrays.copyOf(file.bytes(at, encoding.headerBytes()), encoding.headerBytes()));
      int extra = ExtensionHeader.isIn(header) ? header.uint16(ExtensionHeader.HEADERS) : 0;
      int headers = extra == 0 ? encoding.headerBytes() : SegyKeys.HEADER * (1 + extra);
      long samples = TraceTable.statedSamples(header);
      interval = count == 0 ? header.get(SegyKeys.DT) : interval;
      at += headers + samples * encoding.format().bytes;
      if (samples == 0
          || samples > TraceEncoding.MAX_SAMPLES
          || headers > encoding.headerBytes()
          || at > guess.end
          || header.get(SegyKeys.DT) != interval) {
        break;
      }
      if (++count > MAX_UNEVEN) {
        throw new DataException(
            file.path() + " has over " + MAX_UNEVEN + " traces of unequal length; split the file");
      }
      offsets.add(at);
      headerBytes.add(headers);
      longest = Math.max(longest, (int) samples);
    }
    return new TraceTable(
        count == 0 ? encoding : encoding.withSamples(longest),
        guess.start,
        count,
        new TraceTable.Uneven(offsets.build().toArray(), headerBytes.build().toArray()));
  }

  private static int shortest(TraceTable table) {
    return LongStream.range(0, table.size()).mapToInt(table::samples).min().orElse(0);
  }

  private TraceTable uneven(TraceTable table) {
    int longest = table.encoding().samples();
    if (shortest(table) == longest) {
      return table;
    }
    String range = "from " + shortest(table) + " to " + longest + " samples";
    if (settings.get(SegyOptions.LENGTHS) == SegyOptions.Lengths.REFUSE) {
      long other =
          LongStream.range(0, table.size())
              .filter(index -> table.samples(index) != table.samples(0))
              .findFirst()
              .orElseThrow();
      throw new DataException(
          file.path()
              + ": trace lengths vary "
              + range
              + ", first at trace "
              + (other + 1)
              + " (byte "
              + table.offset(other)
              + "); read with lengths: pad to fill the short ones with zeros");
    }
    log.note("trace lengths vary " + range + "; padding with zeros");
    return table;
  }

  private TraceTable cutOff(TraceTable table) {
    return cutOff(
        table,
        "trace "
            + (table.size() + 1)
            + ", which starts at byte "
            + table.end()
            + ", is cut off at byte "
            + file.size()
            + (table.size() > 1
                ? " (or those are stray bytes)"
                : " (or those are stray bytes, or the file needs another number of samples)"));
  }

  /** Refuses a file whose traces end too soon, unless the user keeps the whole ones. */
  TraceTable cutOff(TraceTable table, String fault) {
    String whole =
        table.size() == 1 ? "the 1 whole trace" : "the " + table.size() + " whole traces";
    if (settings.get(SegyOptions.TRUNCATED) == SegyOptions.Truncated.REFUSE) {
      throw new DataException(
          file.path() + ": " + fault + "; read with truncated: keep to use " + whole);
    }
    log.warn(fault + "; keeping " + whole);
    return table;
  }
}
