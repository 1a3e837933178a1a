package org.dipflow.internal.dsp.simd;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.dipflow.internal.dsp.simd.ScalarButterflies.COS_144;
import static org.dipflow.internal.dsp.simd.ScalarButterflies.COS_72;
import static org.dipflow.internal.dsp.simd.ScalarButterflies.SIN_144;
import static org.dipflow.internal.dsp.simd.ScalarButterflies.SIN_60;
import static org.dipflow.internal.dsp.simd.ScalarButterflies.SIN_72;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Butterflies} on the widest vectors of the machine.
 *
 * <p>The time that C2 takes to compile a kernel grows with its vector operations, and until then
 * the kernel crawls. So the radices are built from shared small loops, at the price of more passes
 * through the cache.
 */
final class VectorButterflies implements Butterflies {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > ROW
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  /** Returns the interface, so that verifying the caller does not load this class. */
  static Butterflies create() {
    return new VectorButterflies();
  }

  // Each loop is called from one place only, so that C2 inlines it once.
  @Override
  public void butterfly(int radix, float[] re, float[] im, int from, int span) {
    for (int part = 0; part < 2; part++) {
      fold(radix, part == 0 ? re : im, from, span);
    }
    for (int h = 1; 2 * h < radix; h++) {
      cross(re, im, from + h * span, from + (radix - h) * span, span);
    }
  }

  /** Leaves Σ x(q)·cos(2πhq/radix) in part h, and Σ x(q)·sin(2πhq/radix) in part radix − h. */
  private static void fold(int radix, float[] x, int from, int span) {
    switch (radix) {
      case 2 -> fold2(x, from, span);
      case 3 -> fold3(x, from, span);
      case 4 -> fold4(x, from, span);
      default -> fold5(x, from, span);
    }
  }

  private static void fold2(float[] x, int from, int span) {
    for (int at = from; at < from + span; at += LANES) {
      FloatVector a = fromArray(FLOATS, x, at);
      FloatVector b = fromArray(FLOATS, x, at + span);
      a.add(b).intoArray(x, at);
      a.sub(b).intoArray(x, at + span);
    }
  }

  private static void fold3(float[] x, int from, int span) {
    for (int at = from; at < from + span; at += LANES) {
      FloatVector a = fromArray(FLOATS, x, at);
      FloatVector b = fromArray(FLOATS, x, at + span);
      FloatVector c = fromArray(FLOATS, x, at + 2 * span);
      FloatVector sum = b.add(c);
      a.add(sum).intoArray(x, at);
      a.sub(sum.mul(0.5f)).intoArray(x, at + span);
      b.sub(c).mul(SIN_60).intoArray(x, at + 2 * span);
    }
  }

  private static void fold4(float[] x, int from, int span) {
    for (int at = from; at < from + span; at += LANES) {
      FloatVector a = fromArray(FLOATS, x, at);
      FloatVector b = fromArray(FLOATS, x, at + span);
      FloatVector c = fromArray(FLOATS, x, at + 2 * span);
      FloatVector d = fromArray(FLOATS, x, at + 3 * span);
      FloatVector ac = a.add(c);
      FloatVector bd = b.add(d);
      ac.add(bd).intoArray(x, at);
      a.sub(c).intoArray(x, at + span);
      ac.sub(bd).intoArray(x, at + 2 * span);
      b.sub(d).intoArray(x, at + 3 * span);
    }
  }

  private static void fold5(float[] x, int from, int span) {
    for (int at = from; at < from + span; at += LANES) {
      FloatVector a = fromArray(FLOATS, x, at);
      FloatVector b = fromArray(FLOATS, x, at + span);
      FloatVector c = fromArray(FLOATS, x, at + 2 * span);
      FloatVector d = fromArray(FLOATS, x, at + 3 * span);
      FloatVector e = fromArray(FLOATS, x, at + 4 * span);
      FloatVector outerSum = b.add(e);
      FloatVector outerOdd = b.sub(e);
      FloatVector innerSum = c.add(d);
      FloatVector innerOdd = c.sub(d);
      a.add(outerSum).add(innerSum).intoArray(x, at);
      a.add(outerSum.mul(COS_72)).add(innerSum.mul(COS_144)).intoArray(x, at + span);
      a.add(outerSum.mul(COS_144)).add(innerSum.mul(COS_72)).intoArray(x, at + 2 * span);
      outerOdd.mul(SIN_144).sub(innerOdd.mul(SIN_72)).intoArray(x, at + 3 * span);
      outerOdd.mul(SIN_72).add(innerOdd.mul(SIN_144)).intoArray(x, at + 4 * span);
    }
  }

  /**
   * Turns cosine sums c at {@code low} and sine sums s at {@code high} into c − i·s and c + i·s.
   */
  private static void cross(float[] re, float[] im, int low, int high, int span) {
    for (int j = 0; j < span; j += LANES) {
      FloatVector evenRe = fromArray(FLOATS, re, low + j);
      FloatVector evenIm = fromArray(FLOATS, im, low + j);
      FloatVector oddRe = fromArray(FLOATS, re, high + j);
      FloatVector oddIm = fromArray(FLOATS, im, high + j);
      evenRe.add(oddIm).intoArray(re, low + j);
      evenIm.sub(oddRe).intoArray(im, low + j);
      evenRe.sub(oddIm).intoArray(re, high + j);
      evenIm.add(oddRe).intoArray(im, high + j);
    }
  }

  @Override
  public void rotate(float[] re, float[] im, int from, float cos, float sin) {
    FloatVector c = FloatVector.broadcast(FLOATS, cos);
    FloatVector s = FloatVector.broadcast(FLOATS, sin);
    for (int a = from; a < from + ROW; a += LANES) {
      FloatVector x = fromArray(FLOATS, re, a);
      FloatVector y = fromArray(FLOATS, im, a);
      x.mul(c).sub(y.mul(s)).intoArray(re, a);
      x.mul(s).add(y.mul(c)).intoArray(im, a);
    }
  }
}
