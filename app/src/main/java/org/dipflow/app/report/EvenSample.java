package org.dipflow.app.report;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Keeps a few items, spread evenly over a run of indices that come in any order. Which are kept
 * depends only on how many there are.
 */
final class EvenSample<T> {
  private final int most;
  private final TreeMap<Long, T> kept = new TreeMap<>();
  private long stride = 1;

  EvenSample(int most) {
    this.most = most;
  }

  /**
   * Keeps an item if it is wanted. It is made only then, and outside the lock.
   *
   * @param count of all indices; 0 or less if unknown, and then more than half the most are kept
   */
  void offer(long index, long count, Supplier<T> item) {
    if (isWanted(index, count)) {
      T made = item.get();
      synchronized (this) {
        if (isWanted(index, count)) {
          kept.put(index, made);
        }
      }
    }
  }

  private synchronized boolean isWanted(long index, long count) {
    if (count > 0) {
      return LongStream.range(0, most).anyMatch(i -> index == (2 * i + 1) * count / (2L * most));
    }
    while (index / stride >= most) {
      stride *= 2;
      kept.keySet().removeIf(each -> each % stride != 0);
    }
    return index % stride == 0;
  }

  /** What was kept, by index. */
  synchronized List<T> items() {
    return List.copyOf(kept.values());
  }
}
