package org.dipflow.internal.dsp.fit;

import org.dipflow.internal.dsp.Loop;

/**
 * Fits a model that holds few events, by Beck and Teboulle's accelerated shrinkage.
 *
 * <p>Each iteration steps down the gradient of |d − L·m|², and reweights the model by max(0, 1 −
 * λ/e), where e is its envelope. The threshold λ falls from one iteration to the next, so strong
 * events are explained first, where they focus.
 */
public final class AcceleratedShrinkage {
  /** The first and last thresholds, as fractions of the first envelope's peak. */
  private static final double FIRST = 0.2;

  private static final double LAST = 1e-3;
  private static final double MOST_MOMENTUM = 0.9;
  private static final int PLAIN_STEPS = 3;

  private AcceleratedShrinkage() {}

  /** How strong the events are round each sample of a model. */
  public interface Envelope {
    /** The scale of the thresholds. */
    double peak(float[][] model);

    /** Multiplies each sample by max(0, 1 − threshold/envelope). */
    void shrink(float[][] model, float threshold);
  }

  /** Returns the model. */
  public static float[][] fit(
      LinearOperator operator, Envelope envelope, float[][] data, int iterations, Loop loop) {
    float[][] gradient = operator.adjoint(data);
    float[][] image = operator.forward(gradient);
    double step = 0.8 * RowArithmetic.dot(gradient, gradient) / RowArithmetic.dot(image, image);
    float[][] model = RowArithmetic.zeros(gradient);
    if (!(step > 0 && Double.isFinite(step))) {
      return model;
    }
    // Models are large and would outlive the young generation, so the iteration reuses these.
    float[][] ahead = RowArithmetic.zeros(gradient);
    float[][] trial = RowArithmetic.zeros(gradient);
    float[][] fitted = RowArithmetic.zeros(data);
    float[][] fittedAhead = RowArithmetic.zeros(data);
    float[][] residual = RowArithmetic.zeros(data);
    double peak = envelope.peak(gradient);
    for (int i = 0; i < iterations; i++) {
      if (i > 0) {
        operator.adjoint(RowArithmetic.mix(residual, -1, fittedAhead, 1, data, loop), gradient);
      }
      RowArithmetic.mix(trial, step, gradient, 1, ahead, loop);
      double threshold = step * peak * FIRST * StrictMath.pow(LAST / FIRST, (i + 1.0) / iterations);
      envelope.shrink(trial, (float) threshold);
      float[][] fittedTrial = operator.forward(trial);

      // The iteration is stable only while the step is below 1/|L|². This move bounds |L|² from
      // below.
      double safe =
          RowArithmetic.distance(ahead, trial, loop)
              / RowArithmetic.distance(fittedAhead, fittedTrial, loop);
      step = safe < step ? 0.8 * safe : step;

      double momentum = Math.min(MOST_MOMENTUM, i / (i + 3.0));
      RowArithmetic.mix(ahead, 1 + momentum, trial, -momentum, model, loop);
      RowArithmetic.mix(fittedAhead, 1 + momentum, fittedTrial, -momentum, fitted, loop);
      float[][] spare = model;
      model = trial;
      trial = spare;
      fitted = fittedTrial;
    }
    // Events too weak for the last threshold must not vanish, so plain steps sort what is left.
    for (int i = 0; i < PLAIN_STEPS; i++) {
      fitted = i == 0 ? fitted : operator.forward(model);
      operator.adjoint(RowArithmetic.mix(residual, -1, fitted, 1, data, loop), gradient);
      RowArithmetic.add(model, step, gradient);
    }
    return model;
  }
}
