package org.dipflow.spi.io;

import java.io.Closeable;
import java.util.List;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;

/** What a dataset and a pipe both know before their traces are read. */
public interface Traces extends Closeable {
  /** Every trace's count and interval, and the first trace's start. */
  TimeAxis time();

  /** What a writer of the same format carries over. */
  FileHeader fileHeader();

  /** The {@linkplain HeaderKey#isCustom custom} keys that the headers have. */
  default List<HeaderKey> customKeys() {
    return List.of();
  }
}
