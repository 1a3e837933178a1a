package org.dipflow.spi;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the most recently used values up to a size. Threads that want the same value share one
 * computation.
 */
public final class Cache<K, V> {
  private final long capacity;
  private final ToLongFunction<V> bytes;
  private final Map<K, LazyValue<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long held;

  private static final class LazyValue<V> {
    @Nullable V value;
    long size;
  }

  /**
   * Makes an empty cache.
   *
   * @param capacity in bytes; the newest value is kept even if it alone is larger
   * @param bytes the size of a value
   */
  public Cache(long capacity, ToLongFunction<V> bytes) {
    this.capacity = capacity;
    this.bytes = bytes;
  }

  /** The value of a key, computed if it is not held. Keys are compared by {@code equals}. */
  public V get(K key, Supplier<V> compute) {
    LazyValue<V> entry;
    synchronized (entries) {
      entry = entries.computeIfAbsent(key, unused -> new LazyValue<>());
    }
    synchronized (entry) {
      V value = entry.value;
      if (value == null) {
        value = compute.get();
        entry.value = value;
        admit(key, entry, Math.max(1, bytes.applyAsLong(value)));
      }
      return value;
    }
  }

  private void admit(K key, LazyValue<V> entry, long size) {
    synchronized (entries) {
      entries.put(key, entry);
      entry.size = size;
      held += size;
      Iterator<LazyValue<V>> oldest = entries.values().iterator();
      while (held > capacity && oldest.hasNext()) {
        LazyValue<V> old = oldest.next();
        if (old.size > 0 && !old.equals(entry)) {
          held -= old.size;
          oldest.remove();
        }
      }
    }
  }
}
