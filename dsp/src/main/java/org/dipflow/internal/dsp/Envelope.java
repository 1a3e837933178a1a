package org.dipflow.internal.dsp;

/** The running RMS that automatic gain control divides by. */
public final class Envelope {
  // No window counts as quieter than this share of the trace's loudest: 80 dB.
  private static final double FLOOR = 1e-4;

  private Envelope() {}

  /**
   * The RMS of the samples within {@code half} of each sample, always above 0. Zeros do not count,
   * so the data beside a mute is not raised.
   */
  public static float[] rms(float[] trace, int half) {
    int n = trace.length;
    double[] energy = new double[n + 1];
    int[] live = new int[n + 1];
    for (int i = 0; i < n; i++) {
      energy[i + 1] = energy[i] + (double) trace[i] * trace[i];
      live[i + 1] = live[i] + (trace[i] == 0 ? 0 : 1);
    }
    int reach = Math.min(half, n);
    double[] power = new double[n];
    double loudest = 0;
    for (int i = 0; i < n; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(n, i + reach + 1);
      power[i] = (energy[to] - energy[from]) / Math.max(1, live[to] - live[from]);
      loudest = power[i] > loudest ? power[i] : loudest;
    }
    double least =
        loudest == 0
            ? 1
            : Math.max(FLOOR * FLOOR * loudest, (double) Float.MIN_NORMAL * Float.MIN_NORMAL);
    float[] rms = new float[n];
    for (int i = 0; i < n; i++) {
      rms[i] = (float) Math.sqrt(Math.max(power[i], least));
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
