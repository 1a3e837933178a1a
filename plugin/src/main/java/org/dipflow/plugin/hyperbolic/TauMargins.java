package org.dipflow.plugin.hyperbolic;

import org.dipflow.spi.data.TimeAxis;

/**
 * By how many samples the τ axis passes the record. Lines that are steep at far offsets have τ < 0.
 *
 * @param before samples of τ before the record's start
 * @param after samples past its end
 */
record TauMargins(int before, int after) {
  /** SEG-Y's delay is a 16-bit number of milliseconds. */
  private static final double EARLIEST = -32;

  /** A third of the record: a quarter before it, and the rest after. */
  static TauMargins usual(TimeAxis time) {
    int both = time.count() / 3;
    double room = Math.max(0, (time.start() - EARLIEST) / time.interval());
    int before = (int) Math.min(time.count() / 4.0, room);
    before = wholeMilliseconds(before, both, time.interval());
    return new TauMargins(before, both - before);
  }

  /** The length of the record whose usual τ axis has a number of samples. */
  static int recordLength(int count) {
    return count - count / 4;
  }

  /**
   * The first number of samples in [least, most] that lasts whole milliseconds, or else the least.
   */
  static int wholeMilliseconds(int least, int most, double interval) {
    for (int samples = least; samples <= most; samples++) {
      double milliseconds = 1000 * samples * interval;
      if (Math.abs(milliseconds - Math.rint(milliseconds)) < 1e-6 * interval * 1000) {
        return samples;
      }
    }
    return least;
  }

  /** The τ axis of a record. */
  TimeAxis around(TimeAxis time) {
    return new TimeAxis(
        before + time.count() + after, time.interval(), tidy(time.at(-before), time.interval()));
  }

  /** Takes the rounding error out of a time that is whole milliseconds. */
  static double tidy(double time, double interval) {
    double whole = Math.rint(time * 1000) / 1000 + 0.0;
    return Math.abs(time - whole) < 1e-6 * interval ? whole : time;
  }
}
