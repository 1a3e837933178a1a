package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.BatchAlgebra;
import org.dipflow.plugin.groundroll.SpreadTile.Patch;

/**
 * Plane waves along a line, Eᵢₖ = exp(−2πi f pₖ xᵢ), with {@link #DIPS} dips pₖ at ±½, ±1½, ...
 * steps. In every cell it stacks along them, or gives their Wiener estimate:
 *
 * <pre>m = (Eᴴ W E + Λ⁻¹)⁻¹ Eᴴ W z,    s = E m</pre>
 *
 * <p>W holds the reciprocal of each trace's noise power, and Λ the power expected of each dip. This
 * is Hubral's system solved in the space of the dips, so its size does not grow with the traces. Eᴴ
 * W E is Toeplitz, and the dips ±p share their cosines and sines.
 */
final class PlaneWaves {
  static final int DIPS = 32;
  private static final int HALF = DIPS / 2;
  // Neighbouring dips part by at most so many periods of the highest bin, over the whole length.
  private static final double PARTING = 0.9;
  // Low frequencies cannot tell the dips apart; this outweighs the rounding of a thousand floats.
  static final float RIDGE = 1e-4f;

  private final CellTransform grid;
  private final double[] x;
  private final double step;
  private final Workspace work;
  private final float[][] stackTables;
  private float[][] spreadTables = {};
  private float[][] lagTables = {};

  /** Room that one thread's plane waves share. Each result stays in it until the next call. */
  record Workspace(CellSpectra folded, CellSpectra amplitudes, float[][] gram) {
    Workspace(CellTransform grid) {
      this(
          new CellSpectra(DIPS, grid.cells()),
          new CellSpectra(DIPS, grid.cells()),
          new float[2 * DIPS][grid.cells()]);
    }
  }

  /** The step is in seconds for each unit of the positions x. */
  PlaneWaves(CellTransform grid, double[] x, double step, Workspace work) {
    this.grid = grid;
    this.x = x;
    this.step = step;
    this.work = work;
    stackTables = tables(0.5, HALF, DIPS, 1);
  }

  /** The plane waves of a patch, with dips up to the steepest if so few can follow the data. */
  static PlaneWaves along(
      CellTransform grid, double[] x, Patch patch, double steepest, Workspace work) {
    double[] places = Arrays.copyOfRange(x, patch.from(), patch.to());
    return new PlaneWaves(
        grid, places, step(grid, places[places.length - 1] - places[0], steepest), work);
  }

  /** The widest step that follows the data over a length, and goes no further than the steepest. */
  static double step(CellTransform grid, double length, double steepest) {
    return Math.min(PARTING / (length * grid.frequency(grid.bins() - 1)), steepest / HALF);
  }

  double step() {
    return step;
  }

  /** A dip, in steps. */
  static double dip(int k) {
    return k - HALF + 0.5;
  }

  /** For each bin, a matrix of the cosines and then the sines for first, first + 1, ... steps. */
  private float[][] tables(double first, int count, int traceStride, int dipStride) {
    float[][] tables = new float[grid.bins()][2 * count * BatchAlgebra.wholeRows(x.length)];
    for (int i = 0; i < x.length; i++) {
      // From bin to bin, the phase of half a step turns by twice that at the first bin.
      double angle = Math.PI * grid.frequency(0) * step * x[i];
      double a = Math.cos(angle);
      double b = Math.sin(angle);
      double turnRe = a * a - b * b;
      double turnIm = 2 * a * b;
      for (float[] table : tables) {
        double stepRe = a * a - b * b;
        double stepIm = 2 * a * b;
        double cos = first == 0 ? 1 : a;
        double sin = first == 0 ? 0 : b;
        for (int k = 0, at = i * traceStride; k < count; k++, at += dipStride) {
          table[at] = (float) cos;
          table[at + count * dipStride] = (float) sin;
          double next = cos * stepRe - sin * stepIm;
          sin = sin * stepRe + cos * stepIm;
          cos = next;
        }
        double next = a * turnRe - b * turnIm;
        b = b * turnRe + a * turnIm;
        a = next;
      }
    }
    return tables;
  }

  /** Eᴴ z, {@code [dip][cell]}. */
  CellSpectra stack(CellSpectra traces) {
    float[][] sumRe = work.folded.re();
    float[][] sumIm = work.folded.im();
    multiply(stackTables, traces.re(), sumRe);
    multiply(stackTables, traces.im(), sumIm);
    float[][] re = work.amplitudes.re();
    float[][] im = work.amplitudes.im();
    for (int k = 0; k < HALF; k++) {
      butterfly(sumRe[k], sumIm[HALF + k], re[HALF - 1 - k], re[HALF + k]);
      butterfly(sumIm[k], sumRe[HALF + k], im[HALF + k], im[HALF - 1 - k]);
    }
    return work.amplitudes;
  }

  /**
   * Overwrites z with s, and returns m.
   *
   * @param weights W, {@code [trace][cell]}
   * @param load Λ⁻¹, {@code [dip][cell]}
   */
  CellSpectra fit(float[][] weights, float[][] load, CellSpectra traces) {
    if (lagTables.length == 0) {
      lagTables = tables(0, DIPS, 2 * DIPS, 1);
    }
    multiply(lagTables, weights, work.gram);
    Cells.into(work.gram[0]).times(1 + RIDGE);
    for (int i = 0; i < weights.length; i++) {
      traces.scale(i, weights[i]);
    }
    CellSpectra amplitudes = stack(traces);
    float[][] re = amplitudes.re();
    float[][] im = amplitudes.im();
    float[][] lagRe = Arrays.copyOf(work.gram, DIPS);
    float[][] lagIm = Arrays.copyOfRange(work.gram, DIPS, 2 * DIPS);
    BatchAlgebra.BEST.solveToeplitz(lagRe, lagIm, load, re, im, 0, grid.cells());
    spread(traces);
    return amplitudes;
  }

  /** Writes E m, for the amplitudes m that the last stack returned. */
  void spread(CellSpectra traces) {
    if (spreadTables.length == 0) {
      spreadTables = tables(0.5, HALF, 1, BatchAlgebra.wholeRows(x.length));
    }
    float[][] re = work.amplitudes.re();
    float[][] im = work.amplitudes.im();
    float[][] sumRe = work.folded.re();
    float[][] sumIm = work.folded.im();
    for (int k = 0; k < HALF; k++) {
      butterfly(re[HALF - 1 - k], re[HALF + k], sumRe[k], sumIm[HALF + k]);
      butterfly(im[HALF + k], im[HALF - 1 - k], sumIm[k], sumRe[HALF + k]);
    }
    multiply(spreadTables, sumRe, pad(traces.re()));
    multiply(spreadTables, sumIm, pad(traces.im()));
  }

  private void multiply(float[][] tables, float[][] in, float[][] out) {
    for (int bin = 0; bin < tables.length; bin++) {
      BatchAlgebra.BEST.multiply(
          tables[bin], in, out, bin * grid.stride(), (bin + 1) * grid.stride());
    }
  }

  /** The rows, and a spent one as often as a product needs. */
  private float[][] pad(float[][] rows) {
    float[][] padded = Arrays.copyOf(rows, BatchAlgebra.wholeRows(rows.length));
    Arrays.fill(padded, rows.length, padded.length, work.gram[0]);
    return padded;
  }

  private static void butterfly(float[] a, float[] b, float[] sum, float[] difference) {
    Cells.into(sum).mix(1, a, 1, b);
    Cells.into(difference).mix(1, a, -1, b);
  }
}
