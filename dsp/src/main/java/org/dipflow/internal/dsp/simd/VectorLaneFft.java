package org.dipflow.internal.dsp.simd;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link LaneFft} on the widest vectors of the machine. The stages within a vector share one loop,
 * and are written out, since a method cannot return two vectors. Where a row is several vectors,
 * each stage between them has a loop of its own.
 */
final class VectorLaneFft implements LaneFft {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > ROW
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  /** The first stages, which join lanes of different vectors. */
  private static final int OUTER = Integer.numberOfTrailingZeros(ROW / LANES);

  private static final VectorShuffle<Float> SWAP_8 = swap(8);
  private static final VectorShuffle<Float> SWAP_4 = swap(4);
  private static final VectorShuffle<Float> SWAP_2 = swap(2);
  private static final VectorShuffle<Float> SWAP_1 = swap(1);

  /** For each stage and lane, 1 in a lower lane and −1 in an upper one. */
  private static final float[] SIGNS = new float[STAGES * ROW];

  static {
    for (int at = 0; at < SIGNS.length; at++) {
      SIGNS[at] = (at & ((ROW / 2) >> (at / ROW))) == 0 ? 1 : -1;
    }
  }

  private static VectorShuffle<Float> swap(int distance) {
    return VectorShuffle.fromOp(FLOATS, j -> (j ^ distance) % LANES);
  }

  /** Returns the interface, so that verifying the caller does not load this class. */
  static LaneFft create() {
    return new VectorLaneFft();
  }

  @Override
  public void forward(Turns turns, int count, Rows from, Rows to) {
    for (int stage = 0; stage < OUTER; stage++) {
      between(turns, stage, count, stage == 0 ? from : to, to, false);
    }
    for (int j = 0; j < ROW; j += LANES) {
      forwardWithin(turns, j, count, OUTER == 0 ? from : to, to);
    }
  }

  @Override
  public void transposed(Turns turns, int count, Rows from, Rows to) {
    for (int j = 0; j < ROW; j += LANES) {
      transposedWithin(turns, j, count, from, OUTER == 0 ? to : from);
    }
    for (int stage = OUTER - 1; stage >= 0; stage--) {
      between(turns, stage, count, from, stage == 0 ? to : from, true);
    }
  }

  private static void between(
      Turns turns, int stage, int count, Rows from, Rows to, boolean transposed) {
    int distance = (ROW / 2) >> stage;
    for (int row = 0, lane = distance; row < count; ) {
      FloatVector cos = fromArray(FLOATS, turns.cos(), stage * ROW + lane);
      FloatVector sin = fromArray(FLOATS, turns.sin(), stage * ROW + lane);
      int at = from.first() + row * from.step() + lane;
      int target = to.first() + row * to.step() + lane;
      FloatVector lowerRe = fromArray(FLOATS, from.re(), at - distance);
      FloatVector lowerIm = fromArray(FLOATS, from.im(), at - distance);
      FloatVector upperRe = fromArray(FLOATS, from.re(), at);
      FloatVector upperIm = fromArray(FLOATS, from.im(), at);
      if (transposed) {
        FloatVector x = lowerRe.sub(upperRe);
        FloatVector y = lowerIm.sub(upperIm);
        lowerRe.add(upperRe).intoArray(to.re(), target - distance);
        lowerIm.add(upperIm).intoArray(to.im(), target - distance);
        x.mul(cos).sub(y.mul(sin)).intoArray(to.re(), target);
        x.mul(sin).add(y.mul(cos)).intoArray(to.im(), target);
      } else {
        FloatVector x = upperRe.mul(cos).sub(upperIm.mul(sin));
        FloatVector y = upperRe.mul(sin).add(upperIm.mul(cos));
        lowerRe.add(x).intoArray(to.re(), target - distance);
        lowerIm.add(y).intoArray(to.im(), target - distance);
        lowerRe.sub(x).intoArray(to.re(), target);
        lowerIm.sub(y).intoArray(to.im(), target);
      }
      row += (lane + LANES) / ROW;
      lane = ((lane + LANES) % ROW) | distance;
    }
  }

  private static void forwardWithin(Turns turns, int j, int count, Rows from, Rows to) {
    FloatVector cos8 = fromArray(FLOATS, turns.cos(), j);
    FloatVector sin8 = fromArray(FLOATS, turns.sin(), j);
    FloatVector sign8 = fromArray(FLOATS, SIGNS, j);
    FloatVector cos4 = fromArray(FLOATS, turns.cos(), ROW + j);
    FloatVector sin4 = fromArray(FLOATS, turns.sin(), ROW + j);
    FloatVector sign4 = fromArray(FLOATS, SIGNS, ROW + j);
    FloatVector cos2 = fromArray(FLOATS, turns.cos(), 2 * ROW + j);
    FloatVector sin2 = fromArray(FLOATS, turns.sin(), 2 * ROW + j);
    FloatVector sign2 = fromArray(FLOATS, SIGNS, 2 * ROW + j);
    FloatVector cos1 = fromArray(FLOATS, turns.cos(), 3 * ROW + j);
    FloatVector sin1 = fromArray(FLOATS, turns.sin(), 3 * ROW + j);
    FloatVector sign1 = fromArray(FLOATS, SIGNS, 3 * ROW + j);
    float[] re = from.re();
    float[] im = from.im();
    float[] toRe = to.re();
    float[] toIm = to.im();
    int step = from.step();
    int toStep = to.step();
    for (int at = from.first() + j, target = to.first() + j, end = at + count * step;
        at < end;
        at += step, target += toStep) {
      FloatVector x = fromArray(FLOATS, re, at);
      FloatVector y = fromArray(FLOATS, im, at);
      FloatVector u;
      FloatVector v;
      if (LANES > 8) {
        u = x.mul(cos8).sub(y.mul(sin8));
        v = x.mul(sin8).add(y.mul(cos8));
        x = u.rearrange(SWAP_8).add(u.mul(sign8));
        y = v.rearrange(SWAP_8).add(v.mul(sign8));
      }
      if (LANES > 4) {
        u = x.mul(cos4).sub(y.mul(sin4));
        v = x.mul(sin4).add(y.mul(cos4));
        x = u.rearrange(SWAP_4).add(u.mul(sign4));
        y = v.rearrange(SWAP_4).add(v.mul(sign4));
      }
      if (LANES > 2) {
        u = x.mul(cos2).sub(y.mul(sin2));
        v = x.mul(sin2).add(y.mul(cos2));
        x = u.rearrange(SWAP_2).add(u.mul(sign2));
        y = v.rearrange(SWAP_2).add(v.mul(sign2));
      }
      if (LANES > 1) {
        u = x.mul(cos1).sub(y.mul(sin1));
        v = x.mul(sin1).add(y.mul(cos1));
        x = u.rearrange(SWAP_1).add(u.mul(sign1));
        y = v.rearrange(SWAP_1).add(v.mul(sign1));
      }
      x.intoArray(toRe, target);
      y.intoArray(toIm, target);
    }
  }

  private static void transposedWithin(Turns turns, int j, int count, Rows from, Rows to) {
    FloatVector cos8 = fromArray(FLOATS, turns.cos(), j);
    FloatVector sin8 = fromArray(FLOATS, turns.sin(), j);
    FloatVector sign8 = fromArray(FLOATS, SIGNS, j);
    FloatVector cos4 = fromArray(FLOATS, turns.cos(), ROW + j);
    FloatVector sin4 = fromArray(FLOATS, turns.sin(), ROW + j);
    FloatVector sign4 = fromArray(FLOATS, SIGNS, ROW + j);
    FloatVector cos2 = fromArray(FLOATS, turns.cos(), 2 * ROW + j);
    FloatVector sin2 = fromArray(FLOATS, turns.sin(), 2 * ROW + j);
    FloatVector sign2 = fromArray(FLOATS, SIGNS, 2 * ROW + j);
    FloatVector cos1 = fromArray(FLOATS, turns.cos(), 3 * ROW + j);
    FloatVector sin1 = fromArray(FLOATS, turns.sin(), 3 * ROW + j);
    FloatVector sign1 = fromArray(FLOATS, SIGNS, 3 * ROW + j);
    float[] re = from.re();
    float[] im = from.im();
    float[] toRe = to.re();
    float[] toIm = to.im();
    int step = from.step();
    int toStep = to.step();
    for (int at = from.first() + j, target = to.first() + j, end = at + count * step;
        at < end;
        at += step, target += toStep) {
      FloatVector x = fromArray(FLOATS, re, at);
      FloatVector y = fromArray(FLOATS, im, at);
      FloatVector u;
      FloatVector v;
      if (LANES > 1) {
        u = x.rearrange(SWAP_1).add(x.mul(sign1));
        v = y.rearrange(SWAP_1).add(y.mul(sign1));
        x = u.mul(cos1).sub(v.mul(sin1));
        y = u.mul(sin1).add(v.mul(cos1));
      }
      if (LANES > 2) {
        u = x.rearrange(SWAP_2).add(x.mul(sign2));
        v = y.rearrange(SWAP_2).add(y.mul(sign2));
        x = u.mul(cos2).sub(v.mul(sin2));
        y = u.mul(sin2).add(v.mul(cos2));
      }
      if (LANES > 4) {
        u = x.rearrange(SWAP_4).add(x.mul(sign4));
        v = y.rearrange(SWAP_4).add(y.mul(sign4));
        x = u.mul(cos4).sub(v.mul(sin4));
        y = u.mul(sin4).add(v.mul(cos4));
      }
      if (LANES > 8) {
        u = x.rearrange(SWAP_8).add(x.mul(sign8));
        v = y.rearrange(SWAP_8).add(y.mul(sign8));
        x = u.mul(cos8).sub(v.mul(sin8));
        y = u.mul(sin8).add(v.mul(cos8));
      }
      x.intoArray(toRe, target);
      y.intoArray(toIm, target);
    }
  }
}
