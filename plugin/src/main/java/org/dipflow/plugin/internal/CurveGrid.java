package org.dipflow.plugin.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.dipflow.internal.dsp.fit.MoveoutCurves;
import org.dipflow.internal.dsp.simd.MoveoutKernels;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;

/**
 * Lays hyperbolas and lines over a gather, as densely as it can tell them apart: neighbours differ
 * by a fixed time at the farthest offset where they lie within the record. So there are few at late
 * times, and their number does not depend on the number of traces.
 */
public final class CurveGrid {
  /** The most curves in a fit. Each takes about 200 bytes. */
  public static final int MOST_CURVES = 4_000_000;

  /** A curve must cross so many traces, and this share of the spread. */
  private static final int FEWEST_TRACES = 3;

  private static final double LEAST_SPREAD = 0.1;

  private final TimeAxis time;
  private final double near;
  private final double far;
  private final double shortest;
  private final double step;
  // The coefficients of the curves that are kept. A stream's builders are slow to compile.
  private double[] a = new double[1024];
  private double[] b = new double[a.length];
  private double[] c = new double[a.length];
  private double[] e = new double[a.length];
  private int kept;
  private int count;

  /** A grid whose curves are half a period of this frequency apart, in Hz. */
  public CurveGrid(FitTraces traces, double frequency) {
    time = traces.time();
    double[] offsets = traces.offsets();
    near = offsets[0];
    far = offsets[offsets.length - 1];
    shortest = Math.min(far, offsets[Math.min(FEWEST_TRACES, offsets.length) - 1]);
    step = 0.5 / frequency;
  }

  /** How many segments make up the record. */
  public static int segments(TimeAxis time) {
    return (time.count() + MoveoutKernels.SEGMENT - 1) / MoveoutKernels.SEGMENT;
  }

  /** The centres of segments, from the first at or after a time to the end of the record. */
  private DoubleStream centres(double first) {
    double hop = MoveoutKernels.SEGMENT * time.interval();
    return DoubleStream.iterate(Math.ceil(first / hop) * hop, t -> t < time.end(), t -> t + hop);
  }

  /**
   * Adds t² = t0² + q·h², for q = 1/v² between two functions of t0. The lower may be negative.
   *
   * @param bow in seconds: about how much later each arrives halfway to the far offset, as if it
   *     dipped, with its two ends in place
   */
  public CurveGrid hyperbolas(DoubleUnaryOperator least, DoubleUnaryOperator most, double bow) {
    // A record that starts late is reached from earlier apexes too, but not from far earlier.
    centres(Math.max(0, 2 * time.start() - time.end()))
        .forEach(
            t0 -> {
              double room = time.end() * time.end() - t0 * t0;
              double last = most.applyAsDouble(t0);
              // An upturned hyperbola must not come near time 0.
              double q = Math.max(least.applyAsDouble(t0), -0.5 * t0 * t0 / (far * far));
              double tilt = 8 * t0 * bow / far;
              while (q <= last && (bow == 0 || t0 > 8 * Math.abs(bow))) {
                double reach = q > 0 ? Math.min(far * far, room / q) : far * far;
                if (reach < shortest * shortest) {
                  break;
                }
                double arrival = Math.sqrt(t0 * t0 + q * reach);
                add(t0 * t0, tilt, q - tilt / far, 0, arrival);
                q += step * (2 * arrival + step) / reach;
              }
            });
    return this;
  }

  /** Adds t = τ + p·h, for p between two positive slownesses and τ from a time on. */
  public CurveGrid lines(double least, double most, double firstTau) {
    double enough = Math.max(shortest, near + LEAST_SPREAD * (far - near));
    centres(Math.max(firstTau, 2 * time.start() - time.end()))
        .forEach(
            tau -> {
              for (double p = least; p <= most; ) {
                double reach = Math.min(far, (time.end() - tau) / p);
                if (reach < enough) {
                  break;
                }
                add(0, 0, p * p, tau, tau + p * reach);
                p += step / (reach - near);
              }
            });
    return this;
  }

  private void add(double square, double tilt, double curvature, double intercept, double latest) {
    if (++count > MOST_CURVES) {
      throw new UsageException(
          "the fit would need over "
              + MOST_CURVES
              + " curves; check the units of the velocities and offsets, or cut the records shorter");
    }
    if (latest >= time.start()) {
      if (kept == a.length) {
        resize(2 * kept);
      }
      a[kept] = square;
      b[kept] = curvature;
      c[kept] = intercept;
      e[kept++] = tilt;
    }
  }

  /** All that were added. */
  public MoveoutCurves curves() {
    return new MoveoutCurves(
        Arrays.copyOf(a, kept),
        Arrays.copyOf(b, kept),
        Arrays.copyOf(c, kept),
        Arrays.copyOf(e, kept));
  }

  private void resize(int length) {
    a = Arrays.copyOf(a, length);
    b = Arrays.copyOf(b, length);
    c = Arrays.copyOf(c, length);
    e = Arrays.copyOf(e, length);
  }
}
