package org.dipflow.plugin.optimum;

import org.dipflow.internal.dsp.simd.MatrixKernels;

/** Rows of sin(x)/x for x = rate · (u(i) − u(j)): the transform of a flat band of wavenumbers. */
final class Sincs {
  private final double[] angles;
  private final Field phasors;
  private final double[] row;

  Sincs(double rate, double[] u) {
    phasors = Field.phasors(rate, u);
    angles = new double[phasors.length()];
    row = new double[phasors.length()];
    for (int j = 0; j < u.length; j++) {
      angles[j] = rate * u[j];
    }
  }

  /** Row i, from its block on the diagonal. The next call overwrites it. */
  double[] row(int i) {
    MatrixKernels.BEST.sincs(
        row, angles, phasors.re(), phasors.im(), i, Field.blockOf(i), row.length);
    return row;
  }
}
