package org.dipflow.flows.internal.run;

import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Trace;

/**
 * Notices a step that turns all the data into zeros, as does a mute below the record's end. Once a
 * sample has survived, it costs nothing.
 */
final class BlankResult {
  private volatile boolean erased;
  private volatile boolean survived;

  /** Takes note of a gather before and after the step, from any thread. */
  void add(Gather before, Gather after) {
    if (survived || after.size() == 0) {
      return;
    }
    if (hasData(after)) {
      survived = true;
    } else if (!erased && hasData(before)) {
      erased = true;
    }
  }

  private static boolean hasData(Gather gather) {
    for (Trace trace : gather.traces()) {
      for (float sample : trace.samples()) {
        if (sample != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Warns if nothing has survived. It is for when all the data has come by. */
  void report(Log log) {
    if (erased && !survived) {
      log.warn("every sample has become 0; check the step's values and their units");
    }
  }
}
