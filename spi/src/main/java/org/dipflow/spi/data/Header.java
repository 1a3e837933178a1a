package org.dipflow.spi.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A trace's header: the bytes that were read, and the values that steps have changed since. It is
 * immutable. A writer of the same format stores the bytes with only those changes.
 */
public final class Header {
  /** A header in which every value is 0. */
  public static final Header EMPTY = of((stored, key) -> 0, new byte[0]);

  private final HeaderCodec codec;
  private final byte[] stored;
  private final Map<HeaderKey, Double> changes;

  private Header(HeaderCodec codec, byte[] stored, Map<HeaderKey, Double> changes) {
    this.codec = codec;
    this.stored = stored;
    this.changes = changes;
  }

  /** A header as read. It keeps the array. */
  public static Header of(HeaderCodec codec, byte[] stored) {
    return new Header(codec, stored, Map.of());
  }

  /** A value in metres or seconds; 0 if there is none. */
  public double get(HeaderKey key) {
    Double changed = changes.isEmpty() ? null : changes.get(key);
    return changed != null ? changed : codec.get(stored, key);
  }

  /** A copy with one value set, in metres or seconds. */
  public Header with(HeaderKey key, double value) {
    return with(Map.of(key, value));
  }

  /** A copy with several values set. */
  public Header with(Map<HeaderKey, Double> values) {
    Map<HeaderKey, Double> all = new TreeMap<>(Header::byPosition);
    all.putAll(changes);
    all.putAll(values);
    return new Header(codec, stored, Collections.unmodifiableMap(new LinkedHashMap<>(all)));
  }

  private static int byPosition(HeaderKey a, HeaderKey b) {
    return a.position() != b.position()
        ? a.position() - b.position()
        : a.name().compareTo(b.name());
  }

  /** For writers: the values set since the header was read, by byte position. */
  public Map<HeaderKey, Double> changes() {
    return changes;
  }

  /** For writers: what reads {@link #stored}. */
  public HeaderCodec codec() {
    return codec;
  }

  /** For writers: the bytes as read. Do not write into them. */
  public byte[] stored() {
    return stored;
  }
}
