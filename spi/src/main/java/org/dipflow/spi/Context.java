package org.dipflow.spi;

import java.util.function.IntConsumer;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;

/** What the executor lends to a step. */
public interface Context extends Log {
  /**
   * Runs {@code body} for each index below {@code count}, on the threads that are idle, and waits.
   * Cut the work by the data alone, so that the result is the same on any machine.
   */
  void parallel(int count, IntConsumer body);

  /** Where a gather's traces lie, in the gather's order, from its checked headers. */
  Geometry geometry(Gather gather);
}
