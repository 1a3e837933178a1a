package org.dipflow.app.audit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * Follows one gather through a flow, and divides out the gain of steps such as {@code agc}, which
 * take nothing away. Such a step is known by its result, so a stranger's is found too: every sample
 * keeps its sign, and its factor changes slowly.
 */
final class GainUndoer {
  /** A gain may zero a few samples, as a power of time does at time 0; a mute zeroes more. */
  private static final double MOST_ZEROED = 0.005;

  /** The mean relative change of a gain from one sample to the next. */
  private static final double SMOOTH = 0.05;

  /** What a step did. */
  enum Effect {
    /** It multiplied all samples by one number. */
    FACTOR,
    /** It applied a gain that varies. */
    GAIN,
    OTHER
  }

  private float @Nullable [][] gain;
  private double factor = 1;

  /** Looks at a step that is no filter, given the samples before and after it. */
  Effect follow(float[][] before, float[][] after) {
    var ratios = new DoubleSummaryStatistics();
    double change = 0;
    long zeroed = 0;
    for (int i = 0; i < before.length; i++) {
      double last = Double.NaN;
      for (int t = 0; t < before[i].length; t++) {
        if (Math.abs(before[i][t]) >= Float.MIN_NORMAL) {
          double ratio = after[i][t] / (double) before[i][t];
          if (ratio == 0) {
            zeroed++;
          } else {
            ratios.accept(ratio);
            change += Double.isNaN(last) ? 0 : Math.abs((ratio - last) / (ratio + last)) * 2;
            last = ratio;
          }
        }
      }
    }
    if (ratios.getCount() == 0 || zeroed > MOST_ZEROED * ratios.getCount()) {
      return Effect.OTHER;
    } else if (ratios.getMax() - ratios.getMin() < 1e-4 * Math.abs(ratios.getAverage())) {
      factor *= ratios.getAverage();
      return Effect.FACTOR;
    } else if (ratios.getMin() < 0 || !(change < SMOOTH * ratios.getCount())) {
      return Effect.OTHER;
    }
    include(before, after);
    return Effect.GAIN;
  }

  private void include(float[][] before, float[][] after) {
    float[][] earlier = gain;
    float[][] total = new float[before.length][];
    for (int i = 0; i < before.length; i++) {
      total[i] = new float[before[i].length];
      float ratio = 1;
      for (int t = 0; t < total[i].length; t++) {
        if (Math.abs(before[i][t]) >= Float.MIN_NORMAL && after[i][t] != 0) {
          ratio = after[i][t] / before[i][t];
        }
        total[i][t] = earlier == null ? ratio : ratio * earlier[i][t];
      }
    }
    gain = total;
  }

  /** The product of the constant factors so far. */
  double factor() {
    return factor;
  }

  /** Samples without the gains that vary. */
  float[][] undo(float[][] samples) {
    float[][] known = gain;
    if (known == null) {
      return samples;
    }
    float[][] plain = new float[samples.length][];
    Arrays.setAll(plain, i -> RmsEnvelope.balance(samples[i], known[i]));
    return plain;
  }
}
