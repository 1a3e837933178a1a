package org.dipflow.internal.dsp.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link MatrixKernels} on vectors of up to 512 bits, under the rules of {@link VectorKernels}. */
final class VectorMatrixKernels implements MatrixKernels {
  private static final boolean TOO_WIDE = FloatVector.SPECIES_PREFERRED.length() > BLOCK;
  private static final VectorSpecies<Double> DOUBLES =
      TOO_WIDE ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS =
      TOO_WIDE ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = DOUBLES.length();
  private static final int FLOAT_LANES = FLOATS.length();

  /** Returns the interface, so that verifying the caller does not load this class. */
  static MatrixKernels create() {
    return new VectorMatrixKernels();
  }

  private static DoubleVector load(double[] x, int at) {
    return DoubleVector.fromArray(DOUBLES, x, at);
  }

  private static FloatVector load(float[] x, int at) {
    return FloatVector.fromArray(FLOATS, x, at);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(DOUBLES, value);
  }

  @Override
  public void addFourRows(
      double[][] out,
      int top,
      double[] weights,
      double[][] rows,
      int first,
      int count,
      int from,
      int to) {
    for (int j = from; j < to; j += 2 * LANES) {
      addBlock(out, top, weights, rows, first, count, j);
    }
  }

  /** Four rows by two vectors: eight sums, which fit into sixteen registers with their terms. */
  private static void addBlock(
      double[][] out, int top, double[] weights, double[][] rows, int first, int count, int j) {
    DoubleVector a0 = load(out[top], j);
    DoubleVector a1 = load(out[top], j + LANES);
    DoubleVector b0 = load(out[top + 1], j);
    DoubleVector b1 = load(out[top + 1], j + LANES);
    DoubleVector c0 = load(out[top + 2], j);
    DoubleVector c1 = load(out[top + 2], j + LANES);
    DoubleVector d0 = load(out[top + 3], j);
    DoubleVector d1 = load(out[top + 3], j + LANES);
    for (int k = 0; k < count; k++) {
      double[] row = rows[first + k];
      DoubleVector x0 = load(row, j);
      DoubleVector x1 = load(row, j + LANES);
      DoubleVector weight = all(weights[4 * k]);
      a0 = x0.mul(weight).add(a0);
      a1 = x1.mul(weight).add(a1);
      weight = all(weights[4 * k + 1]);
      b0 = x0.mul(weight).add(b0);
      b1 = x1.mul(weight).add(b1);
      weight = all(weights[4 * k + 2]);
      c0 = x0.mul(weight).add(c0);
      c1 = x1.mul(weight).add(c1);
      weight = all(weights[4 * k + 3]);
      d0 = x0.mul(weight).add(d0);
      d1 = x1.mul(weight).add(d1);
    }
    a0.intoArray(out[top], j);
    a1.intoArray(out[top], j + LANES);
    b0.intoArray(out[top + 1], j);
    b1.intoArray(out[top + 1], j + LANES);
    c0.intoArray(out[top + 2], j);
    c1.intoArray(out[top + 2], j + LANES);
    d0.intoArray(out[top + 3], j);
    d1.intoArray(out[top + 3], j + LANES);
  }

  @Override
  public void combine(double a, double[] y, double b, double[] x, int from, int to) {
    for (int j = from; j < to; j += LANES) {
      load(y, j).mul(a).add(load(x, j).mul(b)).intoArray(y, j);
    }
  }

  @Override
  public void addProducts(
      double[] y, double[] d, double a, double[] u, double b, double[] v, int from, int to) {
    for (int j = from; j < to; j += LANES) {
      load(u, j).mul(a).add(load(v, j).mul(b)).mul(load(d, j)).add(load(y, j)).intoArray(y, j);
    }
  }

  @Override
  public void sincs(
      double[] y, double[] angle, double[] cos, double[] sin, int i, int from, int to) {
    DoubleVector epsilon = all(EPSILON);
    DoubleVector own = all(angle[i]);
    DoubleVector c = all(cos[i]);
    DoubleVector s = all(sin[i]);
    for (int j = from; j < to; j += LANES) {
      DoubleVector x = load(angle, j).sub(own);
      DoubleVector sine = load(sin, j).mul(c).sub(load(cos, j).mul(s));
      sine.mul(x).add(epsilon).div(x.mul(x).add(epsilon)).intoArray(y, j);
    }
  }

  @Override
  public double dot(double[] x, double[] y, int from, int to) {
    DoubleVector sums = DoubleVector.zero(DOUBLES);
    for (int j = from; j < to; j += LANES) {
      sums = load(x, j).mul(load(y, j)).add(sums);
    }
    double sum = 0;
    for (double lane : sums.toArray()) {
      sum += lane;
    }
    return sum;
  }

  @Override
  public void multiplyStrip(float[] strip, int at, float[] pairs, float[] u, float[] v, int to) {
    for (int j = 0; j < BLOCK; j += FLOAT_LANES) {
      multiplyColumns(strip, at + j, pairs, u, v, to + j);
    }
  }

  private static void multiplyColumns(
      float[] strip, int at, float[] pairs, float[] u, float[] v, int to) {
    FloatVector first = FloatVector.zero(FLOATS);
    FloatVector second = first;
    for (int k = 0; k < pairs.length / 2; k++) {
      FloatVector row = load(strip, at + BLOCK * k);
      first = row.mul(pairs[2 * k]).add(first);
      second = row.mul(pairs[2 * k + 1]).add(second);
    }
    first.intoArray(u, to);
    second.intoArray(v, to);
  }

  @Override
  public void addToPair(
      float[] x, int shift, float a, float[] u, float b, float[] v, int from, int to) {
    for (int j = from; j < to; j += FLOAT_LANES) {
      FloatVector row = load(x, shift + j);
      row.mul(a).add(load(u, j)).intoArray(u, j);
      row.mul(b).add(load(v, j)).intoArray(v, j);
    }
  }

  @Override
  public void dotPair(float[] x, int shift, float[] u, float[] v, int from, int to, float[] sums) {
    FloatVector first = FloatVector.zero(FLOATS);
    FloatVector second = first;
    for (int j = from; j < to; j += FLOAT_LANES) {
      FloatVector row = load(x, shift + j);
      first = row.mul(load(u, j)).add(first);
      second = row.mul(load(v, j)).add(second);
    }
    first.intoArray(sums, 0);
    second.intoArray(sums, BLOCK);
    sums[0] = sum(sums, 0);
    sums[1] = sum(sums, BLOCK);
  }

  private static float sum(float[] lanes, int at) {
    float even = 0;
    float odd = 0;
    for (int i = 0; i < FLOAT_LANES; i += 2) {
      even += lanes[at + i];
      odd += lanes[at + i + 1];
    }
    return even + odd;
  }
}
