package org.dipflow.internal.dsp.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Convolution} on the widest vectors of the machine. Lanes are summed in a fixed order. */
final class VectorConvolution implements Convolution {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  /** Returns the interface, so that verifying the caller does not load this class. */
  static Convolution create() {
    return new VectorConvolution();
  }

  private static FloatVector load(float[] x, int at) {
    return FloatVector.fromArray(FLOATS, x, at);
  }

  @Override
  public void correlate(float[] x, float[] y, int n, double[] sums, int at, int lags) {
    int whole = FLOATS.loopBound(n);
    float[] lanes = new float[4 * LANES];
    for (int first = 0; first < lags; first += 4) {
      int more = Math.min(3, lags - 1 - first);
      fourLags(x, y, whole, first, more, lanes);
      for (int k = 0; k <= more; k++) {
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
          sum += lanes[k * LANES + lane];
        }
        for (int i = whole; i < n; i++) {
          sum += x[i] * y[i + first + k];
        }
        sums[at + first + k] += sum;
      }
    }
  }

  /** Where fewer than three lags follow the first, the last is repeated. */
  private static void fourLags(float[] x, float[] y, int n, int first, int more, float[] lanes) {
    int second = first + Math.min(1, more);
    int third = first + Math.min(2, more);
    int fourth = first + more;
    FloatVector a = FloatVector.zero(FLOATS);
    FloatVector b = a;
    FloatVector c = a;
    FloatVector d = a;
    for (int i = 0; i < n; i += LANES) {
      FloatVector v = load(x, i);
      a = load(y, i + first).mul(v).add(a);
      b = load(y, i + second).mul(v).add(b);
      c = load(y, i + third).mul(v).add(c);
      d = load(y, i + fourth).mul(v).add(d);
    }
    a.intoArray(lanes, 0);
    b.intoArray(lanes, LANES);
    c.intoArray(lanes, 2 * LANES);
    d.intoArray(lanes, 3 * LANES);
  }

  @Override
  public void combine(
      float[] y, int at, int n, float[] weights, float[][] rows, int[] from, int count) {
    // The last block steps back to end with the output.
    if (n >= 4 * LANES) {
      for (int i = 0; i < n; i += 4 * LANES) {
        fourVectors(y, at, Math.min(i, n - 4 * LANES), weights, rows, from, count);
      }
    } else if (n >= LANES) {
      for (int i = 0; i < n; i += LANES) {
        oneVector(y, at, Math.min(i, n - LANES), weights, rows, from, count);
      }
    } else {
      for (int i = 0; i < n; i++) {
        float sum = 0;
        for (int k = 0; k < count; k++) {
          sum += weights[k] * rows[k][from[k] + i];
        }
        y[at + i] = sum;
      }
    }
  }

  private static void fourVectors(
      float[] y, int at, int i, float[] weights, float[][] rows, int[] from, int count) {
    FloatVector a = FloatVector.zero(FLOATS);
    FloatVector b = a;
    FloatVector c = a;
    FloatVector d = a;
    for (int k = 0; k < count; k++) {
      FloatVector weight = FloatVector.broadcast(FLOATS, weights[k]);
      float[] row = rows[k];
      int j = from[k] + i;
      a = load(row, j).mul(weight).add(a);
      b = load(row, j + LANES).mul(weight).add(b);
      c = load(row, j + 2 * LANES).mul(weight).add(c);
      d = load(row, j + 3 * LANES).mul(weight).add(d);
    }
    a.intoArray(y, at + i);
    b.intoArray(y, at + i + LANES);
    c.intoArray(y, at + i + 2 * LANES);
    d.intoArray(y, at + i + 3 * LANES);
  }

  private static void oneVector(
      float[] y, int at, int i, float[] weights, float[][] rows, int[] from, int count) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int k = 0; k < count; k++) {
      sum = load(rows[k], from[k] + i).mul(weights[k]).add(sum);
    }
    sum.intoArray(y, at + i);
  }

  @Override
  public void addZeroPhase(
      float[] y, int at, float[] taper, float[] half, int count, float[] x, int from) {
    int i = 0;
    for (; i + 2 * LANES <= taper.length; i += 2 * LANES) {
      zeroPhaseBlock(y, at + i, taper, i, half, count, x, from + i);
    }
    for (; i < taper.length; i++) {
      y[at + i] += taper[i] * ScalarConvolution.zeroPhase(half, count, x, from + i);
    }
  }

  private static void zeroPhaseBlock(
      float[] y, int at, float[] taper, int i, float[] half, int count, float[] x, int centre) {
    FloatVector a = FloatVector.zero(FLOATS);
    FloatVector b = a;
    for (int k = 0; k < count; k++) {
      FloatVector weight = FloatVector.broadcast(FLOATS, half[k]);
      a = load(x, centre - k).add(load(x, centre + k)).mul(weight).add(a);
      b = load(x, centre + LANES - k).add(load(x, centre + LANES + k)).mul(weight).add(b);
    }
    a.mul(load(taper, i)).add(load(y, at)).intoArray(y, at);
    b.mul(load(taper, i + LANES)).add(load(y, at + LANES)).intoArray(y, at + LANES);
  }

  @Override
  public void addTapered(float[] y, int at, int n, float scale, float[] taper, float[] x) {
    int i = 0;
    for (int whole = FLOATS.loopBound(n); i < whole; i += LANES) {
      load(taper, i).mul(scale).mul(load(x, i)).add(load(y, at + i)).intoArray(y, at + i);
    }
    for (; i < n; i++) {
      y[at + i] += scale * taper[i] * x[i];
    }
  }
}
