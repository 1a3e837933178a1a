package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Optional;
import org.dipflow.spi.io.Sink;

/**
 * What surrounds a file's traces. Its head is written last, so that a partial file does not open.
 */
interface FileFrame {
  /** The offset of the first trace. */
  long start();

  /** How many bytes at the start of the first gather stay zero until the end, and from where. */
  default Withheld withheld() {
    return new Withheld(0, 0);
  }

  /** A range of bytes. */
  record Withheld(int offset, int length) {}

  /**
   * The bytes that make the file valid. They go to the {@link #withheld} offset, once the traces
   * are in the file.
   *
   * @param tally a {@link #newTally} with the gathers that one sink wrote
   */
  byte[] head(FileChannel file, Sink.Position end, Optional<EnsembleTally> tally)
      throws IOException;

  /** A tally, if the head needs one; it spares reading the traces' headers back. */
  default Optional<EnsembleTally> newTally() {
    return Optional.empty();
  }

  /** The records that follow the traces. */
  default List<byte[]> trailers() {
    return List.of();
  }
}
