package org.dipflow.io.segy;

/**
 * The sample interval and the unit of stored times.
 *
 * @param interval in seconds; 0 if it is unknown
 * @param scale what stored times are worth against the standard's micro- and milliseconds
 */
record SampleTiming(double interval, double scale) {
  /** The scale of radar files, which hold picoseconds for microseconds. */
  static final double RADAR = 1e-6;

  /** The timing in which an interval is best stored. */
  static SampleTiming of(double interval) {
    return new SampleTiming(interval, interval > 0 && interval < 65535.5e-12 ? RADAR : 1);
  }

  /** The timing of an interval as stored. */
  static SampleTiming ofStored(double stored, double scale) {
    return new SampleTiming(stored / Math.rint(1e6 / scale), scale);
  }

  /** The timing of a user's interval. One a thousandth of that stored reveals the file's unit. */
  static SampleTiming given(double interval, double stored) {
    return Math.abs(interval * 1e9 - stored) < 0.02 * stored
        ? new SampleTiming(interval, 1e-3)
        : of(interval);
  }

  /** The interval in the stored unit, free of the last bits' noise. */
  double stored() {
    double value = interval * Math.rint(1e6 / scale);
    return Math.abs(value - Math.rint(value)) < 1e-7 * value ? Math.rint(value) : value;
  }

  /** As {@code equals}, which a record takes tens of milliseconds to link on its first call. */
  boolean isSameAs(SampleTiming other) {
    return interval == other.interval && scale == other.scale;
  }

  /** The interval for a 16-bit field; 0 if it is too large. */
  int field() {
    return stored() < 65535.5 ? (int) Math.round(stored()) : 0;
  }

  /** Whether a 16-bit field holds the interval exactly. */
  boolean fitsField() {
    return field() == stored();
  }

  /** The stored units of delays, statics and mutes in one second. */
  double perSecond() {
    return Math.rint(1e3 / scale);
  }
}
