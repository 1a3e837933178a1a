package org.dipflow.plugin.recursive;

import static org.dipflow.plugin.recursive.IdealBoxcar.lowPass;

/**
 * The inverse transform of the region |k| ≤ slope·|f|. At a slope of 1 it is 1/(π²(m² − n²))
 * between traces, and (1 − (−1)^(n+m)) times that on them.
 */
record IdealFan(double slope) implements IdealOperator {
  @Override
  public double coefficient(int n, double m) {
    // Above the corner, where the edge meets the Nyquist wavenumber, everything passes.
    double corner = Math.min(0.5, 0.5 / slope);
    double above = lowPass(0.5, m) * (lowPass(0.5, n) - lowPass(corner, n));
    if (m == 0) {
      double half = lowPass(corner / 2, n);
      return above + 2 * slope * (corner * lowPass(corner, n) - half * half);
    }
    return above + (ridge(corner, slope * m + n) + ridge(corner, slope * m - n)) / m;
  }

  /** sin²(π·corner·u)/(π²·u), at u samples from an edge. */
  private static double ridge(double corner, double u) {
    double half = lowPass(corner / 2, u);
    return u * half * half;
  }

  @Override
  public double gain(double f, double k) {
    return k <= slope * f ? 1 : 0;
  }

  /** The ridges beside an edge fall as 1/m. */
  @Override
  public double diagonalTail(int m) {
    return 1.0 / m;
  }
}
