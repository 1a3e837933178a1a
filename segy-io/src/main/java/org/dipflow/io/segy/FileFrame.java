package org.dipflow.io.segy;

import java.util.List;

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

  /** The bytes that make the file valid. They go to the {@link #withheld} offset. */
  byte[] head(long traces);

  /** The records that follow the traces. */
  default List<byte[]> trailers() {
    return List.of();
  }
}
