package org.dipflow.internal.dsp;

import static org.dipflow.internal.dsp.BatchFft.LANES;
import static org.dipflow.internal.dsp.PairedFft.TRACES;
import static org.dipflow.internal.dsp.PairedFft.blocks;

import org.dipflow.internal.dsp.BatchFft.Block;

/**
 * The transform of {@link PanelFft}, with the spectra laid out for a {@link BatchFft} across the
 * traces. Threads may share it.
 *
 * <p>A band is {@link BatchFft#LANES} frequencies in a row. Frequency k of trace m lies at {@code
 * [k / LANES][m · LANES + k % LANES]}, so both this transform and the one across the traces go
 * through memory in order.
 */
public final class BandedFft {
  private static final int SQUARE = LANES * LANES;

  private final PairedFft fft;

  /** A transform of a length from {@link RealFft#fastLength}. */
  public BandedFft(int length) {
    fft = new PairedFft(length);
  }

  /** The number of samples, with padding. */
  public int length() {
    return fft.length();
  }

  /** The bands that hold all frequencies from 0 to Nyquist. */
  public int bands() {
    return (fft.bins() + LANES - 1) / LANES;
  }

  /** Room for the first bands of up to so many traces. */
  public static Spectra room(int bands, int traces) {
    return Spectra.zeros(bands, blocks(traces) * TRACES * LANES);
  }

  /** Fills some {@link #room} with the spectra of traces that are padded with zeros. */
  public void forward(float[][] traces, Spectra bands, Loop loop) {
    loop.run(blocks(traces.length), block -> forward(traces, block * TRACES, bands));
  }

  /**
   * Adds to traces the first samples of those that have these spectra, times a weight. Missing
   * bands count as zero, as do the imaginary parts at 0 and at Nyquist. The spectra are used up.
   */
  public void addInverse(Spectra bands, float weight, float[][] traces, Loop loop) {
    int end = blocks(traces.length) * TRACES;
    for (int band = 0; band < bands.bins(); band++) {
      // What an earlier use left here would round into the traces that it travels with.
      BatchFft.clear(bands.re()[band], traces.length, end);
      BatchFft.clear(bands.im()[band], traces.length, end);
    }
    loop.run(blocks(traces.length), block -> addInverse(bands, weight, traces, block * TRACES));
  }

  private int bins(Spectra bands) {
    return Math.min(fft.bins(), bands.bins() * LANES);
  }

  private void forward(float[][] traces, int first, Spectra bands) {
    Block block = fft.borrow();
    fft.forward(traces, first, bins(bands), block);
    toBands(block.spareRe(), block.re(), bands.re(), first * LANES);
    toBands(block.spareIm(), block.re(), bands.im(), first * LANES);
    fft.release(block);
  }

  /** A bulk copy from a tile waits less for memory than single numbers would. */
  private void toBands(float[] rows, float[] tile, float[][] bands, int at) {
    for (int band = 0; band < bands.length; band++) {
      Transposes.square(rows, band * SQUARE, tile, 0);
      Transposes.square(rows, fft.second() + band * SQUARE, tile, SQUARE);
      System.arraycopy(tile, 0, bands[band], at, 2 * SQUARE);
    }
  }

  private void addInverse(Spectra bands, float weight, float[][] traces, int first) {
    Block block = fft.borrow();
    toRows(bands.re(), first * LANES, block.re(), block.spareRe());
    toRows(bands.im(), first * LANES, block.re(), block.spareIm());
    fft.addInverse(block, bins(bands), weight, traces, first);
    fft.release(block);
  }

  private void toRows(float[][] bands, int at, float[] tile, float[] rows) {
    for (int band = 0; band < bands.length; band++) {
      System.arraycopy(bands[band], at, tile, 0, 2 * SQUARE);
      Transposes.square(tile, 0, rows, band * SQUARE);
      Transposes.square(tile, SQUARE, rows, fft.second() + band * SQUARE);
    }
  }
}
