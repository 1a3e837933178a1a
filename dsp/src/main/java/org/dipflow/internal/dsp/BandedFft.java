package org.dipflow.internal.dsp;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import java.util.Arrays;

/**
 * The transform of {@link PanelFft}, with the spectra laid out for a {@link BatchFft} across the
 * traces. Threads may share it.
 *
 * <p>A band is {@link BatchFft#LANES} frequencies in a row. Frequency k of trace m lies at {@code
 * [k / LANES][m · LANES + k % LANES]}, so both this transform and the one across the traces go
 * through memory in order.
 */
public final class BandedFft {
  // Two real traces travel as one complex one; the second lies so far after the first in a band.
  private static final int BLOCK = 2 * LANES;
  private static final int SECOND = LANES * LANES;

  private final BatchFft fft;

  /** A transform of a length from {@link RealFft#fastLength}. */
  public BandedFft(int length) {
    fft = new BatchFft(length);
  }

  /** The number of samples, with padding. */
  public int length() {
    return fft.length();
  }

  /** The bands that hold all frequencies from 0 to Nyquist. */
  public int bands() {
    return (bins() + LANES - 1) / LANES;
  }

  private int bins() {
    return length() / 2 + 1;
  }

  /** Room for the first bands of up to so many traces. */
  public static Spectra room(int bands, int traces) {
    return Spectra.zeros(bands, blocks(traces) * BLOCK * LANES);
  }

  private static int blocks(int traces) {
    return (traces + BLOCK - 1) / BLOCK;
  }

  /** Fills some {@link #room} with twice the spectra of traces that are padded with zeros. */
  public void forwardDoubled(float[][] traces, Spectra bands, Loop loop) {
    loop.run(blocks(traces.length), block -> forward(traces, block * BLOCK, bands));
  }

  /**
   * Adds to traces the first samples of those that have these spectra, times a weight. Missing
   * bands count as zero, as do the imaginary parts at 0 and at Nyquist. The spectra are used up.
   */
  public void addInverse(Spectra bands, float weight, float[][] traces, Loop loop) {
    int end = blocks(traces.length) * BLOCK * LANES;
    for (int band = 0; band < bands.bins(); band++) {
      // What an earlier use left here would round into the traces that it travels with.
      Arrays.fill(bands.re()[band], traces.length * LANES, end, 0);
      Arrays.fill(bands.im()[band], traces.length * LANES, end, 0);
    }
    makeReal(bands, 0, end);
    if (length() % 2 == 0 && bands.bins() == bands()) {
      makeReal(bands, length() / 2, end);
    }
    loop.run(blocks(traces.length), block -> addInverse(bands, weight, traces, block * BLOCK));
  }

  private static void makeReal(Spectra bands, int k, int end) {
    for (int at = k % LANES; at < end; at += LANES) {
      bands.im()[k / LANES][at] = 0;
    }
  }

  private void forward(float[][] traces, int first, Spectra bands) {
    float[] re = fft.borrow();
    float[] im = fft.borrow();
    fft.load(traces, first, re);
    fft.load(traces, first + LANES, im);
    fft.transform(re, im);
    for (int band = 0; band < bands.bins(); band++) {
      separate(re, im, band * LANES, bands.re()[band], bands.im()[band], first * LANES);
    }
    fft.release(re, im);
  }

  /** From Z = A + i·B: 2·A(k) = Z(k) + Z*(−k) and 2·B(k) = (Z(k) − Z*(−k))/i. */
  private void separate(float[] re, float[] im, int from, float[] toRe, float[] toIm, int at) {
    for (int k = from, end = Math.min(bins(), from + LANES); k < end; k++, at++) {
      int up = fft.offset(k);
      int down = fft.offset(k == 0 ? 0 : length() - k);
      for (int j = 0; j < LANES; j++) {
        float upRe = re[up + j];
        float upIm = im[up + j];
        float downRe = re[down + j];
        float downIm = im[down + j];
        toRe[at + j * LANES] = upRe + downRe;
        toIm[at + j * LANES] = upIm - downIm;
        toRe[at + j * LANES + SECOND] = upIm + downIm;
        toIm[at + j * LANES + SECOND] = downRe - upRe;
      }
    }
  }

  private void addInverse(Spectra bands, float weight, float[][] traces, int first) {
    float[] re = fft.borrow();
    float[] im = fft.borrow();
    if (bands.bins() < bands()) {
      fft.clear(re);
      fft.clear(im);
    }
    for (int band = 0; band < bands.bins(); band++) {
      combine(bands.re()[band], bands.im()[band], first * LANES, band * LANES, re, im);
    }
    fft.transformBack(re, im);
    fft.addTo(re, weight / length(), traces, first);
    fft.addTo(im, weight / length(), traces, first + LANES);
    fft.release(re, im);
  }

  /** Z(k) = A(k) + i·B(k) and Z(−k) = A*(k) + i·B*(k). */
  private void combine(float[] fromRe, float[] fromIm, int at, int from, float[] re, float[] im) {
    for (int k = from, end = Math.min(bins(), from + LANES); k < end; k++, at++) {
      int up = fft.offset(k);
      int down = fft.offset(k == 0 ? 0 : length() - k);
      for (int j = 0; j < LANES; j++) {
        float aRe = fromRe[at + j * LANES];
        float aIm = fromIm[at + j * LANES];
        float bRe = fromRe[at + j * LANES + SECOND];
        float bIm = fromIm[at + j * LANES + SECOND];
        re[up + j] = aRe - bIm;
        im[up + j] = bRe + aIm;
        re[down + j] = aRe + bIm;
        im[down + j] = bRe - aIm;
      }
    }
  }
}
