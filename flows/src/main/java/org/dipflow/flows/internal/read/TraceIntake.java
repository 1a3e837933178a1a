package org.dipflow.flows.internal.read;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;

/** The checks on every trace that enters a flow. */
public final class TraceIntake {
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

  /** The trace, or a dead one in its place if a sample is not finite. */
  public static Trace admit(Trace trace, boolean allAuxiliary, Supplier<String> name, Log log) {
    if (!isFinite(trace.samples())) {
      log.warn(name.get() + " has a NaN or infinite sample; the trace is zeroed and marked dead");
      return trace.killed();
    }
    return allAuxiliary && trace.kind() == Trace.Kind.AUXILIARY
        ? trace.treatedAs(Trace.Kind.LIVE)
        : trace;
  }

  /** A plain loop: it keeps up with reading, and spares a mere copy the vector module's start. */
  private static boolean isFinite(float[] samples) {
    for (float sample : samples) {
      if (!Float.isFinite(sample)) {
        return false;
      }
    }
    return true;
  }
}
