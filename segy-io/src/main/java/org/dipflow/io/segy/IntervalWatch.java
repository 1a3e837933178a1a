package org.dipflow.io.segy;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dipflow.spi.Log;
import org.dipflow.spi.param.Settings;

/**
 * Warns of the first trace with an interval that the sampled headers did not show, as when files
 * were joined by {@code cat}. Threads may share it.
 */
final class IntervalWatch {
  private final BitSet known = new BitSet();
  private final AtomicBoolean silent;
  private final Log log;

  IntervalWatch(List<HeaderBytes> sample, Settings settings, Log log) {
    sample.forEach(header -> known.set(header.uint16(SegyKeys.DT.position())));
    known.set(0);
    silent = new AtomicBoolean(settings.isGiven(SegyOptions.INTERVAL));
    this.log = log;
  }

  /** Looks at the header of a trace, counted from 0. */
  void see(HeaderBytes header, long trace) {
    int stated = header.uint16(SegyKeys.DT.position());
    if (!known.get(stated) && !silent.getAndSet(true)) {
      log.warn(
          "trace "
              + (trace + 1)
              + " states another sample interval ("
              + stated
              + "), but all are read with one; choose it with interval");
    }
  }
}
