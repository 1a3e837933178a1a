package org.dipflow.plugin.optimum;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Lends work spaces to the tasks of a parallel loop. */
final class Pool<T> {
  private final Supplier<T> make;
  private final Queue<T> spare = new ConcurrentLinkedQueue<>();

  Pool(Supplier<T> make) {
    this.make = make;
  }

  T borrow() {
    T item = spare.poll();
    return item != null ? item : make.get();
  }

  void release(T item) {
    spare.add(item);
  }
}
