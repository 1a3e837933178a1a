package org.dipflow.app.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.app.sample.Quantiles;
import org.dipflow.app.sample.SampleSpectrum;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.app.sample.SpectralBalance;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.NormalMoveout;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityField;

/**
 * What the data's reflections look like. Each trace is compared, after moveout, with its pilot: the
 * mean of its neighbours, in which noise largely cancels.
 *
 * @param frequency the peak frequency, in Hz, of the Ricker wavelet that is nearest to theirs
 * @param statics the RMS shift of a trace against its pilot, in seconds
 * @param coupling the RMS error of a trace's amplitude, as a fraction
 * @param heights for each gather, their height over zero-offset time, on the gather's axis
 * @param delays for each gather, each trace's own shift in seconds; NaN where it is not known
 */
record ReflectionCharacter(
    double frequency,
    double statics,
    double coupling,
    List<float[]> heights,
    List<double[]> delays) {
  private static final int NEIGHBOURS = 8;
  private static final int PROBED_TRACES = 64;
  private static final double STRETCH = 1.35;

  /** A trace that correlates less with its pilot tells nothing of its shift. */
  private static final double ALIKE = 0.25;

  /** The peak of a typical reflection, against the RMS of all. */
  private static final double PEAK = 2.5;

  /**
   * Measures some gathers, along the hyperbolas of a velocity if there is one.
   *
   * @param close whether the spread is so short that neighbours share their ground roll
   */
  static ReflectionCharacter of(
      List<SampledGather> gathers, Optional<VelocityField> velocity, boolean close) {
    TimeAxis time = gathers.get(0).gather().time();
    var balance = new SpectralBalance(gathers);
    int period = (int) Math.ceil(1 / (balance.frequency() * time.interval()));
    var coherent = new SampleSpectrum(time);
    List<Double> shifts = new ArrayList<>();
    List<Double> scales = new ArrayList<>();
    List<float[]> heights = new ArrayList<>();
    List<double[]> delays = new ArrayList<>();
    for (SampledGather gather : gathers) {
      float[][] flat = flatten(gather, velocity.map(field -> field.at(gather.headers())::at));
      float[][] gained = Loop.SERIAL.map(flat, trace -> RmsEnvelope.rms(trace, 10 * period));
      float[][] even = new float[flat.length][];
      Arrays.setAll(even, i -> RmsEnvelope.balance(flat[i], gained[i]));
      float[][] white = Loop.SERIAL.map(flat, balance::apply);
      int[] probed =
          IntStream.range(0, Math.min(PROBED_TRACES, flat.length))
              .map(k -> k * flat.length / Math.min(PROBED_TRACES, flat.length))
              .toArray();
      boolean area = gather.geometry().isArea();
      // On an area, many traces have nearly one offset, and so share their noise too.
      int stride = area ? Math.max(1, flat.length / (6 * NEIGHBOURS)) : 1;
      int reach = close ? 6 * NEIGHBOURS : NEIGHBOURS;
      for (int i : probed) {
        // Where the dips are still in the traces, only the next neighbours are alike.
        int[] others =
            velocity.isPresent()
                ? beside(i, flat.length, reach, stride)
                : area ? around(gather, i) : beside(i, flat.length, 1, 1);
        coherent.add(even[i], pilot(even, others));
        shifts.add(
            Math.abs(
                velocity.isPresent() || area
                    ? shift(white[i], pilot(white, others), period / 3 + 1)
                    : kink(white, i, period / 2 + 1)));
        scales.add(Math.abs(roughness(gained, i)));
      }
      double[] own = new double[gather.gather().size()];
      Arrays.fill(own, Double.NaN);
      for (int i = 0; velocity.isPresent() && !close && i < flat.length; i++) {
        float[] pilot = pilot(white, beside(i, flat.length, reach, stride));
        own[gather.live()[i]] = shift(white[i], pilot, period / 4 + 1) * time.interval();
      }
      delays.add(own);
      heights.add(heights(flat, gained, probed, 10 * period, close ? PEAK : 1));
    }
    // Half of a Ricker wavelet's power lies below 1.04 times its peak frequency, and nine tenths
    // below 1.52 times. Only the upper end is free of the long waves that a short spread shares.
    double peak = close ? coherent.quantile(0.9) / 1.52 : coherent.quantile(0.5) / 1.04;
    double frequency = Math.min(time.nyquist() / 2.5, peak);
    frequency = Math.max(frequency, Math.min(time.nyquist() / 2.5, balance.frequency() / 2));
    return new ReflectionCharacter(
        frequency,
        Math.min(1 / (6 * frequency), deviation(shifts) * time.interval()),
        Math.min(0.3, deviation(scales)),
        heights,
        delays);
  }

  /** The RMS that some magnitudes would have if they were normal; 0 if none is known. */
  private static double deviation(List<Double> magnitudes) {
    double median = Quantiles.median(magnitudes.stream().mapToDouble(each -> each));
    return Double.isNaN(median) ? 0 : 1.48 * median;
  }

  /** The live traces on the gather's axis, corrected for moveout and muted where that stretches. */
  private static float[][] flatten(SampledGather gather, Optional<DoubleUnaryOperator> velocity) {
    TimeAxis time = gather.gather().time();
    return IntStream.of(gather.live())
        .mapToObj(
            i -> {
              var moveout =
                  new NormalMoveout(
                      velocity.isPresent() ? gather.distance(i) : 0,
                      velocity.orElse(t0 -> 1),
                      time.count(),
                      time.interval(),
                      time.start(),
                      gather.time(i).start());
              float[] trace = gather.samples(i);
              float[] flat =
                  moveout.flattening().apply(trace, Mutes.top(trace), Mutes.bottom(trace));
              for (int t = 0; t < flat.length; t++) {
                flat[t] = moveout.stretch(t) <= STRETCH ? flat[t] : 0;
              }
              return flat;
            })
        .toArray(float[][]::new);
  }

  /** The neighbours of one of so many traces, some each way and some traces apart. */
  private static int[] beside(int trace, int count, int reach, int stride) {
    return IntStream.rangeClosed(-reach, reach)
        .map(k -> trace + k * stride)
        .filter(i -> i >= 0 && i < count && i != trace)
        .toArray();
  }

  /** The nearest on the map. All count among the live traces. */
  private static int[] around(SampledGather gather, int trace) {
    int[] live = gather.live();
    double[] x = gather.geometry().x();
    double[] y = gather.geometry().y();
    int[] order =
        SampledGather.sorted(
            IntStream.range(0, live.length).filter(k -> k != trace),
            k -> Math.hypot(x[live[k]] - x[live[trace]], y[live[k]] - y[live[trace]]));
    return Arrays.copyOf(order, Math.min(NEIGHBOURS, order.length));
  }

  private static float[] pilot(float[][] traces, int[] others) {
    float[] mean = new float[traces[0].length];
    for (int i : others) {
      Kernels.BEST.addScaled(mean, 0, mean.length, 1f / others.length, traces[i], 0);
    }
    return mean;
  }

  /** The lag, in samples, at which two traces are most alike; NaN if they are not alike. */
  private static double shift(float[] trace, float[] pilot, int reach) {
    int n = trace.length - 2 * reach;
    if (n < 1) {
      return Double.NaN;
    }
    double[] product =
        IntStream.rangeClosed(0, 2 * reach)
            .mapToDouble(lag -> Kernels.BEST.dot(trace, lag, pilot, reach, n))
            .toArray();
    int top =
        IntStream.rangeClosed(0, 2 * reach)
            .reduce((a, b) -> product[b] > product[a] ? b : a)
            .orElse(0);
    double norm =
        Math.sqrt(
            Kernels.BEST.dot(trace, reach, trace, reach, n)
                * (double) Kernels.BEST.dot(pilot, reach, pilot, reach, n));
    if (top == 0 || top == 2 * reach || !(product[top] > ALIKE * norm)) {
      return Double.NaN;
    }
    double bend = 2 * product[top] - product[top - 1] - product[top + 1];
    return top - reach + (product[top + 1] - product[top - 1]) / (2 * bend);
  }

  /** The change of lag from one neighbour to the other, scaled to one trace's shift in samples. */
  private static double kink(float[][] traces, int i, int reach) {
    if (i == 0 || i == traces.length - 1) {
      return Double.NaN;
    }
    return (shift(traces[i], traces[i - 1], reach) - shift(traces[i + 1], traces[i], reach))
        / Math.sqrt(6);
  }

  /** A trace's logarithmic loudness against its two neighbours', scaled to one trace's error. */
  private static double roughness(float[][] loudness, int i) {
    if (i == 0 || i == loudness.length - 1) {
      return Double.NaN;
    }
    int count = loudness[i].length;
    DoubleStream bends =
        IntStream.range(0, 8)
            .map(k -> count / 2 + k * count / 16)
            .mapToDouble(
                t ->
                    2 * Math.log(loudness[i][t])
                        - Math.log(loudness[i - 1][t])
                        - Math.log(loudness[i + 1][t]));
    return Quantiles.median(bends) / Math.sqrt(6);
  }

  /**
   * The pilots' strength, but at most a multiple of the traces' RMS, and at least a tenth of it.
   */
  private static float[] heights(
      float[][] flat, float[][] loudness, int[] probed, int half, double most) {
    float[][] pilots =
        IntStream.of(probed)
            .mapToObj(
                i -> RmsEnvelope.rms(pilot(flat, beside(i, flat.length, NEIGHBOURS, 1)), half))
            .toArray(float[][]::new);
    float[] heights = new float[flat[0].length];
    for (int t = 0; t < heights.length; t++) {
      int at = t;
      int[] live =
          IntStream.range(0, probed.length).filter(k -> flat[probed[k]][at] != 0).toArray();
      if (live.length > 0) {
        double all = Quantiles.median(IntStream.of(live).mapToDouble(k -> loudness[probed[k]][at]));
        double own = PEAK * Quantiles.median(IntStream.of(live).mapToDouble(k -> pilots[k][at]));
        heights[t] = (float) Math.max(all / 10, Math.min(most * all, own));
      }
    }
    // Between the events of a clean record there is nothing to measure, yet events must go there.
    return RmsEnvelope.rms(heights, half);
  }
}
