package org.dipflow.plugin.hyperbolic;

import java.util.function.UnaryOperator;
import org.dipflow.internal.dsp.simd.Kernels;

/** Arithmetic on arrays of rows, for the iterative solvers. */
final class Rows {
  private Rows() {}

  /** Zeros in the shape of x. */
  static float[][] zeros(float[][] x) {
    return new float[x.length][x[0].length];
  }

  /** A new array, weight·x. */
  static float[][] scaled(double weight, float[][] x) {
    return add(zeros(x), weight, x);
  }

  /** y += weight·x; returns y. */
  static float[][] add(float[][] y, double weight, float[][] x) {
    for (int i = 0; i < x.length; i++) {
      Kernels.BEST.addScaled(y[i], 0, x[i].length, (float) weight, x[i], 0);
    }
    return y;
  }

  /** Σ x·y. */
  static double dot(float[][] x, float[][] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += Kernels.BEST.dot(x[i], 0, y[i], 0, x[i].length);
    }
    return sum;
  }

  /** The largest size of a sample. */
  static float peak(float[][] x) {
    float peak = 0;
    for (float[] row : x) {
      peak = Math.max(peak, peak(row));
    }
    return peak;
  }

  private static float peak(float[] x) {
    float peak = 0;
    for (float value : x) {
      if (Math.abs(value) > peak) {
        peak = Math.abs(value);
      }
    }
    return peak;
  }

  /** Applies a function that scales with its input to data near 1, whose squares fit a float. */
  static float[][] atUnitScale(float[][] x, UnaryOperator<float[][]> function) {
    double scale = Math.scalb(1.0, Math.max(-126, Math.getExponent(peak(x))));
    return scaled(scale, function.apply(scaled(1 / scale, x)));
  }
}
