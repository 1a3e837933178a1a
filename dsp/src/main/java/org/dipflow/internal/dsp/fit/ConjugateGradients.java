package org.dipflow.internal.dsp.fit;

import org.dipflow.internal.dsp.Loop;
import org.jspecify.annotations.Nullable;

/**
 * Damped least squares by conjugate gradients. With a symmetric prior C, the covariance expected of
 * the model, it finds the m = C·v that minimises
 *
 * <pre>|d − L·m|² + damping·⟨v, C·v⟩</pre>
 *
 * <p>The solver works on v, so C need have no inverse. Without damping, C only preconditions.
 */
public final class ConjugateGradients {
  private ConjugateGradients() {}

  /** Returns the model, where nothing is known of it beforehand. */
  public static float[][] solve(
      LinearOperator operator, float[][] data, double damping, int iterations) {
    float[][] model = operator.newModel();
    improve(
        operator,
        LinearOperator.diagonal(RowArithmetic.ones(model)),
        model,
        RowArithmetic.scaled(1, data),
        damping,
        iterations);
    return model;
  }

  /**
   * Improves v in place.
   *
   * @param residual d − L·C·v; it is kept so
   */
  public static void improve(
      LinearOperator operator,
      LinearOperator prior,
      float[][] v,
      float[][] residual,
      double damping,
      int iterations) {
    iterate(operator, prior, v, residual, damping, iterations, null);
  }

  /** As {@link #improve}, for few iterations whose result rounding must not steer. */
  public static void improveSteadily(
      LinearOperator operator,
      LinearOperator prior,
      float[][] v,
      float[][] residual,
      double damping,
      int iterations) {
    iterate(operator, prior, v, residual, damping, iterations, new MinimumResidual(v, residual));
  }

  private static void iterate(
      LinearOperator operator,
      LinearOperator prior,
      float[][] v,
      float[][] residual,
      double damping,
      int iterations,
      @Nullable MinimumResidual steady) {
    float[][] gradient = operator.newModel();
    float[][] shaped = operator.newModel();
    float[][] direction = operator.newModel();
    float[][] shapedDirection = operator.newModel();
    float[][] image = operator.newData();
    double largest = 0;
    double previous = 1;
    for (int i = 0; i < iterations || steady != null; i++) {
      operator.adjoint(residual, gradient);
      RowArithmetic.add(gradient, -damping, v);
      if (steady != null) {
        steady.orthogonalise(gradient);
      }
      prior.forward(gradient, shaped);
      double size = RowArithmetic.dot(gradient, shaped);
      largest = Math.max(largest, size);
      if (!(size > 1e-12 * largest)) {
        return;
      }
      if (steady != null) {
        steady.note(gradient, shaped, size);
        if (i == iterations) {
          steady.settle();
          return;
        }
      }
      double beta = i == 0 ? 0 : size / previous;
      previous = size;
      RowArithmetic.mix(direction, beta, direction, 1, gradient, Loop.SERIAL);
      RowArithmetic.mix(shapedDirection, beta, shapedDirection, 1, shaped, Loop.SERIAL);
      operator.forward(shapedDirection, image);
      double curvature =
          RowArithmetic.dot(image, image) + damping * RowArithmetic.dot(direction, shapedDirection);
      if (!(curvature > 0)) {
        return;
      }
      RowArithmetic.add(v, size / curvature, direction);
      RowArithmetic.add(residual, -size / curvature, image);
    }
  }
}
