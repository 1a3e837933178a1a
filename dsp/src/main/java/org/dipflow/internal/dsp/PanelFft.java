package org.dipflow.internal.dsp;

import static org.dipflow.internal.dsp.BatchFft.LANES;
import static org.dipflow.internal.dsp.PairedFft.TRACES;
import static org.dipflow.internal.dsp.PairedFft.blocks;

import java.util.Arrays;
import org.dipflow.internal.dsp.BatchFft.Block;

/**
 * The transform of {@link RealFft} for many traces at once, several times as fast. Threads may
 * share it; keep it, for it reuses its work space.
 *
 * <p>Two real traces travel as one complex one, so a trace's rounding error is about 1e-7 of the
 * largest trace rather than of itself.
 */
public final class PanelFft {
  private final PairedFft fft;

  /** A transform of a length from {@link RealFft#fastLength}. */
  public PanelFft(int length) {
    fft = new PairedFft(length);
  }

  /** The number of samples, with padding. */
  public int length() {
    return fft.length();
  }

  /** The number of frequencies, from 0 to Nyquist. */
  public int bins() {
    return fft.bins();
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
    loop.run(blocks(traces.length), block -> forward(traces, block * TRACES, spectra));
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
    loop.run(blocks(traces.length), block -> addInverse(spectra, traces, block * TRACES));
  }

  private void forward(float[][] traces, int first, Spectra spectra) {
    Block block = fft.borrow();
    fft.forward(traces, first, spectra.bins(), block);
    int end = Math.min(first + TRACES, traces.length);
    for (int trace = first, at = 0; trace < end; trace += LANES, at += fft.second()) {
      int count = Math.min(LANES, end - trace);
      for (int k = 0; k < spectra.bins(); k++) {
        System.arraycopy(block.spareRe(), at + k * LANES, spectra.re()[k], trace, count);
        System.arraycopy(block.spareIm(), at + k * LANES, spectra.im()[k], trace, count);
      }
    }
    fft.release(block);
  }

  private void addInverse(Spectra spectra, float[][] traces, int first) {
    Block block = fft.borrow();
    int end = Math.min(first + TRACES, traces.length);
    if (end < first + TRACES) {
      // What an earlier use left here would round into the traces that it travels with.
      BatchFft.clear(block.spareRe(), 0, 2 * fft.second() / LANES);
      BatchFft.clear(block.spareIm(), 0, 2 * fft.second() / LANES);
    }
    for (int trace = first, at = 0; trace < end; trace += LANES, at += fft.second()) {
      int count = Math.min(LANES, end - trace);
      for (int k = 0; k < spectra.bins(); k++) {
        System.arraycopy(spectra.re()[k], trace, block.spareRe(), at + k * LANES, count);
        System.arraycopy(spectra.im()[k], trace, block.spareIm(), at + k * LANES, count);
      }
    }
    fft.addInverse(block, spectra.bins(), 1, traces, first);
    fft.release(block);
  }
}
