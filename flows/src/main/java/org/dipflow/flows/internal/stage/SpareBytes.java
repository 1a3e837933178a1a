package org.dipflow.flows.internal.stage;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The arrays of one output's gathers that have been stored, for its encoder to fill again. Gathers
 * that wait for their turn would otherwise be most of the collector's work. Threads may share it.
 */
public final class SpareBytes {
  private final Deque<byte[]> spare = new ArrayDeque<>();
  private boolean wanted;

  /** An array of a length, with anything in it. */
  byte[] lend(int length) {
    byte[] last;
    synchronized (this) {
      wanted = true;
      last = spare.pollLast();
    }
    return last != null && last.length == length ? last : new byte[length];
  }

  /** Takes an array that nothing reads any more. */
  synchronized void takeBack(byte[] bytes) {
    if (wanted) {
      spare.add(bytes);
    }
  }
}
