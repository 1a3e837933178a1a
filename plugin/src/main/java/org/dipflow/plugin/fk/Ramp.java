package org.dipflow.plugin.fk;

/**
 * A raised cosine, which is 1 up to {@code start} and 0 from {@code end}. Where the two are equal,
 * it steps.
 */
record Ramp(double start, double end) {
  /** The ramp that never falls. */
  static final Ramp NONE = new Ramp(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  double at(double x) {
    if (x <= start) {
      return 1;
    }
    if (x >= end || Double.isInfinite(start)) {
      return 0;
    }
    return 0.5 + 0.5 * StrictMath.cos(Math.PI * (x - start) / (end - start));
  }
}
