package org.dipflow.internal.dsp.simd;

/** The twin of {@link VectorButterflies}. */
final class ScalarButterflies implements Butterflies {
  static final float SIN_60 = (float) Math.sin(Math.PI / 3);
  static final float SIN_72 = (float) Math.sin(0.4 * Math.PI);
  static final float SIN_144 = (float) Math.sin(0.8 * Math.PI);
  static final float COS_72 = (float) Math.cos(0.4 * Math.PI);
  static final float COS_144 = (float) Math.cos(0.8 * Math.PI);

  @Override
  public void butterflies(Pass pass, float[] re, float[] im, float[] toRe, float[] toIm) {
    for (int group = 0; group * pass.run() < pass.span(); group++) {
      switch (pass.radix()) {
        case 2 -> radix2(pass, group, re, im, toRe, toIm);
        case 3 -> radix3(pass, group, re, im, toRe, toIm);
        case 4 -> radix4(pass, group, re, im, toRe, toIm);
        default -> radix5(pass, group, re, im, toRe, toIm);
      }
    }
  }

  private static void radix2(
      Pass pass, int group, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    int span = pass.span();
    float[] turns = pass.turns();
    float bCos = turns[2 * group];
    float bSin = turns[2 * group + 1];
    int skipped = group * run;
    for (int to = group * run; to < (group + 1) * run; to++) {
      int at = skipped + to;
      float bRe = re[at + run];
      float bIm = im[at + run];
      if (group > 0) {
        float x = bRe * bCos - bIm * bSin;
        bIm = bRe * bSin + bIm * bCos;
        bRe = x;
      }
      float aRe = re[at];
      float aIm = im[at];
      toRe[to] = aRe + bRe;
      toIm[to] = aIm + bIm;
      toRe[to + span] = aRe - bRe;
      toIm[to + span] = aIm - bIm;
    }
  }

  private static void radix3(
      Pass pass, int group, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    int span = pass.span();
    float[] turns = pass.turns();
    float bCos = turns[4 * group];
    float bSin = turns[4 * group + 1];
    float cCos = turns[4 * group + 2];
    float cSin = turns[4 * group + 3];
    int skipped = 2 * group * run;
    for (int to = group * run; to < (group + 1) * run; to++) {
      int at = skipped + to;
      float bRe = re[at + run];
      float bIm = im[at + run];
      float cRe = re[at + 2 * run];
      float cIm = im[at + 2 * run];
      if (group > 0) {
        float x = bRe * bCos - bIm * bSin;
        bIm = bRe * bSin + bIm * bCos;
        bRe = x;
        x = cRe * cCos - cIm * cSin;
        cIm = cRe * cSin + cIm * cCos;
        cRe = x;
      }
      float aRe = re[at];
      float aIm = im[at];
      toRe[to] = aRe + (bRe + cRe);
      toIm[to] = aIm + (bIm + cIm);
      store(
          toRe,
          toIm,
          to + span,
          to + 2 * span,
          aRe - (bRe + cRe) * 0.5f,
          aIm - (bIm + cIm) * 0.5f,
          (bRe - cRe) * SIN_60,
          (bIm - cIm) * SIN_60);
    }
  }

  private static void radix4(
      Pass pass, int group, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    int span = pass.span();
    float[] turns = pass.turns();
    float bCos = turns[6 * group];
    float bSin = turns[6 * group + 1];
    float cCos = turns[6 * group + 2];
    float cSin = turns[6 * group + 3];
    float dCos = turns[6 * group + 4];
    float dSin = turns[6 * group + 5];
    int skipped = 3 * group * run;
    for (int to = group * run; to < (group + 1) * run; to++) {
      int at = skipped + to;
      float bRe = re[at + run];
      float bIm = im[at + run];
      float cRe = re[at + 2 * run];
      float cIm = im[at + 2 * run];
      float dRe = re[at + 3 * run];
      float dIm = im[at + 3 * run];
      if (group > 0) {
        float x = bRe * bCos - bIm * bSin;
        bIm = bRe * bSin + bIm * bCos;
        bRe = x;
        x = cRe * cCos - cIm * cSin;
        cIm = cRe * cSin + cIm * cCos;
        cRe = x;
        x = dRe * dCos - dIm * dSin;
        dIm = dRe * dSin + dIm * dCos;
        dRe = x;
      }
      float aRe = re[at];
      float aIm = im[at];
      toRe[to] = (aRe + cRe) + (bRe + dRe);
      toIm[to] = (aIm + cIm) + (bIm + dIm);
      toRe[to + 2 * span] = (aRe + cRe) - (bRe + dRe);
      toIm[to + 2 * span] = (aIm + cIm) - (bIm + dIm);
      store(toRe, toIm, to + span, to + 3 * span, aRe - cRe, aIm - cIm, bRe - dRe, bIm - dIm);
    }
  }

  private static void radix5(
      Pass pass, int group, float[] re, float[] im, float[] toRe, float[] toIm) {
    int run = pass.run();
    int span = pass.span();
    float[] turns = pass.turns();
    float bCos = turns[8 * group];
    float bSin = turns[8 * group + 1];
    float cCos = turns[8 * group + 2];
    float cSin = turns[8 * group + 3];
    float dCos = turns[8 * group + 4];
    float dSin = turns[8 * group + 5];
    float eCos = turns[8 * group + 6];
    float eSin = turns[8 * group + 7];
    int skipped = 4 * group * run;
    for (int to = group * run; to < (group + 1) * run; to++) {
      int at = skipped + to;
      float bRe = re[at + run];
      float bIm = im[at + run];
      float cRe = re[at + 2 * run];
      float cIm = im[at + 2 * run];
      float dRe = re[at + 3 * run];
      float dIm = im[at + 3 * run];
      float eRe = re[at + 4 * run];
      float eIm = im[at + 4 * run];
      if (group > 0) {
        float x = bRe * bCos - bIm * bSin;
        bIm = bRe * bSin + bIm * bCos;
        bRe = x;
        x = cRe * cCos - cIm * cSin;
        cIm = cRe * cSin + cIm * cCos;
        cRe = x;
        x = dRe * dCos - dIm * dSin;
        dIm = dRe * dSin + dIm * dCos;
        dRe = x;
        x = eRe * eCos - eIm * eSin;
        eIm = eRe * eSin + eIm * eCos;
        eRe = x;
      }
      float aRe = re[at];
      float aIm = im[at];
      toRe[to] = aRe + (bRe + eRe) + (cRe + dRe);
      toIm[to] = aIm + (bIm + eIm) + (cIm + dIm);
      store(
          toRe,
          toIm,
          to + span,
          to + 4 * span,
          aRe + (bRe + eRe) * COS_72 + (cRe + dRe) * COS_144,
          aIm + (bIm + eIm) * COS_72 + (cIm + dIm) * COS_144,
          (bRe - eRe) * SIN_72 + (cRe - dRe) * SIN_144,
          (bIm - eIm) * SIN_72 + (cIm - dIm) * SIN_144);
      store(
          toRe,
          toIm,
          to + 2 * span,
          to + 3 * span,
          aRe + (bRe + eRe) * COS_144 + (cRe + dRe) * COS_72,
          aIm + (bIm + eIm) * COS_144 + (cIm + dIm) * COS_72,
          (bRe - eRe) * SIN_144 - (cRe - dRe) * SIN_72,
          (bIm - eIm) * SIN_144 - (cIm - dIm) * SIN_72);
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
