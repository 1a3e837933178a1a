package org.dipflow.flows.internal.run;

import java.util.Optional;
import java.util.function.Consumer;
import org.dipflow.flows.internal.stage.FilterResult;

/** Watches a run. */
public interface RunObserver {
  /** Sees nothing. */
  RunObserver NONE = new RunObserver() {};

  /**
   * What sees the results of the filter at a zero-based place in the flow, on any thread and in any
   * order.
   */
  default Optional<Consumer<FilterResult>> watcher(int step, String name) {
    return Optional.empty();
  }

  /** Tells that a pass has stored so many units out of a total, which is -1 if unknown. */
  default void progress(long units, long total) {}
}
