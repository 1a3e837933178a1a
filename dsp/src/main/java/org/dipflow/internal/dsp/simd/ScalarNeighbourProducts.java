package org.dipflow.internal.dsp.simd;

import java.util.Arrays;

/** The twin of {@link VectorNeighbourProducts}. */
final class ScalarNeighbourProducts implements NeighbourProducts {
  @Override
  public void taper(float[] from, int firstRow, float[] taper, float[] to) {
    for (int i = 0; i < taper.length * ROW; i++) {
      to[i] = from[firstRow * ROW + i] * taper[i / ROW];
    }
  }

  @Override
  public void sum(float[] re, float[] im, int[] rows, float[] sums, int at) {
    Arrays.fill(sums, at, at + SUMS, 0);
    for (int k = 0; k < rows.length; k += 2) {
      add(re, im, rows[k], rows[k + 1], sums, at);
    }
  }

  private static void add(float[] re, float[] im, int up, int down, float[] sums, int at) {
    for (int j = 0; j < ROW; j++) {
      float evenRe = re[up + j] + re[down + j];
      float evenIm = im[up + j] - im[down + j];
      float oddRe = im[up + j] + im[down + j];
      float oddIm = re[down + j] - re[up + j];
      float nextRe = re[up + j + 1] + re[down + j + 1];
      float nextIm = im[up + j + 1] - im[down + j + 1];
      addPair(evenRe, evenIm, oddRe, oddIm, sums, at + j);
      addPair(oddRe, oddIm, nextRe, nextIm, sums, at + ROW + j);
    }
  }

  private static void addPair(
      float re, float im, float nextRe, float nextIm, float[] sums, int at) {
    sums[at] += re * re + im * im;
    sums[at + CROSS_RE] += nextRe * re + nextIm * im;
    sums[at + CROSS_IM] += nextIm * re - nextRe * im;
  }
}
