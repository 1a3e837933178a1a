package org.dipflow.flows.internal.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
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
  private final int[][] mutes;
  // The arrays that the panel was given.
  private float[][] own = {};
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
    mutes = new int[places.length][];
  }

  private Trace trace(int slot) {
    return gather.traces().get(places[slot] < 0 ? ~places[slot] : places[slot]);
  }

  /** The panel, unless there is nothing to filter. */
  Optional<Panel> panel(Log log) {
    float peak = 0;
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0 && trace(i).isLive()) {
        float largest = Kernels.BEST.peak(trace(i).samples());
        live[i] = largest > 0 || zerosAreData;
        peak = Math.max(peak, largest);
      }
    }
    if (!(peak > 0)) {
      return Optional.empty();
    }
    // A power of two scales without rounding.
    exponent = Math.max(Float.MIN_EXPONENT, Math.min(-Float.MIN_EXPONENT, Math.getExponent(peak)));
    float factor = Math.scalb(1f, -exponent);
    TimeAxis time = align(log);
    float[][] samples = new float[places.length][];
    int[] from = new int[places.length];
    int[] to = new int[places.length];
    List<Header> headers = new ArrayList<>(places.length);
    for (int i = 0; i < places.length; i++) {
      headers.add(trace(i).header());
      float[] input = trace(i).samples();
      samples[i] = live[i] ? scaled(input, factor) : new float[count];
      if (live[i]) {
        if (count > input.length) {
          float[] longer = new float[count];
          System.arraycopy(samples[i], 0, longer, shifts[i], input.length);
          samples[i] = longer;
        }
        // Found now, while the trace is in the cache.
        mutes[i] = zerosAreData ? new int[0] : Mutes.runs(input);
        from[i] = shifts[i] + (zerosAreData ? 0 : Mutes.top(input));
        to[i] = shifts[i] + (zerosAreData ? input.length : Mutes.bottom(input));
      }
    }
    own = samples.clone();
    return Optional.of(new Panel(time, samples, geometry, headers, from, to));
  }

  private TimeAxis align(Log log) {
    TimeAxis time = gather.time();
    double[] delays = new double[places.length];
    double start = Double.POSITIVE_INFINITY;
    for (int i = 0; i < places.length; i++) {
      delays[i] = live[i] ? trace(i).header().get(HeaderKey.DELRT) : Double.POSITIVE_INFINITY;
      start = Math.min(start, delays[i]);
    }
    count = time.count();
    for (int i = 0; i < places.length; i++) {
      double shift = live[i] ? (delays[i] - start) / time.interval() : 0;
      if (!(shift <= MOST_RECORDS * (double) time.count())) {
        throw new DataException(
            "the traces' delays differ by "
                + Dimension.TIME.format(delays[i] - start)
                + ", too far to align them; if the delays are wrong, set delrt with set-header");
      }
      shifts[i] = (int) Math.round(shift);
      count = Math.max(count, time.count() + shifts[i]);
      if (Math.abs(shift - shifts[i]) > 0.1) {
        log.warn(
            "delays within a gather differ by fractions of a sample; the traces are aligned to the nearest sample");
      }
    }
    return new TimeAxis(count, time.interval(), start);
  }

  /** Hands over each live trace's result, with its place in the gather. */
  void restore(float[][] result, BiConsumer<Integer, float[]> into) {
    boolean lent = result.length == places.length;
    for (int i = 0; lent && i < places.length; i++) {
      lent = result[i] == own[i];
    }
    if (!lent
        && (result.length != places.length
            || Stream.of(result).anyMatch(trace -> trace.length != count))) {
      throw new IllegalStateException("it did not keep the panel's shape");
    }
    // A filter may return one array for several traces.
    boolean shared = !lent && Stream.of(result).distinct().count() < result.length;
    float factor = Math.scalb(1f, exponent);
    for (int i = 0; i < places.length; i++) {
      if (live[i]) {
        float[] input = trace(i).samples();
        float[] output =
            count == input.length && !shared
                ? result[i]
                : Arrays.copyOfRange(result[i], shifts[i], shifts[i] + input.length);
        Mutes.apply(mutes[i], output);
        if (!Float.isFinite(Kernels.BEST.scale(output, factor, output))) {
          throw new DataException(
              "the result is not finite; if the samples are near 1e38, scale them down with gain");
        }
        into.accept(places[i], output);
      }
    }
  }

  private static float[] scaled(float[] samples, float factor) {
    float[] result = new float[samples.length];
    Kernels.BEST.scale(result, factor, samples);
    return result;
  }
}
