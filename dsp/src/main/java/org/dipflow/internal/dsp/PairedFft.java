package org.dipflow.internal.dsp;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import org.dipflow.internal.dsp.BatchFft.Block;
import org.dipflow.internal.dsp.simd.Butterflies;

/**
 * The transform of {@link RealFft} for {@link #TRACES} traces at once. Two real traces travel as
 * one complex one, so a trace's rounding error is about 1e-7 of the larger rather than of itself.
 *
 * <p>The spectra lie in a block's spare arrays, a row for each frequency: those of the first {@link
 * BatchFft#LANES} traces from 0 on, and those of the others from {@link #second} on. Each part has
 * room for a whole number of times {@code LANES} rows.
 */
final class PairedFft {
  /** The traces in a block. */
  static final int TRACES = 2 * LANES;

  private final BatchFft fft;
  private final int second;

  PairedFft(int length) {
    fft = new BatchFft(length);
    second = (bins() + LANES - 1) / LANES * LANES * LANES;
  }

  int length() {
    return fft.length();
  }

  int bins() {
    return length() / 2 + 1;
  }

  int second() {
    return second;
  }

  /** The blocks that so many traces fill. */
  static int blocks(int traces) {
    return (traces + TRACES - 1) / TRACES;
  }

  Block borrow() {
    return fft.borrow();
  }

  void release(Block block) {
    fft.release(block);
  }

  /** Gives a block so many frequencies of the traces from {@code first} on, padded with zeros. */
  void forward(float[][] traces, int first, int bins, Block block) {
    Transposes.load(traces, first, block.re());
    Transposes.load(traces, first + LANES, block.im());
    fft.pad(block, traces[0].length);
    fft.transform(block);
    fft.separate(block, pair(bins), block.spareRe(), block.spareIm());
  }

  /**
   * Adds to the traces from {@code first} on the first samples of those with a block's spectra.
   * Frequencies past {@code bins} count as zero, as do the imaginary parts at 0 and at Nyquist.
   */
  void addInverse(Block block, int bins, float weight, float[][] traces, int first) {
    fft.combine(block.spareRe(), block.spareIm(), pair(bins), weight / length(), block);
    fft.transformBack(block);
    Transposes.addTo(block.re(), traces, first);
    Transposes.addTo(block.im(), traces, first + LANES);
  }

  private Butterflies.Pair pair(int bins) {
    return new Butterflies.Pair(length(), bins, 0, second);
  }
}
