package org.dipflow.plugin.recursive;

/** An operator of infinite extent that is even in time and in space. */
public interface IdealOperator {
  /** D(n, m), n samples and m traces from the centre. Between traces, m is a half-integer. */
  double coefficient(int n, double m);

  /** The transform of D, at 0 to 0.5 cycles a sample and 0 to 0.5 cycles a trace. */
  double gain(double f, double k);

  /** The slope, in samples a trace, along which D decays most slowly. */
  default double slope() {
    return 1;
  }

  /** The tail along that slope, m traces out, for m from 1. Its scale is of no account. */
  default double diagonalTail(int m) {
    return coefficient((int) Math.round(slope() * m), m);
  }

  /** Passes slopes of up to this many samples a trace, in both directions. */
  static IdealOperator fan(double slope) {
    if (!(slope > 0 && Double.isFinite(slope))) {
      throw new IllegalArgumentException("the slope must be finite and above 0, not " + slope);
    }
    return new IdealFan(slope);
  }

  /** Passes up to a frequency and a wavenumber. At 0.5, either is no limit. */
  static IdealOperator boxcar(double frequency, double wavenumber) {
    if (!(Math.min(frequency, wavenumber) > 0 && Math.max(frequency, wavenumber) <= 0.5)) {
      throw new IllegalArgumentException("the limits must lie above 0, and up to 0.5");
    }
    return new IdealBoxcar(frequency, wavenumber);
  }
}
