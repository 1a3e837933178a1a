package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;

import java.util.Arrays;

/** Complex values, {@code [row][cell]}, with the cells as a {@link CellTransform} lays them out. */
record CellSpectra(float[][] re, float[][] im) {
  /** Zeros. */
  CellSpectra(int rows, int cells) {
    this(new float[rows][cells], new float[rows][cells]);
  }

  /** A view of the rows from {@code from} up to {@code to}. */
  CellSpectra rows(int from, int to) {
    return new CellSpectra(Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
  }

  /** Writes a row's squared magnitudes. */
  Cells power(int row, float[] power) {
    return into(power).product(re[row], re[row]).plus(1, im[row], im[row]);
  }

  /** Adds a row's squared magnitudes, times a weight. */
  void addPower(int row, float weight, float[] sum) {
    into(sum).plus(weight, re[row], re[row]).plus(weight, im[row], im[row]);
  }

  /** Sets a row to the same row of u + b·v. */
  void setSum(int row, CellSpectra u, float b, CellSpectra v) {
    into(re[row]).mix(1, u.re[row], b, v.re[row]);
    into(im[row]).mix(1, u.im[row], b, v.im[row]);
  }

  /** Multiplies a row by a real gain for each cell. */
  void scale(int row, float[] gain) {
    into(re[row]).times(gain);
    into(im[row]).times(gain);
  }

  /** Multiplies a row by a + ib, a complex gain for each cell. */
  void rotate(int row, float[] a, float[] b, float[] room) {
    into(room).product(b, im[row]);
    into(im[row]).times(a).plus(1, b, re[row]);
    into(re[row]).times(a).plus(-1, room);
  }
}
