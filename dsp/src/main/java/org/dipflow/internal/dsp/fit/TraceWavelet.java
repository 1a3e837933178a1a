package org.dipflow.internal.dsp.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.internal.dsp.simd.SlantKernels;

/** Convolves traces with one zero-phase wavelet, and scales each. It is its own adjoint. */
public final class TraceWavelet implements LinearOperator {
  private final float[] taps;
  private final float[] gains;
  private final Shape shape;
  private final int[] starts;
  private final Loop loop;

  /**
   * An operator on traces of so many samples.
   *
   * @param taps symmetric, and odd in number
   * @param gains one for each trace; changes to them are seen
   */
  TraceWavelet(float[] taps, float[] gains, int samples, Loop loop) {
    this.taps = taps;
    this.gains = gains;
    this.loop = loop;
    shape = new Shape(gains.length, samples);
    starts = IntStream.range(0, taps.length).toArray();
  }

  /**
   * The wavelet whose spectrum is the traces' own amplitude spectrum to a power, with a peak of 1.
   *
   * @param reach half its length in samples, which also sets how smooth that spectrum is
   */
  public static float[] taps(float[][] traces, double exponent, int reach) {
    int samples = traces[0].length;
    double[] correlation = new double[2 * reach];
    for (int lag = 0; lag < Math.min(samples, correlation.length); lag++) {
      for (float[] trace : traces) {
        correlation[lag] += Kernels.BEST.dot(trace, 0, trace, lag, samples - lag);
      }
    }
    double[] spectrum = cosines(tapered(correlation), 4 * reach, 4 * reach);
    double peak = Math.max(Double.MIN_NORMAL, Arrays.stream(spectrum).max().orElseThrow());
    Arrays.setAll(spectrum, k -> StrictMath.pow(Math.max(0, spectrum[k] / peak), exponent / 2));
    double[] half = tapered(cosines(spectrum, reach + 1, 4 * reach));
    float[] taps = new float[2 * reach + 1];
    for (int k = 0; k < taps.length; k++) {
      taps[k] = (float) (half[Math.abs(k - reach)] / (8 * reach));
    }
    return taps;
  }

  private static double[] tapered(double[] half) {
    Arrays.setAll(half, k -> half[k] * (0.5 + 0.5 * StrictMath.cos(Math.PI * k / half.length)));
    return half;
  }

  /** The transform of an even sequence, given from its centre on, with a period of 2·n. */
  private static double[] cosines(double[] half, int count, int n) {
    double[] cos = new double[2 * n];
    Arrays.setAll(cos, k -> StrictMath.cos(Math.PI * k / n));
    double[] result = new double[count];
    for (int k = 0; k < count; k++) {
      result[k] = half[0];
      for (int j = 1; j < half.length; j++) {
        result[k] += 2 * half[j] * cos[k * j % (2 * n)];
      }
    }
    return result;
  }

  @Override
  public float[][] newModel() {
    return shape.zeros();
  }

  @Override
  public float[][] newData() {
    return shape.zeros();
  }

  @Override
  public void forward(float[][] model, float[][] data) {
    loop.inPieces(
        data.length,
        128,
        (from, to) -> {
          float[] padded = new float[shape.samples() + taps.length];
          float[] scaled = new float[taps.length];
          for (int i = from; i < to; i++) {
            System.arraycopy(model[i], 0, padded, taps.length / 2, shape.samples());
            for (int k = 0; k < taps.length; k++) {
              scaled[k] = gains[i] * taps[k];
            }
            Arrays.fill(data[i], 0);
            SlantKernels.BEST.sum(data[i], 0, shape.samples(), padded, starts, scaled);
          }
        });
  }

  @Override
  public void adjoint(float[][] data, float[][] model) {
    forward(data, model);
  }
}
