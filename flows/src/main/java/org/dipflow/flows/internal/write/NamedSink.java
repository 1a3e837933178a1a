package org.dipflow.flows.internal.write;

import java.io.IOException;
import java.nio.file.Path;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;

/** A sink whose failures name what was being written. */
public record NamedSink(String name, Sink sink) implements Sink {
  private interface Action {
    void run() throws IOException;
  }

  /** Opens the place where an output grows. */
  public static Sink open(Path output, Encoder encoder, Path data) throws IOException {
    try {
      return new NamedSink(output.toString(), encoder.open(data));
    } catch (IOException e) {
      throw OutputPath.failure(output, e);
    }
  }

  private void naming(Action action) throws IOException {
    try {
      action.run();
    } catch (IOException e) {
      throw OutputPath.failure(name, e);
    }
  }

  @Override
  public void write(byte[] gather, Position at) throws IOException {
    naming(() -> sink.write(gather, at));
  }

  @Override
  public void sync() throws IOException {
    naming(sink::sync);
  }

  @Override
  public void finish(Position end) throws IOException {
    naming(() -> sink.finish(end));
  }

  @Override
  public void close() throws IOException {
    naming(sink::close);
  }
}
