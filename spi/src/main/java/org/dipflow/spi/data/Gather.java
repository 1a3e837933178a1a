package org.dipflow.spi.data;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Traces that are processed together, in the order of the file. */
public final class Gather {
  private final TimeAxis time;
  private final List<Trace> traces;
  private final @Nullable Gather origin;

  private Gather(TimeAxis time, List<Trace> traces, @Nullable Gather origin) {
    Trace first = null;
    for (Trace trace : traces) {
      if (trace.length() != time.count()) {
        throw new IllegalArgumentException(
            "a trace of " + trace.length() + " samples on an axis of " + time.count());
      }
      if (first == null || (!first.isLive() && trace.isLive())) {
        first = trace;
      }
    }
    this.traces = List.copyOf(traces);
    this.origin = origin;
    this.time = first == null ? time : time.startingAt(first.header().get(HeaderKey.DELRT));
  }

  /**
   * A gather with the count and interval of an axis. Start times come from the traces' {@code
   * delrt}.
   */
  public static Gather of(TimeAxis time, List<Trace> traces) {
    return new Gather(time, traces, null);
  }

  /** The axis of the first live trace. Another trace's {@code delrt} may differ. */
  public TimeAxis time() {
    return time;
  }

  /** The traces. */
  public List<Trace> traces() {
    return traces;
  }

  /** The number of traces. */
  public int size() {
    return traces.size();
  }

  /** Other traces with the same sampling and origin. */
  public Gather withTraces(List<Trace> others) {
    return new Gather(time, others, origin);
  }

  /** This gather, remembering the one it was transformed from for the inverse transform. */
  public Gather derivedFrom(Gather source) {
    return new Gather(time, traces, source);
  }

  /** What {@link #derivedFrom} remembered. Files and sorting do not keep it. */
  public Optional<Gather> origin() {
    return Optional.ofNullable(origin);
  }
}
