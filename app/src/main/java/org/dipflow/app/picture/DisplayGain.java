package org.dipflow.app.picture;

import java.util.Arrays;
import java.util.List;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;

/**
 * A gain for looking at data. Versions of one trace, such as before and after a filter, share one
 * gain, so that their amplitudes can still be compared.
 */
public final class DisplayGain {
  /** Below this fraction of the strongest level, a level is not raised any further. */
  private static final double FLOOR = 0.01;

  /** How much weaker than the strongest version another may count. */
  private static final double SPREAD = 0.05;

  private final String name;
  private final double window;
  private final double strength;

  private DisplayGain(String name, double window, double strength) {
    this.name = name;
    this.window = window;
    this.strength = strength;
  }

  /** True amplitudes. */
  public static DisplayGain none() {
    return new DisplayGain("", 0, 0);
  }

  /** Every trace at the same mean magnitude. */
  public static DisplayGain balance() {
    return new DisplayGain("traces balanced", 0, 0);
  }

  /** Automatic gain control over a window in seconds. */
  public static DisplayGain agc(double window) {
    return new DisplayGain("AGC " + Dimension.TIME.format(window), window, 1);
  }

  /**
   * Balances the traces and takes out most of their decay, in decibels, over a fifth of the record.
   * Unlike full AGC, it leaves quiet parts looking quiet.
   */
  public static DisplayGain soft(TimeAxis time) {
    return new DisplayGain("soft AGC", time.count() * time.interval() / 5, 0.7);
  }

  /** A quantity's label, with the gain's name if there is a gain. */
  public String label(String quantity) {
    return name.isEmpty() ? quantity : quantity + ", " + name;
  }

  /** Scales the versions of one trace in place. Their samples are finite. */
  public void apply(List<float[]> versions, double interval) {
    if (name.isEmpty()) {
      return;
    }
    // A version that is dead has no say.
    double[][] levels =
        versions.stream()
            .map(version -> level(version, interval))
            .filter(level -> level[0] > 0)
            .toArray(double[][]::new);
    for (int t = 0; levels.length > 0 && t < levels[0].length; t++) {
      double strongest = 0;
      for (double[] level : levels) {
        strongest = Math.max(strongest, level[t]);
      }
      double product = 1;
      for (double[] level : levels) {
        product *= Math.max(level[t] / strongest, SPREAD);
      }
      double mean = strongest * Math.pow(product, 1.0 / levels.length);
      for (float[] version : versions) {
        version[t] = (float) (version[t] / mean);
      }
    }
  }

  /** What a trace is divided by: mean^(1 − strength) · (local mean)^strength, of its magnitude. */
  private double[] level(float[] trace, double interval) {
    double[] level = new double[trace.length];
    double[] live = new double[trace.length];
    for (int t = 0; t < trace.length; t++) {
      level[t] = Math.abs(trace[t]);
      live[t] = trace[t] == 0 ? 0 : 1;
    }
    double mean = sum(level) / Math.max(1, sum(live));
    if (strength == 0 || mean == 0) {
      Arrays.fill(level, mean);
      return level;
    }
    // A triangle of this radius has the area of a box as long as the window.
    int radius = (int) Math.max(2, Math.min(trace.length, window / interval));
    level = RunningMeans.triangle(level, radius);
    live = RunningMeans.triangle(live, radius);
    for (int t = 0; t < level.length; t++) {
      // Counting only live samples keeps the edge of a mute from flaring.
      double local = level[t] / Math.max(live[t], 0.25);
      level[t] = mean * Math.pow(Math.max(local / mean, FLOOR), strength);
    }
    return level;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
