package org.dipflow.io.segy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.spi.io.Sink;
import org.jspecify.annotations.Nullable;

/**
 * Sends RSF down a pipe. The lengths must come before the samples. Where they are an RSF input's,
 * the samples go on at once; otherwise they wait in a scratch file until the last is there.
 */
final class RsfPipeSink implements Sink {
  private final Sink pipe;
  private final RsfEncoder encoder;
  private final int[] widths;
  private final @Nullable RsfOrigin model;
  private final List<FileChannel> scratch = new ArrayList<>();

  /**
   * A sink around one that sends bytes in order.
   *
   * @param model the input whose traces will come one for one; null if that is not sure
   */
  RsfPipeSink(Sink pipe, RsfEncoder encoder, @Nullable RsfOrigin model) throws IOException {
    this.pipe = pipe;
    this.encoder = encoder;
    this.model = model;
    widths = encoder.partBytes();
    while (model == null && scratch.size() < 2) {
      scratch.add(
          FileChannel.open(
              Files.createTempFile("dipflow", ".rsf"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE));
    }
  }

  @Override
  public void write(byte[] gather, Position at) throws IOException {
    int samples = gather.length / IntStream.of(widths).sum() * widths[0];
    if (model != null) {
      if (at.traces() == 0) {
        pipe.write(RsfEncoder.packed(encoder.headerLike(model), 0), at);
      }
      pipe.write(Arrays.copyOf(gather, samples), at);
      return;
    }
    try {
      FileSink.put(scratch.get(0), ByteBuffer.wrap(gather, 0, samples), at.traces() * widths[0]);
      FileSink.put(
          scratch.get(1),
          ByteBuffer.wrap(gather, samples, gather.length - samples),
          at.traces() * RsfPlaces.BYTES);
    } catch (IOException e) {
      throw new IOException(
          "cannot keep the RSF output in "
              + System.getProperty("java.io.tmpdir")
              + " until its lengths are known ("
              + e.getMessage()
              + "); write a file instead",
          e);
    }
  }

  @Override
  public void sync() throws IOException {
    pipe.sync();
  }

  @Override
  public void finish(Position end) throws IOException {
    if (model == null) {
      pipe.write(
          RsfEncoder.packed(encoder.headers(scratch.get(1), end.traces()).samples(), 0), end);
      InputStream samples = Channels.newInputStream(scratch.get(0).position(0));
      for (long left = end.traces() * widths[0]; left > 0; left -= SharedFile.BLOCK) {
        pipe.write(samples.readNBytes(SharedFile.BLOCK), end);
      }
    } else if (end.traces() != model.traces()) {
      throw new IllegalStateException(end.traces() + " traces came, not " + model.traces());
    }
    pipe.finish(end);
  }

  @Override
  public void close() throws IOException {
    try (pipe) {
      for (FileChannel file : scratch) {
        file.close();
      }
    }
  }
}
