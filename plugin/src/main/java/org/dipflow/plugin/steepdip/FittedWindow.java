package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.plugin.steepdip.NormalEquations.EquationRun;
import org.dipflow.plugin.steepdip.NormalEquations.FittedFilter;
import org.jspecify.annotations.Nullable;

/** One window of a spread, with the filters fitted in it. */
final class FittedWindow {
  /** With fewer equations for each coefficient, a filter would learn the signal by heart. */
  static final int EQUATIONS_EACH = 4;

  /** How often a window that has too few equations is widened. */
  private static final int WIDENINGS = 2;

  private final GriddedTraces spread;
  private final NormalEquations equations;
  private final SampleSpan lines;
  private final SampleSpan traces;
  private final SampleSpan times;
  private final @Nullable WeightedTaps main;
  private final Map<List<TapStrip>, Optional<FittedFilter>> others = new HashMap<>();

  FittedWindow(
      GriddedTraces spread,
      NormalEquations equations,
      Mask mask,
      SampleSpan lines,
      SampleSpan traces,
      SampleSpan times) {
    this.spread = spread;
    this.equations = equations;
    this.lines = lines;
    this.traces = traces;
    this.times = times;
    FittedFilter best = null;
    for (List<TapStrip> strips : mask.choices()) {
      FittedFilter fit = fit(strips, null).orElse(best);
      if (best == null || (fit != null && fit.explained() > best.explained())) {
        best = fit;
      }
    }
    main = best == null ? null : best.filter();
  }

  /** The mask's prediction filter; absent where too few samples have all of its taps live. */
  Optional<WeightedTaps> main() {
    return Optional.ofNullable(main);
  }

  /**
   * Writes what can be predicted of trace {@code i} to {@code out}, which starts with the window.
   *
   * @param standIns null to take the samples beyond the ends of the trace as zeros instead
   * @return whether any filter could be fitted
   */
  boolean predict(int i, @Nullable StandIns standIns, float[] out) {
    SampleSpan wanted = times.within(spread.live()[i]);
    List<SampleSpan> open = new ArrayList<>(List.of(wanted));
    if (main != null) {
      cover(main, i, open, out);
    }
    if (standIns == null) {
      if (main != null) {
        for (SampleSpan span : open) {
          coverWithZeros(main, i, span, out);
          restrain(i, span, out);
        }
      }
      return main != null;
    }
    if (!open.isEmpty()) {
      standIn(standIns.at(spread, i, main), i, open, out);
    }
    return !open.contains(wanted);
  }

  private void standIn(List<List<TapStrip>> shapes, int i, List<SampleSpan> open, float[] out) {
    for (List<TapStrip> strips : shapes) {
      SampleSpan reached = spread.reached(strips, i);
      if (open.stream().anyMatch(span -> !span.within(reached).isEmpty())) {
        others
            .computeIfAbsent(strips, unused -> fit(strips, main))
            .ifPresent(
                fit -> cover(fit.filter(), i, open, out).forEach(span -> restrain(i, span, out)));
      }
      if (open.isEmpty()) {
        return;
      }
    }
  }

  private List<SampleSpan> cover(WeightedTaps filter, int i, List<SampleSpan> open, float[] out) {
    List<SampleSpan> covered = spread.reached(filter.strips(), i).takeFrom(open);
    for (SampleSpan span : covered) {
      filter.write(out, span.from() - times.from(), spread, i, span);
    }
    return covered;
  }

  /**
   * A filter used beyond the samples that it was fitted to may add power, as one that reads later
   * samples does above the first breaks. Its prediction is then scaled down to the best match.
   */
  private void restrain(int i, SampleSpan span, float[] out) {
    int at = span.from() - times.from();
    float power = Kernels.BEST.dot(out, at, out, at, span.length());
    float match = Kernels.BEST.dot(out, at, spread.samples()[i], span.from(), span.length());
    if (2 * match < power) {
      for (int t = at; t < at + span.length(); t++) {
        out[t] *= match > 0 ? match / power : 0;
      }
    }
  }

  private void coverWithZeros(WeightedTaps filter, int i, SampleSpan span, float[] out) {
    int tap = 0;
    for (TapStrip strip : filter.strips()) {
      for (int lag = strip.lag(); lag >= strip.lastLag(); lag--, tap++) {
        SampleSpan part = span.within(new SampleSpan(lag, spread.count() + lag));
        if (!part.isEmpty()) {
          Kernels.BEST.addScaled(
              out,
              part.from() - times.from(),
              part.length(),
              filter.weights()[tap],
              spread.samples()[i],
              part.from() - lag);
        }
      }
    }
  }

  /** Only samples whose taps are all live give equations, so nothing missing biases the fit. */
  private Optional<FittedFilter> fit(List<TapStrip> strips, @Nullable WeightedTaps target) {
    for (int widening = 0; widening <= WIDENINGS; widening++) {
      SampleSpan someLines = widen(lines, widening, spread.lines());
      SampleSpan someTraces = widen(traces, widening, spread.perLine());
      SampleSpan someTimes = widen(times, widening, spread.count());
      List<EquationRun> runs = new ArrayList<>();
      for (int line = someLines.from(); line < someLines.to(); line++) {
        for (int x = someTraces.from(); x < someTraces.to(); x++) {
          int i = line * spread.perLine() + x;
          SampleSpan span = spread.reached(strips, i).within(someTimes);
          span = target == null ? span : span.within(spread.reached(target.strips(), i));
          if (!span.isEmpty()) {
            runs.add(new EquationRun(i, span));
          }
        }
      }
      if (EquationRun.samples(runs) >= (long) EQUATIONS_EACH * TapStrip.taps(strips)) {
        return Optional.of(equations.solve(strips, runs, target));
      }
    }
    return Optional.empty();
  }

  /** Adds half its length to each end, so many times. A single trace so stays alone. */
  private static SampleSpan widen(SampleSpan span, int times, int limit) {
    int more = times * (span.length() / 2);
    return new SampleSpan(Math.max(0, span.from() - more), Math.min(limit, span.to() + more));
  }
}
