package org.dipflow.plugin.steepdip;

import java.util.List;

/**
 * Filter taps on one trace at consecutive times. For the output at time t they read the samples t −
 * lag, t − lag + 1, and so on, of the trace that lies {@code line} lines and {@code trace} traces
 * on.
 */
record TapStrip(int line, int trace, int lag, int count) {
  /** The lag of the last tap. */
  int lastLag() {
    return lag - count + 1;
  }

  static int taps(List<TapStrip> strips) {
    int taps = 0;
    for (TapStrip strip : strips) {
      taps += strip.count;
    }
    return taps;
  }
}
