package org.dipflow.plugin.hyperbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/**
 * The headers of a τ-p gather, which hold all that its inverse needs.
 *
 * <p>Trace i carries the header of the i-th seismic trace that was stacked. With fewer slopes than
 * traces, those carried are evenly chosen by position; with more, the last header is repeated.
 * These words differ from the header carried:
 *
 * <ul>
 *   <li>{@code slowness} is p, {@code delrt} the first τ, and the {@code trid} of a dead trace is
 *       1;
 *   <li>{@code domain} is 7000 + 10·{@link Fact} + {@link Role}, each counted from 0;
 *   <li>bytes 239-240 are the value of that fact, or 0 if it does not fit. Facts take turns, since
 *       no other word is free.
 * </ul>
 */
final class TauPHeaders {
  static final HeaderKey SLOWNESS = HeaderKey.parse("slowness");
  private static final HeaderKey DOMAIN = HeaderKey.parse("domain");
  private static final HeaderKey VALUE = HeaderKey.at(239, FieldType.UINT16);
  private static final int MARKER = 7000;
  private static final int LARGEST = 65535;

  /** What is added to {@link Fact#LEAD}, which may be negative. */
  private static final int BIAS = 32768;

  private static final List<HeaderKey> INTERPOLATED =
      Stream.of(
              "tracl tracr tracf cdp cdpt offset gelev selev sx sy gx gy cdpx cdpy iline xline"
                  .split(" ", -1))
          .map(HeaderKey::parse)
          .toList();

  /** What a header tells of the gather that was stacked. */
  private enum Fact {
    TRACES(0),
    SAMPLES(1),
    /** The samples by which τ starts before the record. */
    LEAD(2);

    // Files hold this number.
    final int code;

    Fact(int code) {
      this.code = code;
    }
  }

  /** Whose header a trace carries. */
  private enum Role {
    LIVE(0),
    DEAD(1),
    REPEAT(2);

    // Files hold this number.
    final int code;

    Role(int code) {
      this.code = code;
    }
  }

  private TauPHeaders() {}

  /** The header of each slope. */
  static List<Header> of(
      Gather gather, double[] positions, double[] slopes, double firstTau, int lead) {
    List<Trace> traces = gather.traces();
    List<Integer> seismic =
        IntStream.range(0, traces.size())
            .filter(i -> traces.get(i).kind() != Trace.Kind.AUXILIARY)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    int count = seismic.size();
    if (slopes.length < count) {
      seismic.sort(Comparator.comparingDouble(i -> positions[i]));
    }
    int[] facts = {count, gather.time().count(), lead + BIAS};
    List<Header> headers = new ArrayList<>();
    for (int j = 0; j < slopes.length; j++) {
      Trace carried =
          traces.get(
              count == 0
                  ? 0
                  : seismic.get(
                      slopes.length < count
                          ? place(j, slopes.length, count)
                          : Math.min(j, count - 1)));
      Role role = j >= count ? Role.REPEAT : carried.isLive() ? Role.LIVE : Role.DEAD;
      int fact = j % facts.length;
      Header header =
          carried
              .header()
              .with(
                  Map.of(
                      SLOWNESS,
                      slopes[j],
                      HeaderKey.DELRT,
                      firstTau,
                      DOMAIN,
                      (double) MARKER + 10 * fact + role.code,
                      VALUE,
                      facts[fact] > 0 && facts[fact] <= LARGEST ? facts[fact] : 0.0));
      headers.add(carried.isLive() ? header : header.with(HeaderKey.TRID, 1));
    }
    return headers;
  }

  /** The place among all traces of the j-th header carried. */
  private static int place(int j, int carried, int count) {
    return (int) Math.round((double) j * (count - 1) / Math.max(1, carried - 1));
  }

  /** Whether a trace came from a slant stack. */
  static boolean isMarked(Header header) {
    return (int) header.get(DOMAIN) / 100 == MARKER / 100;
  }

  private static boolean has(Header header, Role role) {
    return (int) header.get(DOMAIN) % 10 == role.code;
  }

  private static OptionalInt find(List<Header> headers, Fact fact) {
    return headers.stream()
        .filter(header -> (int) header.get(DOMAIN) / 10 % 10 == fact.code)
        .mapToInt(header -> (int) header.get(VALUE))
        .filter(value -> value > 0)
        .findFirst();
  }

  /** The number of samples in the traces that were stacked, if the headers tell it. */
  static OptionalInt samples(List<Header> headers) {
    return find(headers, Fact.SAMPLES);
  }

  /** The gather that was stacked, with a number of zero samples a trace. */
  static Gather rebuild(List<Header> headers, TimeAxis tau, int samples, Log log) {
    var time = new TimeAxis(samples, tau.interval(), 0);
    int lead = find(headers, Fact.LEAD).orElse(BIAS + TauMargins.usual(time).before()) - BIAS;
    Map<HeaderKey, Double> restored =
        Map.of(
            SLOWNESS,
            0.0,
            DOMAIN,
            0.0,
            VALUE,
            0.0,
            HeaderKey.DELRT,
            TauMargins.tidy(tau.at(lead), tau.interval()));
    List<Header> carried =
        headers.stream()
            .filter(header -> !has(header, Role.REPEAT))
            .sorted(Comparator.comparingDouble(header -> header.get(SLOWNESS)))
            .toList();
    int count =
        carried.isEmpty() ? 0 : Math.max(carried.size(), find(headers, Fact.TRACES).orElse(0));
    List<Trace> traces = new ArrayList<>();
    for (int i = 0, j = 0; i < count; i++) {
      while (j + 1 < carried.size() && place(j + 1, carried.size(), count) <= i) {
        j++;
      }
      int at = place(j, carried.size(), count);
      Header header = carried.get(j);
      boolean dead = at == i && has(header, Role.DEAD);
      if (at < i && j + 1 < carried.size()) {
        header =
            between(
                header,
                carried.get(j + 1),
                (double) (i - at) / (place(j + 1, carried.size(), count) - at));
      }
      Trace trace = Trace.of(header.with(restored), new float[samples]);
      traces.add(dead ? trace.killed() : trace);
    }
    if (count > carried.size()) {
      log.warn(
          "only "
              + carried.size()
              + " of a gather's "
              + count
              + " headers came through the tau-p file, so the others"
              + " are interpolated; to keep them all, give tau-p at least as many slopes as there are traces");
    }
    return Gather.of(time, traces);
  }

  private static Header between(Header first, Header second, double fraction) {
    Map<HeaderKey, Double> values = new HashMap<>();
    for (HeaderKey key : INTERPOLATED) {
      double value = first.get(key) + fraction * (second.get(key) - first.get(key));
      if (value != first.get(key)) {
        values.put(key, key.quantity() == HeaderKey.Quantity.NUMBER ? Math.rint(value) : value);
      }
    }
    return first.with(values);
  }
}
