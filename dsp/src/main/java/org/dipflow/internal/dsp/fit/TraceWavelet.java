package org.dipflow.internal.dsp.fit;

import java.util.Arrays;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.WindowedSinc;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.internal.dsp.simd.SlantKernels;

/**
 * Convolves traces with one zero-phase wavelet, which each trace scales and delays.
 *
 * <pre>d(i, t) = gain(i) · Σ w(s − delay(i)) · m(i, t − s)</pre>
 */
public final class TraceWavelet implements LinearOperator {
  private static final WindowedSinc SINC = new WindowedSinc(4, 4.6);

  private final float[] wavelet;
  private final int reach;
  private final Shape shape;
  private final Loop loop;
  // For each trace, its taps and the lag of the first.
  private final float[][] taps;
  private final int[] firstLags;

  /**
   * An operator with gains of 1 and no delays.
   *
   * @param wavelet odd in length, and close to 0 at both ends
   */
  TraceWavelet(float[] wavelet, Shape shape, Loop loop) {
    this.wavelet = wavelet;
    this.shape = shape;
    this.loop = loop;
    reach = wavelet.length / 2;
    taps = new float[shape.rows()][wavelet.length + 1];
    firstLags = new int[shape.rows()];
    for (int i = 0; i < taps.length; i++) {
      set(i, 1, 0);
    }
  }

  /** The smoothing by the wavelet's square, which leaves a constant as it is. */
  LinearOperator energy() {
    float[] squares = new float[wavelet.length];
    float sum = RowArithmetic.dot(wavelet, wavelet);
    for (int k = 0; k < squares.length; k++) {
      squares[k] = sum > 0 ? wavelet[k] * wavelet[k] / sum : 0;
    }
    return new TraceWavelet(squares, shape, loop);
  }

  /** The largest delay either way, in samples. */
  int mostDelay() {
    return reach;
  }

  /** Sets one trace's gain, and its delay in samples. */
  void set(int trace, double gain, double delay) {
    int whole = (int) Math.ceil(delay);
    double[] weights = SINC.weights(whole - delay);
    firstLags[trace] = whole - reach - 1;
    for (int k = 0; k <= wavelet.length; k++) {
      double sum = 0;
      for (int j = 0; j < weights.length; j++) {
        int at = k + j - SINC.reach();
        sum += at >= 0 && at < wavelet.length ? weights[j] * wavelet[at] : 0;
      }
      taps[trace][k] = (float) (gain * sum);
    }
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
    return mirrored(unbiased(tapered(cosines(spectrum, reach + 1, 4 * reach))), 1.0 / (8 * reach));
  }

  /** So short a wavelet would pass 0 Hz, which the data has none of to hold the model in check. */
  private static double[] unbiased(double[] half) {
    double[] window = new double[half.length];
    Arrays.fill(window, 1);
    tapered(window);
    double share =
        (2 * Arrays.stream(half).sum() - half[0]) / (2 * Arrays.stream(window).sum() - 1);
    Arrays.setAll(half, k -> half[k] - share * window[k]);
    return half;
  }

  /**
   * Two tapered cycles of a frequency, in cycles a sample, whose spectrum has a peak of about 1.
   */
  public static float[] octave(double frequency) {
    int reach = (int) Math.ceil(1 / frequency);
    double[] half = new double[reach + 1];
    Arrays.setAll(half, k -> StrictMath.cos(2 * Math.PI * frequency * k));
    return mirrored(tapered(half), 2.0 / half.length);
  }

  private static float[] mirrored(double[] half, double scale) {
    float[] taps = new float[2 * half.length - 1];
    for (int k = 0; k < taps.length; k++) {
      taps[k] = (float) (scale * half[Math.abs(k + 1 - half.length)]);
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
    convolve(model, data, -1);
  }

  @Override
  public void adjoint(float[][] data, float[][] model) {
    convolve(data, model, 1);
  }

  private void convolve(float[][] input, float[][] output, int sign) {
    int margin = 2 * reach + 1;
    loop.inPieces(
        output.length,
        128,
        (from, to) -> {
          float[] padded = new float[shape.samples() + 2 * margin];
          int[] starts = new int[wavelet.length + 1];
          for (int i = from; i < to; i++) {
            System.arraycopy(input[i], 0, padded, margin, shape.samples());
            for (int k = 0; k < starts.length; k++) {
              starts[k] = margin + sign * (firstLags[i] + k);
            }
            Arrays.fill(output[i], 0);
            SlantKernels.BEST.sum(output[i], 0, shape.samples(), padded, starts, taps[i]);
          }
        });
  }
}
