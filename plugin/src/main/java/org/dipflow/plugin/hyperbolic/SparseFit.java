package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.Loop;

/**
 * Fits a model that holds few events, by Beck and Teboulle's accelerated shrinkage.
 *
 * <p>Each iteration steps down the gradient of |d − L·m|², and reweights the model by max(0, 1 −
 * λ/e), where e is its envelope over a few samples and slopes. The threshold λ falls from one
 * iteration to the next, so strong events are explained first, in the zone where they focus.
 */
final class SparseFit {
  /** The first and last thresholds, as fractions of the first envelope's peak. */
  private static final double FIRST = 0.2;

  private static final double LAST = 1e-3;
  private static final double MOST_MOMENTUM = 0.9;
  private static final ShortConvolution ALONG_TAU =
      new ShortConvolution(7, 3, lag -> (4 - Math.abs(lag)) / 16.0);
  private static final int SLOPES = 5;
  private static final int PLAIN_STEPS = 3;

  private SparseFit() {}

  /** Returns the model of muted data. */
  static float[][] fit(TwoZones operator, float[][] data, int iterations, Loop loop) {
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
    float[][] power = RowArithmetic.zeros(gradient);
    float[][] fitted = RowArithmetic.zeros(data);
    float[][] fittedAhead = RowArithmetic.zeros(data);
    float[][] residual = RowArithmetic.zeros(data);
    double peak = Math.sqrt(RowArithmetic.peak(power(gradient, power, loop)));
    for (int i = 0; i < iterations; i++) {
      if (i > 0) {
        gradient = operator.adjoint(RowArithmetic.mix(residual, -1, fittedAhead, 1, data, loop));
      }
      RowArithmetic.mix(trial, step, gradient, 1, ahead, loop);
      double threshold = step * peak * FIRST * StrictMath.pow(LAST / FIRST, (i + 1.0) / iterations);
      shrink(trial, power(trial, power, loop), (float) threshold, loop);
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
      RowArithmetic.add(
          model, step, operator.adjoint(RowArithmetic.mix(residual, -1, fitted, 1, data, loop)));
    }
    return model;
  }

  /** Fills and returns rows with the square of the model, smoothed along τ. */
  private static float[][] power(float[][] model, float[][] power, Loop loop) {
    loop.eachRow(
        model.length,
        j -> System.arraycopy(ALONG_TAU.apply(square(model[j])), 0, power[j], 0, power[j].length));
    return power;
  }

  private static float[] square(float[] x) {
    float[] square = new float[x.length];
    for (int t = 0; t < x.length; t++) {
      square[t] = x[t] * x[t];
    }
    return square;
  }

  private static void shrink(float[][] model, float[][] power, float threshold, Loop loop) {
    int half = model.length / 2;
    loop.inPieces(
        model.length,
        64,
        (from, to) -> {
          float[] smooth = new float[model[0].length];
          for (int j = from; j < to; j++) {
            int first = j / half * half;
            Arrays.fill(smooth, Float.MIN_NORMAL);
            for (int lag = 1 - SLOPES; lag < SLOPES; lag++) {
              float weight = (float) (SLOPES - Math.abs(lag)) / (SLOPES * SLOPES);
              RowArithmetic.add(
                  smooth, weight, power[Math.max(first, Math.min(first + half - 1, j + lag))]);
            }
            reweight(model[j], smooth, threshold);
          }
        });
  }

  private static void reweight(float[] x, float[] power, float threshold) {
    for (int t = 0; t < x.length; t++) {
      float gain = 1 - threshold / (float) Math.sqrt(power[t]);
      // max(0, gain), in a form that the compiler turns into vector instructions
      x[t] *= 0.5f * (gain + Math.abs(gain));
    }
  }
}
