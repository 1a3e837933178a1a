package org.dipflow.plugin.wiener;

import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.dipflow.internal.dsp.BlendedWindows;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.Cache;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;

/**
 * Applies S/(S+N), where the signal S is what neighbouring traces share and the noise N is the
 * rest. It is estimated in overlapping windows, whose zero-phase operators are blended. Threads may
 * share it.
 */
public final class WienerFilter {
  /** Traces filtered as one task. */
  private static final int BATCH = 32;

  /** Gates estimated as one task. */
  private static final int GATES = 8;

  private static final float[] UNCHANGED = {1};

  private final Fit fit;
  private final int peaks;
  private final int gate;
  private final int windowTraces;
  private final double overlap;
  private final Cache<Integer, GatePlan> plans = new Cache<>(4, plan -> 1);

  /** What is applied in place of an estimate. */
  public enum Fit {
    /** The {@link GaussianPairs} that fit {@link #BANDS} best. */
    GAUSSIAN,
    /** Its means over bands that widen with frequency, less what traces share by chance. */
    BANDS,
    /** The estimate as it comes, at every frequency. */
    NONE
  }

  private record GatePlan(GateSpectra spectra, OperatorBuilder operators) {}

  /**
   * What became of the windows.
   *
   * @param estimated how many had live neighbours; the others pass unchanged
   * @param failed how many of those fell back to {@link Fit#BANDS} because the fit failed
   * @param meanLength of their operators, in samples
   */
  public record Report(int estimated, int failed, double meanLength) {}

  /**
   * Sets up the filter.
   *
   * @param peaks the Gaussian pairs in a fit, from 1
   * @param gate a window's samples
   * @param windowTraces its traces, from 2
   * @param overlap the fraction of a window that it shares with the next, from 0 to below 1
   */
  public WienerFilter(Fit fit, int peaks, int gate, int windowTraces, double overlap) {
    if (peaks < 1 || gate < 1 || windowTraces < 2 || !(overlap >= 0 && overlap < 1)) {
      throw new IllegalArgumentException("peaks, a window or an overlap out of range");
    }
    this.fit = fit;
    this.peaks = peaks;
    this.gate = gate;
    this.windowTraces = windowTraces;
    this.overlap = overlap;
  }

  /**
   * Filters a line in place. It is {@code [trace][time]}, with its largest samples within some
   * powers of ten of 1. Traces of zeros are dead.
   */
  public Report apply(float[][] traces) {
    var time = new TimeAxis(traces[0].length, 1, 0);
    Geometry line = Geometry.line(new double[traces.length], 1);
    return apply(Panel.of(time, traces, line), Loop.SERIAL);
  }

  Report apply(Panel panel, Loop parallel) {
    var gates = new BlendedWindows(panel.time().count(), gate, overlap);
    var windows = new BlendedWindows(panel.size(), windowTraces, overlap);
    GatePlan plan = plan(gates.size());
    float[][][] halves = new float[gates.count()][windows.count()][];
    var estimated = new AtomicInteger();
    var failed = new AtomicInteger();
    var samples = new AtomicLong();
    parallel.run(
        (gates.count() + GATES - 1) / GATES,
        task -> {
          int last = Math.min(gates.count(), (task + 1) * GATES);
          for (int g = task * GATES; g < last; g++) {
            Arrays.fill(halves[g], UNCHANGED);
          }
          plan.spectra.estimate(
              panel,
              gates,
              task * GATES,
              last,
              windows,
              (g, w, estimate) -> {
                halves[g][w] = operator(plan, estimate, failed);
                estimated.incrementAndGet();
                samples.addAndGet(2L * halves[g][w].length - 1);
              });
        });
    parallel.run(
        (panel.size() + BATCH - 1) / BATCH,
        batch -> {
          var convolver =
              new WindowConvolver(gates, windows, halves, RealFft.fastLength(gates.size()) / 2 + 1);
          for (int i = batch * BATCH; i < Math.min(panel.size(), (batch + 1) * BATCH); i++) {
            if (panel.isLive(i)) {
              convolver.filter(i, panel.samples()[i]);
            }
          }
        });
    return new Report(
        estimated.get(), failed.get(), (double) samples.get() / Math.max(1, estimated.get()));
  }

  private float[] operator(GatePlan plan, SignalShare estimate, AtomicInteger failed) {
    if (fit == Fit.NONE) {
      return plan.operators.transform(estimate.raw());
    }
    if (fit == Fit.GAUSSIAN) {
      Optional<float[]> fitted = plan.operators.fitted(estimate, peaks);
      if (fitted.isPresent()) {
        return fitted.get();
      }
      failed.incrementAndGet();
    }
    return OperatorBuilder.trim(plan.operators.transform(estimate.interpolated()));
  }

  private GatePlan plan(int size) {
    return plans.get(
        size,
        () -> {
          int length = RealFft.fastLength(size);
          FrequencyBands bands =
              fit == Fit.NONE ? FrequencyBands.single(length) : FrequencyBands.widening(length);
          return new GatePlan(new GateSpectra(size, bands), new OperatorBuilder(length));
        });
  }

  /** The raw estimate in the middle of a line, or the nearest to it that passes anything. */
  Optional<SignalShare> middleEstimate(Panel panel) {
    var gates = new BlendedWindows(panel.time().count(), gate, overlap);
    var windows = new BlendedWindows(panel.size(), windowTraces, overlap);
    var byDistance = new TreeMap<Integer, SignalShare>();
    new GateSpectra(gates.size(), FrequencyBands.single(RealFft.fastLength(gates.size())))
        .estimate(
            panel,
            gates,
            0,
            gates.count(),
            windows,
            (g, w, estimate) -> {
              if (estimate.passed() > 0) {
                byDistance.put(
                    Math.abs(g - gates.count() / 2) + Math.abs(w - windows.count() / 2), estimate);
              }
            });
    return byDistance.values().stream().findFirst();
  }
}
