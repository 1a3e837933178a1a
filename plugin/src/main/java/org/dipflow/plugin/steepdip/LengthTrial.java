package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.BlendedWindows;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.plugin.steepdip.NormalEquations.EquationRun;

/**
 * Chooses among masks of rising length by trying them on a few windows. The velocity tells how fast
 * the noise may be, but the length that it needs depends on how slow it is.
 */
final class LengthTrial {
  /** A shorter mask is taken if it leaves at most this many times the least power: 1.5 dB. */
  private static final double TOLERANCE = 1.41;

  /** So many of the strongest windows are tried, and so many of the others. */
  private static final int EACH = 3;

  private static final int TRACES = 25;

  private record TrialWindow(List<EquationRun> runs, double power) {}

  private LengthTrial() {}

  /** The shortest mask that is about as good as any. */
  static Mask choose(List<Mask> rising, GriddedTraces spread, double damping, Loop parallel) {
    if (rising.size() == 1) {
      return rising.get(0);
    }
    List<TrialWindow> trials = trials(rising.get(rising.size() - 1), spread);
    if (trials.isEmpty()) {
      return choose(rising.subList(0, rising.size() - 1), spread, damping, parallel);
    }
    double[][] left = new double[rising.size()][trials.size()];
    parallel.run(
        trials.size(),
        k -> {
          var equations = new NormalEquations(spread, DipDamping.white(damping));
          TrialWindow trial = trials.get(k);
          double count = EquationRun.samples(trial.runs);
          for (int m = 0; m < left.length; m++) {
            Mask mask = rising.get(m);
            double explained =
                mask.choices().stream()
                    .mapToDouble(strips -> equations.solve(strips, trial.runs, null).explained())
                    .max()
                    .orElseThrow();
            // Akaike's final prediction error: what the filter would leave of data it has not seen.
            left[m][k] =
                trial.power
                    * Math.max(0, 1 - explained)
                    * (count + mask.size())
                    / (count - mask.size());
          }
        });
    double[] totals = Stream.of(left).mapToDouble(each -> DoubleStream.of(each).sum()).toArray();
    double enough = TOLERANCE * DoubleStream.of(totals).min().orElseThrow();
    return rising.get(
        IntStream.range(0, totals.length).filter(m -> totals[m] <= enough).findFirst().orElse(0));
  }

  /** Every mask gets the same equations: those that the longest can have. */
  private static List<TrialWindow> trials(Mask longest, GriddedTraces spread) {
    int samples = SteepDipStep.defaultWindow(longest);
    var traces = new BlendedWindows(spread.samples().length, TRACES, 0);
    List<TapStrip> taps = longest.choices().stream().flatMap(List::stream).toList();
    var times = new BlendedWindows(spread.count(), samples, 0);
    List<TrialWindow> all = new ArrayList<>();
    for (int x = 0; x < traces.count(); x++) {
      for (int t = 0; t < times.count(); t++) {
        var window = new SampleSpan(times.start(t), times.start(t) + times.size());
        List<EquationRun> runs = new ArrayList<>();
        double power = 0;
        for (int i = traces.start(x); i < traces.start(x) + traces.size(); i++) {
          SampleSpan span = spread.reached(taps, i).within(window);
          if (!span.isEmpty()) {
            runs.add(new EquationRun(i, span));
            float[] trace = spread.samples()[i];
            power += Kernels.BEST.dot(trace, span.from(), trace, span.from(), span.length());
          }
        }
        if (EquationRun.samples(runs) >= (long) FittedWindow.EQUATIONS_EACH * longest.size()) {
          all.add(new TrialWindow(runs, power));
        }
      }
    }
    all.sort(Comparator.comparingDouble(trial -> -trial.power));
    int stride = Math.max(1, (all.size() - 1) / EACH);
    return IntStream.range(0, all.size())
        .filter(k -> k < EACH || (k - EACH) % stride == stride / 2)
        .limit(2L * EACH)
        .mapToObj(all::get)
        .toList();
  }
}
