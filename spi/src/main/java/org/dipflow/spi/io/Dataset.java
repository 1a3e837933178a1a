package org.dipflow.spi.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;

/** An open dataset. Many threads read it at once, anywhere. */
public interface Dataset extends Traces {
  /** The number of traces. */
  long size();

  /** The headers of consecutive traces, from a zero-based index. */
  List<Header> headers(long first, int count) throws IOException;

  /** Consecutive traces. Samples that are not finite come as they are. */
  List<Trace> traces(long first, int count) throws IOException;

  /**
   * The same traces, for a caller that will probably only write them out again. They may be
   * {@linkplain Trace#deferred deferred}.
   */
  default List<Trace> tracesToCopy(long first, int count) throws IOException {
    return traces(first, count);
  }

  /** The keys by which the format itself parts the gathers, if it does. */
  default List<HeaderKey> gatherKeys() {
    return List.of();
  }

  /** How the data is stored, as labels and values for {@code dipflow info}. */
  Map<String, String> facts();

  /** Every file that belongs to the dataset. */
  List<Path> files();
}
