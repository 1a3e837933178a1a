package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.List;

/** The sample indices from {@code from} to below {@code to}. */
record Span(int from, int to) {
  int length() {
    return Math.max(0, to - from);
  }

  boolean isEmpty() {
    return to <= from;
  }

  Span within(Span other) {
    return new Span(Math.max(from, other.from), Math.min(to, other.to));
  }

  /** Takes this span out of a list of spans, and returns the pieces that it took. */
  List<Span> takeFrom(List<Span> open) {
    List<Span> taken = new ArrayList<>();
    for (int k = open.size() - 1; k >= 0; k--) {
      Span span = open.get(k);
      Span common = within(span);
      if (!common.isEmpty()) {
        taken.add(common);
        open.remove(k);
        if (span.from < common.from) {
          open.add(new Span(span.from, common.from));
        }
        if (common.to < span.to) {
          open.add(new Span(common.to, span.to));
        }
      }
    }
    return taken;
  }
}
