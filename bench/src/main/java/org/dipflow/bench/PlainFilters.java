package org.dipflow.bench;

import static org.dipflow.bench.Workload.FIRST_OFFSET;
import static org.dipflow.bench.Workload.INTERVAL;
import static org.dipflow.bench.Workload.SPACING;

import org.jtransforms.fft.DoubleFFT_2D;

/**
 * Slow, obvious versions of the timed filters, for a synthetic shot {@code [trace][time]}. They
 * work in double precision, and share no code with the product.
 */
final class PlainFilters {
  private static final int SINC_HALF = 128;

  private PlainFilters() {}

  /** One complex transform of the padded panel, a cosine ramp in slowness, and the way back. */
  static float[][] fan(float[][] shot, double pass, double reject, int traces, int samples) {
    double[][] panel = new double[traces][2 * samples];
    for (int i = 0; i < shot.length; i++) {
      for (int t = 0; t < shot[i].length; t++) {
        panel[i][2 * t] = shot[i][t];
      }
    }
    var fft = new DoubleFFT_2D(traces, samples);
    fft.complexForward(panel);
    for (int i = 0; i < traces; i++) {
      double k = Math.min(i, traces - i) / (traces * SPACING);
      for (int j = 0; j < samples; j++) {
        double f = Math.min(j, samples - j) / (samples * INTERVAL);
        double ramp = ((k == 0 ? 0 : k / f) - 1 / pass) / (1 / reject - 1 / pass);
        double gain = 0.5 + 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(1, ramp)));
        panel[i][2 * j] *= gain;
        panel[i][2 * j + 1] *= gain;
      }
    }
    fft.complexInverse(panel, true);
    float[][] result = new float[shot.length][shot[0].length];
    for (int i = 0; i < result.length; i++) {
      for (int t = 0; t < result[i].length; t++) {
        result[i][t] = (float) panel[i][2 * t];
      }
    }
    return result;
  }

  /** m(τ) = Σ d(τ + p·h) over the traces, for one slope p in s/m, by a long tapered sinc. */
  static float[] slantStack(float[][] shot, double slope) {
    int count = shot[0].length;
    double[] sum = new double[count];
    for (int i = 0; i < shot.length; i++) {
      double shift = slope * (FIRST_OFFSET + i * SPACING) / INTERVAL;
      int nearest = (int) Math.round(shift);
      for (int lag = nearest - SINC_HALF; lag <= nearest + SINC_HALF; lag++) {
        double x = Math.PI * (lag - shift);
        double taper = 0.5 + 0.5 * Math.cos(x / (SINC_HALF + 1));
        double weight = taper * (x == 0 ? 1 : Math.sin(x) / x);
        for (int t = Math.max(0, -lag); t < Math.min(count, count - lag); t++) {
          sum[t] += weight * shot[i][t + lag];
        }
      }
    }
    float[] trace = new float[count];
    for (int t = 0; t < count; t++) {
      trace[t] = (float) sum[t];
    }
    return trace;
  }

  /** d(t − T) + d(t + T) less both neighbours, at one sample, with T in samples. */
  static float dipStencil(float[][] d, int i, int t, double delay) {
    return between(d[i], t - delay) + between(d[i], t + delay) - d[i - 1][t] - d[i + 1][t];
  }

  private static float between(float[] trace, double time) {
    int before = (int) time;
    double u = time - before;
    // Lagrange's cubic through four samples.
    return (float)
        (u * (1 - u) * ((u - 2) * trace[before - 1] - (u + 1) * trace[before + 2]) / 6
            + (u + 1) * (u - 2) * ((u - 1) * trace[before] - u * trace[before + 1]) / 2);
  }
}
