package org.dipflow.spi.data;

import java.util.Map;

/**
 * A trace's header: the bytes that were read, and the values that steps have changed since. It is
 * immutable. A writer of the same format stores the bytes with only those changes.
 */
public final class Header {
  /** A header in which every value is 0. */
  public static final Header EMPTY = of((stored, key) -> 0, new byte[0]);

  private final HeaderCodec codec;
  private final byte[] stored;
  private final HeaderChanges changes;

  private Header(HeaderCodec codec, byte[] stored, HeaderChanges changes) {
    this.codec = codec;
    this.stored = stored;
    this.changes = changes;
  }

  /** A header as read. It keeps the array. */
  public static Header of(HeaderCodec codec, byte[] stored) {
    return new Header(codec, stored, HeaderChanges.NONE);
  }

  /** A value in metres or seconds; 0 if there is none. */
  public double get(HeaderKey key) {
    int changed = changes.find(key);
    return changed >= 0 ? changes.valueAt(changed) : codec.get(stored, key);
  }

  /** A copy with one value set, in metres or seconds. */
  public Header with(HeaderKey key, double value) {
    return with(Map.of(key, value));
  }

  /** A copy with several values set. */
  public Header with(Map<HeaderKey, Double> values) {
    return new Header(codec, stored, changes.with(values));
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
