package org.dipflow.internal.dsp.fit;

import static org.dipflow.internal.dsp.simd.MoveoutKernels.SEGMENT;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.Kernels;

/**
 * One kind of event in a {@link SparseCurveFit}: waveforms on curves, convolved with one wavelet,
 * with a delay and a gain for each trace.
 *
 * <pre>d(h, t) = gain(h) · w ∗ Σ m(k, t − t_k(h) − delay(h))</pre>
 *
 * <p>It holds its part of the model. Only the curves of the working set are not zero.
 */
public final class CurveFamily {
  /** A trace's regression is too timid, since the model has already bent towards that trace. */
  private static final double OVERSHOOT = 1.5;

  /** The weight of a whole segment's power in the envelope of each of its samples. */
  private static final float WHOLE = 0.3f;

  /** A curve counts in full once its score is this share above the least that is chosen. */
  private static final float FADE = 1;

  private static final double MOST_GAIN = 3;

  private final MoveoutCurves curves;
  private final float[] favour;
  private final MoveoutOperator.Traces traces;
  private final TraceWavelet wavelet;
  private final Loop loop;
  private final double[] gains;
  private final double[] delays;
  private final MoveoutOperator search;
  private final float[] norms;
  private final float[] model;
  private final float[][] stacked;
  private final float[] hoped;
  private final float[] scores;
  private int[] working = {};

  /**
   * A family with nothing fitted yet.
   *
   * @param favour for each curve, the factor on its power when curves compete
   */
  public CurveFamily(
      MoveoutCurves curves,
      float[] favour,
      MoveoutOperator.Traces traces,
      float[] wavelet,
      Loop loop) {
    this.curves = curves;
    this.favour = favour;
    this.traces = traces;
    this.loop = loop;
    gains = new double[traces.offsets().length];
    delays = new double[gains.length];
    Arrays.fill(gains, 1);
    this.wavelet =
        new TraceWavelet(wavelet, new LinearOperator.Shape(gains.length, traces.samples()), loop);
    int count = curves.count();
    search = new MoveoutOperator(curves, traces, loop);
    norms = new float[count];
    scores = new float[count];
    model = new float[SEGMENT * count];
    stacked = search.newModel();
    hoped = stacked[0];
  }

  /**
   * Finds the sum of the squared weights along each curve, as far as the wavelet reaches: a curve
   * inside a mute may still touch the data.
   */
  void measure(float[][] squaredWeights) {
    search.adjoint(wavelet.energy().forward(squaredWeights), stacked);
    for (int k = 0; k < norms.length; k++) {
      float most = 0;
      for (int i = SEGMENT * k; i < SEGMENT * (k + 1); i++) {
        most = hoped[i] > most ? hoped[i] : most;
      }
      norms[k] = most;
    }
  }

  /**
   * Returns the weighted power that each curve would explain, if it alone were fitted anew.
   *
   * @param residual times the squared weights
   */
  float[] score(float[][] residual) {
    search.adjoint(wavelet.adjoint(residual), stacked);
    for (int k = 0; k < scores.length; k++) {
      float scale = norms[k] > 0 ? 1 / norms[k] : 0;
      float sum = 0;
      for (int i = SEGMENT * k; i < SEGMENT * (k + 1); i++) {
        hoped[i] = model[i] + scale * hoped[i];
        sum += hoped[i] * hoped[i];
      }
      scores[k] = sum * norms[k] * favour[k] / SEGMENT;
    }
    return scores;
  }

  /**
   * Makes the curves that score above a level the working set, and returns their model. They fade
   * in above that level, or a rounding error could tip one in and change the whole fit.
   */
  float[] choose(float least) {
    working = IntStream.range(0, scores.length).filter(k -> scores[k] > least).toArray();
    float[] part = modelOf(working);
    for (int j = 0; j < working.length; j++) {
      float fade = fade(working[j], least);
      for (int i = SEGMENT * j; i < SEGMENT * (j + 1); i++) {
        part[i] *= fade;
      }
    }
    return part;
  }

  private float fade(int curve, float least) {
    return Math.min(1, (scores[curve] - least) / (FADE * least));
  }

  private float[] modelOf(int[] indices) {
    float[] part = new float[SEGMENT * indices.length];
    for (int j = 0; j < indices.length; j++) {
      System.arraycopy(model, SEGMENT * indices[j], part, SEGMENT * j, SEGMENT);
    }
    return part;
  }

  /** The variance (min(1, envelope/strong) + floor)^1.5 of the working set, over its norms. */
  float[] prior(float least, float strongPower, float floor) {
    float[] prior = new float[SEGMENT * working.length];

    for (int j = 0; j < working.length; j++) {
      int k = working[j];
      float unit = fade(k, least) / norms[k];
      float scale = (1 - WHOLE) / 3 * norms[k] * favour[k];
      for (int i = 0; i < SEGMENT; i++) {
        float before = hoped[SEGMENT * k + Math.max(0, i - 1)];
        float here = hoped[SEGMENT * k + i];
        float after = hoped[SEGMENT * k + Math.min(SEGMENT - 1, i + 1)];
        float power = scale * (before * before + here * here + after * after) + WHOLE * scores[k];
        float envelope = (float) Math.sqrt(Math.min(1, power / strongPower)) + floor;
        prior[SEGMENT * j + i] = envelope * (float) Math.sqrt(envelope) * unit;
      }
    }
    return prior;
  }

  /** From the model of the working set to data. */
  LinearOperator operator() {
    return operator(working);
  }

  private LinearOperator operator(int[] indices) {
    return new MoveoutOperator(curves.select(indices), traces, loop).then(wavelet);
  }

  /** Takes the new model of the working set. */
  void accept(float[] fitted) {
    Arrays.fill(model, 0);
    for (int j = 0; j < working.length; j++) {
      System.arraycopy(fitted, SEGMENT * j, model, SEGMENT * working[j], SEGMENT);
    }
  }

  /**
   * Corrects each trace's delay and gain, by regressing its residual on the fit and on the fit's
   * derivative. A trace that the model explains poorly changes little.
   *
   * @param fit weighted, as the residual is
   */
  void calibrate(float[][] fit, float[][] residual) {
    double sum = 0;
    float[] slope = new float[traces.samples()];
    int n = slope.length;
    for (int i = 0; i < fit.length; i++) {
      float[] f = fit[i];
      for (int t = 2; t < n - 2; t++) {
        slope[t] = (8 * (f[t + 1] - f[t - 1]) - (f[t + 2] - f[t - 2])) * (1f / 12);
      }
      double power = Kernels.BEST.dot(f, 0, f, 0, n);
      double slopePower = Kernels.BEST.dot(slope, 0, slope, 0, n);
      if (power > 0 && slopePower > 0) {
        double trust =
            OVERSHOOT * power / (power + 0.5 * Kernels.BEST.dot(residual[i], 0, residual[i], 0, n));
        double gain = 1 + trust * Kernels.BEST.dot(f, 0, residual[i], 0, n) / power;
        gains[i] = Math.max(1 / MOST_GAIN, Math.min(MOST_GAIN, gains[i] * gain));
        double delay =
            delays[i] - trust * Kernels.BEST.dot(slope, 0, residual[i], 0, n) / slopePower;
        delays[i] = Math.max(-wavelet.mostDelay(), Math.min(wavelet.mostDelay(), delay));
      }
      sum += gains[i];
    }
    // What all traces share belongs to the model.
    for (int i = 0; i < gains.length; i++) {
      gains[i] *= gains.length / sum;
      wavelet.set(i, gains[i], delays[i]);
    }
  }

  /** The data that some of the curves explain. */
  public float[][] predict(IntPredicate wanted) {
    int[] indices = Arrays.stream(working).filter(wanted).toArray();
    return operator(indices).forward(new float[][] {modelOf(indices)});
  }

  /** The weighted power of the waveform on a curve. */
  public double power(int curve) {
    double sum = 0;
    for (int i = SEGMENT * curve; i < SEGMENT * (curve + 1); i++) {
      sum += model[i] * model[i];
    }
    return sum * norms[curve];
  }

  /** The curves that are not zero. */
  public IntStream working() {
    return Arrays.stream(working);
  }
}
