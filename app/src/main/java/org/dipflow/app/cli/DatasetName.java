package org.dipflow.app.cli;

import org.dipflow.flows.internal.read.IndexedInput;

/** The name of a dataset's first file, after which a command names its outputs. */
record DatasetName(String name) {
  static DatasetName of(IndexedInput input) {
    return new DatasetName(
        String.valueOf(input.dataset().paths().get(0).toAbsolutePath().normalize().getFileName()));
  }

  /** The name without its ending. */
  String stem() {
    return name.replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
