package org.dipflow.app.info;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dipflow.spi.Log;

/** Counts traces of one sort, and remembers the first few. */
final class TraceTally {
  private static final int NAMED = 5;

  private final List<Long> first = new ArrayList<>();
  private long count;

  void add(long index) {
    if (count++ < NAMED) {
      first.add(index + 1);
    }
  }

  long count() {
    return count;
  }

  /** Warns of the traces, if there are any, by their numbers from 1. */
  void report(Log log, String fault) {
    if (count > 0) {
      String numbers = first.stream().map(String::valueOf).collect(Collectors.joining(", "));
      log.warn(
          fault
              + ": "
              + (count == 1 ? "trace " : "traces ")
              + numbers
              + (count > NAMED ? " and " + (count - NAMED) + " more" : ""));
    }
  }
}
