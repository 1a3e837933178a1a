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

/**
 * A zero-phase filter given by its gain G(f, k), applied by Fourier transforms over time and space.
 * Threads may share it.
 *
 * <p>It takes 1 − G times the spectrum from the data. So frequencies that pass at every wavenumber
 * cost next to nothing, and a gain of 1 everywhere returns the very input.
 */
public final class FkFilter {
  // Most rows of a mask are one of these two, which are shared.
  private static final float[] PASS = new float[LANES];
  private static final float[] REJECT = new float[LANES];

  static {
    Arrays.fill(REJECT, 1);
  }

  private final BandedFft time;
  private final BatchFft space;

  /**
   * 1 − G as {@code [band of frequencies][wavenumber][frequency]}, up to the last band that acts.
   */
  private final float[][][] mask;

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
    float[][][] bands = new float[time.bands()][space.length()][];
    int acting = 0;
    for (int band = 0; band < bands.length && (band == acting || !rises); band++) {
      int first = band * LANES;
      for (int index = 0; index < space.length(); index++) {
        bands[band][index] =
            rises && removed(gain, first, index) == 0
                ? PASS
                : rises && removed(gain, first + LANES - 1, index) == 1
                    ? REJECT
                    : maskRow(gain, first, index);
      }
      if (acts(bands[band])) {
        acting = band + 1;
      }
    }
    mask = Arrays.copyOf(bands, acting);
    spare = new WorkspacePool<>(() -> BandedFft.room(mask.length, space.length()));
  }

  private float[] maskRow(DoubleBinaryOperator gain, int firstBin, int index) {
    float[] row = new float[LANES];
    for (int j = 0; j < LANES; j++) {
      row[j] = removed(gain, firstBin + j, index);
    }
    return Arrays.equals(row, PASS) ? PASS : Arrays.equals(row, REJECT) ? REJECT : row;
  }

  private float removed(DoubleBinaryOperator gain, int bin, int index) {
    int n = space.length();
    // The transform over space has the sign of that over time, which puts such an event at −p·f.
    double k = (double) (2 * index < n ? -index : n - index) / n;
    double f = Math.min(0.5, (double) bin / time.length());
    double g = gain.applyAsDouble(f, k);
    return 1 - (float) (2 * index == n ? (g + gain.applyAsDouble(f, -k)) / 2 : g);
  }

  private static boolean acts(float[][] band) {
    for (float[] row : band) {
      if (row != PASS) {
        return true;
      }
    }
    return false;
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
    long rows =
        Arrays.stream(mask)
            .flatMap(Arrays::stream)
            .filter(row -> row != PASS && row != REJECT)
            .count();
    return Float.BYTES
        * (LANES * (rows + 8L * (time.length() + space.length()))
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
    time.forwardDoubled(traces, spectra, loop);
    loop.run(mask.length, band -> filterBand(spectra, band, traces.length));
    time.addInverse(spectra, -0.5f / space.length(), traces, loop);
    spare.release(spectra);
  }

  private void filterBand(Spectra spectra, int band, int traces) {
    float[] re = space.borrow();
    float[] im = space.borrow();
    space.loadRows(spectra.re()[band], traces, re);
    space.loadRows(spectra.im()[band], traces, im);
    space.transform(re, im);
    for (int index = 0; index < space.length(); index++) {
      multiply(re, im, space.offset(index), mask[band][index]);
    }
    space.transformBack(re, im);
    space.storeRows(re, traces, spectra.re()[band]);
    space.storeRows(im, traces, spectra.im()[band]);
    space.release(re, im);
  }

  private static void multiply(float[] re, float[] im, int at, float[] row) {
    if (row == PASS) {
      System.arraycopy(PASS, 0, re, at, LANES);
      System.arraycopy(PASS, 0, im, at, LANES);
    } else if (row != REJECT) {
      for (int j = 0; j < LANES; j++) {
        re[at + j] *= row[j];
        im[at + j] *= row[j];
      }
    }
  }
}
