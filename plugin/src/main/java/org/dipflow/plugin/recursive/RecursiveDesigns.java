package org.dipflow.plugin.recursive;

import org.dipflow.spi.Cache;
import org.dipflow.spi.UsageException;

/** The designs that a step has made. Gathers of a survey mostly ask for the same one. */
final class RecursiveDesigns {
  private record OperatorKey(
      IdealOperator ideal, RecursiveFilter.Orders orders, RecursiveFilter.Fit fit) {}

  // A design takes a few kilobytes, so the cache just counts them.
  private final Cache<OperatorKey, RecursiveFilter> cache = new Cache<>(512, filter -> 1);

  RecursiveFilter get(IdealOperator ideal, RecursiveFilter.Orders orders, RecursiveFilter.Fit fit) {
    try {
      return cache.get(
          new OperatorKey(ideal, orders, fit), () -> RecursiveFilter.design(ideal, orders, fit));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
