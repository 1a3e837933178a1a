package org.dipflow.app.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;

/** The axes of seismic displays. Across, traces stand side by side, numbered from 1. */
public final class SeismicAxes {
  /** The slope of a τ-p trace, in s/m. */
  public static final HeaderKey SLOWNESS = HeaderKey.parse("slowness");

  private static final HeaderKey DOMAIN = HeaderKey.parse("domain");

  /** The first of the hundred values of {@link #DOMAIN} that mark a τ-p trace. */
  private static final int TAU_P = 7000;

  private SeismicAxes() {}

  /** Time, running down. */
  public static AxisScale time(TimeAxis time) {
    AxisUnit unit =
        AxisUnit.ofTime(Math.max(Math.abs(time.start()), Math.abs(time.end())) + time.interval());
    double half = time.interval() / 2;
    return AxisScale.of(
        unit.label("Time"), (time.end() + half) / unit.size(), (time.start() - half) / unit.size());
  }

  /** Traces by their number. */
  public static AxisScale traces(long count) {
    return AxisScale.of("Trace", 0.5, count + 0.5).marked(AxisScale::whole);
  }

  /** Whether values rise or fall from the first to the last, and seldom repeat. */
  public static boolean isOrdered(double[] values) {
    double sign = Math.signum(values[values.length - 1] - values[0]);
    int steps = 0;
    for (int i = 1; i < values.length; i++) {
      double step = sign * (values[i] - values[i - 1]);
      if (!(step >= 0)) {
        return false;
      }
      steps += step > 0 ? 1 : 0;
    }
    return steps > 0 && 4 * steps >= values.length;
  }

  /**
   * Traces by a header value. Ordered values get round ticks, placed between the traces that they
   * fall between; others are read off at round trace numbers.
   *
   * @param values of evenly spread traces, the first and the last among them
   */
  public static AxisScale traces(long count, String label, double[] values) {
    double stride = (count - 1.0) / Math.max(1, values.length - 1);
    AxisScale.Marks marks =
        isOrdered(values)
            ? (low, high, most) -> interpolated(values, stride, most)
            : (low, high, most) ->
                AxisScale.whole(0.5, values.length + 0.5, most).stream()
                    .map(tick -> (int) tick.value() - 1)
                    .map(i -> new AxisScale.Tick(1 + i * stride, number(values[i])))
                    .toList();
    return new AxisScale(label, 0.5, count + 0.5, marks);
  }

  private static List<AxisScale.Tick> interpolated(double[] values, double stride, int most) {
    double first = values[0];
    double last = values[values.length - 1];
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    AxisScale.Marks marks = whole ? AxisScale::whole : AxisScale::round;
    List<AxisScale.Tick> ticks = new ArrayList<>();
    for (AxisScale.Tick tick : marks.between(Math.min(first, last), Math.max(first, last), most)) {
      int i = 1;
      while (i < values.length - 1 && (tick.value() - values[i]) * (last - first) > 0) {
        i++;
      }
      double step = values[i] - values[i - 1];
      double index = i - 1 + (step == 0 ? 0 : (tick.value() - values[i - 1]) / step);
      ticks.add(new AxisScale.Tick(1 + index * stride, tick.text()));
    }
    return ticks;
  }

  /** Gathers of these sizes side by side, each named at its middle. */
  public static AxisScale gathers(String label, List<String> names, long[] sizes) {
    List<AxisScale.Tick> all = new ArrayList<>();
    long count = 0;
    for (int i = 0; i < sizes.length; i++) {
      all.add(new AxisScale.Tick(count + (sizes[i] + 1) / 2.0, names.get(i)));
      count += sizes[i];
    }
    return new AxisScale(label, 0.5, count + 0.5, (low, high, most) -> some(all, most));
  }

  /** Every nth tick, for a round n; from one whose number is a multiple of n, if there is one. */
  private static List<AxisScale.Tick> some(List<AxisScale.Tick> all, int most) {
    int step =
        IntStream.iterate(1, i -> 10 * i)
            .limit(9)
            .flatMap(i -> IntStream.of(i, 2 * i, 5 * i))
            .filter(i -> (long) i * most >= all.size())
            .findFirst()
            .orElse(all.size());
    int first =
        IntStream.range(0, Math.min(step, all.size()))
            .filter(
                i ->
                    all.get(i).text().matches("\\d{1,18}")
                        && Long.parseLong(all.get(i).text()) % step == 0)
            .findFirst()
            .orElse(0);
    return IntStream.iterate(first, i -> i < all.size(), i -> i + step).mapToObj(all::get).toList();
  }

  /** The slowness in ms/m of each trace of a τ-p gather; empty for any other traces. */
  public static Optional<AxisScale> slopes(long count, List<Header> headers) {
    double[] slopes = headers.stream().mapToDouble(header -> 1000 * header.get(SLOWNESS)).toArray();
    // Other programs keep anything in the bytes of slowness, so the mark in domain must be there
    // too.
    boolean marked =
        headers.stream().allMatch(header -> (int) header.get(DOMAIN) / 100 == TAU_P / 100);
    return marked && isOrdered(slopes)
        ? Optional.of(traces(count, "Slowness (ms/m)", slopes))
        : Optional.empty();
  }

  /** A header key's name, with its unit. */
  public static String label(HeaderKey key) {
    String name = key.equals(HeaderKey.OFFSET) ? "Offset" : key.name();
    return name
        + switch (key.quantity()) {
          case NUMBER -> "";
          case TIME -> " (s)";
          case DISTANCE, COORDINATE, ELEVATION -> " (m)";
        };
  }

  /** A header value as short text. */
  public static String number(double value) {
    return Dimension.NUMBER.format(value).replace('-', '−');
  }
}
