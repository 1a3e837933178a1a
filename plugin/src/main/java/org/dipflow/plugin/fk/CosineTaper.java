package org.dipflow.plugin.fk;

import org.dipflow.internal.dsp.CosineRamp;

/**
 * A raised cosine, which is 1 up to {@code start} and 0 from {@code end}. Where the two are equal,
 * it steps.
 */
record CosineTaper(double start, double end) {
  /** The taper that never falls. */
  static final CosineTaper NONE =
      new CosineTaper(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  double at(double x) {
    if (x <= start) {
      return 1;
    }
    // An infinite end stretches the cosine flat.
    if (Double.isInfinite(end - start)) {
      return Double.isInfinite(start) ? 0 : 1;
    }
    return CosineRamp.down(x, start, end);
  }
}
