package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.ConjugateGradients;
import org.dipflow.internal.dsp.fit.LinearOperator;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.spi.data.TimeAxis;

/**
 * The slant stack m(p, τ) = Σ d(h, τ + p·h) over the traces of a gather, and the way back.
 *
 * <p>Data are {@code [trace][time]} and models {@code [slope][τ]}, with finite samples.
 * Interpolation is wrong by less than 3% up to 0.6 of Nyquist. Traces may come in any order, but
 * neighbours in offset are summed fastest. Large gathers with evenly spaced offsets and slopes are
 * shifted by their spectra instead, which is faster still, and exact up to Nyquist. A slant stack
 * is immutable, and threads may share it.
 */
public final class SlantStack {
  private final SlantLines lines;
  private final OffsetSampling aperture;
  private final Loop loop;
  private final Optional<ChirpStack> chirp;

  /**
   * A slant stack at any offsets and slopes.
   *
   * @param offsets h of each trace, signed, in metres
   * @param slopes p, in s/m; a positive one arrives later at larger h
   * @param tau the intercepts, at the interval of {@code time}; they may start before 0
   */
  public SlantStack(double[] offsets, TimeAxis time, double[] slopes, TimeAxis tau) {
    this(
        SlantLines.of(offsets.clone(), time, slopes.clone(), tau),
        OffsetSampling.of(offsets),
        Loop.SERIAL);
    if (tau.interval() != time.interval()) {
      throw new IllegalArgumentException("τ and time must have the same interval");
    }
  }

  SlantStack(SlantLines lines, OffsetSampling aperture, Loop loop) {
    this.lines = lines;
    this.aperture = aperture;
    this.loop = loop;
    chirp = ChirpStack.of(lines, aperture.spacing(), loop);
  }

  /** About what it holds. */
  long bytes() {
    return 24L * (lines.offsets().length + lines.slopes().length)
        + chirp.map(ChirpStack::bytes).orElse(0L);
  }

  /** The plain sum. */
  public float[][] stack(float[][] data) {
    check(data, lines.offsets().length, lines.samples());
    if (chirp.isPresent()) {
      return chirp.get().stack(data, loop);
    }
    return ShiftedSum.of(data, lines.slopes().length, lines.tau().count(), lines::shift, loop);
  }

  /** The adjoint of {@link #stack}: d(h, t) = Σ m(p, t − p·h). */
  public float[][] spread(float[][] model) {
    check(model, lines.slopes().length, lines.tau().count());
    if (chirp.isPresent()) {
      return chirp.get().spread(model, loop);
    }
    return ShiftedSum.of(
        model, lines.offsets().length, lines.samples(), (j, i) -> -lines.shift(i, j), loop);
  }

  /**
   * The sum with each trace weighted by the offsets that it stands for; by 1, where they are even.
   */
  public float[][] forward(float[][] data) {
    return stack(aperture.weigh(data));
  }

  /** Undoes {@link #forward} at true amplitude, by the filter |f|·Δh·Δp and the adjoint sum. */
  public float[][] inverse(float[][] model) {
    return spread(new RhoFilter(lines, aperture.spacing()).apply(model, loop));
  }

  /**
   * The model whose {@link #inverse} fits the data best.
   *
   * @param damping relative to the gain of a round trip, which is 1
   */
  public float[][] leastSquares(float[][] data, double damping, int iterations) {
    var rho = new RhoFilter(lines, aperture.spacing());
    var models = new LinearOperator.Shape(lines.slopes().length, lines.tau().count());
    var traces = new LinearOperator.Shape(lines.offsets().length, lines.samples());
    UnaryOperator<float[][]> filter = model -> rho.apply(model, loop);
    return RowArithmetic.atUnitScale(
        data,
        residual -> {
          float[][] model = models.zeros();
          ConjugateGradients.improve(
              LinearOperator.of(models, traces, this::spread, this::stack),
              LinearOperator.of(models, models, filter, filter),
              model,
              residual,
              damping,
              iterations);
          return model;
        });
  }

  private static void check(float[][] rows, int count, int samples) {
    if (rows.length != count || Arrays.stream(rows).anyMatch(row -> row.length != samples)) {
      throw new IllegalArgumentException("expected " + count + " rows of " + samples + " samples");
    }
  }
}
