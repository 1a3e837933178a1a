package org.dipflow.spi.param;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/**
 * Velocity functions at values of one header key or two: linear between them, and constant outside.
 * Over two keys that holds along each row of functions and then between the rows, which is bilinear
 * on a grid. Functions that form no rows are weighted by their distances d, as ((R − d)/(R·d))²,
 * where R is the distance of the seventh nearest.
 */
public final class VelocityField {
  private static final int NEIGHBOURS = 6;

  /** A function at values of the keys. With one key, {@code first} is 0. */
  record Pick(double first, double last, VelocityFunction function) {
    static Pick at(List<Double> place, VelocityFunction function) {
      return new Pick(
          place.size() == 2 ? place.get(0) : 0,
          place.isEmpty() ? 0 : place.get(place.size() - 1),
          function);
    }
  }

  private final List<HeaderKey> keys;
  private final List<Pick> picks;
  private final List<String> assumptions;

  /** By the first key and then the last, or the other way round; empty if there are no rows. */
  private final NavigableMap<Double, NavigableMap<Double, VelocityFunction>> rows = new TreeMap<>();

  private final boolean swapped;

  VelocityField(List<HeaderKey> keys, List<Pick> picks, List<String> assumptions) {
    this.keys = List.copyOf(keys);
    this.picks =
        picks.stream()
            .sorted(Comparator.comparingDouble(Pick::first).thenComparingDouble(Pick::last))
            .toList();
    this.assumptions = List.copyOf(assumptions);
    long firsts = picks.stream().mapToDouble(Pick::first).distinct().count();
    long lasts = picks.stream().mapToDouble(Pick::last).distinct().count();
    swapped = lasts < firsts && 2 * firsts > picks.size();
    long lines = swapped ? lasts : firsts;
    if (lines == 1 || 1.5 * lines <= picks.size()) {
      for (Pick pick : picks) {
        rows.computeIfAbsent(swapped ? pick.last() : pick.first(), unused -> new TreeMap<>())
            .put(swapped ? pick.first() : pick.last(), pick.function());
      }
    }
  }

  /** One function everywhere. */
  public static VelocityField of(VelocityFunction function) {
    return new VelocityField(List.of(), List.of(new Pick(0, 0, function)), List.of());
  }

  /** The function at a trace. */
  public VelocityFunction at(Header header) {
    return at(header::get);
  }

  /** The function at the middle of several traces, whatever their order. */
  public VelocityFunction at(List<Header> headers) {
    return at(
        (HeaderKey key) -> {
          var range = headers.stream().mapToDouble(header -> header.get(key)).summaryStatistics();
          return range.getCount() == 0 ? 0 : (range.getMin() + range.getMax()) / 2;
        });
  }

  private VelocityFunction at(ToDoubleFunction<HeaderKey> place) {
    if (picks.size() == 1) {
      return picks.get(0).function();
    }
    double first = keys.size() == 2 ? place.applyAsDouble(keys.get(0)) : 0;
    double last = place.applyAsDouble(keys.get(keys.size() - 1));
    return rows.isEmpty()
        ? weighted(first, last)
        : between(
            rows,
            swapped ? last : first,
            row -> between(row, swapped ? first : last, Function.identity()));
  }

  private static <T> VelocityFunction between(
      NavigableMap<Double, T> given, double place, Function<T, VelocityFunction> function) {
    double inside = Math.max(given.firstKey(), Math.min(given.lastKey(), place));
    var below = Objects.requireNonNull(given.floorEntry(inside + 0.0));
    var above = given.higherEntry(inside + 0.0);
    VelocityFunction from = function.apply(below.getValue());
    return above == null || below.getKey() == inside
        ? from
        : from.towards(
            function.apply(above.getValue()),
            (inside - below.getKey()) / (above.getKey() - below.getKey()));
  }

  private VelocityFunction weighted(double first, double last) {
    double[] distances = new double[picks.size()];
    double[] least = new double[NEIGHBOURS + 1];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int i = 0; i < distances.length; i++) {
      double across = picks.get(i).first() - first;
      double along = picks.get(i).last() - last;
      distances[i] = Math.sqrt(across * across + along * along);
      if (distances[i] < least[NEIGHBOURS]) {
        least[NEIGHBOURS] = distances[i];
        Arrays.sort(least);
      }
    }
    // Where seven are equally near, they share the weight.
    double reach = least[NEIGHBOURS] * (1 + 1e-9);
    VelocityFunction blend = picks.get(0).function();
    double total = 0;
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] < 1e-9) {
        return picks.get(i).function();
      }
      double weight = Math.pow(Math.max(0, 1 / distances[i] - 1 / reach), 2);
      if (weight > 0) {
        VelocityFunction own = picks.get(i).function();
        blend = total == 0 ? own : blend.towards(own, weight / (total + weight));
        total += weight;
      }
    }
    return blend;
  }

  /** Every function that was given. */
  public List<VelocityFunction> functions() {
    return picks.stream().map(Pick::function).toList();
  }

  /** The keys along which the velocity changes, each with the range that its functions span. */
  public Map<HeaderKey, Range<Double>> extent() {
    Map<HeaderKey, Range<Double>> extent = new LinkedHashMap<>();
    for (int k = 0; k < keys.size(); k++) {
      DoubleSummaryStatistics range =
          picks.stream()
              .mapToDouble(k + 1 < keys.size() ? Pick::first : Pick::last)
              .summaryStatistics();
      if (range.getMin() < range.getMax()) {
        extent.put(keys.get(k), new Range<>(range.getMin(), range.getMax()));
      }
    }
    return Collections.unmodifiableMap(extent);
  }

  /** What was assumed in reading the table. The executor tells the user. */
  public List<String> assumptions() {
    return assumptions;
  }
}
