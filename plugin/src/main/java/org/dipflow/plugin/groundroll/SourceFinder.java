package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;

/**
 * Finds the source of a shot that has no offsets: beside the trace whose energy comes earliest. A
 * source off the end of the line is put at that end, which errs towards filtering too much of the
 * record rather than too little.
 */
final class SourceFinder {
  // A trace's arrival is when this share of its energy has come.
  private static final double SHARE = 0.2;
  // Arrivals are judged by their median over so many traces to each side, so that no bad one wins.
  private static final int REACH = 2;

  private SourceFinder() {}

  /** Each trace's distance from the source, in the units of the geometry. */
  static double[] distances(Panel panel, Log log) {
    Geometry geometry = panel.geometry();
    int nearest = 0;
    double earliest = Double.POSITIVE_INFINITY;
    for (int[] line : geometry.lines()) {
      int[] live = Arrays.stream(line).filter(panel::isLive).toArray();
      double[] arrivals =
          Arrays.stream(live).mapToDouble(i -> arrival(panel.samples()[i])).toArray();
      for (int k = 0; k < live.length; k++) {
        double[] near =
            Arrays.copyOfRange(
                arrivals, Math.max(0, k - REACH), Math.min(live.length, k + REACH + 1));
        // The trace's own arrival settles a tie between neighbours.
        double time = QuietLevel.quantile(near, 0.5) + 0.1 * arrivals[k];
        if (time < earliest) {
          earliest = time;
          nearest = live[k];
        }
      }
    }
    log.note(
        "with no offsets, the source is taken to lie at trace "
            + (nearest + 1)
            + " of the spread, where the energy comes first");
    double x = geometry.x()[nearest];
    double y = geometry.y()[nearest];
    return IntStream.range(0, panel.size())
        .mapToDouble(i -> Math.hypot(geometry.x()[i] - x, geometry.y()[i] - y))
        .toArray();
  }

  private static int arrival(float[] trace) {
    double rest = 0;
    for (float sample : trace) {
      rest += SHARE * sample * sample;
    }
    int t = 0;
    for (; t < trace.length - 1 && rest > 0; t++) {
      rest -= (double) trace[t] * trace[t];
    }
    return t;
  }
}
