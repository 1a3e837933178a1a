package org.dipflow.flows.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import org.dipflow.spi.io.Sink;

/** Sends encoded gathers to standard output. */
record PipeSink(OutputStream out) implements Sink {
  @Override
  public void write(byte[] gather, Position at) throws IOException {
    out.write(gather);
  }

  @Override
  public void sync() throws IOException {
    out.flush();
  }

  @Override
  public void finish(Position end) throws IOException {
    out.flush();
  }

  @Override
  public void close() {}
}
