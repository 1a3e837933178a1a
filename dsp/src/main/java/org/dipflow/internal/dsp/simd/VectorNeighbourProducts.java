package org.dipflow.internal.dsp.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link NeighbourProducts} on vectors. */
final class VectorNeighbourProducts implements NeighbourProducts {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() <= ROW
          ? FloatVector.SPECIES_PREFERRED
          : FloatVector.SPECIES_512;
  private static final int LANES = FLOATS.length();

  /** Returns the interface, so that verifying the caller does not load this class. */
  static NeighbourProducts create() {
    return new VectorNeighbourProducts();
  }

  private static FloatVector load(float[] x, int at) {
    return FloatVector.fromArray(FLOATS, x, at);
  }

  @Override
  public void taper(float[] from, int firstRow, float[] taper, float[] to) {
    for (int i = 0; i < taper.length * ROW; i += LANES) {
      load(from, firstRow * ROW + i).mul(taper[i / ROW]).intoArray(to, i);
    }
  }

  @Override
  public void sum(float[] re, float[] im, int[] rows, float[] sums, int at) {
    // An odd trace is an even one with the parts exchanged, but for the sign of Im X. One small
    // method for both stays within what the compiler inlines.
    for (int j = 0; j < 2 * ROW; j += LANES) {
      boolean even = j < ROW;
      sum(even ? re : im, even ? im : re, rows, j % ROW, j / ROW, sums, at + j);
    }
  }

  private static void sum(
      float[] own, float[] other, int[] rows, int lane, int odd, float[] sums, int at) {
    FloatVector power = FloatVector.zero(FLOATS);
    FloatVector crossRe = power;
    FloatVector crossIm = power;
    for (int k = 0; k < rows.length; k += 2) {
      int up = rows[k + odd] + lane;
      int down = rows[k + 1 - odd] + lane;
      FloatVector a = load(own, up).add(load(own, down));
      FloatVector b = load(other, up).sub(load(other, down));
      FloatVector c = load(other, up + odd).add(load(other, down + odd));
      FloatVector d = load(own, down + odd).sub(load(own, up + odd));
      power = a.mul(a).add(b.mul(b)).add(power);
      crossRe = c.mul(a).add(d.mul(b)).add(crossRe);
      crossIm = d.mul(a).sub(c.mul(b)).add(crossIm);
    }
    power.intoArray(sums, at);
    crossRe.intoArray(sums, at + CROSS_RE);
    crossIm.intoArray(sums, at + CROSS_IM);
  }
}
