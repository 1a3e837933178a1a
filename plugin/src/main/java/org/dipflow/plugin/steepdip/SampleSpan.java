package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.List;

/** The sample indices from {@code from} to below {@code to}. */
record SampleSpan(int from, int to) {
  int length() {
    return Math.max(0, to - from);
  }

  boolean isEmpty() {
    return to <= from;
  }

  SampleSpan within(SampleSpan other) {
    return new SampleSpan(Math.max(from, other.from), Math.min(to, other.to));
  }

  /** Takes this span out of a list of spans, and returns the pieces that it took. */
  List<SampleSpan> takeFrom(List<SampleSpan> open) {
    List<SampleSpan> taken = new ArrayList<>();
    for (int k = open.size() - 1; k >= 0; k--) {
      SampleSpan span = open.get(k);
      SampleSpan common = within(span);
      if (!common.isEmpty()) {
        taken.add(common);
        open.remove(k);
        if (span.from < common.from) {
          open.add(new SampleSpan(span.from, common.from));
        }
        if (common.to < span.to) {
          open.add(new SampleSpan(common.to, span.to));
        }
      }
    }
    return taken;
  }
}
