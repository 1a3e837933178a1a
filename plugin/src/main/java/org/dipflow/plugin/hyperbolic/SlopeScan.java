package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.internal.dsp.simd.SlantKernels;
import org.dipflow.spi.data.TimeAxis;

/**
 * Finds how steep a gather's strong events are, from slant stacks of a few neighbours at a time.
 */
final class SlopeScan {
  private static final int NEIGHBOURS = 12;
  private static final int SLOPES = 21;

  /**
   * The fraction of the largest power that is strong. Aliases stay below it, as they do not focus.
   */
  private static final double STRONG = 0.5;

  private SlopeScan() {}

  /** The steepest positive slope, up to a limit, that is strong. The offsets rise. */
  static double steepest(float[][] data, double[] offsets, TimeAxis time, double limit) {
    double[] slopes = SlantLines.evenly(0, limit, SLOPES);
    double[] power = new double[SLOPES];
    var tau = new TimeAxis(SlantKernels.fastLength(time.count()), time.interval(), time.start());
    for (int first = 0; first + NEIGHBOURS <= data.length; first += NEIGHBOURS) {
      double centre = offsets[first + NEIGHBOURS / 2];
      double[] local =
          Arrays.stream(offsets, first, first + NEIGHBOURS).map(h -> h - centre).toArray();
      float[][] stacks =
          new SlantStack(local, time, slopes, tau)
              .stack(Arrays.copyOfRange(data, first, first + NEIGHBOURS));
      for (int j = 0; j < SLOPES; j++) {
        power[j] += RowArithmetic.dot(stacks[j], stacks[j]);
      }
    }
    double peak = Arrays.stream(power).max().orElseThrow();
    int last = SLOPES - 1;
    while (last > 0 && power[last] <= STRONG * peak) {
      last--;
    }
    // Power that never falls is random noise, and tells of no slope.
    return Arrays.stream(power).allMatch(each -> each > STRONG * peak) ? 0 : slopes[last];
  }
}
