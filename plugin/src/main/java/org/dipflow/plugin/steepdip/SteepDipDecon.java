package org.dipflow.plugin.steepdip;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.BlendedWindows;
import org.dipflow.internal.dsp.Loop;
import org.jspecify.annotations.Nullable;

/**
 * Claerbout's steep-dip deconvolution: e(t, x) = d(t, x) − Σ a(lag, k)·d(t − lag, x + k), with the
 * coefficients a on a {@link Mask}, chosen in each of many blended windows to minimise Σ e². With a
 * mask one trace wide, it is gapped deconvolution. Threads may share it.
 */
public final class SteepDipDecon {
  /** Lines in a window, where the mask reaches over lines. */
  static final int WINDOW_LINES = 7;

  private final Mask mask;
  private final @Nullable StandIns standIns;
  private final DipDamping damping;
  private final int windowSamples;
  private final int windowTraces;
  private final double overlap;

  /**
   * Sets up the filter.
   *
   * @param damping the fraction of the data's power that is added as white noise for the fit
   * @param overlap the fraction of a window that it shares with the next, from 0 to below 1
   */
  public SteepDipDecon(
      Mask mask, double damping, int windowSamples, int windowTraces, double overlap) {
    this(mask, DipDamping.white(damping), windowSamples, windowTraces, overlap);
  }

  SteepDipDecon(
      Mask mask, DipDamping damping, int windowSamples, int windowTraces, double overlap) {
    if (!(damping.white() >= 0 && overlap >= 0 && overlap < 1)
        || windowSamples < 1
        || windowTraces < 1) {
      throw new IllegalArgumentException("a damping, window or overlap out of range");
    }
    this.mask = mask;
    this.damping = damping;
    this.windowSamples = windowSamples;
    this.windowTraces = windowTraces;
    this.overlap = overlap;
    // On one trace, a filter run backwards would smear the first breaks.
    standIns = mask.halfWidth() + mask.halfLines() == 0 ? null : new StandIns(mask);
  }

  /**
   * The prediction error of an evenly spaced line, {@code [trace][time]}, whose largest samples are
   * within some powers of ten of 1. Traces of zeros are dead.
   */
  public float[][] apply(float[][] traces) {
    return apply(GriddedTraces.of(traces), Loop.SERIAL)
        .orElseGet(() -> Stream.of(traces).map(float[]::clone).toArray(float[][]::new));
  }

  /** The prediction error; absent if the data is too small for any filter to be fitted. */
  Optional<float[][]> apply(GriddedTraces spread, Loop parallel) {
    var lines = new BlendedWindows(spread.lines(), WINDOW_LINES, overlap);
    var traces = new BlendedWindows(spread.perLine(), windowTraces, overlap);
    var times = new BlendedWindows(spread.count(), windowSamples, overlap);
    float[][] out = Stream.of(spread.samples()).map(float[]::clone).toArray(float[][]::new);
    var fitted = new AtomicBoolean();
    // Windows that share no trace run together, so sums keep their order on any number of threads.
    int depth = traces.depth();
    for (int line = 0; line < lines.count(); line++) {
      for (int turn = 0; turn < depth; turn++) {
        int row = line;
        int first = turn;
        parallel.run(
            (traces.count() - turn + depth - 1) / depth,
            k -> {
              if (subtract(spread, lines, row, traces, first + k * depth, times, out)) {
                fitted.set(true);
              }
            });
      }
    }
    return fitted.get() ? Optional.of(out) : Optional.empty();
  }

  /** Subtracts the weighted predictions of the windows that lie one below the other. */
  private boolean subtract(
      GriddedTraces spread,
      BlendedWindows lines,
      int row,
      BlendedWindows traces,
      int column,
      BlendedWindows times,
      float[][] out) {
    var equations = new NormalEquations(spread, damping);
    float[] predicted = new float[times.size()];
    boolean fitted = false;
    for (int w = 0; w < times.count(); w++) {
      SampleSpan span = span(times, w);
      var patch =
          new FittedWindow(spread, equations, mask, span(lines, row), span(traces, column), span);
      for (int line = 0; line < lines.size(); line++) {
        for (int x = 0; x < traces.size(); x++) {
          int i = (lines.start(row) + line) * spread.perLine() + traces.start(column) + x;
          if (!span.within(spread.live()[i]).isEmpty()) {
            Arrays.fill(predicted, 0);
            fitted |= patch.predict(i, standIns, predicted);
            float weight = lines.weights(row)[line] * traces.weights(column)[x];
            times.add(w, -weight, predicted, out[i]);
          }
        }
      }
    }
    return fitted;
  }

  private static SampleSpan span(BlendedWindows windows, int w) {
    return new SampleSpan(windows.start(w), windows.start(w) + windows.size());
  }

  /**
   * The prediction-error filter of a whole line taken as one window, as {@code [trace][time]} with
   * the 1 in the very middle. It is laid out as the mask is drawn, so its other values are −a.
   *
   * @throws IllegalArgumentException if the line is too small for the mask
   */
  public float[][] fit(float[][] traces) {
    return fit(GriddedTraces.of(traces))
        .orElseThrow(() -> new IllegalArgumentException("too few live samples for this mask"));
  }

  Optional<float[][]> fit(GriddedTraces line) {
    var equations = new NormalEquations(line, damping);
    SampleSpan traces = new SampleSpan(0, line.perLine());
    return new FittedWindow(
            line, equations, mask, new SampleSpan(0, 1), traces, new SampleSpan(0, line.count()))
        .main()
        .map(this::errorFilter);
  }

  private float[][] errorFilter(WeightedTaps prediction) {
    int half = mask.halfWidth();
    int length = mask.length();
    float[][] filter = new float[2 * half + 1][2 * length + 1];
    filter[half][length] = 1;
    int tap = 0;
    for (TapStrip strip : prediction.strips()) {
      for (int lag = strip.lag(); lag >= strip.lastLag(); lag--) {
        filter[half + strip.trace()][length - lag] = -prediction.weights()[tap++];
      }
    }
    return filter;
  }
}
