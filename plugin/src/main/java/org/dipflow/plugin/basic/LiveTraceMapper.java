package org.dipflow.plugin.basic;

import java.util.List;
import org.dipflow.spi.Context;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/** Gives the live traces of a gather new samples, and passes the others on. */
final class LiveTraceMapper {
  private static final int BATCH = 32;

  /** Makes new samples for a trace, from its place in the gather, its own axis and its samples. */
  interface TraceChange {
    float[] apply(int index, TimeAxis time, float[] samples);
  }

  private LiveTraceMapper() {}

  static Gather map(Gather gather, Context context, TraceChange change) {
    Trace[] traces = gather.traces().toArray(Trace[]::new);
    context.parallel(
        (traces.length + BATCH - 1) / BATCH,
        batch -> {
          for (int i = batch * BATCH; i < Math.min(traces.length, (batch + 1) * BATCH); i++) {
            Trace trace = traces[i];
            if (trace.isLive()) {
              TimeAxis time = gather.time().startingAt(trace.header().get(HeaderKey.DELRT));
              traces[i] = withFinite(trace, change.apply(i, time, trace.samples()));
            }
          }
        });
    return gather.withTraces(List.of(traces));
  }

  /** The signed offset of every trace; zeros if none is live, since then none is needed. */
  static double[] offsets(Gather gather, Context context) {
    return gather.traces().stream().anyMatch(Trace::isLive)
        ? context.geometry(gather).offsets()
        : new double[gather.size()];
  }

  /** The trace with other samples, unless they have overflowed. */
  static Trace withFinite(Trace trace, float[] samples) {
    for (float sample : samples) {
      if (!Float.isFinite(sample)) {
        throw new DataException(
            "amplitudes overflow 32-bit floats in "
                + name(trace.header())
                + "; use less gain, or scale the data down first with the gain step");
      }
    }
    return trace.withSamples(samples);
  }

  /** Words that let a user find a trace. */
  static String name(Header header) {
    return "the trace with fldr "
        + (long) header.get(HeaderKey.FLDR)
        + ", tracf "
        + (long) header.get(HeaderKey.TRACF)
        + ", tracl "
        + (long) header.get(HeaderKey.TRACL);
  }
}
