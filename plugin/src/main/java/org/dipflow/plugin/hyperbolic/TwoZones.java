package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.ShortConvolution;
import org.dipflow.internal.dsp.fit.LinearOperator;
import org.dipflow.internal.dsp.fit.RowArithmetic;

/**
 * The operator of d ≈ L_signal·a + L_noise·b: slant spreads within the velocities kept and
 * rejected, preconditioned by √|f|. A model holds the rows of a, and then those of b.
 */
final class TwoZones {
  private static final ShortConvolution ROOT_FREQUENCY = rootFrequency(24);

  private final LinearOperator signal;
  private final LinearOperator both;
  private final int[] liveFrom;
  private final int[] liveTo;
  private final Loop loop;

  /** Samples outside [liveFrom, liveTo) of each trace are unknown, and are not fitted. */
  TwoZones(GatedStack signal, GatedStack noise, int[] liveFrom, int[] liveTo, Loop loop) {
    this.signal = signal.spreading(loop);
    this.liveFrom = liveFrom;
    this.liveTo = liveTo;
    this.loop = loop;
    var traces = signal.dataShape();
    both =
        LinearOperator.stacked(this.signal, noise.spreading(loop))
            .then(
                LinearOperator.of(
                    traces,
                    traces,
                    data -> mute(shape(data)),
                    data -> shape(mute(RowArithmetic.scaled(1, data)))));
  }

  /**
   * √|f|, with f in cycles a sample. It stays level above half of Nyquist, where aliases would
   * raise the gain. The window blurs the notch at 0, so most of what it leaves there is taken out.
   */
  private static ShortConvolution rootFrequency(int reach) {
    int points = 256;
    double[] window = new double[reach + 1];
    double[] taps = new double[reach + 1];
    double gain = 0;
    for (int lag = 0; lag <= reach; lag++) {
      window[lag] = 0.5 + 0.5 * StrictMath.cos(Math.PI * lag / (reach + 1));
      for (int k = 0; k < points; k++) {
        double f = (k + 0.5) / (2 * points);
        taps[lag] +=
            window[lag]
                * Math.sqrt(Math.min(f, 0.25))
                * StrictMath.cos(2 * Math.PI * f * lag)
                / points;
      }
      gain += (lag == 0 ? 1 : 2) * taps[lag];
    }
    double excess = 0.8 * gain / (reach + 1);
    return new ShortConvolution(
        2 * reach + 1, reach, lag -> taps[Math.abs(lag)] - excess * window[Math.abs(lag)]);
  }

  /** From both parts of a model to the data. */
  LinearOperator operator() {
    return both;
  }

  /** The signal part of a model, as data. */
  float[][] signal(float[][] model) {
    return mute(shape(signal.forward(Arrays.copyOf(model, model.length / 2))));
  }

  /** Zeroes the unknown samples in place. */
  float[][] mute(float[][] data) {
    for (int i = 0; i < data.length; i++) {
      Arrays.fill(data[i], 0, liveFrom[i], 0);
      Arrays.fill(data[i], liveTo[i], data[i].length, 0);
    }
    return data;
  }

  private float[][] shape(float[][] data) {
    return loop.map(data, ROOT_FREQUENCY::apply);
  }
}
