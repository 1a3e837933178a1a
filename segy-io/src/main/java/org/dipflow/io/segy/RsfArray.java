package org.dipflow.io.segy;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dipflow.spi.Log;
import org.jspecify.annotations.Nullable;

/** An RSF array in a file, as rows along its first axis. Many threads read it at once. */
final class RsfArray implements Closeable {
  final RsfHeader header;
  final RsfElements elements;
  final List<RsfAxis> axes;
  private final SharedFile file;
  private final long start;

  /** For ASCII, where each whole row starts, and then where the last ends. */
  private final long @Nullable [] places;

  private RsfArray(RsfHeader header, @Nullable Path home, ByteOrder nativeOrder, Log log)
      throws IOException {
    this.header = header;
    elements = RsfElements.of(header, nativeOrder);
    axes = RsfAxis.of(header);
    checkWidth(header, axes);
    boolean packed = header.isPacked();
    start = packed ? header.length() : 0;
    Path path =
        packed
            ? Objects.requireNonNull(home)
            : locate(header.dataName(), home, log)
                .orElseThrow(
                    () ->
                        header.fault(
                            "its binary file, in=\""
                                + header.dataName()
                                + "\", is missing or is no plain file; a relative name counts from"
                                + " the working directory, or else from the header's folder"));
    file = new SharedFile(path);
    try {
      places = elements.isText() ? findRows() : null;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Opens the array of a header's file. */
  static RsfArray open(Path path, ByteOrder nativeOrder, Log log) throws IOException {
    try (var in = new BufferedInputStream(Files.newInputStream(path))) {
      return new RsfArray(RsfHeader.read(in, path.toString()), path, nativeOrder, log);
    }
  }

  /** Opens the file that a header from a pipe names. */
  static RsfArray named(RsfHeader header, ByteOrder nativeOrder, Log log) throws IOException {
    return new RsfArray(header, null, nativeOrder, log);
  }

  /** Refuses rows that are too long to hold. */
  static void checkWidth(RsfHeader header, List<RsfAxis> axes) {
    if (axes.get(0).length() > TraceEncoding.MAX_SAMPLES) {
      throw header.fault(
          "n1=" + axes.get(0).length() + " is past the limit of " + TraceEncoding.MAX_SAMPLES);
    }
  }

  /**
   * The file that a header names: where Madagascar looks for it, or else beside the header, as
   * after a move.
   *
   * @param home the header's own file; null for a pipe
   */
  static Optional<Path> locate(String name, @Nullable Path home, Log log) {
    Path named;
    try {
      named = Path.of(name);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    if (Files.isRegularFile(named)) {
      return Optional.of(named);
    }
    Optional<Path> moved =
        home == null || named.getFileName() == null
            ? Optional.empty()
            : Stream.of(home.resolveSibling(named), home.resolveSibling(named.getFileName()))
                .filter(Files::isRegularFile)
                .findFirst();
    moved.ifPresent(path -> log.note(home + " names " + name + ", which is found as " + path));
    return moved;
  }

  private long[] findRows() throws IOException {
    var in = new Cursor(start);
    LongStream.Builder found = LongStream.builder().add(start);
    long stated = statedRows();
    for (long row = 0; row < stated && elements.doubles(in, width(), header) != null; row++) {
      found.add(in.position());
    }
    return found.build().toArray();
  }

  /** The file of the numbers. */
  Path path() {
    return file.path();
  }

  /** The numbers in a row. */
  int width() {
    return (int) axes.get(0).length();
  }

  /** The rows that the header promises. */
  long statedRows() {
    return RsfAxis.rows(axes);
  }

  /** The whole rows in the file, which may be more or fewer. */
  long storedRows() {
    return places != null ? places.length - 1 : (file.size() - start) / rowBytes();
  }

  private long rowBytes() {
    return (long) width() * elements.type().bytes();
  }

  /** Consecutive rows. */
  List<float[]> floats(long first, int count) throws IOException {
    return read(first, count, in -> elements.floats(in, width(), header));
  }

  /** The same with every digit. */
  List<double[]> doubles(long first, int count) throws IOException {
    return read(first, count, in -> elements.doubles(in, width(), header));
  }

  private interface RowReader<T> {
    @Nullable T read(InputStream in) throws IOException;
  }

  private <T> List<T> read(long first, int count, RowReader<T> reader) throws IOException {
    var in = new Cursor(placeOf(first), placeOf(first + count));
    List<T> rows = new ArrayList<>(count);
    while (rows.size() < count) {
      T row = reader.read(in);
      if (row == null) {
        throw header.fault(path() + " has changed since it was opened");
      }
      rows.add(row);
    }
    return rows;
  }

  private long placeOf(long row) {
    return places != null ? places[Math.toIntExact(row)] : start + row * rowBytes();
  }

  /** One reader's way through a part of the file. */
  private final class Cursor extends InputStream {
    private final ByteBuffer block;
    private final long end;
    private long next;

    Cursor(long from) {
      this(from, file.size());
    }

    Cursor(long from, long to) {
      block = ByteBuffer.allocate((int) Math.min(1 << 16, to - from)).limit(0);
      next = from;
      end = to;
    }

    long position() {
      return next - block.remaining();
    }

    private boolean hasMore() throws IOException {
      if (!block.hasRemaining() && next < end) {
        file.fill(block.clear().limit((int) Math.min(block.capacity(), end - next)), next);
        next += block.flip().limit();
      }
      return block.hasRemaining();
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? block.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int at, int length) throws IOException {
      if (length == 0 || !hasMore()) {
        return length == 0 ? 0 : -1;
      }
      int count = Math.min(length, block.remaining());
      block.get(into, at, count);
      return count;
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
