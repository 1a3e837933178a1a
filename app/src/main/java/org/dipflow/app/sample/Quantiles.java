package org.dipflow.app.sample;

import java.util.stream.DoubleStream;

/** Robust figures of measured values. */
public final class Quantiles {
  private Quantiles() {}

  /** The value below which a fraction of the finite values lie; NaN if there is none. */
  public static double of(DoubleStream values, double fraction) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : sorted[(int) Math.round(fraction * (sorted.length - 1))];
  }

  /** The middle one of the finite values; NaN if there is none. */
  public static double median(DoubleStream values) {
    return of(values, 0.5);
  }
}
