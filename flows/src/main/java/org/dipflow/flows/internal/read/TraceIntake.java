package org.dipflow.flows.internal.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;

/** Decides what part the traces that enter a flow take, where their codes cannot be right. */
final class TraceIntake {
  private TraceIntake() {}

  /**
   * Whether no trace is marked as seismic. Such codes are wrong, since a file of nothing but sweeps
   * is never filtered.
   */
  static boolean allAuxiliary(List<Header> sample, Log log) {
    Set<Trace.Kind> kinds =
        sample.stream()
            .map(header -> Trace.Kind.of((int) header.get(HeaderKey.TRID)))
            .collect(Collectors.toSet());
    boolean all = kinds.contains(Trace.Kind.AUXILIARY) && !kinds.contains(Trace.Kind.LIVE);
    if (all) {
      log.note(
          "every trace is marked auxiliary (trid "
              + (int) sample.get(0).get(HeaderKey.TRID)
              + "); they are treated as live");
    }
    return all;
  }

  /** The trace, as a live one if the codes are disbelieved. */
  static Trace admit(Trace trace, boolean allAuxiliary) {
    return allAuxiliary && trace.kind() == Trace.Kind.AUXILIARY
        ? trace.treatedAs(Trace.Kind.LIVE)
        : trace;
  }
}
