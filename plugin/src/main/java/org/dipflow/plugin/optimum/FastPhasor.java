package org.dipflow.plugin.optimum;

import java.util.Arrays;

/** Cosine and sine together, from a table and a short series: several times faster than Math's. */
final class FastPhasor {
  private static final int STEPS = 512;
  private static final double STEP = 2 * Math.PI / STEPS;
  private static final double[] COS = new double[STEPS];
  private static final double[] SIN = new double[STEPS];

  static {
    Arrays.setAll(COS, k -> StrictMath.cos(k * STEP));
    Arrays.setAll(SIN, k -> StrictMath.sin(k * STEP));
  }

  private FastPhasor() {}

  /** Stores the cosine and sine of an angle in radians, to the rounding error of that angle. */
  static void set(double angle, double[] cos, double[] sin, int at) {
    double steps = Math.rint(angle * (1 / STEP));
    double x = angle - steps * STEP;
    double square = x * x;
    double c = 1 - square * (0.5 - square * (1.0 / 24));
    double s = x * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
    int k = (int) ((long) steps & (STEPS - 1));
    cos[at] = COS[k] * c - SIN[k] * s;
    sin[at] = SIN[k] * c + COS[k] * s;
  }
}
