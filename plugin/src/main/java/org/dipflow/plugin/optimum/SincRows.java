package org.dipflow.plugin.optimum;

import org.dipflow.internal.dsp.simd.MatrixKernels;

/** Rows of sin(x)/x for x = rate · (u(i) − u(j)): the transform of a flat band of wavenumbers. */
final class SincRows {
  private final double[] angles;
  private final ReceiverField phasors;
  private final double[] row;

  SincRows(double rate, double[] u) {
    phasors = ReceiverField.phasors(rate, u);
    angles = new double[phasors.length()];
    row = new double[phasors.length()];
    for (int j = 0; j < u.length; j++) {
      angles[j] = rate * u[j];
    }
  }

  /** Row i, from its block on the diagonal. The next call overwrites it. */
  double[] row(int i) {
    MatrixKernels.BEST.sincs(
        row, angles, phasors.re(), phasors.im(), i, ReceiverField.blockOf(i), row.length);
    return row;
  }
}
