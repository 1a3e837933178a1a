package org.dipflow.internal.dsp;

/** The running RMS that automatic gain control divides by. */
public final class RmsEnvelope {
  // No window counts as quieter than this share of the trace's loudest: 80 dB.
  private static final float FLOOR = 1e-4f;

  private RmsEnvelope() {}

  /**
   * The RMS of the samples within {@code half} of each sample, always above 0. Zeros do not count,
   * so the data beside a mute is not raised.
   */
  public static float[] rms(float[] trace, int half) {
    int n = trace.length;
    double[] energy = new double[n + 1];
    int[] live = new int[n + 1];
    double sum = 0;
    int nonzero = 0;
    for (int i = 0; i < n; i++) {
      sum += (double) trace[i] * trace[i];
      nonzero += trace[i] == 0 ? 0 : 1;
      energy[i + 1] = sum;
      live[i + 1] = nonzero;
    }
    int reach = Math.min(half, n);
    float[] rms = new float[n];
    float loudest = 0;
    for (int i = 0; i < n; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(n, i + reach + 1);
      int count = live[to] - live[from];
      rms[i] = count == 0 ? 0 : (float) Math.sqrt((energy[to] - energy[from]) / count);
      if (rms[i] > loudest) {
        loudest = rms[i];
      }
    }
    float least = loudest == 0 ? 1 : Math.max(FLOOR * loudest, Float.MIN_NORMAL);
    for (int i = 0; i < n; i++) {
      rms[i] = Math.max(rms[i], least);
    }
    return rms;
  }

  /** The trace divided by its envelope. */
  public static float[] balance(float[] trace, float[] rms) {
    float[] balanced = new float[trace.length];
    for (int i = 0; i < trace.length; i++) {
      balanced[i] = trace[i] / rms[i];
    }
    return balanced;
  }
}
