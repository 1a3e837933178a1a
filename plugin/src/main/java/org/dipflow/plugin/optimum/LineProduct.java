package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.simd.MatrixKernels;

/**
 * Multiplies by a line's Φ without forming it. For wavenumbers from a to b, in radians,
 *
 * <pre>Φ(i, j) = (sin(b·R) − sin(a·R)) / ((b − a)·R),  R = u(i) − u(j)</pre>
 *
 * and each sine splits into factors at i and at j. What remains is the matrix 1/R, which is the
 * same at every frequency.
 */
final class LineProduct {
  // Where (b − a)·R is less, the two sines cancel too many digits.
  private static final double LEAST_ANGLE = 1e-4;

  private final double[] u;
  private final double[][] reciprocals;
  private final double leastGap;

  LineProduct(double[] u) {
    this.u = u;
    reciprocals = new double[u.length][ReceiverField.padded(u.length)];
    for (int j = 0; j < u.length; j++) {
      double[] row = reciprocals[j];
      for (int i = 0; i < u.length; i++) {
        row[i] = 1 / (u[i] - u[j]);
      }
      row[j] = 0;
    }
    double[] sorted = Arrays.stream(u).sorted().toArray();
    leastGap =
        IntStream.range(1, u.length).mapToDouble(i -> sorted[i] - sorted[i - 1]).min().orElse(0);
  }

  /** Whether {@link #times} is accurate for a band. */
  boolean serves(double a, double b) {
    return (b - a) * leastGap > LEAST_ANGLE;
  }

  /** Φ · x. */
  ReceiverField times(double a, double b, ReceiverField x) {
    ReceiverField y = new ReceiverField(x.re().clone(), x.im().clone());
    addEdge(b, 1 / (b - a), x, y);
    if (a > 0) {
      addEdge(a, -1 / (b - a), x, y);
    }
    return y;
  }

  /** y(i) += weight · Σ sin(k·R)/R · x(j), over all j but i. */
  private void addEdge(double k, double weight, ReceiverField x, ReceiverField y) {
    ReceiverField phasors = ReceiverField.phasors(k, u);
    double[] cos = phasors.re();
    double[] sin = phasors.im();
    double[] terms = new double[4 * u.length];
    for (int j = 0; j < u.length; j++) {
      terms[4 * j] = cos[j] * x.re()[j];
      terms[4 * j + 1] = sin[j] * x.re()[j];
      terms[4 * j + 2] = cos[j] * x.im()[j];
      terms[4 * j + 3] = sin[j] * x.im()[j];
    }
    int width = x.length();
    double[][] sums = {new double[width], new double[width], new double[width], new double[width]};
    MatrixKernels.BEST.addFourRows(sums, 0, terms, reciprocals, 0, u.length, 0, width);
    for (int i = 0; i < u.length; i++) {
      y.re()[i] += weight * (sin[i] * sums[0][i] - cos[i] * sums[1][i]);
      y.im()[i] += weight * (sin[i] * sums[2][i] - cos[i] * sums[3][i]);
    }
  }
}
