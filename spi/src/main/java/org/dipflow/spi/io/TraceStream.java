package org.dipflow.spi.io;

import java.io.IOException;
import org.dipflow.spi.data.Trace;
import org.jspecify.annotations.Nullable;

/** Traces that can be read only once and in order. */
public interface TraceStream extends Traces {
  /** The next trace, or null after the last. */
  @Nullable Trace next() throws IOException;
}
