package org.dipflow.spi.data;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The values that steps have set in a header, by byte position. It is immutable. Every trace may
 * have one, with few keys, so it is a pair of arrays.
 */
final class HeaderChanges extends AbstractMap<HeaderKey, Double> {
  static final HeaderChanges NONE = new HeaderChanges(new HeaderKey[0], new double[0], 0);

  private final HeaderKey[] keys;
  private final double[] values;
  private final int size;

  private HeaderChanges(HeaderKey[] keys, double[] values, int size) {
    this.keys = keys;
    this.values = values;
    this.size = size;
  }

  /** These and some more, which replace those of the same keys. */
  HeaderChanges with(Map<HeaderKey, Double> more) {
    HeaderKey[] allKeys = Arrays.copyOf(keys, size + more.size());
    double[] allValues = Arrays.copyOf(values, allKeys.length);
    int count = size;
    for (Map.Entry<HeaderKey, Double> change : more.entrySet()) {
      HeaderKey key = change.getKey();
      int at = count;
      while (at > 0 && !precedes(allKeys[at - 1], key)) {
        at--;
      }
      if (at == count || !allKeys[at].equals(key)) {
        System.arraycopy(allKeys, at, allKeys, at + 1, count - at);
        System.arraycopy(allValues, at, allValues, at + 1, count - at);
        allKeys[at] = key;
        count++;
      }
      allValues[at] = change.getValue();
    }
    return new HeaderChanges(allKeys, allValues, count);
  }

  private static boolean precedes(HeaderKey a, HeaderKey b) {
    return a.position() != b.position()
        ? a.position() < b.position()
        : a.name().compareTo(b.name()) < 0;
  }

  /** The place of a key, or -1. */
  int find(@Nullable Object key) {
    for (int i = 0; i < size; i++) {
      if (keys[i].equals(key)) {
        return i;
      }
    }
    return -1;
  }

  double valueAt(int place) {
    return values[place];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return find(key) >= 0;
  }

  @Override
  public @Nullable Double get(@Nullable Object key) {
    int place = find(key);
    return place < 0 ? null : values[place];
  }

  @Override
  public void forEach(BiConsumer<? super HeaderKey, ? super Double> action) {
    for (int i = 0; i < size; i++) {
      action.accept(keys[i], values[i]);
    }
  }

  @Override
  public Set<Entry<HeaderKey, Double>> entrySet() {
    Map<HeaderKey, Double> copy = new LinkedHashMap<>();
    forEach(copy::put);
    return Collections.unmodifiableMap(copy).entrySet();
  }
}
