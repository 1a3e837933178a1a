package org.dipflow.plugin.recursive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.MathArrays;
import org.dipflow.internal.dsp.Loop;

/**
 * Runs a design: each factor of the denominator forward and backward over a padded plane, and then
 * the numerator. A large panel goes in overlapping tiles.
 *
 * <p>With the numerator last, what is lost at the plane's rim has had to die away twice, on its way
 * out and on its way back. That halves the padding.
 */
final class PlaneRecursion<R> {
  // The recursions fall to this within the padding, or further if they resonate more than usual.
  private static final double FALL = 1e-3;
  private static final double USUAL_DENOMINATOR = 2e-8;
  // Single precision serves while its rounding errors grow by no more than this.
  private static final double SINGLE_MAGNIFICATION = 300;
  private static final int TILE_TRACES = 768;
  private static final int TILE_SAMPLES = 3072;
  private static final int TILE_CELLS = 4 << 20;
  private static final int TRACES_A_TASK = 32;

  private final RowPrecision<R> precision;
  private final Numerator numerator;
  private final Denominator denominator;
  private final List<PolynomialStencil> feedbacks;
  private final int padTraces;
  private final int padSamples;

  /** Zeros at each end of a row, which the feedback reads and nothing writes. */
  private final int guard;

  /** The indices from {@code from} up to {@code to}. */
  private record IndexRange(int from, int to) {
    int size() {
      return to - from;
    }

    IndexRange widened(int by, int limit) {
      return new IndexRange(Math.max(0, from - by), Math.min(limit, to + by));
    }

    /** The fewest equal spans of at most a size that cover a count. */
    static List<IndexRange> cut(int count, int most) {
      long parts = (count + most - 1L) / most;
      return LongStream.range(0, parts)
          .mapToObj(i -> new IndexRange((int) (i * count / parts), (int) ((i + 1) * count / parts)))
          .toList();
    }
  }

  private PlaneRecursion(RowPrecision<R> precision, Numerator numerator, Denominator denominator) {
    this.precision = precision;
    this.numerator = numerator;
    this.denominator = denominator;
    feedbacks = denominator.traceFeedbacks();
    double fall = FALL * Math.min(1, Math.sqrt(denominator.least() / USUAL_DENOMINATOR));
    padTraces = numerator.traces() + denominator.tracesToFallTo(fall);
    padSamples = numerator.lags() + denominator.samplesToFallTo(fall);
    guard = feedbacks.stream().mapToInt(PolynomialStencil::length).max().orElse(0);
  }

  static PlaneRecursion<?> of(Numerator numerator, Denominator denominator) {
    return numerator.norm() / denominator.least() < SINGLE_MAGNIFICATION
        ? new PlaneRecursion<>(RowPrecision.SINGLE, numerator, denominator)
        : new PlaneRecursion<>(RowPrecision.DOUBLE, numerator, denominator);
  }

  float[][] apply(float[][] input, Loop loop) {
    int samples = input.length == 0 ? 0 : input[0].length;
    float[][] output = new float[input.length][samples];
    int tileSamples = Math.max(TILE_SAMPLES, 2 * padSamples);
    int rowLength = Math.min(samples, tileSamples + 2 * padSamples) + 2 * padSamples;
    int tileTraces = Math.max(4 * padTraces, Math.min(TILE_TRACES, TILE_CELLS / rowLength));
    for (IndexRange traces : IndexRange.cut(input.length, tileTraces)) {
      for (IndexRange times : IndexRange.cut(samples, tileSamples)) {
        filterTile(input, traces, times, output, loop);
      }
    }
    return output;
  }

  private void filterTile(
      float[][] input, IndexRange traces, IndexRange times, float[][] output, Loop loop) {
    IndexRange readTraces = traces.widened(padTraces, input.length);
    IndexRange readTimes = times.widened(padSamples, input[0].length);
    int left = padTraces + traces.from() - readTraces.from();
    int top = guard + padSamples + times.from() - readTimes.from();
    int length =
        RowPrecision.blocks(
            Math.max(
                readTimes.size() + 2 * padSamples,
                top + RowPrecision.blocks(times.size()) + numerator.lags()));
    R[] plane = precision.rows(readTraces.size() + 2 * padTraces, length + 2 * guard);

    List<IndexRange> reads = IndexRange.cut(readTraces.size(), TRACES_A_TASK);
    loop.run(
        reads.size(),
        task -> {
          IndexRange part = reads.get(task);
          for (int x = part.from(); x < part.to(); x++) {
            precision.put(
                input[readTraces.from() + x],
                readTimes.from(),
                plane[padTraces + x],
                guard + padSamples,
                readTimes.size());
          }
          recurseInTime(
              plane, new IndexRange(padTraces + part.from(), padTraces + part.to()), length);
        });
    for (PolynomialStencil feedback : feedbacks) {
      recurseAcross(plane, length, feedback, 1);
      recurseAcross(plane, length, feedback, -1);
    }
    List<IndexRange> writes = IndexRange.cut(traces.size(), TRACES_A_TASK);
    loop.run(
        writes.size(),
        task -> {
          IndexRange part = writes.get(task);
          var convolution = new NumeratorSum(length + 2 * guard, top);
          for (int x = part.from(); x < part.to(); x++) {
            convolution.apply(plane, left + x, output[traces.from() + x], times);
          }
        });
  }

  private void recurseInTime(R[] plane, IndexRange traces, int length) {
    for (double[] section : denominator.time().sections()) {
      for (int x = traces.from(); x < traces.to(); x += 4) {
        int count = Math.min(4, traces.to() - x);
        R[] four = precision.rows(4, count < 4 ? length + 2 * guard : 0);
        System.arraycopy(plane, x, four, 0, count);
        precision.recurse(four, section[0], section[1]);
      }
    }
  }

  /** Divides by 1 + feedback, or by its mirror image: each trace takes from those before it. */
  private void recurseAcross(R[] plane, int length, PolynomialStencil feedback, int sign) {
    R weights = precision.of(MathArrays.scale(-1, feedback.weights()));
    int[] from = Arrays.stream(feedback.lags()).map(lag -> guard - sign * lag).toArray();
    R[] rows = Arrays.copyOf(plane, from.length);
    for (int step = feedback.width(); step < plane.length; step++) {
      int x = sign > 0 ? step : plane.length - 1 - step;
      for (int i = 0; i < rows.length; i++) {
        rows[i] = plane[x - sign * feedback.traces()[i]];
      }
      precision.addRows(plane[x], guard, length, weights, rows, from);
    }
  }

  /** The numerator, on the sums of the traces that lie equally far to the left and right. */
  private final class NumeratorSum {
    private final R[] folded;
    private final R sum;
    private final R weights;
    private final R[] rows;
    private final int[] from;

    NumeratorSum(int length, int top) {
      int taps = 2 * numerator.lags() - 1;
      folded = precision.rows(numerator.traces(), length);
      sum = precision.rows(1, length)[0];
      from = new int[numerator.traces() * taps];
      rows = Arrays.copyOf(folded, from.length);
      double[] values = new double[from.length];
      for (int i = 0; i < from.length; i++) {
        int m = i / taps;
        int lag = i % taps - taps / 2;
        rows[i] = folded[m];
        from[i] = top + lag;
        // The middle trace is folded onto itself.
        values[i] = numerator.quadrant()[m][Math.abs(lag)] / (m == 0 ? 2 : 1);
      }
      weights = precision.of(values);
    }

    void apply(R[] plane, int x, float[] output, IndexRange times) {
      for (int m = 0; m < folded.length; m++) {
        precision.add(plane[x - m], plane[x + m], folded[m]);
      }
      precision.addRows(sum, 0, RowPrecision.blocks(times.size()), weights, rows, from);
      precision.take(sum, output, times.from(), times.size());
    }
  }
}
