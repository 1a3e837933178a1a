package org.dipflow.plugin.groundroll;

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
  void power(int row, float[] power) {
    float[] a = re[row];
    float[] b = im[row];
    for (int c = 0; c < power.length; c++) {
      power[c] = a[c] * a[c] + b[c] * b[c];
    }
  }

  /** Adds a row's squared magnitudes, times a weight. */
  void addPower(int row, float weight, float[] sum) {
    float[] a = re[row];
    float[] b = im[row];
    for (int c = 0; c < sum.length; c++) {
      sum[c] += weight * (a[c] * a[c] + b[c] * b[c]);
    }
  }

  /** Sets a row to another's row over the root of a power, which is overwritten. */
  void setWhitened(int row, CellSpectra of, float[] power) {
    for (int c = 0; c < power.length; c++) {
      power[c] = 1 / (float) Math.sqrt(power[c] + 1e-30f);
    }
    setProduct(row, of, power);
  }

  /** Sets a row to the difference of two others' rows. */
  void setDifference(int row, CellSpectra from, CellSpectra less) {
    subtract(from.re[row], less.re[row], re[row]);
    subtract(from.im[row], less.im[row], im[row]);
  }

  private static void subtract(float[] a, float[] b, float[] out) {
    for (int c = 0; c < out.length; c++) {
      out[c] = a[c] - b[c];
    }
  }

  /** Sets a row to another's row times a real gain for each cell. */
  void setProduct(int row, CellSpectra of, float[] gain) {
    multiply(of.re[row], gain, re[row]);
    multiply(of.im[row], gain, im[row]);
  }

  private static void multiply(float[] a, float[] b, float[] out) {
    for (int c = 0; c < out.length; c++) {
      out[c] = a[c] * b[c];
    }
  }

  /** Multiplies some cells of a row by a + ib. */
  void rotate(int row, int from, int to, float a, float b) {
    float[] x = re[row];
    float[] y = im[row];
    for (int c = from; c < to; c++) {
      float real = x[c];
      x[c] = a * real - b * y[c];
      y[c] = a * y[c] + b * real;
    }
  }
}
