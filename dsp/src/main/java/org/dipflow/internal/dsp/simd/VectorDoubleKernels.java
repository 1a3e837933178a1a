package org.dipflow.internal.dsp.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link DoubleKernels} on the widest vectors of the machine. */
final class VectorDoubleKernels implements DoubleKernels {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = DOUBLES.length();

  /** Returns the interface, so that verifying the caller does not load this class. */
  static DoubleKernels create() {
    return new VectorDoubleKernels();
  }

  @Override
  public void addRows(
      double[] y, int yFrom, int n, double[] weights, double[][] rows, int[] from, int count) {
    int i = 0;
    for (; i + 4 * LANES <= n; i += 4 * LANES) {
      addBlock(y, yFrom + i, weights, rows, from, i, count);
    }
    for (; i < n; i++) {
      y[yFrom + i] = ScalarDoubleKernels.sum(y[yFrom + i], weights, rows, from, i, count);
    }
  }

  private static void addBlock(
      double[] y, int at, double[] weights, double[][] rows, int[] from, int i, int count) {
    DoubleVector a = fromArray(DOUBLES, y, at);
    DoubleVector b = fromArray(DOUBLES, y, at + LANES);
    DoubleVector c = fromArray(DOUBLES, y, at + 2 * LANES);
    DoubleVector d = fromArray(DOUBLES, y, at + 3 * LANES);
    for (int k = 0; k < count; k++) {
      DoubleVector weight = DoubleVector.broadcast(DOUBLES, weights[k]);
      double[] row = rows[k];
      int j = from[k] + i;
      a = fromArray(DOUBLES, row, j).mul(weight).add(a);
      b = fromArray(DOUBLES, row, j + LANES).mul(weight).add(b);
      c = fromArray(DOUBLES, row, j + 2 * LANES).mul(weight).add(c);
      d = fromArray(DOUBLES, row, j + 3 * LANES).mul(weight).add(d);
    }
    a.intoArray(y, at);
    b.intoArray(y, at + LANES);
    c.intoArray(y, at + 2 * LANES);
    d.intoArray(y, at + 3 * LANES);
  }
}
