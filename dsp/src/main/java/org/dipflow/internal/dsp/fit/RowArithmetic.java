package org.dipflow.internal.dsp.fit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.dipflow.internal.dsp.Loop;

/**
 * Arithmetic on arrays of rows, for the iterative solvers. The loops are plain: they take little of
 * a long run's time, and vector code would delay a short run until it was compiled.
 */
public final class RowArithmetic {
  private RowArithmetic() {}

  /** Zeros in the shape of x. */
  public static float[][] zeros(float[][] x) {
    float[][] zeros = new float[x.length][];
    Arrays.setAll(zeros, i -> new float[x[i].length]);
    return zeros;
  }

  /** Ones in the shape of x. */
  public static float[][] ones(float[][] x) {
    float[][] ones = zeros(x);
    for (float[] row : ones) {
      Arrays.fill(row, 1);
    }
    return ones;
  }

  /** Fills and returns z = x·y, sample by sample. */
  public static float[][] multiply(float[][] z, float[][] x, float[][] y) {
    for (int i = 0; i < z.length; i++) {
      multiply(z[i], x[i], y[i]);
    }
    return z;
  }

  private static void multiply(float[] z, float[] x, float[] y) {
    for (int t = 0; t < z.length; t++) {
      z[t] = x[t] * y[t];
    }
  }

  /** The product of x and y, element by element, in new rows. */
  public static float[][] product(float[][] x, float[][] y) {
    return multiply(zeros(x), x, y);
  }

  /** A new array, weight·x. */
  public static float[][] scaled(double weight, float[][] x) {
    return add(zeros(x), weight, x);
  }

  /** y += weight·x; returns y. */
  public static float[][] add(float[][] y, double weight, float[][] x) {
    for (int i = 0; i < x.length; i++) {
      add(y[i], (float) weight, x[i]);
    }
    return y;
  }

  /** y += weight·x. */
  public static void add(float[] y, float weight, float[] x) {
    for (int t = 0; t < y.length; t++) {
      y[t] += weight * x[t];
    }
  }

  /** Fills and returns z = a·x + b·y. */
  public static float[][] mix(
      float[][] z, double a, float[][] x, double b, float[][] y, Loop loop) {
    loop.eachRow(z.length, i -> mix(z[i], a, x[i], b, y[i]));
    return z;
  }

  /** z = a·x + b·y. */
  public static void mix(float[] z, double xWeight, float[] x, double yWeight, float[] y) {
    float a = (float) xWeight;
    float b = (float) yWeight;
    for (int t = 0; t < z.length; t++) {
      z[t] = a * x[t] + b * y[t];
    }
  }

  /** Σ (x − y)². It leaves x − y in x. */
  public static double distance(float[][] x, float[][] y, Loop loop) {
    double[] sums = new double[x.length];
    loop.eachRow(
        x.length,
        i -> {
          add(x[i], -1, y[i]);
          sums[i] = dot(x[i], x[i]);
        });
    return Arrays.stream(sums).sum();
  }

  /** Σ x·y. */
  public static double dot(float[][] x, float[][] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += dot(x[i], y[i]);
    }
    return sum;
  }

  /** Σ x·y, in four sums that do not wait for each other. */
  public static float dot(float[] x, float[] y) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int t = 0;
    for (; t < x.length - 3; t += 4) {
      a += x[t] * y[t];
      b += x[t + 1] * y[t + 1];
      c += x[t + 2] * y[t + 2];
      d += x[t + 3] * y[t + 3];
    }
    for (; t < x.length; t++) {
      a += x[t] * y[t];
    }
    return a + b + c + d;
  }

  /** The largest size of a sample. */
  public static float peak(float[][] x) {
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
  public static float[][] atUnitScale(float[][] x, UnaryOperator<float[][]> function) {
    double scale = Math.scalb(1.0, Math.max(-126, Math.getExponent(peak(x))));
    return scaled(scale, function.apply(scaled(1 / scale, x)));
  }
}
