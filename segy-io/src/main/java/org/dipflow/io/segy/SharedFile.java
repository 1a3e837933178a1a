package org.dipflow.io.segy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.dipflow.spi.DataException;

/** A file that many threads read at once, each at its own place. */
final class SharedFile implements Closeable {
  /** The size of one bulk read; it stays in the processor's cache until it is converted. */
  static final int BLOCK = 1 << 18;

  private final Path path;
  private final long size;
  private final Queue<ByteBuffer> spare = new ConcurrentLinkedQueue<>();
  private volatile FileChannel channel;
  private boolean closed;

  SharedFile(Path path) throws IOException {
    this.path = path;
    this.size = Files.size(path);
    this.channel = FileChannel.open(path);
  }

  Path path() {
    return path;
  }

  long size() {
    return size;
  }

  /** Some bytes; fewer where the file ends. */
  byte[] bytes(long position, int length) throws IOException {
    var bytes = new byte[(int) Math.max(0, Math.min(length, size - position))];
    fill(ByteBuffer.wrap(bytes), position);
    return bytes;
  }

  /** A buffer of at least a size, to be {@linkplain #release released}. */
  ByteBuffer borrow(int length) {
    if (length > BLOCK) {
      return ByteBuffer.allocate(length);
    }
    ByteBuffer buffer = spare.poll();
    return buffer != null ? buffer : ByteBuffer.allocateDirect(BLOCK);
  }

  void release(ByteBuffer buffer) {
    if (buffer.isDirect()) {
      spare.add(buffer);
    }
  }

  /** Fills a buffer from its start to its limit. */
  void fill(ByteBuffer buffer, long position) throws IOException {
    while (buffer.hasRemaining()) {
      FileChannel used = channel;
      try {
        if (used.read(buffer, position + buffer.position()) < 0) {
          throw new DataException(
              path + " has shrunk since it was opened; is another program writing it?");
        }
      } catch (ClosedByInterruptException e) {
        throw e;
      } catch (ClosedChannelException e) {
        reopen(used, e);
      }
    }
  }

  /** Interrupting one reader closes the channel for all; the others go on with a new one. */
  private synchronized void reopen(FileChannel used, ClosedChannelException cause)
      throws IOException {
    if (closed) {
      throw cause;
    }
    if (channel.equals(used)) {
      channel = FileChannel.open(path);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    channel.close();
  }
}
