package org.dipflow.io.segy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Finds the length of traces whose headers state a wrong one: the shortest that divides the file,
 * with the first trace's count and interval found again at the start of every trace.
 */
final class SampleCountSearch {
  /** A 16-bit count starts again from 0 here. */
  private static final int WRAP = 1 << 16;

  // So few bytes more than stated are likelier a record mark than samples.
  private static final int RECORD_MARKS = 16;

  private final SharedFile file;

  /**
   * Traces that fill the file.
   *
   * @param certain false if the further bytes may as well be headers or record marks
   */
  record LikelyCount(TraceTable table, long stated, boolean certain) {
    boolean isWrapped() {
      return table.encoding().samples() >= WRAP && table.encoding().samples() % WRAP == stated;
    }
  }

  SampleCountSearch(SharedFile file) {
    this.file = file;
  }

  /** Searches the bytes of each guess in turn. A guess of 0 samples states no count. */
  Optional<LikelyCount> find(List<TraceFinder.Guess> guesses) throws IOException {
    for (TraceFinder.Guess guess : guesses) {
      TraceEncoding stated = guess.encoding();
      long bytes = guess.end() - guess.start();
      for (long length : divisors(bytes)) {
        long samples = (length - stated.headerBytes()) / stated.format().bytes;
        if (samples < 1 || samples > TraceEncoding.MAX_SAMPLES) {
          continue;
        }
        TraceEncoding encoding = stated.withSamples((int) samples);
        long surplus = length - stated.traceBytes();
        var found =
            new LikelyCount(
                new TraceTable(encoding, guess.start(), bytes / length, null),
                stated.samples(),
                stated.samples() == 0
                    || surplus < 0
                    || samples % WRAP == stated.samples()
                    || (surplus > RECORD_MARKS && surplus % SegyKeys.HEADER != 0));
        // Several traces of the stated length would pass for one longer trace.
        boolean several = stated.samples() > 0 && length % stated.traceBytes() == 0;
        if (encoding.traceBytes() == length
            && (found.isWrapped() || (!several && found.table().size() > 1))
            && repeatsItsHeader(found)) {
          return Optional.of(found);
        }
      }
    }
    return Optional.empty();
  }

  private static long[] divisors(long number) {
    return LongStream.rangeClosed(1, (long) Math.sqrt((double) number))
        .filter(each -> number % each == 0)
        .flatMap(each -> LongStream.of(each, number / each))
        .sorted()
        .distinct()
        .toArray();
  }

  private boolean repeatsItsHeader(LikelyCount found) throws IOException {
    TraceTable table = found.table();
    int sampling = table.header(file, 0).int32(SegyKeys.NS.position());
    // Zeros are found anywhere, so they prove nothing by themselves.
    if (sampling == 0 && !(found.isWrapped() && found.stated() > 0)) {
      return false;
    }
    for (long index : table.sample()) {
      if (table.header(file, index).int32(SegyKeys.NS.position()) != sampling) {
        return false;
      }
    }
    return true;
  }
}
