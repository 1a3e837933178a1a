package org.dipflow.plugin.fk;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.dipflow.internal.dsp.BandedFft;
import org.dipflow.internal.dsp.BatchFft;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.Spectra;
import org.dipflow.internal.dsp.WorkspacePool;
import org.dipflow.internal.dsp.simd.Butterflies;

/**
 * A zero-phase filter given by its gain G(f, k), applied by Fourier transforms over time and space.
 * Threads may share it.
 *
 * <p>It takes 1 − G times the spectrum from the data. So frequencies that pass at every wavenumber
 * cost next to nothing, and a gain of 1 everywhere returns the very input.
 */
public final class FkFilter {
  // Most rows of a mask are one of two, which start here in the weights and are shared.
  private static final int PASS = 0;
  private static final int REJECT = LANES;

  private final BandedFft time;
  private final BatchFft space;

  /** Rows of 1 − G, each over the frequencies of a band. */
  private final float[] weights;

  /** Where each row starts, as {@code [band][wavenumber]}, up to the last band that acts. */
  private final int[][] mask;

  private final WorkspacePool<Spectra> spare;

  /**
   * Samples a gain. Panels are padded with zeros to the given size, rounded up to lengths that
   * transform fast; whatever the filter smears past that wraps around.
   *
   * @param gain of the frequency, from 0 to 0.5 cycles a sample, and the wavenumber, from −0.5 to
   *     0.5 cycles a trace. An event that arrives p samples later on each next trace lies at k =
   *     p·f. The Nyquist wavenumber gets the mean of its two gains.
   */
  public FkFilter(int paddedTraces, int paddedSamples, DoubleBinaryOperator gain) {
    this(paddedTraces, paddedSamples, gain, false);
  }

  /** If the gain is known to rise with frequency at every wavenumber, few samples of it will do. */
  FkFilter(int paddedTraces, int paddedSamples, DoubleBinaryOperator gain, boolean rises) {
    time = new BandedFft(RealFft.fastLength(paddedSamples));
    space = new BatchFft(RealFft.fastLength(paddedTraces));
    int[][] bands = new int[time.bands()][space.length()];
    var rows = new MaskRows();
    int acting = 0;
    for (int band = 0; band < bands.length && (band == acting || !rises); band++) {
      int first = band * LANES;
      for (int index = 0; index < space.length(); index++) {
        int start =
            rises && removed(gain, first, index) == 0
                ? PASS
                : rises && removed(gain, first + LANES - 1, index) == 1
                    ? REJECT
                    : rows.add(maskRow(gain, first, index));
        bands[band][index] = start;
        acting = start == PASS ? acting : band + 1;
      }
    }
    weights = Arrays.copyOf(rows.weights, rows.size);
    mask = Arrays.copyOf(bands, acting);
    spare = new WorkspacePool<>(() -> BandedFft.room(mask.length, space.length()));
  }

  /** The rows of a mask, as they are found. */
  private static final class MaskRows {
    private float[] weights = new float[2 * LANES];
    private int size = weights.length;

    MaskRows() {
      Arrays.fill(weights, REJECT, REJECT + LANES, 1);
    }

    /** Returns where the row starts. */
    int add(float[] row) {
      for (int shared = PASS; shared <= REJECT; shared += LANES) {
        if (Arrays.equals(row, 0, LANES, weights, shared, shared + LANES)) {
          return shared;
        }
      }
      if (size == weights.length) {
        weights = Arrays.copyOf(weights, 2 * size);
      }
      System.arraycopy(row, 0, weights, size, LANES);
      size += LANES;
      return size - LANES;
    }
  }

  private float[] maskRow(DoubleBinaryOperator gain, int firstBin, int index) {
    float[] row = new float[LANES];
    for (int j = 0; j < LANES; j++) {
      row[j] = removed(gain, firstBin + j, index);
    }
    return row;
  }

  private float removed(DoubleBinaryOperator gain, int bin, int index) {
    int n = space.length();
    // The transform over space has the sign of that over time, which puts such an event at −p·f.
    double k = (double) (2 * index < n ? -index : n - index) / n;
    double f = Math.min(0.5, (double) bin / time.length());
    double g = gain.applyAsDouble(f, k);
    return 1 - (float) (2 * index == n ? (g + gain.applyAsDouble(f, -k)) / 2 : g);
  }

  /** The traces of a padded panel. */
  public int paddedTraces() {
    return space.length();
  }

  /** The samples of a padded trace. */
  public int paddedSamples() {
    return time.length();
  }

  /** About what the filter holds, with the work space of a few threads. */
  long bytes() {
    return Float.BYTES
        * (weights.length
            + 16L * LANES * (time.length() + space.length())
            + (1 + 2L * LANES) * mask.length * space.length());
  }

  /** Filters {@code [trace][time]} in place. */
  public void apply(float[][] traces) {
    apply(traces, Loop.SERIAL);
  }

  void apply(float[][] traces, Loop loop) {
    if (traces.length == 0 || mask.length == 0) {
      return;
    }
    if (traces.length > space.length() || traces[0].length > time.length()) {
      throw new IllegalArgumentException("the panel is larger than the filter's padded size");
    }
    Spectra spectra = spare.borrow();
    time.forward(traces, spectra, loop);
    loop.run(mask.length, band -> filterBand(spectra, band, traces.length));
    time.addInverse(spectra, -1f / space.length(), traces, loop);
    spare.release(spectra);
  }

  private void filterBand(Spectra spectra, int band, int traces) {
    BatchFft.Block block = space.borrow();
    System.arraycopy(spectra.re()[band], 0, block.re(), 0, traces * LANES);
    System.arraycopy(spectra.im()[band], 0, block.im(), 0, traces * LANES);
    space.pad(block, traces);
    space.transform(block);
    Butterflies.BEST.weigh(block.re(), block.im(), weights, mask[band]);
    space.transformBack(block);
    System.arraycopy(block.re(), 0, spectra.re()[band], 0, traces * LANES);
    System.arraycopy(block.im(), 0, spectra.im()[band], 0, traces * LANES);
    space.release(block);
  }
}
