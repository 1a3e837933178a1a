package org.dipflow.spi;

import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;

/** A step that may change headers, the time axis or the number of traces. */
public non-sealed interface Transform extends Step {
  /** {@link Reach#trace} or {@link Reach#gather}. */
  Reach reach();

  /**
   * Describes the output, before any data moves.
   *
   * @throws UsageException if the step cannot work on such input
   */
  default Layout prepare(Layout input, Context context) {
    return input;
  }

  /**
   * Transforms a gather without writing into its arrays. The gather holds live, dead and auxiliary
   * traces, at least one in all. An empty result is dropped.
   */
  Gather apply(Gather gather, Context context);

  /**
   * Whether every trace that comes out has the samples it came with, so that they can be stored as
   * they were.
   */
  default boolean keepsSamples() {
    return false;
  }
}
