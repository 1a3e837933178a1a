package org.dipflow.flows.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.dipflow.spi.io.Sink;

/** Sends encoded gathers to standard output. */
record PipeSink(OutputStream out) implements Sink {
  @Override
  public void write(byte[] gather, Position at) throws IOException {
    try {
      out.write(gather);
      // System.out keeps its failures to itself.
      if (out instanceof PrintStream print && print.checkError()) {
        throw new IOException("a write failed");
      }
    } catch (IOException e) {
      throw explained(e);
    }
  }

  @Override
  public void sync() throws IOException {
    try {
      out.flush();
    } catch (IOException e) {
      throw explained(e);
    }
  }

  @Override
  public void finish(Position end) throws IOException {
    sync();
  }

  private static IOException explained(IOException fault) {
    return new IOException(
        "standard output takes no more traces ("
            + fault.getMessage()
            + "); the next program in the pipe has ended, or the disk is full",
        fault);
  }

  @Override
  public void close() {}
}
