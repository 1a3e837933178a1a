package org.dipflow.flows.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dipflow.spi.data.Layout;
import org.jspecify.annotations.Nullable;

/** Where the traces of one pass come from. */
public interface TraceFeed extends Closeable {
  /** A stepout that takes in a whole section or cube. */
  int EVERYTHING = Integer.MAX_VALUE;

  /** Loads one unit, on any thread, with the samples as they are stored. */
  interface Unit {
    Tile load() throws IOException;

    /** The same, for a pass that does not compute with the samples. */
    default Tile loadToCopy() throws IOException {
      return load();
    }

    /** What messages call the trace at a place in the loaded tile. */
    default String name(int place) {
      return "trace " + (place + 1);
    }
  }

  /** The units of work, in order. */
  interface Units {
    /** Their number, or -1 if unknown. */
    long count();

    /** The traces of the largest, or 0 if unknown. */
    long largest();

    /** The unit of an index, or null past the last. A pipe must be asked in order. */
    @Nullable Unit get(long index) throws IOException;
  }

  /** What the traces are like. */
  Layout layout();

  /**
   * Whether units are the gathers, tiles or lines that the layout promises, and not just traces as
   * they come.
   */
  boolean isArranged();

  /**
   * Cuts the work, for steps that need so many neighbours along a line and so many lines on each
   * side.
   */
  Units cut(int traces, int lines);

  /** The files that are read. */
  List<Path> files();
}
