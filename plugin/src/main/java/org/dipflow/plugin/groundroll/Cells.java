package org.dipflow.plugin.groundroll;

import org.dipflow.internal.dsp.simd.Elementwise;

/**
 * Arithmetic in place on a value for each cell, or for each window, so that a formula reads from
 * left to right: {@code into(y).product(a, b).plus(1).over(c)} is y = (a·b + 1) / c.
 */
record Cells(float[] values) {
  private static final Elementwise ROWS = Elementwise.BEST;

  static Cells into(float[] values) {
    return new Cells(values);
  }

  static Cells zeros(int count) {
    return new Cells(new float[count]);
  }

  /** Sets a·u + b·v. */
  Cells mix(float a, float[] u, float b, float[] v) {
    ROWS.mix(values, a, u, b, v, 0);
    return this;
  }

  /** Sets a·u + c. */
  Cells linear(float a, float[] u, float c) {
    ROWS.mix(values, a, u, 0, u, c);
    return this;
  }

  /** Sets u·v. */
  Cells product(float[] u, float[] v) {
    ROWS.multiply(values, u, v);
    return this;
  }

  /** Sets u / v. */
  Cells quotient(float[] u, float[] v) {
    ROWS.divide(values, u, v);
    return this;
  }

  Cells plus(float c) {
    return linear(1, values, c);
  }

  /** Adds a·u. */
  Cells plus(float a, float[] u) {
    return mix(1, values, a, u);
  }

  /** Adds a·u·v. */
  Cells plus(float a, float[] u, float[] v) {
    ROWS.addProduct(values, a, u, v);
    return this;
  }

  Cells times(float a) {
    return linear(a, values, 0);
  }

  Cells times(float[] u) {
    return product(values, u);
  }

  Cells over(float[] u) {
    return quotient(values, u);
  }

  /** Divides u by the values. */
  Cells under(float[] u) {
    return quotient(u, values);
  }

  Cells squared() {
    return times(values);
  }

  Cells root() {
    ROWS.root(values);
    return this;
  }

  Cells atLeast(float least) {
    ROWS.raise(values, least);
    return this;
  }

  Cells atMost(float[] u) {
    ROWS.lower(values, u);
    return this;
  }

  /** Sets another row, mixed with its neighbours a step to either side as 1 : 2 : 1. */
  Cells smoothed(float[] u, int step) {
    ROWS.smooth(values, u, step);
    return this;
  }
}
