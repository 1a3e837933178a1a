package org.dipflow.internal.dsp.simd;

import static jdk.incubator.vector.FloatVector.broadcast;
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
  public void butterflies(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm) {
    switch (pass.radix()) {
      case 2 -> radix2(pass, re, im, toRe, toIm);
      case 3 -> radix3(pass, re, im, toRe, toIm);
      case 4 -> radix4(pass, re, im, toRe, toIm);
      default -> radix5(pass, re, im, toRe, toIm);
    }
  }

  private static void radix2(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    int span = pass.span();
    float[] turns = pass.turns();
    for (int at = 0, to = 0, end = run, turn = 0; to < span; ) {
      FloatVector bRe = fromArray(FLOATS, re, at + run);
      FloatVector bIm = fromArray(FLOATS, im, at + run);
      if (turn > 0) {
        FloatVector cos = broadcast(FLOATS, turns[turn]);
        FloatVector sin = broadcast(FLOATS, turns[turn + 1]);
        FloatVector x = bRe.mul(cos).sub(bIm.mul(sin));
        bIm = bRe.mul(sin).add(bIm.mul(cos));
        bRe = x;
      }
      FloatVector aRe = fromArray(FLOATS, re, at);
      FloatVector aIm = fromArray(FLOATS, im, at);

      aRe.add(bRe).intoArray(toRe, to);
      aIm.add(bIm).intoArray(toIm, to);
      aRe.sub(bRe).intoArray(toRe, to + span);
      aIm.sub(bIm).intoArray(toIm, to + span);

      at += LANES;
      to += LANES;
      if (to == end) {
        at += run;
        end += run;
        turn += 2;
      }
    }
  }

  private static void radix3(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    int span = pass.span();
    float[] turns = pass.turns();
    FloatVector half = broadcast(FLOATS, 0.5f);
    FloatVector sin60 = broadcast(FLOATS, SIN_60);
    for (int at = 0, to = 0, end = run, turn = 0; to < span; ) {
      FloatVector bRe = fromArray(FLOATS, re, at + run);
      FloatVector bIm = fromArray(FLOATS, im, at + run);
      FloatVector cRe = fromArray(FLOATS, re, at + 2 * run);
      FloatVector cIm = fromArray(FLOATS, im, at + 2 * run);
      if (turn > 0) {
        FloatVector cos = broadcast(FLOATS, turns[turn]);
        FloatVector sin = broadcast(FLOATS, turns[turn + 1]);
        FloatVector x = bRe.mul(cos).sub(bIm.mul(sin));
        bIm = bRe.mul(sin).add(bIm.mul(cos));
        bRe = x;
        cos = broadcast(FLOATS, turns[turn + 2]);
        sin = broadcast(FLOATS, turns[turn + 3]);
        x = cRe.mul(cos).sub(cIm.mul(sin));
        cIm = cRe.mul(sin).add(cIm.mul(cos));
        cRe = x;
      }
      FloatVector aRe = fromArray(FLOATS, re, at);
      FloatVector aIm = fromArray(FLOATS, im, at);

      FloatVector sumRe = bRe.add(cRe);
      FloatVector evenRe = aRe.sub(sumRe.mul(half));
      FloatVector oddRe = bRe.sub(cRe).mul(sin60);
      FloatVector sumIm = bIm.add(cIm);
      FloatVector evenIm = aIm.sub(sumIm.mul(half));
      FloatVector oddIm = bIm.sub(cIm).mul(sin60);
      aRe.add(sumRe).intoArray(toRe, to);
      aIm.add(sumIm).intoArray(toIm, to);
      evenRe.add(oddIm).intoArray(toRe, to + span);
      evenIm.sub(oddRe).intoArray(toIm, to + span);
      evenRe.sub(oddIm).intoArray(toRe, to + 2 * span);
      evenIm.add(oddRe).intoArray(toIm, to + 2 * span);

      at += LANES;
      to += LANES;
      if (to == end) {
        at += 2 * run;
        end += run;
        turn += 4;
      }
    }
  }

  private static void radix4(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    int span = pass.span();
    float[] turns = pass.turns();
    for (int at = 0, to = 0, end = run, turn = 0; to < span; ) {
      FloatVector bRe = fromArray(FLOATS, re, at + run);
      FloatVector bIm = fromArray(FLOATS, im, at + run);
      FloatVector cRe = fromArray(FLOATS, re, at + 2 * run);
      FloatVector cIm = fromArray(FLOATS, im, at + 2 * run);
      FloatVector dRe = fromArray(FLOATS, re, at + 3 * run);
      FloatVector dIm = fromArray(FLOATS, im, at + 3 * run);
      if (turn > 0) {
        FloatVector cos = broadcast(FLOATS, turns[turn]);
        FloatVector sin = broadcast(FLOATS, turns[turn + 1]);
        FloatVector x = bRe.mul(cos).sub(bIm.mul(sin));
        bIm = bRe.mul(sin).add(bIm.mul(cos));
        bRe = x;
        cos = broadcast(FLOATS, turns[turn + 2]);
        sin = broadcast(FLOATS, turns[turn + 3]);
        x = cRe.mul(cos).sub(cIm.mul(sin));
        cIm = cRe.mul(sin).add(cIm.mul(cos));
        cRe = x;
        cos = broadcast(FLOATS, turns[turn + 4]);
        sin = broadcast(FLOATS, turns[turn + 5]);
        x = dRe.mul(cos).sub(dIm.mul(sin));
        dIm = dRe.mul(sin).add(dIm.mul(cos));
        dRe = x;
      }
      FloatVector aRe = fromArray(FLOATS, re, at);
      FloatVector aIm = fromArray(FLOATS, im, at);

      FloatVector acRe = aRe.add(cRe);
      FloatVector bdRe = bRe.add(dRe);
      FloatVector evenRe = aRe.sub(cRe);
      FloatVector oddRe = bRe.sub(dRe);
      FloatVector acIm = aIm.add(cIm);
      FloatVector bdIm = bIm.add(dIm);
      FloatVector evenIm = aIm.sub(cIm);
      FloatVector oddIm = bIm.sub(dIm);
      acRe.add(bdRe).intoArray(toRe, to);
      acIm.add(bdIm).intoArray(toIm, to);
      acRe.sub(bdRe).intoArray(toRe, to + 2 * span);
      acIm.sub(bdIm).intoArray(toIm, to + 2 * span);
      evenRe.add(oddIm).intoArray(toRe, to + span);
      evenIm.sub(oddRe).intoArray(toIm, to + span);
      evenRe.sub(oddIm).intoArray(toRe, to + 3 * span);
      evenIm.add(oddRe).intoArray(toIm, to + 3 * span);

      at += LANES;
      to += LANES;
      if (to == end) {
        at += 3 * run;
        end += run;
        turn += 6;
      }
    }
  }

  private static void radix5(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    int span = pass.span();
    float[] turns = pass.turns();
    FloatVector cos72 = broadcast(FLOATS, COS_72);
    FloatVector cos144 = broadcast(FLOATS, COS_144);
    FloatVector sin72 = broadcast(FLOATS, SIN_72);
    FloatVector sin144 = broadcast(FLOATS, SIN_144);
    for (int at = 0, to = 0, end = run, turn = 0; to < span; ) {
      FloatVector bRe = fromArray(FLOATS, re, at + run);
      FloatVector bIm = fromArray(FLOATS, im, at + run);
      FloatVector cRe = fromArray(FLOATS, re, at + 2 * run);
      FloatVector cIm = fromArray(FLOATS, im, at + 2 * run);
      FloatVector dRe = fromArray(FLOATS, re, at + 3 * run);
      FloatVector dIm = fromArray(FLOATS, im, at + 3 * run);
      FloatVector eRe = fromArray(FLOATS, re, at + 4 * run);
      FloatVector eIm = fromArray(FLOATS, im, at + 4 * run);
      if (turn > 0) {
        FloatVector cos = broadcast(FLOATS, turns[turn]);
        FloatVector sin = broadcast(FLOATS, turns[turn + 1]);
        FloatVector x = bRe.mul(cos).sub(bIm.mul(sin));
        bIm = bRe.mul(sin).add(bIm.mul(cos));
        bRe = x;
        cos = broadcast(FLOATS, turns[turn + 2]);
        sin = broadcast(FLOATS, turns[turn + 3]);
        x = cRe.mul(cos).sub(cIm.mul(sin));
        cIm = cRe.mul(sin).add(cIm.mul(cos));
        cRe = x;
        cos = broadcast(FLOATS, turns[turn + 4]);
        sin = broadcast(FLOATS, turns[turn + 5]);
        x = dRe.mul(cos).sub(dIm.mul(sin));
        dIm = dRe.mul(sin).add(dIm.mul(cos));
        dRe = x;
        cos = broadcast(FLOATS, turns[turn + 6]);
        sin = broadcast(FLOATS, turns[turn + 7]);
        x = eRe.mul(cos).sub(eIm.mul(sin));
        eIm = eRe.mul(sin).add(eIm.mul(cos));
        eRe = x;
      }
      FloatVector aRe = fromArray(FLOATS, re, at);
      FloatVector aIm = fromArray(FLOATS, im, at);

      FloatVector outerSumRe = bRe.add(eRe);
      FloatVector outerOddRe = bRe.sub(eRe);
      FloatVector innerSumRe = cRe.add(dRe);
      FloatVector innerOddRe = cRe.sub(dRe);
      FloatVector outerSumIm = bIm.add(eIm);
      FloatVector outerOddIm = bIm.sub(eIm);
      FloatVector innerSumIm = cIm.add(dIm);
      FloatVector innerOddIm = cIm.sub(dIm);
      aRe.add(outerSumRe).add(innerSumRe).intoArray(toRe, to);
      aIm.add(outerSumIm).add(innerSumIm).intoArray(toIm, to);
      FloatVector even1Re = aRe.add(outerSumRe.mul(cos72)).add(innerSumRe.mul(cos144));
      FloatVector odd1Re = outerOddRe.mul(sin72).add(innerOddRe.mul(sin144));
      FloatVector even1Im = aIm.add(outerSumIm.mul(cos72)).add(innerSumIm.mul(cos144));
      FloatVector odd1Im = outerOddIm.mul(sin72).add(innerOddIm.mul(sin144));
      even1Re.add(odd1Im).intoArray(toRe, to + span);
      even1Im.sub(odd1Re).intoArray(toIm, to + span);
      even1Re.sub(odd1Im).intoArray(toRe, to + 4 * span);
      even1Im.add(odd1Re).intoArray(toIm, to + 4 * span);
      FloatVector even2Re = aRe.add(outerSumRe.mul(cos144)).add(innerSumRe.mul(cos72));
      FloatVector odd2Re = outerOddRe.mul(sin144).sub(innerOddRe.mul(sin72));
      FloatVector even2Im = aIm.add(outerSumIm.mul(cos144)).add(innerSumIm.mul(cos72));
      FloatVector odd2Im = outerOddIm.mul(sin144).sub(innerOddIm.mul(sin72));
      even2Re.add(odd2Im).intoArray(toRe, to + 2 * span);
      even2Im.sub(odd2Re).intoArray(toIm, to + 2 * span);
      even2Re.sub(odd2Im).intoArray(toRe, to + 3 * span);
      even2Im.add(odd2Re).intoArray(toIm, to + 3 * span);

      at += LANES;
      to += LANES;
      if (to == end) {
        at += 4 * run;
        end += run;
        turn += 8;
      }
    }
  }

  @Override
  public void separate(Pair pair, float[] re, float[] im, float[] toRe, float[] toIm) {
    FloatVector half = broadcast(FLOATS, 0.5f);
    int first = pair.first();
    int second = pair.second();
    for (int row = 0, j = 0; row < pair.bins(); ) {
      int up = row * ROW + j;
      int down = (pair.length() - row) * ROW + j;
      FloatVector upRe = fromArray(FLOATS, re, up);
      FloatVector upIm = fromArray(FLOATS, im, up);
      FloatVector downRe = fromArray(FLOATS, re, down);
      FloatVector downIm = fromArray(FLOATS, im, down);
      upRe.add(downRe).mul(half).intoArray(toRe, first + up);
      upIm.sub(downIm).mul(half).intoArray(toIm, first + up);
      upIm.add(downIm).mul(half).intoArray(toRe, second + up);
      downRe.sub(upRe).mul(half).intoArray(toIm, second + up);
      row += (j + LANES) / ROW;
      j = (j + LANES) % ROW;
    }
  }

  @Override
  public void combine(Pair pair, float scale, float[] re, float[] im, float[] toRe, float[] toIm) {
    FloatVector factor = broadcast(FLOATS, scale);
    int first = pair.first();
    int second = pair.second();
    for (int row = 0, j = 0; row < pair.bins(); ) {
      int up = row * ROW + j;
      int down = (pair.length() - row) * ROW + j;
      FloatVector aRe = fromArray(FLOATS, re, first + up);
      FloatVector aIm = fromArray(FLOATS, im, first + up);
      FloatVector bRe = fromArray(FLOATS, re, second + up);
      FloatVector bIm = fromArray(FLOATS, im, second + up);
      aRe.sub(bIm).mul(factor).intoArray(toRe, up);
      bRe.add(aIm).mul(factor).intoArray(toIm, up);
      aRe.add(bIm).mul(factor).intoArray(toRe, down);
      bRe.sub(aIm).mul(factor).intoArray(toIm, down);
      row += (j + LANES) / ROW;
      j = (j + LANES) % ROW;
    }
  }

  @Override
  public void multiply(int rows, float[] re, float[] im, float[] cos, float[] sin) {
    for (int row = 0, j = 0; row < rows; ) {
      int at = row * ROW + j;
      FloatVector c = fromArray(FLOATS, cos, at);
      FloatVector s = fromArray(FLOATS, sin, at);
      FloatVector x = fromArray(FLOATS, re, at);
      FloatVector y = fromArray(FLOATS, im, at);
      x.mul(c).sub(y.mul(s)).intoArray(re, at);
      x.mul(s).add(y.mul(c)).intoArray(im, at);
      row += (j + LANES) / ROW;
      j = (j + LANES) % ROW;
    }
  }

  @Override
  public void multiply(Factors factors, float[] re, float[] im, float[] toRe, float[] toIm) {
    float[] rowCos = factors.rowCos();
    float[] rowSin = factors.rowSin();
    float[] cos = factors.cos();
    float[] sin = factors.sin();
    for (int row = 0, j = 0; row < rowCos.length; ) {
      int at = row * ROW + j;
      FloatVector rowC = broadcast(FLOATS, rowCos[row]);
      FloatVector rowS = broadcast(FLOATS, rowSin[row]);
      FloatVector ownC = fromArray(FLOATS, cos, at);
      FloatVector ownS = fromArray(FLOATS, sin, at);
      FloatVector c = ownC.mul(rowC).sub(ownS.mul(rowS));
      FloatVector s = ownC.mul(rowS).add(ownS.mul(rowC));
      FloatVector x = fromArray(FLOATS, re, at);
      FloatVector y = fromArray(FLOATS, im, at);
      x.mul(c).sub(y.mul(s)).intoArray(toRe, at);
      x.mul(s).add(y.mul(c)).intoArray(toIm, at);
      row += (j + LANES) / ROW;
      j = (j + LANES) % ROW;
    }
  }

  @Override
  public void weigh(float[] re, float[] im, float[] weights, int[] starts) {
    for (int row = 0, j = 0; row < starts.length; ) {
      int at = row * ROW + j;
      FloatVector weight = fromArray(FLOATS, weights, starts[row] + j);
      fromArray(FLOATS, re, at).mul(weight).intoArray(re, at);
      fromArray(FLOATS, im, at).mul(weight).intoArray(im, at);
      row += (j + LANES) / ROW;
      j = (j + LANES) % ROW;
    }
  }
}
