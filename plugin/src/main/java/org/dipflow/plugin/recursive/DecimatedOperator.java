package org.dipflow.plugin.recursive;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.Kernels;

/**
 * An operator that passes only low frequencies, run on every q-th sample. One small design so
 * serves a limit however low, at a q-th of the cost.
 *
 * <p>A low-pass filter comes before the decimation and after the expansion. It is flat up to half
 * of the new Nyquist frequency and closed from that frequency on, so nothing aliases and the whole
 * stays time-invariant and zero-phase.
 */
final class DecimatedOperator implements ZeroPhaseOperator {
  // Half the length of the low-pass filter, in coarse samples, and the Kaiser window that suits it.
  private static final int HALF = 8;
  private static final double KAISER = 6.2;
  private static final double CUT_OFF = 0.375;
  private static final int TRACES_A_TASK = 32;

  private final ZeroPhaseOperator coarse;
  private final int q;
  private final float[] lowPass;

  private DecimatedOperator(ZeroPhaseOperator coarse, int q) {
    this.coarse = coarse;
    this.q = q;
    double[] taps = new double[2 * HALF * q + 1];
    Arrays.setAll(
        taps,
        i -> {
          double lag = i - HALF * q;
          double window = besselI0(KAISER * Math.sqrt(1 - Math.pow(lag / (HALF * q), 2)));
          return window * IdealBoxcar.lowPass(CUT_OFF / q, lag);
        });
    lowPass = RowPrecision.SINGLE.of(MathArrays.normalizeArray(taps, 1));
  }

  /** The largest q for an operator that passes nothing above a frequency. */
  static int factor(double frequency) {
    return Math.max(1, (int) (0.25 / frequency + 1e-9));
  }

  /** Runs an operator that was designed for q times the sample interval. */
  static ZeroPhaseOperator of(ZeroPhaseOperator coarse, int q) {
    return q == 1 ? coarse : new DecimatedOperator(coarse, q);
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int j = 1; term > 1e-16 * sum; j++) {
      term *= x * x / (4 * j * j);
      sum += term;
    }
    return sum;
  }

  @Override
  public float[][] apply(float[][] traces, Loop loop) {
    int samples = traces[0].length;
    // Coarse sample j lies at q·(j − HALF), so that the low-pass filter's run-out is kept.
    int kept = (samples + q - 1) / q;
    float[][] decimated = map(traces, loop, () -> decimator(kept + 2 * HALF));
    return map(coarse.apply(decimated, loop), loop, () -> expander(kept, samples));
  }

  /** Maps each trace, by functions that may each keep a work space. */
  private static float[][] map(
      float[][] traces, Loop loop, Supplier<UnaryOperator<float[]>> functions) {
    float[][] result = new float[traces.length][];
    loop.run(
        (traces.length + TRACES_A_TASK - 1) / TRACES_A_TASK,
        task -> {
          UnaryOperator<float[]> function = functions.get();
          int end = Math.min(traces.length, (task + 1) * TRACES_A_TASK);
          for (int x = task * TRACES_A_TASK; x < end; x++) {
            result[x] = function.apply(traces[x]);
          }
        });
    return result;
  }

  /** Splits a trace into its q phases, so that the filter reads consecutive numbers. */
  private UnaryOperator<float[]> decimator(int count) {
    float[] sum = new float[RowPrecision.blocks(count)];
    float[][] phases = new float[q][sum.length + 2 * HALF];
    float[][] rows = new float[lowPass.length][];
    int[] from = new int[lowPass.length];
    Arrays.setAll(rows, i -> phases[i % q]);
    Arrays.setAll(from, i -> i / q);
    return trace -> {
      for (int phase = 0; phase < q; phase++) {
        split(trace, phase, phases[phase]);
      }
      Arrays.fill(sum, 0);
      Kernels.BEST.addRows(sum, 0, sum.length, lowPass, rows, from, from.length);
      return Arrays.copyOf(sum, count);
    };
  }

  private void split(float[] trace, int phase, float[] row) {
    for (int j = 0, end = (trace.length - phase + q - 1) / q; j < end; j++) {
      row[2 * HALF + j] = trace[phase + j * q];
    }
  }

  /** Interpolates each phase from the coarse trace, and weaves them together. */
  private UnaryOperator<float[]> expander(int kept, int samples) {
    float[] sum = new float[RowPrecision.blocks(kept)];
    float[] padded = new float[sum.length + 2 * HALF];
    int[] from = IntStream.rangeClosed(0, 2 * HALF).toArray();
    float[][] rows = new float[from.length][];
    Arrays.fill(rows, padded);
    float[][] weights = new float[q][from.length];
    for (int i = 0; i < lowPass.length; i++) {
      weights[i % q][2 * HALF - i / q] = q * lowPass[i];
    }
    return coarseTrace -> {
      System.arraycopy(coarseTrace, 0, padded, 0, coarseTrace.length);
      float[] trace = new float[samples];
      for (int phase = 0; phase < q; phase++) {
        Arrays.fill(sum, 0);
        Kernels.BEST.addRows(sum, 0, sum.length, weights[phase], rows, from, from.length);
        weave(sum, phase, trace);
      }
      return trace;
    };
  }

  private void weave(float[] row, int phase, float[] trace) {
    for (int j = 0, end = (trace.length - phase + q - 1) / q; j < end; j++) {
      trace[phase + j * q] = row[j];
    }
  }

  @Override
  public double[][] response(double[] f, double[] k) {
    double[][] gains =
        coarse.response(Arrays.stream(f).map(each -> Math.min(0.5, each * q)).toArray(), k);
    for (int i = 0; i < f.length; i++) {
      double gain = 0;
      for (int j = 0; j < lowPass.length; j++) {
        gain += lowPass[j] * Math.cos(2 * Math.PI * f[i] * (j - HALF * q));
      }
      MathArrays.scaleInPlace(gain * gain, gains[i]);
    }
    return gains;
  }
}
