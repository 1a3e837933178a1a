package org.dipflow.internal.dsp.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Kernels} on the widest vectors of the machine.
 *
 * <p>Results must not depend on what the JIT has compiled so far. So lanes are summed in a fixed
 * order, which {@code reduceLanes} does not promise. Products and sums stay apart, because a fused
 * multiply-add falls back to {@code BigDecimal} on processors without one.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  /** Returns the interface, so that verifying the caller does not load this class. */
  static Kernels create() {
    return new VectorKernels();
  }

  private static FloatVector load(float[] x, int at) {
    return FloatVector.fromArray(FLOATS, x, at);
  }

  @Override
  public void addScaled(float[] y, int yFrom, int n, float weight, float[] x, int xFrom) {
    int i = 0;
    for (int whole = FLOATS.loopBound(n); i < whole; i += LANES) {
      load(x, xFrom + i).mul(weight).add(load(y, yFrom + i)).intoArray(y, yFrom + i);
    }
    for (; i < n; i++) {
      y[yFrom + i] += weight * x[xFrom + i];
    }
  }

  @Override
  public void addRows(
      float[] y, int yFrom, int n, float[] weights, float[][] rows, int[] from, int count) {
    int i = 0;
    for (; i + 4 * LANES <= n; i += 4 * LANES) {
      addBlock(y, yFrom + i, weights, rows, from, i, count);
    }
    if (i < n) {
      for (int k = 0; k < count; k++) {
        addScaled(y, yFrom + i, n - i, weights[k], rows[k], from[k] + i);
      }
    }
  }

  private static void addBlock(
      float[] y, int at, float[] weights, float[][] rows, int[] from, int i, int count) {
    FloatVector a = load(y, at);
    FloatVector b = load(y, at + LANES);
    FloatVector c = load(y, at + 2 * LANES);
    FloatVector d = load(y, at + 3 * LANES);
    for (int k = 0; k < count; k++) {
      FloatVector weight = FloatVector.broadcast(FLOATS, weights[k]);
      float[] row = rows[k];
      int j = from[k] + i;
      a = load(row, j).mul(weight).add(a);
      b = load(row, j + LANES).mul(weight).add(b);
      c = load(row, j + 2 * LANES).mul(weight).add(c);
      d = load(row, j + 3 * LANES).mul(weight).add(d);
    }
    a.intoArray(y, at);
    b.intoArray(y, at + LANES);
    c.intoArray(y, at + 2 * LANES);
    d.intoArray(y, at + 3 * LANES);
  }

  @Override
  public float dot(float[] x, int xFrom, float[] y, int yFrom, int n) {
    FloatVector sums = FloatVector.zero(FLOATS);
    int i = 0;
    for (int whole = FLOATS.loopBound(n); i < whole; i += LANES) {
      sums = load(x, xFrom + i).mul(load(y, yFrom + i)).add(sums);
    }
    float sum = 0;
    for (float lane : sums.toArray()) {
      sum += lane;
    }
    for (; i < n; i++) {
      sum += x[xFrom + i] * y[yFrom + i];
    }
    return sum;
  }

  @Override
  public float peak(float[] x) {
    // Magnitudes order as their bits do, with NaN above infinity; and integers compare far faster.
    IntVector peaks = FloatVector.zero(FLOATS).reinterpretAsInts();
    int i = 0;
    for (int whole = FLOATS.loopBound(x.length); i < whole; i += LANES) {
      peaks = load(x, i).abs().reinterpretAsInts().max(peaks);
    }
    float peak = Float.intBitsToFloat(peaks.reduceLanes(VectorOperators.MAX));
    for (; i < x.length; i++) {
      peak = Math.max(peak, Math.abs(x[i]));
    }
    return peak;
  }

  @Override
  public float scale(float[] y, float factor, float[] x) {
    IntVector peaks = FloatVector.zero(FLOATS).reinterpretAsInts();
    int i = 0;
    for (int whole = FLOATS.loopBound(y.length); i < whole; i += LANES) {
      FloatVector scaled = load(x, i).mul(factor);
      scaled.intoArray(y, i);
      peaks = scaled.abs().reinterpretAsInts().max(peaks);
    }
    float peak = Float.intBitsToFloat(peaks.reduceLanes(VectorOperators.MAX));
    for (; i < y.length; i++) {
      y[i] = factor * x[i];
      peak = Math.max(peak, Math.abs(y[i]));
    }
    return peak;
  }

  @Override
  public String name() {
    return FLOATS.vectorBitSize() + "-bit vectors";
  }
}
