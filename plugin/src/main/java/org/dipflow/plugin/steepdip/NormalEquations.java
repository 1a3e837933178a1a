package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dipflow.internal.dsp.Cholesky;
import org.dipflow.internal.dsp.simd.Convolution;
import org.jspecify.annotations.Nullable;

/**
 * Finds the weights a that minimise Σ (target − Σ a·tap)² over runs of samples, with {@link
 * DipDamping}.
 *
 * <p>The matrix G(r, c) = Σ tap_r·tap_c is exact, yet only the rows of each strip's first tap are
 * summed over the data. Moving two taps one sample on keeps all their products but those at the
 * ends of the runs: G(r + 1, c + 1) = G(r, c) + Σ (tail_r·tail_c − head_r·head_c).
 *
 * <p>It holds work space, so each thread needs its own.
 */
final class NormalEquations {
  /** Samples summed at a time: few enough for the cache and for single precision. */
  private static final int BATCH = 4096;

  /** Below this power, products underflow. */
  private static final double SILENCE = 1e-28;

  /** Samples of one trace, each of which gives an equation. */
  record EquationRun(int trace, SampleSpan span) {
    static long samples(List<EquationRun> runs) {
      return runs.stream().mapToLong(run -> run.span.length()).sum();
    }
  }

  /**
   * A solution.
   *
   * @param explained the fraction of the target's power that it predicts
   */
  record FittedFilter(WeightedTaps filter, double explained) {}

  private final GriddedTraces spread;
  private final DipDamping damping;
  private final List<float[]> packed = new ArrayList<>();
  private float[][] matrix = new float[0][];
  private float[] column = new float[0];

  NormalEquations(GriddedTraces spread, DipDamping damping) {
    this.spread = spread;
    this.damping = damping;
  }

  /** Fits taps to a target: what another filter gives on the runs, or else the samples there. */
  FittedFilter solve(List<TapStrip> strips, List<EquationRun> runs, @Nullable WeightedTaps target) {
    int n = TapStrip.taps(strips);
    // One row for each strip, and the right-hand side followed by the target's power.
    double[][] rows = new double[strips.size() + 1][n + 1];
    int pad = strips.stream().mapToInt(TapStrip::count).max().orElseThrow() - 1;
    reserve(strips.size(), BATCH + 2 * pad + Cholesky.BLOCK);
    List<EquationRun> batch = new ArrayList<>();
    int used = 0;
    for (EquationRun run : runs) {
      for (int from = run.span().from(); from < run.span().to(); ) {
        int length = Math.min(run.span().to() - from, BATCH - used);
        batch.add(new EquationRun(run.trace(), new SampleSpan(from, from + length)));
        from += length;
        used += length + pad;
        if (used >= BATCH) {
          addProducts(strips, batch, pad, target, rows);
          batch.clear();
          used = 0;
        }
      }
    }
    addProducts(strips, batch, pad, target, rows);

    float[] weights = weights(strips, runs, rows, target == null);
    double[] right = rows[strips.size()];
    double explained = 0;
    for (int r = 0; r < n && right[n] > 0; r++) {
      explained += weights[r] * right[r] / right[n];
    }
    return new FittedFilter(new WeightedTaps(strips, weights), explained);
  }

  /** A filter that imitates another learns from that one what to spare. */
  private float[] weights(
      List<TapStrip> strips, List<EquationRun> runs, double[][] rows, boolean spares) {
    int n = TapStrip.taps(strips);
    float[] right = new float[n];
    for (int r = 0; r < n; r++) {
      right[r] = (float) rows[strips.size()][r];
    }
    // Rounding can leave a singular matrix slightly indefinite; more damping then mends it.
    for (double fraction = damping.white(); ; fraction *= 10) {
      fill(strips, runs, rows);
      double mean = 0;
      for (int r = 0; r < n; r++) {
        mean += matrix[r][r] / n;
      }
      for (int r = 0; r < n; r++) {
        matrix[r][r] += (float) (fraction * mean);
      }
      if (spares) {
        damping.addWaves(matrix, strips, mean);
      }
      Optional<float[]> solution =
          mean > SILENCE ? Cholesky.solve(matrix, right) : Optional.empty();
      if (solution.isPresent() || mean <= SILENCE || fraction > 1) {
        return solution.orElse(new float[n]);
      }
    }
  }

  private void reserve(int strips, int size) {
    if (column.length < size) {
      column = new float[size];
      packed.clear();
    }
    while (packed.size() < strips) {
      packed.add(new float[column.length]);
    }
  }

  /** Lays the runs end to end, {@code pad} apart, so that each product is one long sum. */
  private void addProducts(
      List<TapStrip> strips,
      List<EquationRun> batch,
      int pad,
      @Nullable WeightedTaps target,
      double[][] rows) {
    int size = 0;
    for (EquationRun run : batch) {
      for (int s = 0; s < strips.size(); s++) {
        TapStrip strip = strips.get(s);
        System.arraycopy(
            spread.under(strip, run.trace()),
            run.span().from() - strip.lag(),
            packed.get(s),
            size,
            run.span().length() + strip.count() - 1);
      }
      size += run.span().length() + pad;
    }
    size = Cholesky.roundUp(size);
    for (int row = 0; row < rows.length; row++) {
      Arrays.fill(column, 0, size, 0);
      int at = 0;
      for (EquationRun run : batch) {
        SampleSpan span = run.span();
        if (row < strips.size()) {
          System.arraycopy(packed.get(row), at, column, at, span.length());
        } else if (target == null) {
          System.arraycopy(spread.samples()[run.trace()], span.from(), column, at, span.length());
        } else {
          target.write(column, at, spread, run.trace(), span);
        }
        at += span.length() + pad;
      }
      for (int s = 0, tap = 0; s < strips.size(); tap += strips.get(s++).count()) {
        Convolution.BEST.correlate(
            column, packed.get(s), size, rows[row], tap, strips.get(s).count());
      }
    }
    double[] right = rows[strips.size()];
    Convolution.BEST.correlate(column, column, size, right, right.length - 1, 1);
  }

  /** Completes the matrix's upper triangle from the rows of the strips' first taps. */
  private void fill(List<TapStrip> strips, List<EquationRun> runs, double[][] rows) {
    int n = TapStrip.taps(strips);
    if (matrix.length < n) {
      matrix = new float[n][n + 1 + Cholesky.BLOCK];
    }
    // The row above joins the ends as one more term.
    int above = 2 * runs.size();
    float[][] terms = Arrays.copyOf(ends(strips, runs, n + Cholesky.BLOCK), above + 1);
    int[] from = new int[terms.length];
    float[] signed = new float[terms.length];
    signed[above] = 1;
    for (int s = 0, r = 0; s < strips.size(); s++) {
      int count = strips.get(s).count();
      for (int c = r; c < n; c++) {
        matrix[r][c] = (float) rows[s][c];
      }
      int next = r++ + count;
      for (; r < next; r++) {
        for (int k = 0; k < above; k += 2) {
          signed[k] = -terms[k][r - 1];
          signed[k + 1] = terms[k + 1][r - 1];
        }
        terms[above] = matrix[r - 1];
        Arrays.fill(from, r - 1);
        Convolution.BEST.combine(
            matrix[r], r, Cholesky.roundUp(n - r), signed, terms, from, terms.length);
        for (int other = s + 1, c = next; other < strips.size(); c += strips.get(other++).count()) {
          matrix[r][c] = (float) rows[other][r];
        }
      }
    }
  }

  /** For each run, what the taps read at its first sample, and then just past its last. */
  private float[][] ends(List<TapStrip> strips, List<EquationRun> runs, int size) {
    float[][] ends = new float[2 * runs.size()][size];
    for (int k = 0; k < runs.size(); k++) {
      SampleSpan span = runs.get(k).span();
      int tap = 0;
      for (TapStrip strip : strips) {
        float[] trace = spread.under(strip, runs.get(k).trace());
        System.arraycopy(trace, span.from() - strip.lag(), ends[2 * k], tap, strip.count() - 1);
        System.arraycopy(trace, span.to() - strip.lag(), ends[2 * k + 1], tap, strip.count() - 1);
        tap += strip.count();
      }
    }
    return ends;
  }
}
