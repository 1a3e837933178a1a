package org.dipflow.flows.internal.options;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.spi.Context;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/**
 * The {@code first-breaks} option: shifts that bring each trace's first arrival to time 0.
 *
 * @param header the key that holds the picks; without one they are made from the data
 */
record FirstBreaks(Optional<HeaderKey> header) {
  static final Type<FirstBreaks> TYPE =
      Type.of(
          "auto, or a header key",
          Map.copyOf(Types.headerKey().schema()),
          (value, scope) ->
              new FirstBreaks(
                  !(value instanceof Value.Entries) && value.asText().equalsIgnoreCase("auto")
                      ? Optional.empty()
                      : Optional.of(Types.headerKey().parse(value, scope))));

  Moveout of(Panel panel, Context context) {
    TimeAxis time = panel.time();
    double[] picks =
        header.isPresent()
            ? read(header.get(), panel, context)
            : FirstBreakPicker.pick(panel, context);
    return new TraceShifts(Arrays.stream(picks).map(i -> time.at(i) / time.interval()).toArray());
  }

  /** The picks as sample indices. */
  private static double[] read(HeaderKey key, Panel panel, Log log) {
    TimeAxis time = panel.time();
    double[] values = panel.headers().stream().mapToDouble(header -> header.get(key)).toArray();
    double unit = isInSeconds(key, values, time) ? 1 : 1e-3;
    double[] picks = Arrays.stream(values).map(value -> time.indexOf(unit * value)).toArray();
    // Picking programs leave 0, or a huge number, where they made no pick.
    int[] picked =
        IntStream.range(0, picks.length)
            .filter(i -> panel.isLive(i) && values[i] != 0)
            .filter(i -> picks[i] >= 0 && picks[i] < time.count())
            .toArray();
    if (picked.length == 0) {
      throw new DataException(
          "the header "
              + key
              + " holds no first break, in ms, between "
              + Dimension.TIME.format(time.start())
              + " and "
              + Dimension.TIME.format(time.end())
              + "; name another, or give 'first-breaks: auto'");
    }
    for (int i = 0; i < picks.length; i++) {
      int place = Arrays.binarySearch(picked, i);
      if (place < 0 && panel.isLive(i)) {
        log.warn("traces with no first break in " + key + " take it from their neighbours");
        int after = Math.min(picked.length - 1, Math.max(1, ~place));
        int a = picked[Math.max(0, after - 1)];
        int b = picked[after];
        double between = a == b ? picks[a] : picks[a] + (picks[b] - picks[a]) * (i - a) / (b - a);
        picks[i] = Math.max(0, Math.min(time.count() - 1, between));
      }
    }
    return picks;
  }

  /** Picks are in ms by custom, but fractions that all fit the record as seconds are seconds. */
  private static boolean isInSeconds(HeaderKey key, double[] values, TimeAxis time) {
    double[] sorted = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    return key.quantity() == HeaderKey.Quantity.TIME
        || (Arrays.stream(sorted).anyMatch(value -> value != Math.rint(value))
            && sorted[sorted.length / 2] <= time.end());
  }
}
