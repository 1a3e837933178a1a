package org.dipflow.internal.dsp.simd;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link BatchAlgebra} on the widest vectors of the machine. */
final class VectorBatchAlgebra implements BatchAlgebra {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > BLOCK
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  // A complex element of the factor: its real lanes, then its imaginary ones.
  private static final int PAIR = 2 * LANES;

  /** Returns the interface, so that verifying the caller does not load this class. */
  static BatchAlgebra create() {
    return new VectorBatchAlgebra();
  }

  @Override
  public void multiply(float[] matrix, float[][] x, float[][] y, int from, int to) {
    int j = from;
    for (; j + 3 * LANES <= to; j += 3 * LANES) {
      for (int r = 0; r < y.length; r += 4) {
        multiplyWide(matrix, x, y, r, j);
      }
    }
    for (; j < to; j += LANES) {
      for (int r = 0; r < y.length; r += ROWS) {
        multiplyRows(matrix, x, y, r, j);
      }
    }
  }

  /** Four rows of three vectors: as many sums as sixteen registers hold, for the fewest loads. */
  private static void multiplyWide(float[] matrix, float[][] x, float[][] y, int r, int j) {
    FloatVector a0 = broadcast(FLOATS, 0f);
    FloatVector a1 = a0;
    FloatVector a2 = a0;
    FloatVector b0 = a0;
    FloatVector b1 = a0;
    FloatVector b2 = a0;
    FloatVector c0 = a0;
    FloatVector c1 = a0;
    FloatVector c2 = a0;
    FloatVector d0 = a0;
    FloatVector d1 = a0;
    FloatVector d2 = a0;
    for (int k = 0, at = r; k < x.length; k++, at += y.length) {
      FloatVector u = fromArray(FLOATS, x[k], j);
      FloatVector v = fromArray(FLOATS, x[k], j + LANES);
      FloatVector w = fromArray(FLOATS, x[k], j + 2 * LANES);
      FloatVector m = broadcast(FLOATS, matrix[at + 3]);
      d0 = u.mul(m).add(d0);
      d1 = v.mul(m).add(d1);
      d2 = w.mul(m).add(d2);
      m = broadcast(FLOATS, matrix[at]);
      a0 = u.mul(m).add(a0);
      a1 = v.mul(m).add(a1);
      a2 = w.mul(m).add(a2);
      m = broadcast(FLOATS, matrix[at + 1]);
      b0 = u.mul(m).add(b0);
      b1 = v.mul(m).add(b1);
      b2 = w.mul(m).add(b2);
      m = broadcast(FLOATS, matrix[at + 2]);
      c0 = u.mul(m).add(c0);
      c1 = v.mul(m).add(c1);
      c2 = w.mul(m).add(c2);
    }
    a0.intoArray(y[r], j);
    a1.intoArray(y[r], j + LANES);
    a2.intoArray(y[r], j + 2 * LANES);
    b0.intoArray(y[r + 1], j);
    b1.intoArray(y[r + 1], j + LANES);
    b2.intoArray(y[r + 1], j + 2 * LANES);
    c0.intoArray(y[r + 2], j);
    c1.intoArray(y[r + 2], j + LANES);
    c2.intoArray(y[r + 2], j + 2 * LANES);
    d0.intoArray(y[r + 3], j);
    d1.intoArray(y[r + 3], j + LANES);
    d2.intoArray(y[r + 3], j + 2 * LANES);
  }

  private static void multiplyRows(float[] matrix, float[][] x, float[][] y, int r, int j) {
    FloatVector a = broadcast(FLOATS, 0f);
    FloatVector b = a;
    FloatVector c = a;
    FloatVector d = a;
    FloatVector e = a;
    FloatVector f = a;
    FloatVector g = a;
    FloatVector h = a;
    for (int k = 0, at = r; k < x.length; k++, at += y.length) {
      FloatVector v = fromArray(FLOATS, x[k], j);
      h = v.mul(broadcast(FLOATS, matrix[at + 7])).add(h);
      a = v.mul(broadcast(FLOATS, matrix[at])).add(a);
      b = v.mul(broadcast(FLOATS, matrix[at + 1])).add(b);
      c = v.mul(broadcast(FLOATS, matrix[at + 2])).add(c);
      d = v.mul(broadcast(FLOATS, matrix[at + 3])).add(d);
      e = v.mul(broadcast(FLOATS, matrix[at + 4])).add(e);
      f = v.mul(broadcast(FLOATS, matrix[at + 5])).add(f);
      g = v.mul(broadcast(FLOATS, matrix[at + 6])).add(g);
    }
    a.intoArray(y[r], j);
    b.intoArray(y[r + 1], j);
    c.intoArray(y[r + 2], j);
    d.intoArray(y[r + 3], j);
    e.intoArray(y[r + 4], j);
    f.intoArray(y[r + 5], j);
    g.intoArray(y[r + 6], j);
    h.intoArray(y[r + 7], j);
  }

  @Override
  public void solveToeplitz(
      float[][] tRe,
      float[][] tIm,
      float[][] load,
      float[][] bRe,
      float[][] bIm,
      int from,
      int to) {
    int n = load.length;
    // The factor's diagonal holds reciprocals. As its row n, the conjugate of b is solved forwards.
    float[] factor = new float[place(n + 1, 0)];
    for (int j = from; j < to; j += LANES) {
      for (int c = 0; c < n; c++) {
        pivot(factor, c, tRe[0], load[c], j);
        for (int r = c + 1; r < n; r++) {
          eliminate(factor, r, c, tRe[r - c], tIm[r - c], 1, j);
        }
        eliminate(factor, n, c, bRe[c], bIm[c], -1, j);
      }
      for (int c = n - 1; c >= 0; c--) {
        substitute(factor, c, n, bRe, bIm, j);
      }
    }
  }

  private static int place(int row, int column) {
    return (row * (row + 1) / 2 + column) * PAIR;
  }

  private static void pivot(float[] factor, int c, float[] t, float[] load, int j) {
    FloatVector diagonal = fromArray(FLOATS, t, j).add(fromArray(FLOATS, load, j));
    FloatVector rest = diagonal;
    int end = place(c, c);
    for (int at = place(c, 0); at < end; at += LANES) {
      FloatVector v = fromArray(FLOATS, factor, at);
      rest = rest.sub(v.mul(v));
    }
    FloatVector least = diagonal.mul(broadcast(FLOATS, LEAST_PIVOT));
    broadcast(FLOATS, 1f).div(rest.max(least).sqrt()).intoArray(factor, end);
  }

  private static void eliminate(
      float[] factor, int r, int c, float[] re, float[] im, float sign, int j) {
    FloatVector a = fromArray(FLOATS, re, j);
    FloatVector b = fromArray(FLOATS, im, j).mul(broadcast(FLOATS, sign));
    int below = place(r, 0) - place(c, 0);
    int end = place(c, c);
    for (int at = place(c, 0); at < end; at += PAIR) {
      FloatVector p = fromArray(FLOATS, factor, at + below);
      FloatVector q = fromArray(FLOATS, factor, at + below + LANES);
      FloatVector u = fromArray(FLOATS, factor, at);
      FloatVector v = fromArray(FLOATS, factor, at + LANES);
      a = a.sub(p.mul(u).add(q.mul(v)));
      b = b.sub(q.mul(u).sub(p.mul(v)));
    }
    FloatVector reciprocal = fromArray(FLOATS, factor, end);
    a.mul(reciprocal).intoArray(factor, end + below);
    b.mul(reciprocal).intoArray(factor, end + below + LANES);
  }

  private static void substitute(float[] factor, int c, int n, float[][] re, float[][] im, int j) {
    FloatVector a = fromArray(FLOATS, factor, place(n, c));
    FloatVector b = fromArray(FLOATS, factor, place(n, c) + LANES).neg();
    for (int r = c + 1; r < n; r++) {
      FloatVector p = fromArray(FLOATS, factor, place(r, c));
      FloatVector q = fromArray(FLOATS, factor, place(r, c) + LANES);
      FloatVector u = fromArray(FLOATS, re[r], j);
      FloatVector v = fromArray(FLOATS, im[r], j);
      a = a.sub(p.mul(u).add(q.mul(v)));
      b = b.sub(p.mul(v).sub(q.mul(u)));
    }
    FloatVector reciprocal = fromArray(FLOATS, factor, place(c, c));
    a.mul(reciprocal).intoArray(re[c], j);
    b.mul(reciprocal).intoArray(im[c], j);
  }
}
