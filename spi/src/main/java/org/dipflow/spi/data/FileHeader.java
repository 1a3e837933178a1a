package org.dipflow.spi.data;

import java.util.List;
import java.util.Optional;

/** What a dataset holds beside its traces. A writer of the same format carries it over. */
public interface FileHeader {
  /** The text header or comments, in lines; empty if there are none. */
  List<String> text();

  /** The format in which a pipe answers such an input, where that is not SU. */
  default Optional<String> pipeFormat() {
    return Optional.empty();
  }
}
