package org.dipflow.io.segy;

import java.util.Arrays;
import java.util.List;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Sink;

/**
 * Finds the most data traces, and the most auxiliary ones, in any run of headers with equal keys.
 */
final class EnsembleTally {
  private final List<HeaderKey> keys;
  private final TraceEncoding encoding;
  private final double[] blankKeys;
  private double[] current = {};
  private long traces;

  // Of data traces, and of auxiliary ones.
  private final long[] counts = new long[2];
  private final long[] most = new long[2];

  EnsembleTally(List<HeaderKey> keys, TraceEncoding encoding) {
    this.keys = keys;
    this.encoding = encoding;
    blankKeys = new double[keys.size()];
  }

  /** Counts an encoded gather, if it is the next after those counted. */
  void add(byte[] gather, Sink.Position at) {
    if (at.traces() != traces) {
      return;
    }
    HeaderBytes header = encoding.fields(new byte[SegyKeys.HEADER]);
    for (int from = 0; from < gather.length; from += encoding.traceBytes()) {
      System.arraycopy(gather, from, header.bytes(), 0, SegyKeys.HEADER);
      add(header);
    }
  }

  void add(HeaderBytes header) {
    var values = new double[keys.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = header.get(keys.get(i));
    }
    Trace.Kind kind = Trace.Kind.of((int) header.get(HeaderKey.TRID));
    boolean blank = kind == Trace.Kind.DEAD && Arrays.equals(values, blankKeys);
    if (!blank && !Arrays.equals(values, current)) {
      current = values;
      Arrays.fill(counts, 0);
    }
    int which = kind == Trace.Kind.AUXILIARY ? 1 : 0;
    most[which] = Math.max(most[which], ++counts[which]);
    traces++;
  }

  /** All traces counted. */
  long traces() {
    return traces;
  }

  long mostData() {
    return most[0];
  }

  long mostAuxiliary() {
    return most[1];
  }
}
