package org.dipflow.spi.data;

import java.util.List;

/** What a dataset holds beside its traces. A writer of the same format carries it over. */
public interface FileHeader {
  /** The text header or comments, in lines; empty if there are none. */
  List<String> text();
}
