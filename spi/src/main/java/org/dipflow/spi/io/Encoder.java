package org.dipflow.spi.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.Gather;

/**
 * Writes one output. Encoding is apart from storing, so that many threads or machines can encode,
 * and a broken run can go on.
 */
public interface Encoder {
  /**
   * The bytes of one gather, which has at least one trace. They depend on that gather alone, and
   * any thread may ask. A section may come in pieces; a cube comes line by line.
   *
   * @throws DataException if a value does not fit the format
   */
  byte[] encode(Gather gather);

  /**
   * The same bytes, in an array that is used again once they are stored.
   *
   * @param room gives an array of a length, with anything in it. An encoder that takes one must
   *     return it, and its sinks must not keep what they are given.
   */
  default byte[] encode(Gather gather, IntFunction<byte[]> room) {
    return encode(gather);
  }

  /** Opens a file or folder for storing: creates it, or goes on with what an earlier sink left. */
  Sink open(Path path) throws IOException;

  /**
   * Whether the output can go to a pipe: as the encoded gathers end to end, or as {@link #around}
   * frames them.
   */
  default boolean canStream() {
    return false;
  }

  /** The sink for a pipe, around one that sends bytes on in order, whatever their position. */
  default Sink around(Sink pipe) throws IOException {
    return pipe;
  }
}
