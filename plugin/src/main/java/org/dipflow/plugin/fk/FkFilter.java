package org.dipflow.plugin.fk;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.dipflow.internal.dsp.BatchFft;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.Spectra;

/**
 * A zero-phase filter given by its gain G(f, k), applied by Fourier transforms over time and space.
 * Threads may share it.
 *
 * <p>It adds (G − 1) times the spectrum to the data. So frequencies that pass at every wavenumber
 * cost next to nothing, and a gain of 1 everywhere returns the very input.
 */
public final class FkFilter {
  // Most rows of a mask are one of these two, which are shared.
  private static final float[] PASS = new float[LANES];
  private static final float[] REJECT = new float[LANES];

  static {
    Arrays.fill(REJECT, -1);
  }

  private final PanelFft time;
  private final BatchFft space;

  /**
   * G − 1 as {@code [band of frequencies][wavenumber][frequency]}, up to the last band that acts.
   */
  private final float[][][] mask;

  /**
   * Samples a gain. Panels are padded with zeros to the given size, rounded up to lengths that
   * transform fast; whatever the filter smears past that wraps around.
   *
   * @param gain of the frequency, from 0 to 0.5 cycles a sample, and the wavenumber, from −0.5 to
   *     0.5 cycles a trace. An event that arrives p samples later on each next trace lies at k =
   *     p·f. The Nyquist wavenumber gets the mean of its two gains.
   */
  public FkFilter(int paddedTraces, int paddedSamples, DoubleBinaryOperator gain) {
    time = new PanelFft(RealFft.fastLength(paddedSamples));
    space = new BatchFft(RealFft.fastLength(paddedTraces));
    float[][][] bands = new float[(time.bins() + LANES - 1) / LANES][space.length()][];
    int acting = 0;
    for (int band = 0; band < bands.length; band++) {
      for (int index = 0; index < space.length(); index++) {
        bands[band][index] = maskRow(gain, band * LANES, index);
      }
      if (acts(bands[band])) {
        acting = band + 1;
      }
    }
    mask = Arrays.copyOf(bands, acting);
  }

  private float[] maskRow(DoubleBinaryOperator gain, int firstBin, int index) {
    int n = space.length();
    // The transform over space has the sign of that over time, which puts such an event at −p·f.
    double k = (double) (2 * index < n ? -index : n - index) / n;
    float[] row = new float[LANES];
    for (int j = 0; j < LANES; j++) {
      double f = Math.min(0.5, (double) (firstBin + j) / time.length());
      double g = gain.applyAsDouble(f, k);
      row[j] = (float) (2 * index == n ? (g + gain.applyAsDouble(f, -k)) / 2 : g) - 1;
    }
    return Arrays.equals(row, PASS) ? PASS : Arrays.equals(row, REJECT) ? REJECT : row;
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
            + (long) mask.length * space.length());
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
    Spectra spectra = time.forward(traces, Math.min(time.bins(), mask.length * LANES), loop);
    loop.run(mask.length, band -> filterBand(spectra, band));
    time.addInverse(spectra, traces, loop);
  }

  private void filterBand(Spectra spectra, int band) {
    int first = band * LANES;
    float[] re = space.borrow();
    float[] im = space.borrow();
    BatchFft.load(spectra.re(), first, re);
    BatchFft.load(spectra.im(), first, im);
    space.transform(re, im);
    float[] maskedRe = masked(re, mask[band]);
    float[] maskedIm = masked(im, mask[band]);
    space.transform(maskedIm, maskedRe);
    for (int bin = first; bin < Math.min(spectra.bins(), first + LANES); bin++) {
      Arrays.fill(spectra.re()[bin], 0);
      Arrays.fill(spectra.im()[bin], 0);
    }
    space.addTo(maskedRe, spectra.re(), first);
    space.addTo(maskedIm, spectra.im(), first);
    space.release(re, im, maskedRe, maskedIm);
  }

  /** A transformed block times the mask, in order and scaled for the inverse transform. */
  private float[] masked(float[] block, float[][] rows) {
    float[] product = space.borrow();
    for (int index = 0; index < rows.length; index++) {
      multiply(block, space.offset(index), rows[index], 1f / rows.length, product, index * LANES);
    }
    return product;
  }

  private static void multiply(float[] x, int from, float[] row, float scale, float[] y, int to) {
    for (int j = 0; j < LANES; j++) {
      y[to + j] = x[from + j] * row[j] * scale;
    }
  }
}
