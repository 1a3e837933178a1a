package org.dipflow.internal.dsp;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import java.util.Arrays;

/**
 * The transform of {@link RealFft} for many traces at once, several times as fast. Threads may
 * share it; keep it, for it reuses its work space.
 *
 * <p>Two real traces travel as one complex one, so a trace's rounding error is about 1e-7 of the
 * largest trace rather than of itself.
 */
public final class PanelFft {
  private static final int BLOCK = 2 * LANES;

  private final BatchFft fft;

  /** A transform of a length from {@link RealFft#fastLength}. */
  public PanelFft(int length) {
    fft = new BatchFft(length);
  }

  /** The number of samples, with padding. */
  public int length() {
    return fft.length();
  }

  /** The number of frequencies, from 0 to Nyquist. */
  public int bins() {
    return length() / 2 + 1;
  }

  /**
   * The spectra of traces padded with zeros.
   *
   * @param traces {@code [trace][time]}, all of one length
   * @param bins how many frequencies are wanted, at most {@link #bins}
   */
  public Spectra forward(float[][] traces, int bins, Loop loop) {
    Spectra spectra = Spectra.zeros(bins, traces.length);
    loop.run(blocks(traces), block -> forward(traces, block * BLOCK, spectra));
    return spectra;
  }

  /**
   * Fills traces with the first samples of those that have these spectra. Frequencies that the
   * spectra lack count as zero, as do the imaginary parts at 0 and at Nyquist.
   */
  public void inverse(Spectra spectra, float[][] traces, Loop loop) {
    for (float[] trace : traces) {
      Arrays.fill(trace, 0);
    }
    addInverse(spectra, traces, loop);
  }

  /** The same, added to what the traces hold. */
  public void addInverse(Spectra spectra, float[][] traces, Loop loop) {
    loop.run(blocks(traces), block -> addInverse(spectra, traces, block * BLOCK));
  }

  private static int blocks(float[][] traces) {
    return (traces.length + BLOCK - 1) / BLOCK;
  }

  private void forward(float[][] traces, int first, Spectra spectra) {
    float[] re = fft.borrow();
    float[] im = fft.borrow();
    BatchFft.load(traces, first, re);
    BatchFft.load(traces, first + LANES, im);
    fft.transform(re, im);
    for (int k = 0; k < spectra.bins(); k++) {
      separate(re, im, k, spectra.re()[k], spectra.im()[k], first);
    }
    fft.release(re, im);
  }

  /** From Z = A + i·B: A(k) = (Z(k) + Z*(−k))/2 and B(k) = (Z(k) − Z*(−k))/2i. */
  private void separate(float[] re, float[] im, int k, float[] toRe, float[] toIm, int first) {
    int up = fft.offset(k);
    int down = fft.offset(k == 0 ? 0 : length() - k);
    int count = toRe.length - first;
    for (int j = 0, end = Math.min(LANES, count); j < end; j++) {
      toRe[first + j] = 0.5f * (re[up + j] + re[down + j]);
      toIm[first + j] = 0.5f * (im[up + j] - im[down + j]);
    }
    for (int j = 0, end = Math.min(LANES, count - LANES); j < end; j++) {
      toRe[first + LANES + j] = 0.5f * (im[up + j] + im[down + j]);
      toIm[first + LANES + j] = 0.5f * (re[down + j] - re[up + j]);
    }
  }

  private void addInverse(Spectra spectra, float[][] traces, int first) {
    float[] re = fft.borrow();
    float[] im = fft.borrow();
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    for (int k = 0; k < spectra.bins(); k++) {
      combine(spectra.re()[k], spectra.im()[k], first, k, re, im);
    }
    fft.transform(im, re);
    fft.addTo(re, traces, first);
    fft.addTo(im, traces, first + LANES);
    fft.release(re, im);
  }

  /** Z(k) = A(k) + i·B(k) and Z(−k) = A*(k) + i·B*(k), over the length. */
  private void combine(float[] fromRe, float[] fromIm, int first, int k, float[] re, float[] im) {
    int up = k * LANES;
    int down = k == 0 ? 0 : (length() - k) * LANES;
    float scale = 1f / length();
    float imaginaryScale = up == down ? 0 : scale;
    int count = fromRe.length - first;
    for (int j = 0, end = Math.min(LANES, count); j < end; j++) {
      boolean paired = j + LANES < count;
      float aRe = scale * fromRe[first + j];
      float aIm = imaginaryScale * fromIm[first + j];
      float bRe = paired ? scale * fromRe[first + LANES + j] : 0;
      float bIm = paired ? imaginaryScale * fromIm[first + LANES + j] : 0;
      re[up + j] = aRe - bIm;
      im[up + j] = bRe + aIm;
      re[down + j] = aRe + bIm;
      im[down + j] = bRe - aIm;
    }
  }
}
