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

  @Override
  public void radix2(float[] part, int from, int span) {
    for (int a = from; a < from + span; a += LANES) {
      FloatVector x = fromArray(FLOATS, part, a);
      FloatVector y = fromArray(FLOATS, part, a + span);
      x.add(y).intoArray(part, a);
      x.sub(y).intoArray(part, a + span);
    }
  }

  @Override
  public void radix3(float[] re, float[] im, int from, int span) {
    fold3(re, from, span);
    fold3(im, from, span);
    cross(re, im, from + span, from + 2 * span, span);
  }

  @Override
  public void radix4(float[] re, float[] im, int from, int span) {
    fold4(re, from, span);
    fold4(im, from, span);
    cross(re, im, from + span, from + 3 * span, span);
  }

  @Override
  public void radix5(float[] re, float[] im, int from, int span) {
    fold5(re, from, span);
    fold5(im, from, span);
    cross(re, im, from + span, from + 4 * span, span);
    cross(re, im, from + 2 * span, from + 3 * span, span);
  }

  // A fold of radix r leaves Σ x(q)·cos(2πhq/r) in part h and Σ x(q)·sin(2πhq/r) in part r − h.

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
