package org.dipflow.spi.param;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/** Velocity functions at values of a header key: linear between them, and constant outside. */
public final class VelocityField {
  private final HeaderKey key;
  private final NavigableMap<Double, VelocityFunction> functions;

  VelocityField(HeaderKey key, Map<Double, VelocityFunction> functions) {
    this.key = key;
    this.functions = new TreeMap<>(functions);
  }

  /** One function everywhere. */
  public static VelocityField of(VelocityFunction function) {
    return new VelocityField(HeaderKey.CDP, Map.of(0.0, function));
  }

  /** The function at a trace. */
  public VelocityFunction at(Header header) {
    return at(header.get(key));
  }

  /** The function at the middle of several traces, whatever their order. */
  public VelocityFunction at(List<Header> headers) {
    var range = headers.stream().mapToDouble(header -> header.get(key)).summaryStatistics();
    return at(range.getCount() == 0 ? 0 : (range.getMin() + range.getMax()) / 2);
  }

  private VelocityFunction at(double place) {
    double inside = Math.max(functions.firstKey(), Math.min(functions.lastKey(), place));
    var below = Objects.requireNonNull(functions.floorEntry(inside));
    var above = functions.higherEntry(inside);
    return above == null || below.getKey() == inside
        ? below.getValue()
        : below
            .getValue()
            .towards(
                above.getValue(), (inside - below.getKey()) / (above.getKey() - below.getKey()));
  }

  /** Every function that was given. */
  public List<VelocityFunction> functions() {
    return List.copyOf(functions.values());
  }
}
