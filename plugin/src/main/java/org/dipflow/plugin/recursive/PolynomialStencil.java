package org.dipflow.plugin.recursive;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** A polynomial in Z1 and Z2: Σ weights[i]·Z1^lags[i]·Z2^traces[i]. */
record PolynomialStencil(double[] weights, int[] lags, int[] traces) {
  /** Z1 to a fractional power, by Lagrange's interpolation between the nearest 2·half samples. */
  static PolynomialStencil delay(double samples, int half) {
    if (samples == Math.rint(samples)) {
      return new PolynomialStencil(new double[] {1}, new int[] {(int) samples}, new int[1]);
    }
    int first = (int) Math.floor(samples) - half + 1;
    int[] lags = IntStream.range(first, first + 2 * half).toArray();
    double[] weights = new double[lags.length];
    for (int i = 0; i < lags.length; i++) {
      weights[i] = 1;
      for (int other : lags) {
        weights[i] *= other == lags[i] ? 1 : (samples - other) / (lags[i] - other);
      }
    }
    return new PolynomialStencil(weights, lags, new int[lags.length]);
  }

  /**
   * P(Z) − 1 for Z = delay·Z2^step, where the delay has consecutive lags. This is what a recursion
   * feeds back.
   */
  static PolynomialStencil feedback(TailPredictor polynomial, PolynomialStencil delay, int step) {
    DoubleStream.Builder weights = DoubleStream.builder();
    IntStream.Builder lags = IntStream.builder();
    IntStream.Builder traces = IntStream.builder();
    double[] c = polynomial.coefficients();
    double[] power = {1};
    for (int j = 1; j < c.length; j++) {
      power = MathArrays.convolve(power, delay.weights);
      for (int i = 0; i < power.length; i++) {
        weights.add(c[j] * power[i]);
        lags.add(j * delay.lags[0] + i);
        traces.add(j * step);
      }
    }
    return new PolynomialStencil(
        weights.build().toArray(), lags.build().toArray(), traces.build().toArray());
  }

  int size() {
    return weights.length;
  }

  /** The largest lag, either way. */
  int length() {
    return Arrays.stream(lags).map(Math::abs).max().orElse(0);
  }

  /** The farthest trace, either way. */
  int width() {
    return Arrays.stream(traces).map(Math::abs).max().orElse(0);
  }
}
