package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import org.dipflow.spi.io.Sink;

/** Stores encoded gathers at their places in one file. */
final class FileSink implements Sink {
  private final FileChannel channel;
  private final FileFrame frame;
  private final Optional<EnsembleTally> tally;

  FileSink(Path path, FileFrame frame) throws IOException {
    this.channel =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    this.frame = frame;
    this.tally = frame.newTally();
  }

  @Override
  public void write(byte[] gather, Position at) throws IOException {
    byte[] bytes = gather;
    FileFrame.Withheld withheld = frame.withheld();
    if (at.bytes() == 0 && withheld.length() > 0) {
      bytes = gather.clone();
      Arrays.fill(bytes, withheld.offset(), withheld.offset() + withheld.length(), (byte) 0);
    }
    put(bytes, frame.start() + at.bytes());
    tally.ifPresent(each -> each.add(gather, at));
  }

  private void put(byte[] bytes, long position) throws IOException {
    put(channel, ByteBuffer.wrap(bytes), position);
  }

  /** Writes what remains of a buffer at a place in a file. */
  static void put(FileChannel file, ByteBuffer bytes, long position) throws IOException {
    // The JDK copies each write to native memory, which stays small and cached this way.
    for (int done = 0; done < bytes.remaining(); ) {
      int length = Math.min(SharedFile.BLOCK, bytes.remaining() - done);
      done += file.write(bytes.slice(bytes.position() + done, length), position + done);
    }
  }

  @Override
  public void sync() throws IOException {
    channel.force(false);
  }

  @Override
  public void finish(Position end) throws IOException {
    long position = frame.start() + end.bytes();
    for (byte[] trailer : frame.trailers()) {
      put(trailer, position);
      position += trailer.length;
    }
    channel.truncate(position);
    put(frame.head(channel, end, tally), frame.withheld().offset());
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
