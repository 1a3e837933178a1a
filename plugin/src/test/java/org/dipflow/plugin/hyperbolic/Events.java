package org.dipflow.plugin.hyperbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.spi.data.TimeAxis;

/** Gathers with a known answer. */
final class Events {
  private Events() {}

  static double[] offsets(int count, double first, double step) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }

  /** 25 Hz Ricker wavelets on hyperbolas, given as pairs of t0 and velocity. */
  static float[][] hyperbolas(double[] offsets, TimeAxis time, double... events) {
    float[][] data = new float[offsets.length][time.count()];
    for (int i = 0; i < data.length; i++) {
      for (int k = 0; k < events.length; k += 2) {
        double arrival = Math.hypot(events[k], offsets[i] / events[k + 1]);
        for (int t = 0; t < time.count(); t++) {
          double x = Math.pow(Math.PI * 25 * (time.at(t) - arrival), 2);
          data[i][t] += x < 30 ? (float) ((1 - 2 * x) * Math.exp(-x)) : 0;
        }
      }
    }
    return data;
  }

  static float[][] noise(Random random, int rows, int samples) {
    float[][] x = new float[rows][samples];
    for (float[] row : x) {
      for (int t = 0; t < samples; t++) {
        row[t] = (float) random.nextGaussian();
      }
    }
    return x;
  }

  /** The ratio of signal to error, in dB. */
  static double score(float[][] output, float[][] signal) {
    double power = 0;
    double error = 0;
    for (int i = 0; i < signal.length; i++) {
      for (int t = 0; t < signal[i].length; t++) {
        power += Math.pow(signal[i][t], 2);
        error += Math.pow(output[i][t] - signal[i][t], 2);
      }
    }
    return 10 * Math.log10(power / error);
  }

  /** Checks (L·x)·y = x·(Lᵀ·y), relative to the size that such a product can have. */
  static void assertAdjoint(float[][] x, float[][] imageOfX, float[][] y, float[][] imageOfY) {
    double size = Math.sqrt(RowArithmetic.dot(imageOfX, imageOfX) * RowArithmetic.dot(y, y));
    assertThat(RowArithmetic.dot(imageOfX, y))
        .isCloseTo(RowArithmetic.dot(x, imageOfY), within(2e-6 * size + 1e-6));
  }
}
