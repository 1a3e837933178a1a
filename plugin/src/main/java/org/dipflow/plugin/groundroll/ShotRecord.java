package org.dipflow.plugin.groundroll;

import org.dipflow.spi.data.Panel;

/**
 * A shot, and what the user knows of its noise. Lengths are in the units of the panel's geometry:
 * metres, or trace steps.
 *
 * @param distances of each trace from the source, without sign
 * @param leastSlowness of the fastest noise, in seconds for each unit of length
 * @param mostSlowness of the slowest noise
 */
record ShotRecord(Panel panel, double[] distances, double leastSlowness, double mostSlowness) {
  /** The time, in seconds, before which no noise can reach a trace. */
  double onset(int trace) {
    return distances[trace] * leastSlowness;
  }

  /** Whether a trace is live, and noise can reach it before the record ends. */
  boolean isReached(int trace) {
    return panel.isLive(trace) && onset(trace) < panel.time().end();
  }
}
