package org.dipflow.io.javaseis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.Log;
import org.dipflow.spi.io.Sink;

/**
 * Stores blocks in a folder.
 *
 * <p>Samples go straight to their frame where that is known, and otherwise end to end in a file of
 * loose traces. Headers wait end to end in a third file, each followed by its gather's fold and
 * frame. Every place follows from the block and its position alone, so sinks need not know of each
 * other. {@link DatasetAssembly} makes the dataset from the three.
 */
final class FrameSink implements Sink {
  static final String PLACED = "staged-frames";
  static final String LOOSE = "staged-traces";
  static final String HEADERS = "staged-headers";

  private final Path folder;
  private final OutputPlan plan;
  private final Log log;
  private final Map<String, FileChannel> channels = new HashMap<>();

  FrameSink(Path folder, OutputPlan plan, Log log) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.plan = plan;
    this.log = log;
  }

  @Override
  public void write(byte[] gather, Position at) throws IOException {
    ByteBuffer block = ByteBuffer.wrap(gather);
    int fold = block.getInt();
    int frame = block.getInt();
    if (plan.isSection() || fold > plan.slots()) {
      frame = FrameEncoder.NO_FRAME;
    } else if (plan.frameSource().isEmpty()) {
      frame = Math.toIntExact(at.gathers());
    }
    int headerBytes = plan.fields().bytes();
    int stagedBytes = headerBytes + FrameEncoder.PREFIX_BYTES;
    ByteBuffer headers = ByteBuffer.allocate(fold * stagedBytes);
    for (int i = 0; i < fold; i++) {
      headers
          .put(gather, block.position() + i * headerBytes, headerBytes)
          .putInt(fold)
          .putInt(frame);
    }
    block.position(block.position() + fold * headerBytes);
    if (frame == FrameEncoder.NO_FRAME) {
      put(channel(LOOSE), block, at.traces() * plan.sampleBytes());
    } else {
      put(channel(PLACED), block, (long) frame * plan.slots() * plan.sampleBytes());
    }
    put(channel(HEADERS), headers.flip(), at.traces() * stagedBytes);
  }

  /** Writes all that remains in a buffer at a position. */
  static void put(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
    for (long at = position; bytes.hasRemaining(); ) {
      at += channel.write(bytes, at);
    }
  }

  private FileChannel channel(String name) throws IOException {
    FileChannel channel = channels.get(name);
    if (channel == null) {
      channel =
          FileChannel.open(
              folder.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      channels.put(name, channel);
    }
    return channel;
  }

  @Override
  public void sync() throws IOException {
    for (FileChannel channel : channels.values()) {
      channel.force(false);
    }
    // Once the output is finished, its files are others than those written.
    for (Path member : DatasetFolder.members(folder)) {
      try (FileChannel channel = FileChannel.open(member, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
    }
  }

  @Override
  public void finish(Position end) throws IOException {
    close();
    // The properties come last, so where they exist an earlier call only failed to tidy up.
    if (!Files.exists(folder.resolve(DatasetFolder.PROPERTIES))) {
      new DatasetAssembly(folder, plan, log).complete(end.traces());
    }
    for (String name : List.of(PLACED, LOOSE, HEADERS)) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  @Override
  public void close() throws IOException {
    for (FileChannel channel : channels.values()) {
      channel.close();
    }
    channels.clear();
  }
}
