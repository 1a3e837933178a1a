package org.dipflow.spi.io;

import java.io.Closeable;
import java.io.IOException;

/**
 * Stores encoded gathers. One thread uses a sink; several sinks may fill different parts of one
 * output.
 */
public interface Sink extends Closeable {
  /**
   * How much comes before a place in an output.
   *
   * @param bytes the sum of the encoded gathers' lengths
   */
  record Position(long gathers, long traces, long bytes) {
    /** The start of an output. */
    public static final Position START = new Position(0, 0, 0);

    /** The place after one more gather. */
    public Position after(int moreTraces, int moreBytes) {
      return new Position(gathers + 1, traces + moreTraces, bytes + moreBytes);
    }
  }

  /** Stores a gather at its place, holding nothing back in a buffer. Doing so twice is harmless. */
  void write(byte[] gather, Position at) throws IOException;

  /** Makes what was written survive a crash. */
  void sync() throws IOException;

  /**
   * Completes the output and drops anything past its end. This sink may have written none of it.
   * Until then the output should not open as a dataset.
   */
  void finish(Position end) throws IOException;
}
