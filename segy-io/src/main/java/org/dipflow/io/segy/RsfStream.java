package org.dipflow.io.segy;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.TraceStream;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/** RSF from a pipe: a header, and then the samples, unless it names a file of them. */
final class RsfStream implements TraceStream {
  private static final String SOURCE = "the piped input";
  private static final int BATCH_SAMPLES = 1 << 16;
  private static final int BATCH_TRACES = 256;

  private final InputStream in;
  private final Settings settings;
  private final Log log;
  private final RsfElements elements;
  private final RsfOrigin origin;
  private final @Nullable RsfDataset named;
  private final Deque<Trace> ahead = new ArrayDeque<>();
  private long count;
  private long end;

  RsfStream(InputStream pipe, Settings settings, Log log) throws IOException {
    this.in = new BufferedInputStream(pipe, 1 << 16);
    this.settings = settings;
    this.log = log;
    RsfHeader header = RsfHeader.read(in, SOURCE);
    ByteOrder order = RsfOptions.nativeOrder(settings);
    boolean packed = header.isPacked();
    elements = RsfElements.of(header, order);
    if (packed) {
      RsfArray.checkWidth(header, RsfAxis.of(header));
      RsfDataset.tellRounding(elements, log);
    }
    named = packed ? null : RsfDataset.of(RsfArray.named(header, order, log), null, settings, log);
    origin = named == null ? new RsfOrigin(header, null, settings, log) : named.origin();
    end = named == null ? origin.traces() : named.size();
  }

  @Override
  public @Nullable Trace next() throws IOException {
    if (ahead.isEmpty() && count < end) {
      int batch = Math.max(1, Math.min(BATCH_TRACES, BATCH_SAMPLES / time().count()));
      int wanted = (int) Math.min(batch, end - count);
      ahead.addAll(named == null ? readPacked(wanted) : named.traces(count, wanted));
      count += ahead.size();
    }
    return ahead.poll();
  }

  private List<Trace> readPacked(int wanted) throws IOException {
    List<Trace> traces = new ArrayList<>();
    for (Header header : origin.headers(count, wanted)) {
      float[] samples = elements.floats(in, time().count(), origin.header);
      if (samples == null) {
        end = count + traces.size();
        RsfDataset.cutOff(origin.header, SOURCE, end, settings, log);
        return traces;
      }
      traces.add(Trace.of(header, samples));
    }
    // Waiting for the pipe's end would hang a host that keeps it open until it has the reply.
    if (count + wanted == end && !elements.isText() && in.available() > 0) {
      log.warn(
          SOURCE
              + " goes on after the header's "
              + end
              + " traces; check its lengths and data_format");
    }
    return traces;
  }

  @Override
  public TimeAxis time() {
    return origin.time();
  }

  @Override
  public FileHeader fileHeader() {
    return origin;
  }

  @Override
  public List<HeaderKey> customKeys() {
    return origin.customKeys();
  }

  @Override
  public List<HeaderKey> gatherKeys() {
    return origin.gatherKeys();
  }

  @Override
  public List<Path> files() {
    return named == null ? origin.files() : named.files();
  }

  @Override
  public void close() throws IOException {
    try (in;
        Closeable unused = named == null ? origin : named) {
      // Closes both.
    }
  }
}
