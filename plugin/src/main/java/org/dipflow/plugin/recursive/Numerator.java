package org.dipflow.plugin.recursive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/**
 * A(Z1, Z2), which is even in both.
 *
 * @param quadrant the coefficients {@code [m][n]} at n samples and m + nearest traces from the
 *     centre
 * @param nearest 0 for an output on the traces, or 0.5 for one between them
 */
record Numerator(double[][] quadrant, double nearest) {
  private static final int WAVENUMBERS = 256;
  private static final int SAMPLES_IN_A_CELL = 8;
  private static final int LEAST_EQUATIONS = 1200;

  private static Numerator zeros(RecursiveFilter.Orders orders) {
    return new Numerator(
        new double[(orders.width() + 1) / 2][orders.length() / 2 + 1],
        orders.isBetweenTraces() ? 0.5 : 0);
  }

  /** The paper's way: D·B·B*, cut to size. */
  static Numerator cut(
      IdealOperator ideal, Denominator denominator, RecursiveFilter.Orders orders) {
    Numerator result = zeros(orders);
    List<PolynomialStencil> factors = new ArrayList<>(denominator.traceFeedbacks());
    factors.add(denominator.timeFeedback());
    int top = 2 * factors.stream().mapToInt(PolynomialStencil::length).sum();
    int left = 2 * factors.stream().mapToInt(PolynomialStencil::width).sum();
    double[][] patch = new double[result.traces() + 2 * left][result.lags() + 2 * top];
    for (int x = 0; x < patch.length; x++) {
      double m = x - left + result.nearest;
      Arrays.setAll(patch[x], t -> ideal.coefficient(t - top, m));
    }
    for (PolynomialStencil factor : factors) {
      patch = convolve(convolve(patch, factor, 1), factor, -1);
    }
    return new Numerator(patch, result.nearest);
  }

  /** Applies 1 + feedback, or its mirror image, and drops the rim that it cannot reach. */
  private static double[][] convolve(double[][] patch, PolynomialStencil feedback, int sign) {
    int top = feedback.length();
    int left = feedback.width();
    double[][] result = new double[patch.length - 2 * left][patch[0].length - 2 * top];
    for (int x = 0; x < result.length; x++) {
      for (int t = 0; t < result[x].length; t++) {
        result[x][t] = patch[x + left][t + top];
        for (int i = 0; i < feedback.size(); i++) {
          result[x][t] +=
              feedback.weights()[i]
                  * patch[x + left - sign * feedback.traces()[i]][
                      t + top - sign * feedback.lags()[i]];
        }
      }
    }
    return result;
  }

  /**
   * The numerator that minimises ∫∫ (A/(B·B*) − D)² df dk.
   *
   * <p>The weights span ten decades, which rules out normal equations. So each frequency's
   * equations are reduced to a triangle by QR, and the triangles are solved together, by QR again.
   */
  static Numerator refit(
      IdealOperator ideal, Denominator denominator, RecursiveFilter.Orders orders) {
    Numerator result = zeros(orders);
    int traces = result.traces();
    int lags = result.lags();
    int frequencies = Math.max(2 * lags + 48, LEAST_EQUATIONS / traces);
    double[][] across = new double[WAVENUMBERS][];
    Arrays.setAll(across, j -> harmonics(0.5 * (j + 0.5) / WAVENUMBERS, result.nearest, traces));
    var system = new DMatrixRMaj(frequencies * traces, traces * lags);
    var right = new DMatrixRMaj(frequencies * traces, 1);
    for (int i = 0; i < frequencies; i++) {
      // The points crowd towards 0 Hz, where the factors' poles meet.
      double angle = Math.PI / 2 * (i + 0.5) / frequencies;
      double f = 0.5 * (1 - Math.cos(angle));
      double weight = Math.sqrt(Math.sin(angle));
      double[] along = MathArrays.scale(weight, harmonics(f, 0, lags));
      DMatrixRMaj triangle = triangle(ideal, denominator.at(f), f, across);
      for (int row = 0; row < traces; row++) {
        right.set(i * traces + row, weight * triangle.get(row, traces));
        for (int m = row; m < traces; m++) {
          for (int n = 0; n < lags; n++) {
            system.set(i * traces + row, m * lags + n, triangle.get(row, m) * along[n]);
          }
        }
      }
    }
    var solver = LinearSolverFactory_DDRM.qr(system.numRows, system.numCols);
    var solution = new DMatrixRMaj(traces * lags, 1);
    solver.setA(system);
    solver.solve(right, solution);
    Arrays.setAll(
        result.quadrant, m -> Arrays.copyOfRange(solution.data, m * lags, (m + 1) * lags));
    return result;
  }

  /** R of one frequency's equations over wavenumber, with their right side as the last column. */
  private static DMatrixRMaj triangle(
      IdealOperator ideal, DoubleUnaryOperator denominator, double f, double[][] across) {
    int traces = across[0].length;
    var equations = new DMatrixRMaj(WAVENUMBERS, traces + 1);
    double cell = 0.5 / WAVENUMBERS;
    for (int j = 0; j < WAVENUMBERS; j++) {
      double weight = 1 / denominator.applyAsDouble((j + 0.5) * cell);
      for (int m = 0; m < traces; m++) {
        equations.set(j, m, weight * across[j][m]);
      }
      for (int s = 0; s < SAMPLES_IN_A_CELL; s++) {
        double k = (j + (s + 0.5) / SAMPLES_IN_A_CELL) * cell;
        equations.add(j, traces, ideal.gain(f, k) / SAMPLES_IN_A_CELL);
      }
    }
    // A right side of zeros counts as a failure, but it is the last column: R is complete.
    var qr = DecompositionFactory_DDRM.qr(WAVENUMBERS, traces + 1);
    qr.decompose(equations);
    return qr.getR(null, true);
  }

  /** Z^j + Z^−j on the unit circle for j from {@code first}; for j = 0, just 1. */
  private static double[] harmonics(double cycles, double first, int count) {
    double[] values = new double[count];
    for (int j = 0; j < count; j++) {
      values[j] = first + j == 0 ? 1 : 2 * Math.cos(2 * Math.PI * cycles * (first + j));
    }
    return values;
  }

  /** The traces in a quadrant. */
  int traces() {
    return quadrant.length;
  }

  /** The lags in a quadrant, 0 included. */
  int lags() {
    return quadrant[0].length;
  }

  /** The numerator at one frequency, over wavenumber. */
  DoubleUnaryOperator at(double f) {
    double[] along = harmonics(f, 0, lags());
    double[] sums = Arrays.stream(quadrant).mapToDouble(row -> dot(row, along)).toArray();
    return k -> dot(sums, harmonics(k, nearest, sums.length));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Every coefficient, {@code [trace][time]}. */
  double[][] whole() {
    double[][] whole = new double[2 * traces() - (nearest == 0 ? 1 : 0)][2 * lags() - 1];
    for (int x = 0; x < whole.length; x++) {
      double[] row = quadrant[Math.abs(2 * x + 1 - whole.length) / 2];
      Arrays.setAll(whole[x], t -> row[Math.abs(t + 1 - lags())]);
    }
    return whole;
  }

  /** The root of the sum of squares, by which it magnifies rounding errors. */
  double norm() {
    return Math.sqrt(Arrays.stream(whole()).mapToDouble(row -> dot(row, row)).sum());
  }
}
