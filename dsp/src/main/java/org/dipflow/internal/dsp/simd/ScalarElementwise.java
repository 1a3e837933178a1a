package org.dipflow.internal.dsp.simd;

/** {@link Elementwise} in plain Java. */
final class ScalarElementwise implements Elementwise {
  @Override
  public void mix(float[] y, float a, float[] u, float b, float[] v, float c) {
    for (int i = 0; i < y.length; i++) {
      y[i] = a * u[i] + b * v[i] + c;
    }
  }

  @Override
  public void multiply(float[] y, float[] u, float[] v) {
    for (int i = 0; i < y.length; i++) {
      y[i] = u[i] * v[i];
    }
  }

  @Override
  public void divide(float[] y, float[] u, float[] v) {
    for (int i = 0; i < y.length; i++) {
      y[i] = u[i] / v[i];
    }
  }

  @Override
  public void addProduct(float[] y, float a, float[] u, float[] v) {
    for (int i = 0; i < y.length; i++) {
      y[i] += a * u[i] * v[i];
    }
  }

  @Override
  public void root(float[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] = (float) Math.sqrt(y[i]);
    }
  }

  @Override
  public void raise(float[] y, float least) {
    for (int i = 0; i < y.length; i++) {
      y[i] = Math.max(y[i], least);
    }
  }

  @Override
  public void lower(float[] y, float[] u) {
    for (int i = 0; i < y.length; i++) {
      y[i] = Math.min(y[i], u[i]);
    }
  }

  @Override
  public void smooth(float[] y, float[] u, int step) {
    smooth(y, u, step, 0, y.length);
  }

  static void smooth(float[] y, float[] u, int step, int from, int to) {
    for (int i = from; i < to; i++) {
      float sides = u[i < step ? i : i - step] + u[i + step < u.length ? i + step : i];
      y[i] = 0.25f * (sides + u[i] + u[i]);
    }
  }
}
