package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.ShortConvolution;
import org.dipflow.internal.dsp.fit.AcceleratedShrinkage;
import org.dipflow.internal.dsp.fit.RowArithmetic;

/** The envelope of a model of {@link TwoZones}, over a few samples and slopes within each zone. */
final class SlantEnvelope implements AcceleratedShrinkage.Envelope {
  private static final ShortConvolution ALONG_TAU =
      new ShortConvolution(7, 3, lag -> (4 - Math.abs(lag)) / 16.0);
  private static final int SLOPES = 5;

  private final float[][] power;
  private final Loop loop;

  /** Keeps a work space in the shape of a model. */
  SlantEnvelope(float[][] power, Loop loop) {
    this.power = power;
    this.loop = loop;
  }

  @Override
  public double peak(float[][] model) {
    return Math.sqrt(RowArithmetic.peak(measure(model)));
  }

  /** Sets the power to the square of the model, smoothed along τ. */
  private float[][] measure(float[][] model) {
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

  @Override
  public void shrink(float[][] model, float threshold) {
    measure(model);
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
