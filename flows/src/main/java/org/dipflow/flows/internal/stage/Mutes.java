package org.dipflow.flows.internal.stage;

import java.util.Arrays;
import java.util.List;
import org.dipflow.spi.data.Trace;

/** Finds mutes, which are runs of exact zeros. Headers rarely state them, or state them rightly. */
final class Mutes {
  // Fewer zeros in a row, inside a trace, happen in integer data by chance.
  private static final int LEAST_MUTE = 8;
  private static final int LEAST_RECORDING = 16;

  private Mutes() {}

  /** The first sample that is not zero. */
  static int top(float[] samples) {
    int t = 0;
    while (t < samples.length && samples[t] == 0) {
      t++;
    }
    return t;
  }

  /** One past the last sample that is not zero. */
  static int bottom(float[] samples) {
    int t = samples.length;
    while (t > 0 && samples[t - 1] == 0) {
      t--;
    }
    return t;
  }

  /** Zeroes the output where the input is muted: at its top, at its bottom, or surgically. */
  static void copy(float[] input, float[] output) {
    int top = top(input);
    int bottom = Math.max(top, bottom(input));
    Arrays.fill(output, 0, top, 0);
    Arrays.fill(output, bottom, output.length, 0);
    for (int t = top; t < bottom; t += LEAST_MUTE) {
      if (input[t] == 0) {
        int from = t;
        while (input[from - 1] == 0) {
          from--;
        }
        while (input[t] == 0) {
          t++;
        }
        if (t - from >= LEAST_MUTE) {
          Arrays.fill(output, from, t, 0);
        }
      }
    }
  }

  /**
   * Whether the traces are a test of a filter's response: nothing but a few spikes, or one wavelet.
   * Their zeros are then data.
   */
  static boolean isImpulse(List<Trace> traces) {
    return onlySpikes(traces) || oneWavelet(traces);
  }

  private static boolean oneWavelet(List<Trace> traces) {
    int found = 0;
    for (Trace trace : traces) {
      float[] samples = trace.samples();
      int length = trace.isLive() ? bottom(samples) - top(samples) : 0;
      if (length > 0 && (++found > 1 || 2 * length > samples.length)) {
        return false;
      }
    }
    return traces.stream().filter(Trace::isLive).count() >= LEAST_RECORDING;
  }

  private static boolean onlySpikes(List<Trace> traces) {
    for (Trace trace : traces) {
      int run = 0;
      int least = Math.min(LEAST_RECORDING, trace.samples().length / 2);
      for (float sample : trace.isLive() ? trace.samples() : new float[0]) {
        run = sample == 0 ? 0 : run + 1;
        if (run >= least) {
          return false;
        }
      }
    }
    return true;
  }
}
