package org.dipflow.flows.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.io.Dataset;

/** Trace numbers in sorted order, kept in a file so that their count is no limit. */
final class SortedOrder implements Closeable {
  private final FileChannel file;

  private SortedOrder(FileChannel file) {
    this.file = file;
  }

  static SortedOrder load(Path path) throws IOException {
    return new SortedOrder(FileChannel.open(path));
  }

  /**
   * Sorts by an external merge: runs of {@code runLength} headers are sorted in memory. Equal keys
   * keep their order.
   */
  static SortedOrder sort(Dataset dataset, List<SortKey> keys, int runLength) throws IOException {
    int width = keys.size() + 1;
    try (FileChannel runs = scratch()) {
      var heads = new PriorityQueue<Run>((a, b) -> Arrays.compare(a.head, b.head));
      for (long first = 0; first < dataset.size(); first += runLength) {
        double[][] rows =
            rows(dataset, keys, first, (int) Math.min(runLength, dataset.size() - first));
        Arrays.sort(rows, Arrays::compare);
        ByteBuffer bytes = ByteBuffer.allocate(rows.length * width * Double.BYTES);
        Stream.of(rows).flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
        write(runs, bytes.flip(), first * width * Double.BYTES);
        var run = new Run(runs, first, first + rows.length, width);
        run.advance();
        heads.add(run);
      }
      return merge(heads);
    }
  }

  /** Each trace's ranks, and last its number, which a double holds exactly. */
  private static double[][] rows(Dataset dataset, List<SortKey> keys, long first, int count)
      throws IOException {
    double[][] rows = new double[count][keys.size() + 1];
    for (int done = 0; done < count; ) {
      for (Header header : dataset.headers(first + done, Math.min(4096, count - done))) {
        for (int k = 0; k < keys.size(); k++) {
          rows[done][k] = keys.get(k).rank(header);
        }
        rows[done][keys.size()] = (double) (first + done);
        done++;
      }
    }
    return rows;
  }

  private static SortedOrder merge(PriorityQueue<Run> heads) throws IOException {
    FileChannel merged = scratch();
    ByteBuffer out = ByteBuffer.allocate(1 << 16);
    while (!heads.isEmpty()) {
      Run run = heads.remove();
      out.putLong((long) run.head[run.head.length - 1]);
      if (run.advance()) {
        heads.add(run);
      }
      if (!out.hasRemaining() || heads.isEmpty()) {
        write(merged, out.flip(), merged.size());
        out.clear();
      }
    }
    return new SortedOrder(merged);
  }

  private static void write(FileChannel file, ByteBuffer bytes, long position) throws IOException {
    try {
      PositionedIo.write(file, bytes, position);
    } catch (IOException e) {
      throw new IOException(
          "cannot write the sort's index in "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + e.getMessage()
              + "; -Djava.io.tmpdir in DIPFLOW_JAVA_OPTS names another folder",
          e);
    }
  }

  private static FileChannel scratch() throws IOException {
    return FileChannel.open(
        Files.createTempFile("dipflow", ".index"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** The numbers of the traces at some places in the order. */
  long[] traces(long first, int count) throws IOException {
    long[] traces = new long[count];
    PositionedIo.read(file, first * Long.BYTES, count * Long.BYTES).asLongBuffer().get(traces);
    return traces;
  }

  void save(Path path) throws IOException {
    try (FileChannel copy =
        FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (long done = 0; done < file.size(); ) {
        done += file.transferTo(done, file.size() - done, copy);
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Reads one sorted run, a few rows at a time. */
  private static final class Run {
    private final FileChannel file;
    private final long end;
    private final double[] head;
    private long next;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    Run(FileChannel file, long first, long end, int width) {
      this.file = file;
      this.next = first;
      this.end = end;
      head = new double[width];
    }

    boolean advance() throws IOException {
      if (!buffer.hasRemaining()) {
        int rows = (int) Math.min(256, end - next);
        if (rows == 0) {
          return false;
        }
        buffer =
            PositionedIo.read(
                file, next * head.length * Double.BYTES, rows * head.length * Double.BYTES);
        next += rows;
      }
      Arrays.setAll(head, unused -> buffer.getDouble());
      return true;
    }
  }
}
