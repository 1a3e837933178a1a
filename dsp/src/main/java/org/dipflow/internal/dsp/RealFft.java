package org.dipflow.internal.dsp;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * The Fourier transform of one real trace, X(k) = Σ x(t)·exp(−2πi·k·t/n). Threads may share it.
 *
 * <p>At a length from {@link #fastLength} it starts no threads. JTransforms would for a long power
 * of two, and its thread count belongs to the host's process. So that case is built from the
 * spectra E and O of the even and odd samples: X(k) = E(k) + O(k)·exp(−2πi·k/n).
 */
public final class RealFft {
  private final int length;

  /** The transform of the pieces, once they are halved until JTransforms stays on one thread. */
  private final FloatFFT_1D fft;

  private final int piece;

  /** exp(−2πi·k/n) for k up to n/2, laid out as a spectrum; empty if nothing is halved. */
  private final float[] turns;

  /** A transform of an even length. Planning costs about as much as a few transforms. */
  public RealFft(int length) {
    if (length < 2 || length % 2 != 0) {
      throw new IllegalArgumentException("the length must be even, not " + length);
    }
    this.length = length;
    long threaded = Math.max(4, CommonUtils.getThreadsBeginN_1D_FFT_2Threads());
    piece =
        CommonUtils.isPowerOf2(length)
            ? (int) Math.min(length, Long.highestOneBit(threaded - 1))
            : length;
    fft = new FloatFFT_1D(piece);
    turns = new float[piece < length ? length + 2 : 0];
    for (int i = 0; i < turns.length; i += 2) {
      turns[i] = (float) StrictMath.cos(Math.PI * i / length);
      turns[i + 1] = (float) -StrictMath.sin(Math.PI * i / length);
    }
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
    transform(spectrum);
    return spectrum;
  }

  /** The first {@code count} samples of the trace with this spectrum, which is overwritten. */
  public float[] inverse(float[] spectrum, int count) {
    spectrum[1] = 0;
    spectrum[length + 1] = 0;
    transformBack(spectrum, length);
    return Arrays.copyOf(spectrum, count);
  }

  /** Turns samples, with two spare places after them, into their spectrum. */
  private void transform(float[] x) {
    int n = x.length - 2;
    if (n == piece) {
      fft.realForward(x);
      x[n] = x[1];
      x[n + 1] = 0;
      x[1] = 0;
      return;
    }
    float[] even = new float[n / 2 + 2];
    float[] odd = new float[n / 2 + 2];
    for (int t = 0; t < n / 2; t++) {
      even[t] = x[2 * t];
      odd[t] = x[2 * t + 1];
    }
    transform(even);
    transform(odd);
    for (int i = 0, turn = 0; i <= n / 2; i += 2, turn += 2 * (length / n)) {
      float re = odd[i] * turns[turn] - odd[i + 1] * turns[turn + 1];
      float im = odd[i] * turns[turn + 1] + odd[i + 1] * turns[turn];
      x[n - i] = even[i] - re;
      x[n - i + 1] = im - even[i + 1];
      x[i] = even[i] + re;
      x[i + 1] = even[i + 1] + im;
    }
  }

  /** Undoes {@link #transform} of n samples. */
  private void transformBack(float[] x, int n) {
    if (n == piece) {
      x[1] = x[n];
      // JTransforms' own scaling would start threads too.
      fft.realInverse(x, false);
      float scale = (CommonUtils.isPowerOf2(n) ? 2f : 1f) / n;
      for (int t = 0; t < n; t++) {
        x[t] *= scale;
      }
      return;
    }
    float[] even = new float[n / 2 + 2];
    float[] odd = new float[n / 2 + 2];
    for (int i = 0, turn = 0; i <= n / 2; i += 2, turn += 2 * (length / n)) {
      even[i] = (x[i] + x[n - i]) / 2;
      even[i + 1] = (x[i + 1] - x[n - i + 1]) / 2;
      float re = (x[i] - x[n - i]) / 2;
      float im = (x[i + 1] + x[n - i + 1]) / 2;
      odd[i] = re * turns[turn] + im * turns[turn + 1];
      odd[i + 1] = im * turns[turn] - re * turns[turn + 1];
    }
    transformBack(even, n / 2);
    transformBack(odd, n / 2);
    for (int t = 0; t < n / 2; t++) {
      x[2 * t] = even[t];
      x[2 * t + 1] = odd[t];
    }
  }
}
