package org.dipflow.internal.dsp.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link SlantKernels} on the widest vectors of the machine. Every sample takes the same operations
 * in the same order as in the scalar twin, so the two agree bit for bit.
 */
final class VectorSlantKernels implements SlantKernels {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  private static final SlantKernels SCALAR = new ScalarSlantKernels();

  /** 0, 1, 2 and so on. */
  private static final float[] COUNT = new float[LANES];

  /**
   * Ones, then zeros. It cuts a run's last vector short, since Java 17 has no fast masked store.
   */
  private static final float[] END = new float[2 * LANES];

  static {
    for (int i = 0; i < LANES; i++) {
      COUNT[i] = i;
      END[i] = 1;
    }
  }

  /** Returns the interface, so that verifying the caller does not load this class. */
  static SlantKernels create() {
    return new VectorSlantKernels();
  }

  private static FloatVector load(float[] x, int at) {
    return FloatVector.fromArray(FLOATS, x, at);
  }

  /** The weights of the vector at index i. */
  private static FloatVector ramp(int i, float weight, float step) {
    return load(COUNT, 0).add((float) i).mul(step).add(weight);
  }

  /** Whether a vector at the end of a run stays within the arrays. */
  private static boolean fits(float[] y, int from, float[] rows, int early, int late) {
    return from + LANES <= y.length && Math.max(early, late) + LANES <= rows.length;
  }

  private static FloatVector blend(float[] rows, int early, int late, float fraction) {
    FloatVector x = load(rows, early);
    return load(rows, late).sub(x).mul(fraction).add(x);
  }

  private static void share(FloatVector value, float[] rows, int early, int late, float fraction) {
    FloatVector share = value.mul(fraction);
    value.sub(share).add(load(rows, early)).intoArray(rows, early);
    share.add(load(rows, late)).intoArray(rows, late);
  }

  @Override
  public void stack(
      float[] y,
      int from,
      int n,
      float weight,
      float step,
      float[] rows,
      int early,
      int late,
      float fraction) {
    int whole = FLOATS.loopBound(n);
    FloatVector count = load(COUNT, 0);
    for (int i = 0; i < whole; i += LANES) {
      blend(rows, early + i, late + i, fraction)
          .mul(count.mul(step).add(weight))
          .add(load(y, from + i))
          .intoArray(y, from + i);
      count = count.add(LANES);
    }
    int i = whole;
    if (fits(y, from + i, rows, early + i, late + i)) {
      FloatVector weights = ramp(i, weight, step).mul(load(END, LANES - (n - i)));
      blend(rows, early + i, late + i, fraction)
          .mul(weights)
          .add(load(y, from + i))
          .intoArray(y, from + i);
      return;
    }
    for (; i < n; i++) {
      float x = rows[early + i];
      y[from + i] += (weight + i * step) * (x + fraction * (rows[late + i] - x));
    }
  }

  @Override
  public void spread(
      float[] y,
      int from,
      int n,
      float weight,
      float step,
      float[] rows,
      int early,
      int late,
      float fraction) {
    int whole = FLOATS.loopBound(n);
    FloatVector count = load(COUNT, 0);
    for (int i = 0; i < whole; i += LANES) {
      share(
          load(y, from + i).mul(count.mul(step).add(weight)), rows, early + i, late + i, fraction);
      count = count.add(LANES);
    }
    int i = whole;
    if (fits(y, from + i, rows, early + i, late + i)) {
      FloatVector weights = ramp(i, weight, step).mul(load(END, LANES - (n - i)));
      share(load(y, from + i).mul(weights), rows, early + i, late + i, fraction);
      return;
    }
    for (; i < n; i++) {
      float value = (weight + i * step) * y[from + i];
      float share = fraction * value;
      rows[early + i] += value - share;
      rows[late + i] += share;
    }
  }

  @Override
  public void sum(float[] y, int from, int to, float[] rows, int[] starts, float[] weights) {
    int i = from;
    for (; i + 8 * LANES <= to; i += 8 * LANES) {
      sumEight(y, i, rows, starts, weights);
    }
    for (; i + LANES <= to; i += LANES) {
      sumOne(y, i, rows, starts, weights);
    }
    if (i < to) {
      SCALAR.sum(y, i, to, rows, starts, weights);
    }
  }

  private static void sumOne(float[] y, int at, float[] rows, int[] starts, float[] weights) {
    FloatVector sum = load(y, at);
    for (int k = 0; k < starts.length; k++) {
      sum = load(rows, starts[k] + at).mul(weights[k]).add(sum);
    }
    sum.intoArray(y, at);
  }

  private static void sumEight(float[] y, int at, float[] rows, int[] starts, float[] weights) {
    FloatVector a = load(y, at);
    FloatVector b = load(y, at + LANES);
    FloatVector c = load(y, at + 2 * LANES);
    FloatVector d = load(y, at + 3 * LANES);
    FloatVector e = load(y, at + 4 * LANES);
    FloatVector f = load(y, at + 5 * LANES);
    FloatVector g = load(y, at + 6 * LANES);
    FloatVector h = load(y, at + 7 * LANES);
    for (int k = 0; k < starts.length; k++) {
      FloatVector weight = FloatVector.broadcast(FLOATS, weights[k]);
      int j = starts[k] + at;
      a = load(rows, j).mul(weight).add(a);
      b = load(rows, j + LANES).mul(weight).add(b);
      c = load(rows, j + 2 * LANES).mul(weight).add(c);
      d = load(rows, j + 3 * LANES).mul(weight).add(d);
      e = load(rows, j + 4 * LANES).mul(weight).add(e);
      f = load(rows, j + 5 * LANES).mul(weight).add(f);
      g = load(rows, j + 6 * LANES).mul(weight).add(g);
      h = load(rows, j + 7 * LANES).mul(weight).add(h);
    }
    a.intoArray(y, at);
    b.intoArray(y, at + LANES);
    c.intoArray(y, at + 2 * LANES);
    d.intoArray(y, at + 3 * LANES);
    e.intoArray(y, at + 4 * LANES);
    f.intoArray(y, at + 5 * LANES);
    g.intoArray(y, at + 6 * LANES);
    h.intoArray(y, at + 7 * LANES);
  }
}
