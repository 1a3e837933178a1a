package org.dipflow.app.audit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.app.sample.Quantiles;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.app.sample.SpectralBalance;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.TimeAxis;

/**
 * Follows the reflections of a line that has no offsets, so that planted ones can curve as they do.
 * From the trace that is reached first it steps outwards, each time along the dip whose slant stack
 * of the whitened neighbours is strongest.
 */
final class HorizonTracker {
  // A slant stack reaches so many traces and periods each way.
  private static final int NEIGHBOURS = 5;
  private static final int PERIODS = 4;

  /** Dips are tried in so many steps each way, and turn by so many steps a trace at most. */
  private static final int DIPS = 40;

  private static final int TURN = 3;

  private final SampledGather gather;
  private final TimeAxis time;
  private final float[][] white;
  private final double[] along;
  private final double steepest;
  private final int half;
  private final int apex;

  /** A tracker of dips up to a limit, in seconds over the unit of the gather's positions. */
  HorizonTracker(SampledGather gather, double steepest) {
    this.gather = gather;
    this.steepest = steepest;
    time = gather.gather().time();
    var balance = new SpectralBalance(List.of(gather));
    int[] live = gather.live();
    white =
        IntStream.of(live).mapToObj(gather::samples).map(balance::apply).toArray(float[][]::new);
    along = IntStream.of(live).mapToDouble(i -> gather.geometry().along()[i]).toArray();
    half = (int) Math.ceil(PERIODS / (balance.frequency() * time.interval()));
    double[] onsets = IntStream.of(live).mapToDouble(i -> onset(gather.samples(i))).toArray();
    apex =
        IntStream.range(0, live.length)
            .boxed()
            .min(Comparator.comparing(k -> Quantiles.median(near(k).mapToDouble(j -> onsets[j]))))
            .orElseThrow();
  }

  /** The sample by which a twentieth of the energy has arrived. */
  private static int onset(float[] trace) {
    double left =
        IntStream.range(0, trace.length).mapToDouble(t -> trace[t] * (double) trace[t]).sum() / 20;
    int t = 0;
    for (; left > 0 && t < trace.length; t++) {
      left -= trace[t] * (double) trace[t];
    }
    return t;
  }

  private IntStream near(int k) {
    return IntStream.range(Math.max(0, k - NEIGHBOURS), Math.min(white.length, k + NEIGHBOURS + 1));
  }

  /** The arrivals on all the gather's traces of the horizon that starts at a time, in seconds. */
  double[] arrivals(double start) {
    double[] arrivals = new double[gather.gather().size()];
    int first = bestDip(apex, start, -DIPS, DIPS);
    for (int way : new int[] {-1, 1}) {
      double at = start;
      int dip = first;
      arrivals[gather.live()[apex]] = start;
      for (int k = apex + way; k >= 0 && k < white.length; k += way) {
        at += steepest * dip / DIPS * (along[k] - along[k - way]);
        arrivals[gather.live()[k]] = at;
        dip = bestDip(k, at, Math.max(-DIPS, dip - TURN), Math.min(DIPS, dip + TURN));
      }
    }
    return arrivals;
  }

  /** The strongest dip of a range, or its middle where there is no data. */
  private int bestDip(int k, double at, int from, int to) {
    int best = (from + to) / 2;
    double most = 0;
    for (int dip = from; dip <= to; dip++) {
      float[] stack = new float[2 * half];
      for (int j : near(k).toArray()) {
        double there = at + steepest * dip / DIPS * (along[j] - along[k]);
        long top = Math.round(time.indexOf(there)) - half;
        long first = Math.max(0, top);
        long count = Math.min(time.count(), top + stack.length) - first;
        if (count > 0) {
          Kernels.BEST.addScaled(stack, (int) (first - top), (int) count, 1, white[j], (int) first);
        }
      }
      double power = Kernels.BEST.dot(stack, 0, stack, 0, stack.length);
      if (power > most) {
        most = power;
        best = dip;
      }
    }
    return best;
  }
}
