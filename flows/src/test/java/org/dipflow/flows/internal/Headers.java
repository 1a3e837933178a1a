package org.dipflow.flows.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/** Makes headers for tests. */
public final class Headers {
  private Headers() {}

  /** So many headers, with the keys named in a text and each trace's values in that order. */
  public static List<Header> of(int count, String keys, IntFunction<double[]> values) {
    List<HeaderKey> names = Stream.of(keys.split(" ", -1)).map(HeaderKey::parse).toList();
    return IntStream.range(0, count)
        .mapToObj(values)
        .map(
            row ->
                Header.EMPTY.with(
                    IntStream.range(0, row.length)
                        .boxed()
                        .collect(Collectors.toMap(names::get, k -> row[k]))))
        .toList();
  }

  /** A row of values. */
  public static double[] row(double... values) {
    return values;
  }
}
