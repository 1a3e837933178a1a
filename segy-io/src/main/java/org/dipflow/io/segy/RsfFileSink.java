package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.io.Sink;

/**
 * Stores an RSF output: the samples in its own file, the rows of trace headers in a companion, and
 * the traces' places in a scratch file. The headers come last, so a partial output does not open.
 */
final class RsfFileSink implements Sink {
  private static final int SAMPLES = 0;
  private static final int ROWS = 1;
  private static final int PLACES = 2;

  private final RsfEncoder encoder;
  private final List<Path> paths;
  private final List<FileChannel> files = new ArrayList<>();
  private final int[] starts;
  private final int[] widths;

  RsfFileSink(Path path, RsfEncoder encoder) throws IOException {
    this.encoder = encoder;
    paths = List.of(path, Path.of(path + RsfEncoder.HEAD_ENDING), Path.of(path + ".places"));
    starts = new int[] {encoder.roomForSamples(), encoder.roomForRows(), 0};
    widths = encoder.partBytes();
    try {
      for (Path part : paths) {
        files.add(
            FileChannel.open(
                part,
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE));
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  @Override
  public void write(byte[] gather, Position at) throws IOException {
    int traces = gather.length / IntStream.of(widths).sum();
    for (int part = 0, from = 0; part < widths.length; from += traces * widths[part++]) {
      FileSink.put(
          files.get(part),
          ByteBuffer.wrap(gather, from, traces * widths[part]),
          starts[part] + at.traces() * widths[part]);
    }
  }

  @Override
  public void sync() throws IOException {
    for (FileChannel file : files) {
      file.force(false);
    }
  }

  @Override
  public void finish(Position end) throws IOException {
    RsfEncoder.Headers headers = encoder.headers(files.get(PLACES), end.traces());
    if (headers.rows().isEmpty()) {
      Files.delete(paths.get(ROWS));
    } else {
      complete(ROWS, headers.rows(), end);
    }
    complete(SAMPLES, headers.samples(), end);
  }

  private void complete(int part, String header, Position end) throws IOException {
    byte[] bytes = RsfEncoder.packed(header, starts[part]);
    if (bytes.length > starts[part]) {
      throw new DataException("the numbers on the axes are too long for an RSF header");
    }
    files.get(part).truncate(starts[part] + end.traces() * widths[part]);
    FileSink.put(files.get(part), ByteBuffer.wrap(bytes), 0);
  }

  @Override
  public void close() throws IOException {
    for (FileChannel file : files) {
      file.close();
    }
  }
}
