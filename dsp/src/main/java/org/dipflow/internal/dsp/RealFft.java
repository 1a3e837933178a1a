package org.dipflow.internal.dsp;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The Fourier transform of one real trace, X(k) = Σ x(t)·exp(−2πi·k·t/n). Threads may share it. */
public final class RealFft {
  static {
    // The executor owns the threads.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int length;
  private final FloatFFT_1D fft;

  /** A transform of an even length. Planning costs about as much as a few transforms. */
  public RealFft(int length) {
    if (length < 2 || length % 2 != 0) {
      throw new IllegalArgumentException("the length must be even, not " + length);
    }
    this.length = length;
    fft = new FloatFFT_1D(length);
  }

  /** The least even length, from {@code n}, whose only factors are 2, 3 and 5. */
  public static int fastLength(int n) {
    for (int length = Math.max(2, n + n % 2); ; length += 2) {
      int rest = length;
      for (int factor : new int[] {2, 3, 5}) {
        while (rest % factor == 0) {
          rest /= factor;
        }
      }
      if (rest == 1) {
        return length;
      }
    }
  }

  /** The number of samples. */
  public int length() {
    return length;
  }

  /** The number of frequencies, from 0 to Nyquist. */
  public int bins() {
    return length / 2 + 1;
  }

  /** The spectrum of a trace padded with zeros: real and imaginary parts in turn, for each bin. */
  public float[] forward(float[] samples) {
    float[] spectrum = Arrays.copyOf(samples, length + 2);
    fft.realForward(spectrum);
    spectrum[length] = spectrum[1];
    spectrum[length + 1] = 0;
    spectrum[1] = 0;
    return spectrum;
  }

  /** The first {@code count} samples of the trace with this spectrum, which is overwritten. */
  public float[] inverse(float[] spectrum, int count) {
    spectrum[1] = spectrum[length];
    fft.realInverse(spectrum, true);
    return Arrays.copyOf(spectrum, count);
  }
}
