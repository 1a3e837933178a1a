package org.dipflow.internal.dsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** Lends work spaces to the tasks of a parallel loop, so that each is allocated once. */
public final class WorkspacePool<T> {
  private final Supplier<T> make;
  private final Deque<T> spare = new ArrayDeque<>();

  /** A pool that makes another whenever all are lent. */
  public WorkspacePool(Supplier<T> make) {
    this.make = make;
  }

  /** A work space, with anything in it. */
  public T borrow() {
    T item;
    synchronized (spare) {
      // The one given back last is most likely in this core's cache.
      item = spare.pollLast();
    }
    return item != null ? item : make.get();
  }

  /** Takes one back. */
  public void release(T item) {
    synchronized (spare) {
      spare.add(item);
    }
  }
}
