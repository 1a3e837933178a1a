package org.dipflow.io.segy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.TraceStream;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/** SU traces from a pipe. */
final class SuStream implements TraceStream {
  private static final String SOURCE = "the piped input";

  private final InputStream in;
  private final Settings settings;
  private final Log log;
  private final TraceEncoding encoding;
  private final SegyOrigin origin;
  private final List<HeaderBytes> sample;
  private final IntervalWatch intervals;
  private final SampleCoder coder;
  private final ByteBuffer samples;
  private long traces;
  private long position;

  SuStream(InputStream pipe, Settings settings, Log log) throws IOException {
    // Unwrapped, a FileInputStream would ask the pipe for its position.
    var buffered = new BufferedInputStream(pipe, 1 << 16);
    byte[] start = buffered.readNBytes(SuStart.LENGTH);
    this.in = new SequenceInputStream(new ByteArrayInputStream(start), buffered);
    this.settings = settings;
    this.log = log;
    var first = new SuStart(start, start.length < SuStart.LENGTH ? start.length : -1);
    this.encoding = first.encoding(SOURCE, settings, log);
    this.sample =
        first.headers(encoding.order()).stream()
            .map(header -> encoding.mend(header.bytes()))
            .toList();
    this.origin = SuStart.origin(encoding, sample, settings, log);
    this.intervals = new IntervalWatch(sample, settings, log);
    this.coder = encoding.newCoder();
    this.samples = ByteBuffer.allocate(4 * encoding.samples());
  }

  @Override
  public @Nullable Trace next() throws IOException {
    var header = new byte[SegyKeys.HEADER];
    int read = in.readNBytes(header, 0, header.length);
    if (read < header.length) {
      return read == 0 ? null : cutOff(read);
    }
    HeaderBytes fields = encoding.mend(header);
    int stated = (int) fields.get(SegyKeys.NS);
    int count = settings.isGiven(SegyOptions.SAMPLES) ? encoding.samples() : stated;
    if (count != encoding.samples()) {
      checkLength(count);
    }
    read += in.readNBytes(samples.array(), 0, 4 * count);
    if (read < header.length + 4 * count) {
      return cutOff(read);
    }
    intervals.see(fields, traces++);
    position += read;
    return origin.codec().trace(header, samples, 0, count, coder);
  }

  private void checkLength(int count) {
    boolean shorter = count > 0 && count < encoding.samples();
    if (!shorter || settings.get(SegyOptions.LENGTHS) == SegyOptions.Lengths.REFUSE) {
      throw new DataException(
          SOURCE
              + ": trace "
              + (traces + 1)
              + ", at byte "
              + position
              + ", states "
              + count
              + " samples where the first has "
              + encoding.samples()
              + (shorter
                  ? "; read with lengths: pad to fill it with zeros"
                  : "; unless the data is damaged, save it to a file and read that with lengths: pad, or give the true number of samples"));
    }
    log.note("traces shorter than the first are padded with zeros");
  }

  private @Nullable Trace cutOff(int read) {
    String fault =
        "trace "
            + (traces + 1)
            + ", which starts at byte "
            + position
            + ", is cut off at byte "
            + (position + read);
    if (settings.get(SegyOptions.TRUNCATED) == SegyOptions.Truncated.REFUSE) {
      throw new DataException(
          SOURCE
              + ": "
              + fault
              + "; check the program that writes it, or read with truncated: keep to use the whole traces");
    }
    log.warn(fault + "; keeping the whole traces");
    return null;
  }

  @Override
  public TimeAxis time() {
    return origin.codec().axis(sample);
  }

  @Override
  public FileHeader fileHeader() {
    return origin;
  }

  @Override
  public List<HeaderKey> customKeys() {
    return origin.codec().customKeys(sample);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
