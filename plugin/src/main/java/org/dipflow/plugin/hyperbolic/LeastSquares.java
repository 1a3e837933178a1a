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
    float[][] z = Rows.zeros(data);
    float[][] error = Rows.scaled(1, data);
    float[][] direction = Rows.zeros(data);
    float[][] image = Rows.zeros(data);
    double first = 0;
    double previous = 1;
    for (int i = 0; i < iterations; i++) {
      float[][] gradient = operator.apply(error);
      double size = Rows.dot(error, gradient);
      first = Math.max(first, size);
      if (size <= 1e-12 * first) {
        break;
      }
      double beta = i == 0 ? 0 : size / previous;
      previous = size;
      direction = Rows.add(Rows.scaled(beta, direction), 1, error);
      image = Rows.add(gradient, beta, image);
      double curvature = Rows.dot(image, image) + damping * Rows.dot(direction, image);
      if (!(curvature > 0)) {
        break;
      }
      double alpha = size / curvature;
      Rows.add(z, alpha, direction);
      Rows.add(Rows.add(error, -alpha, image), -alpha * damping, direction);
    }
    return z;
  }
}
