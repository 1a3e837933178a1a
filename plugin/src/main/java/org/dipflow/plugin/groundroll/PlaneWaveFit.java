package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.BatchAlgebra;

/**
 * The Wiener estimate, in every cell, of plane waves with evenly spaced dips pₖ:
 *
 * <pre>m = (Eᴴ W E + Λ⁻¹)⁻¹ Eᴴ W z,    s = E m,    Eᵢₖ = exp(−2πi f pₖ xᵢ)</pre>
 *
 * <p>W holds the reciprocal of each trace's noise power, and Λ the power expected of each dip. This
 * is Hubral's system solved in the space of the dips, so its size does not grow with the traces. Eᴴ
 * W E is Toeplitz, and the dips ±p share their cosines and sines.
 */
final class PlaneWaveFit {
  private final CellTransform grid;
  private final int dips;
  private final int half;
  private final float[][] lagTables;
  private final float[][] stackTables;
  private final float[][] spreadTables;
  private final float[][] gram;
  private final CellSpectra folded;
  private final CellSpectra amplitudes;
  private final float[] spare;

  /**
   * Dips lie at ±½, ±1½, ... steps.
   *
   * @param x each trace's position
   * @param dips a multiple of {@link BatchAlgebra#ROWS}
   * @param step in seconds for each unit of position
   */
  PlaneWaveFit(CellTransform grid, double[] x, int dips, double step) {
    this.grid = grid;
    this.dips = dips;
    half = dips / 2;
    int padded = padded(x.length);
    lagTables = new float[grid.bins()][x.length * 2 * dips];
    stackTables = new float[grid.bins()][x.length * dips];
    spreadTables = new float[grid.bins()][dips * padded];
    for (int i = 0; i < x.length; i++) {
      tabulate(i, Math.PI * grid.frequency(0) * step * x[i], padded);
    }
    gram = new float[2 * dips][grid.cells()];
    folded = new CellSpectra(dips, grid.cells());
    amplitudes = new CellSpectra(dips, grid.cells());
    spare = new float[grid.cells()];
  }

  private static int padded(int rows) {
    return (rows + BatchAlgebra.ROWS - 1) / BatchAlgebra.ROWS * BatchAlgebra.ROWS;
  }

  /** The angle is that of half a step at the first bin; the others are its multiples. */
  private void tabulate(int trace, double angle, int padded) {
    for (int bin = 0; bin < grid.bins(); bin++) {
      double a = Math.cos((2 * bin + 1) * angle);
      double b = Math.sin((2 * bin + 1) * angle);
      double cos = 1;
      double sin = 0;
      for (int n = 0; n < 2 * dips; n++) {
        int k = n / 2;
        if (n % 2 == 0) {
          lagTables[bin][trace * 2 * dips + k] = (float) cos;
          lagTables[bin][trace * 2 * dips + dips + k] = (float) sin;
        } else if (k < half) {
          stackTables[bin][trace * dips + k] = (float) cos;
          stackTables[bin][trace * dips + half + k] = (float) sin;
          spreadTables[bin][k * padded + trace] = (float) cos;
          spreadTables[bin][(half + k) * padded + trace] = (float) sin;
        }
        double next = cos * a - sin * b;
        sin = sin * a + cos * b;
        cos = next;
      }
    }
  }

  /**
   * Overwrites W z with s, and returns m, which the next call overwrites.
   *
   * @param weights W, {@code [trace][cell]}
   * @param load Λ⁻¹, {@code [dip][cell]}
   */
  CellSpectra solve(float[][] weights, float[][] load, CellSpectra traces) {
    BatchAlgebra algebra = BatchAlgebra.BEST;
    int stride = grid.stride();
    for (int bin = 0, from = 0; bin < grid.bins(); bin++, from += stride) {
      algebra.multiply(lagTables[bin], weights, gram, from, from + stride);
      algebra.multiply(stackTables[bin], traces.re(), folded.re(), from, from + stride);
      algebra.multiply(stackTables[bin], traces.im(), folded.im(), from, from + stride);
    }
    float[][] re = amplitudes.re();
    float[][] im = amplitudes.im();
    for (int k = 0; k < half; k++) {
      butterfly(folded.re()[k], folded.im()[half + k], re[half - 1 - k], re[half + k]);
      butterfly(folded.im()[k], folded.re()[half + k], im[half + k], im[half - 1 - k]);
    }
    algebra.solveToeplitz(
        Arrays.copyOf(gram, dips),
        Arrays.copyOfRange(gram, dips, 2 * dips),
        load,
        re,
        im,
        0,
        grid.cells());
    for (int k = 0; k < half; k++) {
      butterfly(re[half - 1 - k], re[half + k], folded.re()[k], folded.im()[half + k]);
      butterfly(im[half + k], im[half - 1 - k], folded.im()[k], folded.re()[half + k]);
    }
    float[][] outRe = pad(traces.re());
    float[][] outIm = pad(traces.im());
    for (int bin = 0, from = 0; bin < grid.bins(); bin++, from += stride) {
      algebra.multiply(spreadTables[bin], folded.re(), outRe, from, from + stride);
      algebra.multiply(spreadTables[bin], folded.im(), outIm, from, from + stride);
    }
    return amplitudes;
  }

  private float[][] pad(float[][] rows) {
    float[][] padded = Arrays.copyOf(rows, padded(rows.length));
    Arrays.fill(padded, rows.length, padded.length, spare);
    return padded;
  }

  private static void butterfly(float[] a, float[] b, float[] sum, float[] difference) {
    for (int c = 0; c < a.length; c++) {
      sum[c] = a[c] + b[c];
      difference[c] = a[c] - b[c];
    }
  }
}
