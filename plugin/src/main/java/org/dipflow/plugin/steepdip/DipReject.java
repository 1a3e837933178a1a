package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.WindowedSinc;

/**
 * Claerbout's stencil y(t, x) = d(t − T, x) + d(t + T, x) − d(t, x − 1) − d(t, x + 1), which
 * extinguishes waves that take T from one trace to the next, in either direction, aliased or not.
 *
 * <p>A trace that lacks a neighbour takes a stencil on three traces that it has. Samples that no
 * stencil reaches, within about T of a mute or of either end, become 0. Threads may share it.
 */
public final class DipReject {
  /** Samples on each side of a fractional delay. */
  private static final int HALF = 6;

  private static final WindowedSinc SINC = new WindowedSinc(HALF, 7);

  /** The most traces between two that a stencil joins. */
  private static final int MAX_STEP = 16;

  private final double delay;
  private final Map<List<Integer>, WeightedTaps> stencils = new ConcurrentHashMap<>();

  /** The filter for a delay T, in samples a trace, above 0 and up to a million. */
  public DipReject(double delay) {
    if (!(delay > 0 && delay <= 1e6)) {
      throw new IllegalArgumentException("a delay of " + delay + " samples");
    }
    this.delay = delay;
  }

  /** The stencil as {@code [trace][time]}, centred on the output sample. */
  public float[][] stencil() {
    WeightedTaps filter = stencil(-1, 0, 1);
    int half = filter.strips().stream().mapToInt(TapStrip::lag).max().orElseThrow();
    float[][] stencil = new float[3][2 * half + 1];
    int tap = 0;
    for (TapStrip strip : filter.strips()) {
      for (int lag = strip.lag(); lag >= strip.lastLag(); lag--) {
        stencil[1 + strip.trace()][half - lag] += filter.weights()[tap++];
      }
    }
    return stencil;
  }

  /** T, in samples. */
  double delay() {
    return delay;
  }

  /**
   * What the two taps on the own trace make of 2·cos(2πfT); interpolation falls short near Nyquist.
   */
  double ownGain(double frequency) {
    WeightedTaps filter = stencil(-1, 0, 1);
    double gain = 0;
    int tap = 0;
    for (TapStrip strip : filter.strips()) {
      for (int lag = strip.lag(); lag >= strip.lastLag(); lag--, tap++) {
        gain +=
            strip.trace() == 0
                ? filter.weights()[tap] * Math.cos(2 * Math.PI * frequency * lag)
                : 0;
      }
    }
    return gain;
  }

  /** Filters an evenly spaced line, {@code [trace][time]}. Traces of zeros are dead. */
  public float[][] apply(float[][] traces) {
    return apply(List.of(this), GriddedTraces.of(traces), Loop.SERIAL).samples();
  }

  /** Applies filters in turn. The result is live only where they all reached. */
  static GriddedTraces apply(List<DipReject> cascade, GriddedTraces line, Loop parallel) {
    if (cascade.size() == 1) {
      return cascade.get(0).apply(line, true, parallel);
    }
    // A stencil that changed from trace to trace would bend the waves that the next is to cancel.
    GriddedTraces result = applyCentred(cascade, line, parallel);
    for (int i = 0; i < line.perLine(); i++) {
      borrow(result, i, line.live()[i]);
    }
    return result;
  }

  /** Applies the published stencils alone, and leaves 0 where they do not reach. */
  static GriddedTraces applyCentred(List<DipReject> cascade, GriddedTraces line, Loop parallel) {
    GriddedTraces result = line;
    for (DipReject filter : cascade) {
      result = filter.apply(result, false, parallel);
    }
    return result;
  }

  /** Fills what no stencil reached from the nearest traces: it is the same stencil, off centre. */
  private static void borrow(GriddedTraces result, int i, SampleSpan wanted) {
    List<SampleSpan> open = new ArrayList<>(List.of(wanted));
    result.live()[i].takeFrom(open);
    for (int step = 1; step <= MAX_STEP; step++) {
      for (int x : new int[] {-step, step}) {
        for (SampleSpan span :
            result.isLive(i, 0, x) ? result.live()[i + x].takeFrom(open) : List.<SampleSpan>of()) {
          System.arraycopy(
              result.samples()[i + x],
              span.from(),
              result.samples()[i],
              span.from(),
              span.length());
        }
      }
    }
  }

  private GriddedTraces apply(GriddedTraces line, boolean anyThree, Loop parallel) {
    float[][] out = new float[line.perLine()][];
    SampleSpan[] done = new SampleSpan[out.length];
    parallel.run(
        out.length,
        i -> {
          out[i] = new float[line.count()];
          done[i] =
              filter(line, i, anyThree ? candidates(line, i) : List.of(stencil(-1, 0, 1)), out[i]);
        });
    return new GriddedTraces(out, done, out.length);
  }

  private SampleSpan filter(GriddedTraces line, int i, List<WeightedTaps> stencils, float[] out) {
    List<SampleSpan> open = new ArrayList<>(List.of(line.live()[i]));
    int from = line.count();
    int to = 0;
    for (WeightedTaps stencil : stencils) {
      for (SampleSpan span : line.reached(stencil.strips(), i).takeFrom(open)) {
        stencil.write(out, span.from(), line, i, span);
        from = Math.min(from, span.from());
        to = Math.max(to, span.to());
      }
    }
    return new SampleSpan(from, to);
  }

  /** The stencils on this trace and its nearest live neighbours, the most compact first. */
  private List<WeightedTaps> candidates(GriddedTraces line, int i) {
    int left = nextLive(line, i, 0, -1);
    int right = nextLive(line, i, 0, 1);
    return Stream.of(
            new int[] {left, 0, right},
            new int[] {0, right, nextLive(line, i, right, 1)},
            new int[] {nextLive(line, i, left, -1), left, 0})
        .filter(x -> x[0] < x[1] && x[1] < x[2])
        .sorted(Comparator.comparingInt(x -> x[2] - x[0]))
        .map(x -> stencil(x[0], x[1], x[2]))
        .toList();
  }

  /** The offset of the next live trace past {@code from}, or {@code from} if none is near. */
  private static int nextLive(GriddedTraces line, int i, int from, int sign) {
    for (int step = 1; step <= MAX_STEP; step++) {
      if (line.isLive(i, 0, from + sign * step)) {
        return from + sign * step;
      }
    }
    return from;
  }

  /**
   * For traces a and b steps from the middle one, U(a + b)·middle − U(b)·left − U(a)·right, where
   * U(n) = sin(nωT)/sin(ωT). It is scaled to treat flat events of low frequency as a = b = 1 does.
   */
  private WeightedTaps stencil(int left, int middle, int right) {
    return stencils.computeIfAbsent(
        List.of(left, middle, right),
        unused -> {
          int a = middle - left;
          int b = right - middle;
          double scale = 2.0 / (a * b * (a + b));
          List<TapStrip> strips = new ArrayList<>();
          List<Double> weights = new ArrayList<>();
          addShifts(middle, a + b, scale, strips, weights);
          addShifts(left, b, -scale, strips, weights);
          addShifts(right, a, -scale, strips, weights);
          float[] rounded = new float[weights.size()];
          for (int k = 0; k < rounded.length; k++) {
            rounded[k] = weights.get(k).floatValue();
          }
          return new WeightedTaps(strips, rounded);
        });
  }

  /** U(n) is the sum of n shifts, 2T apart and centred on 0. Fractional ones are tapered sincs. */
  private void addShifts(
      int trace, int n, double scale, List<TapStrip> strips, List<Double> weights) {
    for (int k = 1 - n; k < n; k += 2) {
      double shift = k * delay;
      if (Math.abs(shift - Math.rint(shift)) < 1e-6) {
        strips.add(new TapStrip(0, trace, (int) Math.rint(shift), 1));
        weights.add(scale);
      } else {
        int lag = (int) Math.floor(shift) + HALF;
        double[] sinc = SINC.weights(Math.ceil(shift) - shift);
        strips.add(new TapStrip(0, trace, lag, sinc.length));
        Arrays.stream(sinc).forEach(value -> weights.add(scale * value));
      }
    }
  }
}
