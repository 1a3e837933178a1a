package org.dipflow.spi.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.jspecify.annotations.Nullable;

/** Traces that can be read only once and in order. */
public interface TraceStream extends Traces {
  /** The next trace, or null after the last. */
  @Nullable Trace next() throws IOException;

  /** The keys by which the format itself parts the gathers, if it does. */
  default List<HeaderKey> gatherKeys() {
    return List.of();
  }

  /** The files that the stream names and reads. */
  default List<Path> files() {
    return List.of();
  }
}
