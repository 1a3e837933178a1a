package org.dipflow.plugin.fk;

import java.util.stream.Stream;

/**
 * A gain that depends on the slope k/f alone, in samples a trace.
 *
 * @param steep falls over the slope's size, and so rejects what is slow
 * @param flat falls over minus the slope's size, and so rejects what is fast
 */
record FanGain(CosineTaper steep, CosineTaper flat, Side side) {
  /** The slopes on which a fan acts. */
  enum Side {
    BOTH,
    POSITIVE,
    NEGATIVE;

    boolean includes(double slope) {
      return this == BOTH || (this == POSITIVE ? slope >= 0 : slope <= 0);
    }
  }

  /** Whether it rejects a band of velocities and passes those on either side. */
  boolean isNotch() {
    return -flat.start() > steep.start();
  }

  /** Whether it rejects only what is slow, so that its gain never falls with frequency. */
  boolean rises() {
    return flat.start() == Double.POSITIVE_INFINITY;
  }

  double gain(double f, double k) {
    double slope = k == 0 ? 0 : k / f;
    if (!side.includes(slope)) {
      return 1;
    }
    double fast = steep.at(Math.abs(slope));
    double slow = flat.at(-Math.abs(slope));
    return isNotch() ? Math.max(fast, slow) : Math.min(fast, slow);
  }

  /** The sizes of the slopes at which the gain is a half. */
  double[] edges() {
    return Stream.of(flat, steep)
        .mapToDouble(taper -> Math.abs(taper.start() + taper.end()) / 2)
        .filter(Double::isFinite)
        .toArray();
  }
}
