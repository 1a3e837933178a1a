package org.dipflow.io.segy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the traces of a file lie.
 *
 * @param start the offset of the first trace
 * @param uneven each trace's place and shape; null if all are alike
 */
record TraceTable(TraceEncoding encoding, long start, long size, @Nullable Uneven uneven) {
  /** The offset of each trace and of the end, and the bytes of each trace's headers. */
  record Uneven(long[] offsets, int[] headerBytes) {}

  private static final int SAMPLE_RUN = 8;
  private static final int SAMPLE_SPREAD = 56;

  /** The offset of a trace, or of the end. */
  long offset(long index) {
    return uneven == null ? start + index * encoding.traceBytes() : uneven.offsets[(int) index];
  }

  long end() {
    return offset(size);
  }

  int headerBytes(long index) {
    return uneven == null ? encoding.headerBytes() : uneven.headerBytes[(int) index];
  }

  int samples(long index) {
    return (int) (offset(index + 1) - offset(index) - headerBytes(index)) / encoding.format().bytes;
  }

  /** The first few traces, and others spread as far as the last. */
  long[] sample() {
    return LongStream.concat(
            LongStream.range(0, SAMPLE_RUN),
            LongStream.rangeClosed(1, SAMPLE_SPREAD).map(i -> (size - 1) * i / SAMPLE_SPREAD))
        .filter(index -> index >= 0 && index < size)
        .distinct()
        .toArray();
  }

  HeaderBytes header(SharedFile file, long index) throws IOException {
    return encoding.mend(
        Arrays.copyOf(file.bytes(offset(index), headerBytes(index)), encoding.headerBytes()));
  }

  /** The headers of the {@link #sample}. */
  List<HeaderBytes> sampleHeaders(SharedFile file) throws IOException {
    List<HeaderBytes> headers = new ArrayList<>();
    for (long index : sample()) {
      headers.add(header(file, index));
    }
    return headers;
  }

  /** The sample count that a trace's headers state. */
  static long statedSamples(HeaderBytes header) {
    long extended = ExtensionHeader.isIn(header) ? header.unsigned(ExtensionHeader.SAMPLES, 4) : 0;
    return extended != 0 ? extended : header.uint16(SegyKeys.NS.position());
  }
}
