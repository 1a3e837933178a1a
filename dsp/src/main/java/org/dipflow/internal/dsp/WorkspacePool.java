package org.dipflow.internal.dsp;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Lends work spaces to the tasks of a parallel loop, so that each is allocated once. */
public final class WorkspacePool<T> {
  private final Supplier<T> make;
  private final Queue<T> spare = new ConcurrentLinkedQueue<>();

  /** A pool that makes another whenever all are lent. */
  public WorkspacePool(Supplier<T> make) {
    this.make = make;
  }

  /** A work space, with anything in it. */
  public T borrow() {
    T item = spare.poll();
    return item != null ? item : make.get();
  }

  /** Takes one back. */
  public void release(T item) {
    spare.add(item);
  }
}
