package org.dipflow.flows.internal.read;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderCodec;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;

/**
 * The traces between two passes of one run, in scratch files. It keeps headers, stored bytes and
 * kinds exactly, which no public format does. Only this process can read it.
 */
public final class ScratchSpool implements Encoder, Sink, Dataset {
  private static final List<Trace.Kind> KINDS = List.of(Trace.Kind.values());

  private final Layout layout;
  private final FileChannel records;
  private final FileChannel offsets;
  private final ValueIndex<HeaderCodec> codecs = new ValueIndex<>();
  private final ValueIndex<HeaderKey> keys = new ValueIndex<>();
  private long size;

  private static final class ValueIndex<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> items = new ArrayList<>();

    synchronized int number(T item) {
      return numbers.computeIfAbsent(
          item,
          unused -> {
            items.add(item);
            return items.size() - 1;
          });
    }

    synchronized T item(int number) {
      return items.get(number);
    }
  }

  /** An empty spool in a folder. Its files vanish however the process ends. */
  public ScratchSpool(Layout layout, Path folder) throws IOException {
    this.layout = layout;
    records = scratch(folder);
    offsets = scratch(folder);
  }

  private static FileChannel scratch(Path folder) throws IOException {
    return FileChannel.open(
        Files.createTempFile(folder, ".dipflow", ".spool"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  private static int headerBytes(Header header) {
    return 12 + header.stored().length + 12 * header.changes().size();
  }

  private static int bytes(Trace trace) {
    byte[] stored = trace.stored();
    return 13
        + headerBytes(trace.header())
        + 4 * trace.samples().length
        + (stored == null ? 0 : stored.length);
  }

  @Override
  public byte[] encode(Gather gather) {
    ByteBuffer out =
        ByteBuffer.allocate(gather.traces().stream().mapToInt(ScratchSpool::bytes).sum());
    for (Trace trace : gather.traces()) {
      Header header = trace.header();
      out.putInt(bytes(trace)).putInt(headerBytes(header));
      out.putInt(codecs.number(header.codec()))
          .putInt(header.stored().length)
          .put(header.stored())
          .putInt(header.changes().size());
      header.changes().forEach((key, value) -> out.putInt(keys.number(key)).putDouble(value));
      out.put((byte) KINDS.indexOf(trace.kind()));
      out.asFloatBuffer().put(trace.samples());
      out.position(out.position() + 4 * trace.samples().length);
      byte[] stored = Objects.requireNonNullElse(trace.stored(), new byte[0]);
      out.putInt(stored.length).put(stored);
    }
    return out.array();
  }

  @Override
  public Sink open(Path ignored) {
    return this;
  }

  @Override
  public void write(byte[] gather, Position at) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(gather);
    var places = new ByteArrayOutputStream();
    var out = new DataOutputStream(places);
    for (int i = 0; i < gather.length; i += bytes.getInt(i)) {
      out.writeLong(at.bytes() + i);
      out.writeInt(bytes.getInt(i));
      out.writeInt(8 + bytes.getInt(i + 4));
    }
    PositionedIo.write(offsets, ByteBuffer.wrap(places.toByteArray()), 16 * at.traces());
    PositionedIo.write(records, bytes, at.bytes());
  }

  @Override
  public void sync() {}

  @Override
  public void finish(Position end) {
    size = end.traces();
  }

  private <T> List<T> read(long first, int count, boolean whole, Function<ByteBuffer, T> decode)
      throws IOException {
    ByteBuffer places = PositionedIo.read(offsets, 16 * first, 16 * count);
    List<T> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(
          decode.apply(
              PositionedIo.read(
                      records, places.getLong(16 * i), places.getInt(16 * i + (whole ? 8 : 12)))
                  .position(8)));
    }
    return items;
  }

  private Header header(ByteBuffer in) {
    Header header = Header.of(codecs.item(in.getInt()), take(in));
    Map<HeaderKey, Double> changes = new HashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      changes.put(keys.item(in.getInt()), in.getDouble());
    }
    return changes.isEmpty() ? header : header.with(changes);
  }

  private static byte[] take(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }

  @Override
  public List<Header> headers(long first, int count) throws IOException {
    return read(first, count, false, this::header);
  }

  @Override
  public List<Trace> traces(long first, int count) throws IOException {
    return read(
        first,
        count,
        true,
        in -> {
          Header header = header(in);
          Trace.Kind kind = KINDS.get(in.get());
          float[] samples = new float[time().count()];
          in.asFloatBuffer().get(samples);
          byte[] stored = take(in.position(in.position() + 4 * samples.length));
          Trace trace = Trace.of(header, samples).treatedAs(kind);
          return stored.length == 0 ? trace : trace.storedAs(stored);
        });
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public TimeAxis time() {
    return layout.time();
  }

  @Override
  public FileHeader fileHeader() {
    return layout.fileHeader().orElse(List::of);
  }

  @Override
  public Map<String, String> facts() {
    return Map.of();
  }

  @Override
  public List<Path> files() {
    return List.of();
  }

  @Override
  public void close() throws IOException {
    try (records;
        offsets) {
      // Closes both.
    }
  }
}
