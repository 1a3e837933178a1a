package org.dipflow.internal.dsp.simd;

/** The twin of {@link VectorButterflies}. */
final class ScalarButterflies implements Butterflies {
  static final float SIN_60 = (float) Math.sin(Math.PI / 3);
  static final float SIN_72 = (float) Math.sin(0.4 * Math.PI);
  static final float SIN_144 = (float) Math.sin(0.8 * Math.PI);
  static final float COS_72 = (float) Math.cos(0.4 * Math.PI);
  static final float COS_144 = (float) Math.cos(0.8 * Math.PI);

  @Override
  public void butterflies(int radix, float[] re, float[] im, int from, int to, int span) {
    for (int group = from; group < to; group += radix * span) {
      butterfly(radix, re, im, group, span);
    }
  }

  private static void butterfly(int radix, float[] re, float[] im, int from, int span) {
    switch (radix) {
      case 2 -> {
        radix2(re, from, span);
        radix2(im, from, span);
      }
      case 3 -> radix3(re, im, from, span);
      case 4 -> radix4(re, im, from, span);
      default -> radix5(re, im, from, span);
    }
  }

  private static void radix2(float[] part, int from, int span) {
    for (int a = from; a < from + span; a++) {
      float x = part[a];
      float y = part[a + span];
      part[a] = x + y;
      part[a + span] = x - y;
    }
  }

  private static void radix3(float[] re, float[] im, int from, int span) {
    for (int a = from; a < from + span; a++) {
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

  private static void radix4(float[] re, float[] im, int from, int span) {
    for (int a = from; a < from + span; a++) {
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

  private static void radix5(float[] re, float[] im, int from, int span) {
    fold5(re, from, span);
    fold5(im, from, span);
    for (int b = from + span; b < from + 2 * span; b++) {
      int c = b + span;
      int d = c + span;
      int e = d + span;
      store(re, im, b, e, re[b], im[b], re[e], im[e]);
      store(re, im, c, d, re[c], im[c], re[d], im[d]);
    }
  }

  /** Leaves the sum, the cosine sums of harmonics 1 and 2, and the sine sums of 2 and 1. */
  private static void fold5(float[] x, int from, int span) {
    for (int a = from; a < from + span; a++) {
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
  public void rotate(
      float[] re, float[] im, int from, int to, int run, int step, float cos, float sin) {
    for (int start = from; start < to; start += step) {
      for (int a = start; a < start + run; a++) {
        float x = re[a];
        float y = im[a];
        re[a] = x * cos - y * sin;
        im[a] = x * sin + y * cos;
      }
    }
  }

  @Override
  public void multiplyRows(
      int count, Rows from, float[] rowCos, float[] rowSin, float[] cos, float[] sin, Rows to) {
    for (int i = 0; i < count * ROW; i++) {
      int row = i / ROW;
      float c = cos[i] * rowCos[row] - sin[i] * rowSin[row];
      float s = cos[i] * rowSin[row] + sin[i] * rowCos[row];
      float x = from.re()[from.starts()[row] + i % ROW];
      float y = from.im()[from.starts()[row] + i % ROW];
      to.re()[to.starts()[row] + i % ROW] = x * c - y * s;
      to.im()[to.starts()[row] + i % ROW] = x * s + y * c;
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
    for (int j = 0; j < ROW; j++) {
      sum[sumAt + j] = (x[xAt + j] + y[yAt + j]) * scale;
      difference[differenceAt + j] = (x[xAt + j] - y[yAt + j]) * scale;
    }
  }
}
