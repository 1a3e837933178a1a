package org.dipflow.plugin.basic;

import java.util.BitSet;

/** Finds what was muted in a trace: zeros at either end, and long runs of zeros within. */
final class Mutes {
  private static final int RUN = 8;

  private Mutes() {}

  /** The muted samples. A trace of isolated spikes has none: its zeros are its data. */
  static BitSet of(float[] trace) {
    var muted = new BitSet();
    boolean continuous = false;
    for (int from = 0, to = 0; from < trace.length; from = to) {
      boolean zero = trace[from] == 0;
      while (to < trace.length && (trace[to] == 0) == zero) {
        to++;
      }
      continuous |= !zero && to - from >= RUN;
      if (zero && (from == 0 || to == trace.length || to - from >= RUN)) {
        muted.set(from, to);
      }
    }
    return continuous ? muted : new BitSet();
  }
}
