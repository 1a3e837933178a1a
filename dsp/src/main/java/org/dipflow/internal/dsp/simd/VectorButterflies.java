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
 * <p>Each kernel is one flat loop that skips from group to group. The compiler does not unroll such
 * a loop, so it is done with it sooner, and short groups cost no more than long ones.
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
  public void butterflies(int radix, float[] re, float[] im, int from, int to, int span) {
    switch (radix) {
      case 2 -> radix2(re, im, from, to, span);
      case 3 -> radix3(re, im, from, to, span);
      case 4 -> radix4(re, im, from, to, span);
      default -> radix5(re, im, from, to, span);
    }
  }

  private static void radix2(float[] re, float[] im, int from, int to, int span) {
    for (int at = from, end = from + span; at < to; ) {
      FloatVector aRe = fromArray(FLOATS, re, at);
      FloatVector bRe = fromArray(FLOATS, re, at + span);
      aRe.add(bRe).intoArray(re, at);
      aRe.sub(bRe).intoArray(re, at + span);
      FloatVector aIm = fromArray(FLOATS, im, at);
      FloatVector bIm = fromArray(FLOATS, im, at + span);
      aIm.add(bIm).intoArray(im, at);
      aIm.sub(bIm).intoArray(im, at + span);
      at += LANES;
      if (at == end) {
        at += span;
        end = at + span;
      }
    }
  }

  private static void radix3(float[] re, float[] im, int from, int to, int span) {
    FloatVector half = FloatVector.broadcast(FLOATS, 0.5f);
    FloatVector sin60 = FloatVector.broadcast(FLOATS, SIN_60);
    for (int at = from, end = from + span; at < to; ) {
      FloatVector aRe = fromArray(FLOATS, re, at);
      FloatVector bRe = fromArray(FLOATS, re, at + span);
      FloatVector cRe = fromArray(FLOATS, re, at + 2 * span);
      FloatVector sumRe = bRe.add(cRe);
      FloatVector evenRe = aRe.sub(sumRe.mul(half));
      FloatVector oddRe = bRe.sub(cRe).mul(sin60);
      aRe.add(sumRe).intoArray(re, at);
      FloatVector aIm = fromArray(FLOATS, im, at);
      FloatVector bIm = fromArray(FLOATS, im, at + span);
      FloatVector cIm = fromArray(FLOATS, im, at + 2 * span);
      FloatVector sumIm = bIm.add(cIm);
      FloatVector evenIm = aIm.sub(sumIm.mul(half));
      FloatVector oddIm = bIm.sub(cIm).mul(sin60);
      aIm.add(sumIm).intoArray(im, at);
      evenRe.add(oddIm).intoArray(re, at + span);
      evenIm.sub(oddRe).intoArray(im, at + span);
      evenRe.sub(oddIm).intoArray(re, at + 2 * span);
      evenIm.add(oddRe).intoArray(im, at + 2 * span);
      at += LANES;
      if (at == end) {
        at += 2 * span;
        end = at + span;
      }
    }
  }

  private static void radix4(float[] re, float[] im, int from, int to, int span) {
    for (int at = from, end = from + span; at < to; ) {
      FloatVector aRe = fromArray(FLOATS, re, at);
      FloatVector bRe = fromArray(FLOATS, re, at + span);
      FloatVector cRe = fromArray(FLOATS, re, at + 2 * span);
      FloatVector dRe = fromArray(FLOATS, re, at + 3 * span);
      FloatVector acRe = aRe.add(cRe);
      FloatVector bdRe = bRe.add(dRe);
      FloatVector evenRe = aRe.sub(cRe);
      FloatVector oddRe = bRe.sub(dRe);
      acRe.add(bdRe).intoArray(re, at);
      acRe.sub(bdRe).intoArray(re, at + 2 * span);
      FloatVector aIm = fromArray(FLOATS, im, at);
      FloatVector bIm = fromArray(FLOATS, im, at + span);
      FloatVector cIm = fromArray(FLOATS, im, at + 2 * span);
      FloatVector dIm = fromArray(FLOATS, im, at + 3 * span);
      FloatVector acIm = aIm.add(cIm);
      FloatVector bdIm = bIm.add(dIm);
      FloatVector evenIm = aIm.sub(cIm);
      FloatVector oddIm = bIm.sub(dIm);
      acIm.add(bdIm).intoArray(im, at);
      acIm.sub(bdIm).intoArray(im, at + 2 * span);
      evenRe.add(oddIm).intoArray(re, at + span);
      evenIm.sub(oddRe).intoArray(im, at + span);
      evenRe.sub(oddIm).intoArray(re, at + 3 * span);
      evenIm.add(oddRe).intoArray(im, at + 3 * span);
      at += LANES;
      if (at == end) {
        at += 3 * span;
        end = at + span;
      }
    }
  }

  private static void radix5(float[] re, float[] im, int from, int to, int span) {
    FloatVector cos72 = FloatVector.broadcast(FLOATS, COS_72);
    FloatVector cos144 = FloatVector.broadcast(FLOATS, COS_144);
    FloatVector sin72 = FloatVector.broadcast(FLOATS, SIN_72);
    FloatVector sin144 = FloatVector.broadcast(FLOATS, SIN_144);
    for (int at = from, end = from + span; at < to; ) {
      FloatVector aRe = fromArray(FLOATS, re, at);
      FloatVector bRe = fromArray(FLOATS, re, at + span);
      FloatVector cRe = fromArray(FLOATS, re, at + 2 * span);
      FloatVector dRe = fromArray(FLOATS, re, at + 3 * span);
      FloatVector eRe = fromArray(FLOATS, re, at + 4 * span);
      FloatVector outerSumRe = bRe.add(eRe);
      FloatVector outerOddRe = bRe.sub(eRe);
      FloatVector innerSumRe = cRe.add(dRe);
      FloatVector innerOddRe = cRe.sub(dRe);
      aRe.add(outerSumRe).add(innerSumRe).intoArray(re, at);
      FloatVector even1Re = aRe.add(outerSumRe.mul(cos72)).add(innerSumRe.mul(cos144));
      FloatVector even2Re = aRe.add(outerSumRe.mul(cos144)).add(innerSumRe.mul(cos72));
      FloatVector odd1Re = outerOddRe.mul(sin72).add(innerOddRe.mul(sin144));
      FloatVector odd2Re = outerOddRe.mul(sin144).sub(innerOddRe.mul(sin72));
      FloatVector aIm = fromArray(FLOATS, im, at);
      FloatVector bIm = fromArray(FLOATS, im, at + span);
      FloatVector cIm = fromArray(FLOATS, im, at + 2 * span);
      FloatVector dIm = fromArray(FLOATS, im, at + 3 * span);
      FloatVector eIm = fromArray(FLOATS, im, at + 4 * span);
      FloatVector outerSumIm = bIm.add(eIm);
      FloatVector outerOddIm = bIm.sub(eIm);
      FloatVector innerSumIm = cIm.add(dIm);
      FloatVector innerOddIm = cIm.sub(dIm);
      aIm.add(outerSumIm).add(innerSumIm).intoArray(im, at);
      FloatVector even1Im = aIm.add(outerSumIm.mul(cos72)).add(innerSumIm.mul(cos144));
      FloatVector even2Im = aIm.add(outerSumIm.mul(cos144)).add(innerSumIm.mul(cos72));
      FloatVector odd1Im = outerOddIm.mul(sin72).add(innerOddIm.mul(sin144));
      FloatVector odd2Im = outerOddIm.mul(sin144).sub(innerOddIm.mul(sin72));
      even1Re.add(odd1Im).intoArray(re, at + span);
      even1Im.sub(odd1Re).intoArray(im, at + span);
      even1Re.sub(odd1Im).intoArray(re, at + 4 * span);
      even1Im.add(odd1Re).intoArray(im, at + 4 * span);
      even2Re.add(odd2Im).intoArray(re, at + 2 * span);
      even2Im.sub(odd2Re).intoArray(im, at + 2 * span);
      even2Re.sub(odd2Im).intoArray(re, at + 3 * span);
      even2Im.add(odd2Re).intoArray(im, at + 3 * span);
      at += LANES;
      if (at == end) {
        at += 4 * span;
        end = at + span;
      }
    }
  }

  @Override
  public void rotate(
      float[] re, float[] im, int from, int to, int run, int step, float cos, float sin) {
    FloatVector c = FloatVector.broadcast(FLOATS, cos);
    FloatVector s = FloatVector.broadcast(FLOATS, sin);
    for (int at = from, end = from + run; at < to; ) {
      FloatVector x = fromArray(FLOATS, re, at);
      FloatVector y = fromArray(FLOATS, im, at);
      x.mul(c).sub(y.mul(s)).intoArray(re, at);
      x.mul(s).add(y.mul(c)).intoArray(im, at);
      at += LANES;
      if (at == end) {
        at += step - run;
        end = at + run;
      }
    }
  }

  @Override
  public void multiplyRows(
      int count, Rows from, float[] rowCos, float[] rowSin, float[] cos, float[] sin, Rows to) {
    float[] fromRe = from.re();
    float[] fromIm = from.im();
    int[] sources = from.starts();
    float[] toRe = to.re();
    float[] toIm = to.im();
    int[] targets = to.starts();
    for (int row = 0, j = 0; row < count; ) {
      FloatVector rowC = FloatVector.broadcast(FLOATS, rowCos[row]);
      FloatVector rowS = FloatVector.broadcast(FLOATS, rowSin[row]);
      FloatVector ownC = fromArray(FLOATS, cos, row * ROW + j);
      FloatVector ownS = fromArray(FLOATS, sin, row * ROW + j);
      FloatVector c = ownC.mul(rowC).sub(ownS.mul(rowS));
      FloatVector s = ownC.mul(rowS).add(ownS.mul(rowC));
      FloatVector x = fromArray(FLOATS, fromRe, sources[row] + j);
      FloatVector y = fromArray(FLOATS, fromIm, sources[row] + j);
      x.mul(c).sub(y.mul(s)).intoArray(toRe, targets[row] + j);
      x.mul(s).add(y.mul(c)).intoArray(toIm, targets[row] + j);
      j += LANES;
      if (j == ROW) {
        j = 0;
        row++;
      }
    }
  }

  @Override
  public void sumAndDifference(
      float scale,
      float[] x,
      int xAt,
      float[] y,
      int yAt,
      float[] sum,
      int sumAt,
      float[] difference,
      int differenceAt) {
    FloatVector factor = FloatVector.broadcast(FLOATS, scale);
    for (int j = 0; j < ROW; j += LANES) {
      FloatVector a = fromArray(FLOATS, x, xAt + j);
      FloatVector b = fromArray(FLOATS, y, yAt + j);
      a.add(b).mul(factor).intoArray(sum, sumAt + j);
      a.sub(b).mul(factor).intoArray(difference, differenceAt + j);
    }
  }
}
