package org.dipflow.internal.dsp;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Butterflies;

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
    forward(traces, spectra, loop);
    return spectra;
  }

  /** The same, into the first places of spectra that have room for at least these traces. */
  public void forward(float[][] traces, Spectra spectra, Loop loop) {
    loop.run(blocks(traces), block -> forward(traces, block * BLOCK, spectra));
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
    fft.load(traces, first, re);
    fft.load(traces, first + LANES, im);
    fft.transform(re, im);
    int count = Math.min(BLOCK, traces.length - first);
    // A last block that is not full goes through whole rows.
    float[] rowRe = new float[BLOCK];
    float[] rowIm = new float[BLOCK];
    for (int k = 0; k < spectra.bins(); k++) {
      if (count == BLOCK) {
        separate(re, im, k, spectra.re()[k], spectra.im()[k], first);
      } else {
        separate(re, im, k, rowRe, rowIm, 0);
        System.arraycopy(rowRe, 0, spectra.re()[k], first, count);
        System.arraycopy(rowIm, 0, spectra.im()[k], first, count);
      }
    }
    fft.release(re, im);
  }

  /** From Z = A + i·B: A(k) = (Z(k) + Z*(−k))/2 and B(k) = (Z(k) − Z*(−k))/2i. */
  private void separate(float[] re, float[] im, int k, float[] toRe, float[] toIm, int a) {
    int up = fft.offset(k);
    int down = fft.offset(k == 0 ? 0 : length() - k);
    Butterflies.BEST.sumAndDifference(0.5f, re, down, re, up, toRe, a, toIm, a + LANES);
    Butterflies.BEST.sumAndDifference(0.5f, im, up, im, down, toRe, a + LANES, toIm, a);
  }

  private void addInverse(Spectra spectra, float[][] traces, int first) {
    float[] re = fft.borrow();
    float[] im = fft.borrow();
    if (spectra.bins() < bins()) {
      fft.clear(re);
      fft.clear(im);
    }
    int count = Math.min(BLOCK, traces.length - first);
    float[] rowRe = new float[BLOCK];
    float[] rowIm = new float[BLOCK];
    for (int k = 0; k < spectra.bins(); k++) {
      boolean real = k == 0 || 2 * k == length();
      if (count == BLOCK && !real) {
        combine(spectra.re()[k], spectra.im()[k], first, k, re, im);
      } else {
        System.arraycopy(spectra.re()[k], first, rowRe, 0, count);
        System.arraycopy(spectra.im()[k], first, rowIm, 0, count);
        combine(rowRe, real ? new float[BLOCK] : rowIm, 0, k, re, im);
      }
    }
    fft.transformBack(re, im);
    fft.addTo(re, 1f / length(), traces, first);
    fft.addTo(im, 1f / length(), traces, first + LANES);
    fft.release(re, im);
  }

  /** Z(k) = A(k) + i·B(k) and Z(−k) = A*(k) + i·B*(k). */
  private void combine(float[] fromRe, float[] fromIm, int a, int k, float[] re, float[] im) {
    int up = fft.offset(k);
    int down = fft.offset(k == 0 ? 0 : length() - k);
    Butterflies.BEST.sumAndDifference(1, fromRe, a, fromIm, a + LANES, re, down, re, up);
    Butterflies.BEST.sumAndDifference(1, fromRe, a + LANES, fromIm, a, im, up, im, down);
  }
}
