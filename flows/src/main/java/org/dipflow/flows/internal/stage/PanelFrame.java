package org.dipflow.flows.internal.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;

/**
 * The traces of one panel: aligned in time and scaled on the way in, and put back on the way out.
 */
final class PanelFrame {
  private static final int MOST_RECORDS = 8;

  private final Gather gather;
  private final int[] places;
  private final Geometry geometry;
  private final boolean zerosAreData;
  private final int[] shifts;
  private final boolean[] live;
  private int count;
  private int exponent;

  /** A frame of a gather's traces. An empty slot has the complement of a neighbour's place. */
  PanelFrame(Gather gather, int[] places, Geometry geometry, boolean zerosAreData) {
    this.gather = gather;
    this.places = places;
    this.geometry = geometry;
    this.zerosAreData = zerosAreData;
    shifts = new int[places.length];
    live = new boolean[places.length];
  }

  private Trace trace(int slot) {
    return gather.traces().get(places[slot] < 0 ? ~places[slot] : places[slot]);
  }

  /** The panel, unless there is nothing to filter. */
  Optional<Panel> panel(Log log) {
    float peak = 0;
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0 && trace(i).isLive()) {
        float own = Kernels.BEST.peak(trace(i).samples());
        live[i] = own > 0 || zerosAreData;
        peak = Math.max(peak, own);
      }
    }
    if (!(peak > 0)) {
      return Optional.empty();
    }
    // A power of two scales without rounding.
    exponent = Math.max(Float.MIN_EXPONENT, Math.min(-Float.MIN_EXPONENT, Math.getExponent(peak)));
    TimeAxis time = align(log);
    float[][] samples = new float[places.length][];
    int[] from = new int[places.length];
    int[] to = new int[places.length];
    List<Header> headers = new ArrayList<>(places.length);
    for (int i = 0; i < places.length; i++) {
      headers.add(trace(i).header());
      float[] input = trace(i).samples();
      samples[i] = live[i] && count == input.length ? input.clone() : new float[count];
      if (live[i]) {
        if (count > input.length) {
          System.arraycopy(input, 0, samples[i], shifts[i], input.length);
        }
        scale(samples[i], -exponent);
        from[i] = shifts[i] + (zerosAreData ? 0 : Mutes.top(input));
        to[i] = shifts[i] + (zerosAreData ? input.length : Mutes.bottom(input));
      }
    }
    return Optional.of(new Panel(time, samples, geometry, headers, from, to));
  }

  private TimeAxis align(Log log) {
    TimeAxis own = gather.time();
    double[] delays =
        IntStream.range(0, places.length)
            .mapToDouble(
                i -> live[i] ? trace(i).header().get(HeaderKey.DELRT) : Double.POSITIVE_INFINITY)
            .toArray();
    double start = Arrays.stream(delays).min().orElseThrow();
    count = own.count();
    for (int i = 0; i < places.length; i++) {
      double shift = live[i] ? (delays[i] - start) / own.interval() : 0;
      if (!(shift <= MOST_RECORDS * (double) own.count())) {
        throw new DataException(
            "the traces' delays differ by "
                + Dimension.TIME.format(delays[i] - start)
                + ", too far to align them; if the delays are wrong, set delrt with set-header");
      }
      shifts[i] = (int) Math.round(shift);
      count = Math.max(count, own.count() + shifts[i]);
      if (Math.abs(shift - shifts[i]) > 0.1) {
        log.warn(
            "delays within a gather differ by fractions of a sample; the traces are aligned to the nearest sample");
      }
    }
    return new TimeAxis(count, own.interval(), start);
  }

  /** Hands over each live trace's result, with its place in the gather. */
  void restore(float[][] result, BiConsumer<Integer, float[]> into) {
    if (result.length != places.length
        || Stream.of(result).anyMatch(trace -> trace.length != count)) {
      throw new IllegalStateException("it did not keep the panel's shape");
    }
    Set<float[]> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    boolean shared = !Stream.of(result).allMatch(seen::add);
    for (int i = 0; i < places.length; i++) {
      if (live[i]) {
        float[] input = trace(i).samples();
        float[] output =
            count == input.length && !shared
                ? result[i]
                : Arrays.copyOfRange(result[i], shifts[i], shifts[i] + input.length);
        scale(output, exponent);
        if (!zerosAreData) {
          Mutes.copy(input, output);
        }
        if (!Float.isFinite(Kernels.BEST.peak(output))) {
          throw new DataException(
              "the result is not finite; if the samples are near 1e38, scale them down with gain");
        }
        into.accept(places[i], output);
      }
    }
  }

  private static void scale(float[] samples, int exponent) {
    float factor = Math.scalb(1f, exponent);
    for (int t = 0; t < samples.length; t++) {
      samples[t] *= factor;
    }
  }
}
