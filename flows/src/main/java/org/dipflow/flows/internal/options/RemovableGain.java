package org.dipflow.flows.internal.options;

import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;

/** The {@code agc} option on one panel: its balanced copy, and the gain that undoes it. */
final class RemovableGain {
  private final Panel balanced;
  private final float[][] envelopes;

  /** Balances a panel in a window, in seconds. The panel stays as it is. */
  RemovableGain(Panel panel, double window, Context context) {
    int half = (int) Math.rint(window / (2 * panel.time().interval()));
    float[][] samples = panel.samples().clone();
    float[][] rms = new float[samples.length][];
    LiveTraceLoop.forEach(
        panel,
        context,
        i -> {
          rms[i] = RmsEnvelope.rms(samples[i], half);
          samples[i] = RmsEnvelope.balance(samples[i], rms[i]);
        });
    balanced = panel.withSamples(samples);
    envelopes = rms;
  }

  Panel balanced() {
    return balanced;
  }

  /** Gives traces the recorded amplitudes, in place. */
  void undo(float[][] traces, Context context) {
    LiveTraceLoop.forEach(
        balanced,
        context,
        i -> {
          for (int t = 0; t < traces[i].length; t++) {
            traces[i][t] *= envelopes[i][t];
          }
        });
  }
}
