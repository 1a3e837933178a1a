package org.dipflow.bench;

import java.nio.file.Path;
import java.util.Locale;

/** How a program takes the workload and gives its result. */
enum Form {
  /** One IBM SEG-Y file. */
  SEGY,
  /** A folder with an SU file for each gather. */
  SU,
  /** A folder with a file of native floats for each gather, time running fastest. */
  FLOATS,
  /** The same with traces running fastest. */
  TRANSPOSED,
  /** A SEG-Y file in, and {@link #FLOATS} out. */
  SEGY_TO_FLOATS,
  /** A SEG-Y file in, and no result to compare. */
  NONE;

  /** The file of a gather in a folder. */
  static Path file(Path folder, int gather) {
    return folder.resolve(String.format(Locale.ROOT, "%05d", gather));
  }
}
