package org.dipflow.io.segy;

import java.io.IOException;
import java.util.stream.IntStream;
import org.dipflow.spi.Log;

/** What the bits of four-byte samples say of their true format. */
final class SampleHints {
  private static final int TRACES = 16;
  private static final int WORDS = 1024;

  private SampleHints() {}

  /** Warns if IBM samples look like IEEE ones, or the reverse. */
  static void checkFormat(SharedFile file, TraceTable table, Log log) throws IOException {
    SampleFormat format = table.encoding().format();
    if (format != SampleFormat.IBM && format != SampleFormat.IEEE) {
      return;
    }
    // The fraction's first hex digit is never 0 in a normalised IBM float; in IEEE it often is.
    var digits = new int[16];
    long[] sample = table.sample();
    for (int i = 0; i < sample.length; i += 1 + sample.length / TRACES) {
      long index = sample[i];
      int count = Math.min(WORDS, table.samples(index));
      long middle =
          table.offset(index)
              + table.headerBytes(index)
              + 4L * ((table.samples(index) - count) / 2);
      var words = new HeaderBytes(file.bytes(middle, 4 * count), table.encoding().sampleOrder());
      for (int at = 1; at < 4 * count; at += 4) {
        int word = words.int32(at);
        digits[(word >> 20) & 15] += (word & 0xffffff) == 0 ? 0 : 1;
      }
    }
    int total = IntStream.of(digits).sum();
    if (format == SampleFormat.IBM && digits[0] >= 5 && digits[0] > 0.02 * total) {
      log.warn(
          "the header says IBM floats, but "
              + 100 * digits[0] / total
              + "% of the samples are unnormalised, as IEEE floats would be; if amplitudes look wrong, read with sample-format: ieee");
    } else if (format == SampleFormat.IEEE
        && digits[0] == 0
        && IntStream.of(digits).skip(1).allMatch(count -> count >= 10)) {
      log.warn(
          "the header says IEEE floats, but the samples have the bit pattern of IBM floats; if amplitudes look wrong, read with sample-format: ibm");
    }
  }

  /** The share of the non-zero floats from one offset to another whose size no recording has. */
  static double wildShare(HeaderBytes words, int from, int to) {
    int wild = 0;
    int total = 0;
    for (int at = from; at + 4 <= Math.min(to, words.bytes().length); at += 4) {
      int word = words.int32(at + 1);
      int exponent = ((word >> 23) & 255) - 127;
      total += word == 0 ? 0 : 1;
      wild += word != 0 && Math.abs(exponent) > 64 ? 1 : 0;
    }
    return total == 0 ? 0 : (double) wild / total;
  }
}
