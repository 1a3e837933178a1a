package org.dipflow.flows.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;

/**
 * Parts gathers that no key numbers: a new one starts where a header turns back.
 *
 * @param direction 1 if the header rises within a gather, -1 if it falls
 */
record HeaderSweep(HeaderKey key, int direction) {
  // Shuffled traces turn back on every other trace.
  private static final int LEAST_MEAN_LENGTH = 5;

  /** The sweep of live traces' headers, if they have no better means to tell gathers apart. */
  static Optional<HeaderSweep> find(List<Header> headers, boolean stacked) {
    boolean numbered =
        Stream.of(HeaderKey.FLDR, HeaderKey.EP, HeaderKey.SX, HeaderKey.SY, HeaderKey.ILINE)
            .anyMatch(key -> isSet(headers, key));
    if (numbered
        || (isSet(headers, HeaderKey.CDP) && (stacked || distinct(headers, HeaderKey.CDP) == 1))) {
      return Optional.empty();
    }
    // Receivers that never come again are the lines of one patch.
    if ((isSet(headers, HeaderKey.GX) || isSet(headers, HeaderKey.GY))
        && !repeats(headers, HeaderKey.GX, HeaderKey.GY)) {
      return Optional.empty();
    }
    return Stream.of(HeaderKey.TRACF, HeaderKey.OFFSET, HeaderKey.GX)
        .filter(key -> key.equals(HeaderKey.TRACF) || distinct(headers, HeaderKey.GY) == 1)
        .flatMap(key -> Stream.of(new HeaderSweep(key, 1), new HeaderSweep(key, -1)))
        .filter(sweep -> sweep.explains(headers))
        .findFirst();
  }

  private boolean explains(List<Header> headers) {
    var range = headers.stream().mapToDouble(header -> header.get(key)).summaryStatistics();
    int gathers = 1;
    for (int i = 1; i < headers.size(); i++) {
      double step = step(headers.get(i - 1), headers.get(i));
      if (step < 0 && -step < 0.4 * (range.getMax() - range.getMin())) {
        return false;
      }
      gathers += step < 0 ? 1 : 0;
    }
    // Two or three sweeps over different values may be one gather in an odd order.
    return gathers > 1
        && gathers * LEAST_MEAN_LENGTH <= headers.size()
        && distinct(headers, key) >= LEAST_MEAN_LENGTH
        && (gathers > 3 || repeats(headers, key));
  }

  private static boolean isSet(List<Header> headers, HeaderKey key) {
    return headers.stream().anyMatch(header -> header.get(key) != 0);
  }

  private static boolean repeats(List<Header> headers, HeaderKey... keys) {
    return distinct(headers, keys) <= 0.75 * headers.size();
  }

  private static long distinct(List<Header> headers, HeaderKey... keys) {
    return headers.stream()
        .map(header -> Stream.of(keys).map(header::get).toList())
        .distinct()
        .count();
  }

  private double step(Header from, Header to) {
    return direction * (to.get(key) - from.get(key));
  }

  /**
   * A test to be given one gather's headers in turn, which holds for the first that is not its own.
   */
  Predicate<Header> end() {
    Header[] last = new Header[1];
    return header -> {
      if (Trace.Kind.of((int) header.get(HeaderKey.TRID)) != Trace.Kind.LIVE) {
        return false;
      }
      boolean back = last[0] != null && step(last[0], header) < 0;
      last[0] = header;
      return back;
    };
  }

  /** Words that follow "3 gathers". */
  String describe() {
    return ", parted where " + key + " starts again";
  }
}
