package org.dipflow.plugin.recursive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** A minimum-phase polynomial 1 + c1·Z + c2·Z² + ..., the prediction-error filter of a tail. */
final class TailPredictor {
  private static final int TERMS = 8192;
  // Settles the coefficients that a tail leaves free, as a purely geometric one does.
  private static final double RIDGE = 1e-13;

  private final double[] coefficients;
  private final List<Complex_F64> poles;

  TailPredictor(double... coefficients) {
    this.coefficients = coefficients;
    poles = poles(coefficients);
    if (!(radius() < 1)) {
      throw new IllegalArgumentException(
          "the operator's tail does not decay, so its predictor is unstable");
    }
  }

  /**
   * The least-squares predictor of tail(1), tail(2), ... over the whole infinite tail.
   *
   * <p>The sums for a tail like 1/n converge as 1/N, so they are extrapolated as 2·S(2N) − S(N).
   * Over a whole tail, the Gram matrix of the shifted terms is that of the terms less the first
   * one's share; by Lyapunov's theorem the predictor is then minimum-phase.
   */
  static TailPredictor of(IntToDoubleFunction tail, int order) {
    if (order == 0) {
      return new TailPredictor(1);
    }
    double[] x = IntStream.rangeClosed(1, 2 * TERMS + order).mapToDouble(tail).toArray();
    double ridge = RIDGE * lagged(x, 0, 0);
    if (ridge == 0) {
      return new TailPredictor(1);
    }
    var gram = new DMatrixRMaj(order, order);
    var right = new DMatrixRMaj(order, 1);
    for (int i = 1; i <= order; i++) {
      right.set(i - 1, -lagged(x, order - i, order));
      for (int j = 1; j <= order; j++) {
        gram.set(i - 1, j - 1, lagged(x, order - i, order - j) + (i == j ? ridge : 0));
      }
    }
    var solution = new DMatrixRMaj(order, 1);
    CommonOps_DDRM.solve(gram, right, solution);
    return new TailPredictor(
        DoubleStream.concat(DoubleStream.of(1), Arrays.stream(solution.data)).toArray());
  }

  private static double lagged(double[] x, int a, int b) {
    double sum = 0;
    for (int t = 2 * TERMS - 1; t >= 0; t--) {
      sum += (t < TERMS ? 1 : 2) * x[t + a] * x[t + b];
    }
    return sum;
  }

  /** The reciprocals of the roots: the eigenvalues of the companion matrix. */
  private static List<Complex_F64> poles(double[] c) {
    int order = c.length - 1;
    if (order == 0) {
      return List.of();
    }
    var companion = new DMatrixRMaj(order, order);
    for (int j = 0; j < order; j++) {
      companion.set(0, j, -c[j + 1]);
      if (j > 0) {
        companion.set(j, j - 1, 1);
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(order, false, false);
    if (!eigen.decompose(companion)) {
      throw new IllegalArgumentException("the operator's tail is not finite");
    }
    return IntStream.range(0, order).mapToObj(eigen::getEigenvalue).toList();
  }

  int order() {
    return coefficients.length - 1;
  }

  double[] coefficients() {
    return coefficients.clone();
  }

  /** The factor by which the recursion dies away at each step. */
  double radius() {
    return poles.stream().mapToDouble(Complex_F64::getMagnitude).max().orElse(0);
  }

  /** The polynomial as a product of factors 1 + a·Z + b·Z², each as {a, b}. */
  List<double[]> sections() {
    List<double[]> sections = new ArrayList<>();
    double[] real = poles.stream().filter(Complex_F64::isReal).mapToDouble(p -> p.real).toArray();
    for (int i = 0; i < real.length; i += 2) {
      double other = i + 1 < real.length ? real[i + 1] : 0;
      sections.add(new double[] {-real[i] - other, real[i] * other});
    }
    for (Complex_F64 pole : poles) {
      if (pole.imaginary > 0) {
        sections.add(new double[] {-2 * pole.real, pole.getMagnitude2()});
      }
    }
    return sections;
  }

  /** The squared size of the polynomial at Z = re + i·im. */
  double power(double re, double im) {
    double sumRe = 0;
    double sumIm = 0;
    for (int j = order(); j >= 0; j--) {
      double next = sumRe * re - sumIm * im + coefficients[j];
      sumIm = sumRe * im + sumIm * re;
      sumRe = next;
    }
    return sumRe * sumRe + sumIm * sumIm;
  }

  /** The least {@link #power} on the unit circle, which it takes about beside a pole. */
  double leastPower() {
    return poles.stream()
        .mapToDouble(pole -> Math.atan2(pole.imaginary, pole.real))
        .map(angle -> power(Math.cos(angle), Math.sin(angle)))
        .reduce(1, Math::min);
  }
}
