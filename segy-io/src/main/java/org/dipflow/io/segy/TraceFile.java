package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;

/** An open SEG-Y or SU file. */
final class TraceFile implements Dataset {
  // Past this length, one read for each header beats reading through the samples.
  private static final int LONG_TRACE = 4096;

  private final SharedFile file;
  private final TraceTable table;
  private final SegyOrigin origin;
  private final TimeAxis time;
  private final List<HeaderKey> customKeys;
  private final Map<String, String> facts;
  private final boolean checksCounts;
  private final IntervalWatch intervals;

  /**
   * Takes over an open file.
   *
   * @param sample the table's sampled headers
   */
  TraceFile(
      SharedFile file,
      TraceTable table,
      SegyOrigin origin,
      List<HeaderBytes> sample,
      IntervalWatch intervals,
      Map<String, String> facts) {
    this.intervals = intervals;
    this.file = file;
    this.table = table;
    this.origin = origin;
    this.time = origin.codec().axis(sample);
    this.customKeys = origin.codec().customKeys(sample);
    this.facts = Collections.unmodifiableMap(facts);
    BinaryHeader binary = origin.binary();
    this.checksCounts =
        table.uneven() == null
            && (binary == null || !binary.isFixed())
            && sample.stream().allMatch(header -> TraceTable.statedSamples(header) == time.count());
  }

  /** Makes something of one trace's bytes. */
  private interface Reader<T> {
    T read(long index, ByteBuffer block, int at);
  }

  @Override
  public List<Header> headers(long first, int count) throws IOException {
    return read(
        first,
        count,
        table.encoding().traceBytes() > LONG_TRACE,
        (index, block, at) -> Header.of(origin.codec(), header(index, block, at)));
  }

  @Override
  public List<Trace> traces(long first, int count) throws IOException {
    if (count == 0) {
      // A file without a whole trace may claim any length, so no room is made for one.
      Objects.checkFromIndexSize(first, 0, table.size());
      return List.of();
    }
    SampleCoder coder = table.encoding().newCoder();
    return read(
        first,
        count,
        false,
        (index, block, at) ->
            origin
                .codec()
                .trace(
                    header(index, block, at),
                    block,
                    at + table.headerBytes(index),
                    table.samples(index),
                    coder));
  }

  @Override
  public List<Trace> tracesToCopy(long first, int count) throws IOException {
    if (count == 0 || table.uneven() != null) {
      return traces(first, count);
    }
    SampleCoder coder = table.encoding().newCoder();
    return read(
        first,
        count,
        false,
        (index, block, at) ->
            origin
                .codec()
                .deferred(header(index, block, at), block, at + table.headerBytes(index), coder));
  }

  private <T> List<T> read(long first, int count, boolean headersOnly, Reader<T> reader)
      throws IOException {
    Objects.checkFromIndexSize(first, count, table.size());
    List<T> result = new ArrayList<>(count);
    TraceEncoding encoding = table.encoding();
    ByteBuffer block = file.borrow(headersOnly ? encoding.headerBytes() : encoding.traceBytes());
    try {
      int step = headersOnly ? 1 : block.capacity() / encoding.traceBytes();
      for (long from = first; from < first + count; from += step) {
        long to = Math.min(from + step, first + count);
        long start = table.offset(from);
        file.fill(
            block
                .clear()
                .limit(headersOnly ? table.headerBytes(from) : (int) (table.offset(to) - start)),
            start);
        for (long index = from; index < to; index++) {
          result.add(reader.read(index, block, (int) (table.offset(index) - start)));
        }
      }
    } finally {
      file.release(block);
    }
    return result;
  }

  private byte[] header(long index, ByteBuffer block, int at) {
    var header = new byte[table.encoding().headerBytes()];
    block.get(at, header, 0, table.headerBytes(index));
    HeaderBytes fields = table.encoding().mend(header);
    long stated = checksCounts ? TraceTable.statedSamples(fields) : 0;
    if (stated != 0 && stated != time.count()) {
      throw new DataException(
          file.path()
              + ": trace "
              + (index + 1)
              + ", at byte "
              + table.offset(index)
              + ", states "
              + stated
              + " samples where the others have "
              + time.count()
              + "; the file is damaged there, so copy it again");
    }
    intervals.see(fields, index);
    return header;
  }

  @Override
  public long size() {
    return table.size();
  }

  @Override
  public TimeAxis time() {
    return time;
  }

  @Override
  public FileHeader fileHeader() {
    return origin;
  }

  @Override
  public List<HeaderKey> customKeys() {
    return customKeys;
  }

  @Override
  public Map<String, String> facts() {
    return facts;
  }

  @Override
  public List<Path> files() {
    return List.of(file.path());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
