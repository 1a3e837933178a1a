package org.dipflow.spi.data;

/**
 * Evenly spaced samples.
 *
 * @param interval in seconds
 * @param start the time of the first sample, in seconds
 */
public record TimeAxis(int count, double interval, double start) {
  /** Checks that the axis is usable. */
  public TimeAxis {
    if (count < 0 || !(interval > 0) || !Double.isFinite(interval + start)) {
      throw new IllegalArgumentException(
          count + " samples of " + interval + " s from " + start + " s");
    }
  }

  /** The time of a sample index. */
  public double at(double index) {
    return start + index * interval;
  }

  /** The fractional sample index of a time. */
  public double indexOf(double time) {
    return (time - start) / interval;
  }

  /** The time of the last sample. */
  public double end() {
    return at(count - 1);
  }

  /** The Nyquist frequency, in Hz. */
  public double nyquist() {
    return 0.5 / interval;
  }

  /** The same sampling from another start. */
  public TimeAxis startingAt(double time) {
    return new TimeAxis(count, interval, time);
  }
}
