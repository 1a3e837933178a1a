package org.dipflow.plugin.recursive;

/** D(n, m) = sin(a·n)/(π·n) · sin(b·m)/(π·m), with a = 2π·frequency and b = 2π·wavenumber. */
record IdealBoxcar(double frequency, double wavenumber) implements IdealOperator {
  @Override
  public double coefficient(int n, double m) {
    return lowPass(frequency, n) * lowPass(wavenumber, m);
  }

  @Override
  public double gain(double f, double k) {
    return f <= frequency && k <= wavenumber ? 1 : 0;
  }

  /** The ideal low-pass operator at a lag. Its zeros are exact, so that a tail of zeros is one. */
  static double lowPass(double limit, double lag) {
    double halfTurns = 2 * limit * lag;
    if (halfTurns == Math.rint(halfTurns)) {
      return halfTurns == 0 ? 2 * limit : 0;
    }
    return Math.sin(Math.PI * halfTurns) / (Math.PI * lag);
  }
}
