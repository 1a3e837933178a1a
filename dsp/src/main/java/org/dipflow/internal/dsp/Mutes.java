package org.dipflow.internal.dsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds mutes in the samples, since headers rarely state them, or state them rightly. A mute is a
 * run of exact zeros at either end of a trace, or of at least 8 within it. Among isolated spikes,
 * zeros are data.
 */
public final class Mutes {
  // Fewer zeros in a row happen in integer data by chance, and fewer other values make a spike.
  private static final int RUN = 8;
  private static final int LEAST_TRACES = 16;

  private Mutes() {}

  /** The first sample that is not zero. */
  public static int top(float[] samples) {
    int t = 0;
    while (t < samples.length && samples[t] == 0) {
      t++;
    }
    return t;
  }

  /** One past the last sample that is not zero. */
  public static int bottom(float[] samples) {
    int t = samples.length;
    while (t > 0 && samples[t - 1] == 0) {
      t--;
    }
    return t;
  }

  /** The muted samples of a trace that is judged alone. */
  public static BitSet of(float[] samples) {
    var muted = new BitSet();
    if (!isSpikes(samples)) {
      int[] runs = runs(samples);
      for (int i = 0; i < runs.length; i += 2) {
        muted.set(runs[i], runs[i + 1]);
      }
    }
    return muted;
  }

  /** Zeroes the output where the input is muted. */
  public static void copy(float[] input, float[] output) {
    apply(runs(input), output);
  }

  /** Zeroes some {@link #runs}. */
  public static void apply(int[] runs, float[] output) {
    for (int i = 0; i < runs.length; i += 2) {
      Arrays.fill(output, runs[i], runs[i + 1], 0);
    }
  }

  /** The first sample of each mute, and the one past its last. */
  public static int[] runs(float[] samples) {
    int top = top(samples);
    int bottom = Math.max(top, bottom(samples));
    int[] runs = {0, top, bottom, samples.length};
    int count = runs.length;
    for (int t = top; t < bottom; t += RUN) {
      if (samples[t] == 0) {
        int from = t;
        while (samples[from - 1] == 0) {
          from--;
        }
        while (samples[t] == 0) {
          t++;
        }
        if (t - from >= RUN) {
          runs = count < runs.length ? runs : Arrays.copyOf(runs, 2 * count);
          runs[count++] = from;
          runs[count++] = t;
        }
      }
    }
    return count == runs.length ? runs : Arrays.copyOf(runs, count);
  }

  /**
   * Whether live traces are a test of a filter's response: nothing but spikes, or one wavelet among
   * many traces of zeros. They then have no mutes.
   */
  public static boolean isImpulse(List<float[]> traces) {
    return traces.stream().allMatch(Mutes::isSpikes) || isOneWavelet(traces);
  }

  private static boolean isOneWavelet(List<float[]> traces) {
    int found = 0;
    for (float[] samples : traces) {
      int length = bottom(samples) - top(samples);
      if (length > 0 && (++found > 1 || 2 * length > samples.length)) {
        return false;
      }
    }
    return traces.size() >= LEAST_TRACES;
  }

  private static boolean isSpikes(float[] samples) {
    int least = Math.min(RUN, samples.length / 2);
    int run = 0;
    for (float sample : samples) {
      run = sample == 0 ? 0 : run + 1;
      if (run >= least) {
        return false;
      }
    }
    return true;
  }
}
