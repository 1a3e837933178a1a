package org.dipflow.internal.dsp.simd;

/** The twin of {@link VectorButterflies}. */
final class ScalarButterflies implements Butterflies {
  static final float SIN_60 = (float) Math.sin(Math.PI / 3);
  static final float SIN_72 = (float) Math.sin(0.4 * Math.PI);
  static final float SIN_144 = (float) Math.sin(0.8 * Math.PI);
  static final float COS_72 = (float) Math.cos(0.4 * Math.PI);
  static final float COS_144 = (float) Math.cos(0.8 * Math.PI);

  /** Turns the inputs on their way to the outputs' places, and combines them there. */
  @Override
  public void butterflies(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm) {
    turn(pass, re, im, toRe, toIm);
    int span = pass.span();
    switch (pass.radix()) {
      case 2 -> {
        radix2(toRe, span);
        radix2(toIm, span);
      }
      case 3 -> radix3(toRe, toIm, span);
      case 4 -> radix4(toRe, toIm, span);
      default -> radix5(toRe, toIm, span);
    }
  }

  private static void turn(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    for (int to = 0, at = 0, turn = 0; to < pass.span(); to += run) {
      System.arraycopy(re, at, toRe, to, run);
      System.arraycopy(im, at, toIm, to, run);
      at += run;
      for (int p = 1; p < pass.radix(); p++, at += run, turn += 2) {
        float cos = pass.turns()[turn];
        float sin = pass.turns()[turn + 1];
        for (int j = 0, place = to + p * pass.span(); j < run; j++) {
          float x = re[at + j];
          float y = im[at + j];
          toRe[place + j] = x * cos - y * sin;
          toIm[place + j] = x * sin + y * cos;
        }
      }
    }
  }

  private static void radix2(float[] part, int span) {
    for (int a = 0; a < span; a++) {
      float x = part[a];
      float y = part[a + span];
      part[a] = x + y;
      part[a + span] = x - y;
    }
  }

  private static void radix3(float[] re, float[] im, int span) {
    for (int a = 0; a < span; a++) {
      int b = a + span;
      int c = b + span;
      float sumRe = re[b] + re[c];
      float sumIm = im[b] + im[c];
      float oddRe = (re[b] - re[c]) * SIN_60;
      float oddIm = (im[b] - im[c]) * SIN_60;
      float evenRe = re[a] - sumRe * 0.5f;
      float evenIm = im[a] - sumIm * 0.5f;
      re[a] += sumRe;
      im[a] += sumIm;
      store(re, im, b, c, evenRe, evenIm, oddRe, oddIm);
    }
  }

  private static void radix4(float[] re, float[] im, int span) {
    for (int a = 0; a < span; a++) {
      int b = a + span;
      int c = b + span;
      int d = c + span;
      float acRe = re[a] + re[c];
      float acIm = im[a] + im[c];
      float bdRe = re[b] + re[d];
      float bdIm = im[b] + im[d];
      store(re, im, b, d, re[a] - re[c], im[a] - im[c], re[b] - re[d], im[b] - im[d]);
      re[a] = acRe + bdRe;
      im[a] = acIm + bdIm;
      re[c] = acRe - bdRe;
      im[c] = acIm - bdIm;
    }
  }

  private static void radix5(float[] re, float[] im, int span) {
    fold5(re, span);
    fold5(im, span);
    for (int b = span; b < 2 * span; b++) {
      int c = b + span;
      int d = c + span;
      int e = d + span;
      store(re, im, b, e, re[b], im[b], re[e], im[e]);
      store(re, im, c, d, re[c], im[c], re[d], im[d]);
    }
  }

  /** Leaves the sum, the cosine sums of harmonics 1 and 2, and the sine sums of 2 and 1. */
  private static void fold5(float[] x, int span) {
    for (int a = 0; a < span; a++) {
      float first = x[a];
      float outerSum = x[a + span] + x[a + 4 * span];
      float outerOdd = x[a + span] - x[a + 4 * span];
      float innerSum = x[a + 2 * span] + x[a + 3 * span];
      float innerOdd = x[a + 2 * span] - x[a + 3 * span];
      x[a] = first + outerSum + innerSum;
      x[a + span] = first + outerSum * COS_72 + innerSum * COS_144;
      x[a + 2 * span] = first + outerSum * COS_144 + innerSum * COS_72;
      x[a + 3 * span] = outerOdd * SIN_144 - innerOdd * SIN_72;
      x[a + 4 * span] = outerOdd * SIN_72 + innerOdd * SIN_144;
    }
  }

  /** Stores even − i·odd at {@code low} and even + i·odd at {@code high}. */
  private static void store(
      float[] re,
      float[] im,
      int low,
      int high,
      float evenRe,
      float evenIm,
      float oddRe,
      float oddIm) {
    re[low] = evenRe + oddIm;
    im[low] = evenIm - oddRe;
    re[high] = evenRe - oddIm;
    im[high] = evenIm + oddRe;
  }

  @Override
  public void separate(Pair pair, float[] re, float[] im, float[] toRe, float[] toIm) {
    for (int up = 0; up < pair.bins() * ROW; up++) {
      int down = mirror(pair, up);
      toRe[pair.first() + up] = (re[up] + re[down]) * 0.5f;
      toIm[pair.first() + up] = (im[up] - im[down]) * 0.5f;
      toRe[pair.second() + up] = (im[up] + im[down]) * 0.5f;
      toIm[pair.second() + up] = (re[down] - re[up]) * 0.5f;
    }
  }

  @Override
  public void combine(Pair pair, float scale, float[] re, float[] im, float[] toRe, float[] toIm) {
    for (int up = 0; up < pair.bins() * ROW; up++) {
      int down = mirror(pair, up);
      int a = pair.first() + up;
      int b = pair.second() + up;
      toRe[up] = (re[a] - im[b]) * scale;
      toIm[up] = (re[b] + im[a]) * scale;
      toRe[down] = (re[a] + im[b]) * scale;
      toIm[down] = (re[b] - im[a]) * scale;
    }
  }

  /** The place of Z(−k) in the same lane as Z(k). */
  private static int mirror(Pair pair, int up) {
    return (pair.length() - up / ROW) * ROW + up % ROW;
  }

  @Override
  public void multiply(int rows, float[] re, float[] im, float[] cos, float[] sin) {
    for (int i = 0; i < rows * ROW; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * cos[i] - y * sin[i];
      im[i] = x * sin[i] + y * cos[i];
    }
  }

  @Override
  public void multiply(Factors factors, float[] re, float[] im, float[] toRe, float[] toIm) {
    float[] cos = factors.cos();
    float[] sin = factors.sin();
    for (int row = 0; row < factors.rowCos().length; row++) {
      float rowCos = factors.rowCos()[row];
      float rowSin = factors.rowSin()[row];
      for (int i = row * ROW; i < (row + 1) * ROW; i++) {
        float c = cos[i] * rowCos - sin[i] * rowSin;
        float s = cos[i] * rowSin + sin[i] * rowCos;
        float x = re[i];
        float y = im[i];
        toRe[i] = x * c - y * s;
        toIm[i] = x * s + y * c;
      }
    }
  }

  @Override
  public void weigh(float[] re, float[] im, float[] weights, int[] starts) {
    for (int i = 0; i < starts.length * ROW; i++) {
      float weight = weights[starts[i / ROW] + i % ROW];
      re[i] *= weight;
      im[i] *= weight;
    }
  }
}
