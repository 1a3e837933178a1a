package org.dipflow.plugin.hyperbolic;

import java.util.function.UnaryOperator;

/**
 * Minimises |d − L·m|² + damping·|m|² by conjugate gradients.
 *
 * <p>Every iterate has the form m = Lᵀ·z. The solver keeps z, which has the size of the data, and
 * so needs only the product L·Lᵀ, with any preconditioner in between.
 */
final class LeastSquares {
  private LeastSquares() {}

  /** Returns z. The operator L·Lᵀ returns a new array. */
  static float[][] solve(
      UnaryOperator<float[][]> operator, float[][] data, double damping, int iterations) {
    float[][] z = RowArithmetic.zeros(data);
    float[][] error = RowArithmetic.scaled(1, data);
    float[][] direction = RowArithmetic.zeros(data);
    float[][] image = RowArithmetic.zeros(data);
    double first = 0;
    double previous = 1;
    for (int i = 0; i < iterations; i++) {
      float[][] gradient = operator.apply(error);
      double size = RowArithmetic.dot(error, gradient);
      first = Math.max(first, size);
      if (size <= 1e-12 * first) {
        break;
      }
      double beta = i == 0 ? 0 : size / previous;
      previous = size;
      direction = RowArithmetic.add(RowArithmetic.scaled(beta, direction), 1, error);
      image = RowArithmetic.add(gradient, beta, image);
      double curvature =
          RowArithmetic.dot(image, image) + damping * RowArithmetic.dot(direction, image);
      if (!(curvature > 0)) {
        break;
      }
      double alpha = size / curvature;
      RowArithmetic.add(z, alpha, direction);
      RowArithmetic.add(RowArithmetic.add(error, -alpha, image), -alpha * damping, direction);
    }
    return z;
  }
}
