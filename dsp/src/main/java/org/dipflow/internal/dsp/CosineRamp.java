package org.dipflow.internal.dsp;

/** Raised-cosine tapers. */
public final class CosineRamp {
  private CosineRamp() {}

  /** 0 up to {@code from}, 1 from {@code to}, and sin² between. Equal ends make a step. */
  public static double up(double x, double from, double to) {
    if (x >= to) {
      return 1;
    }
    return x <= from ? 0 : 0.5 - 0.5 * Math.cos(Math.PI * (x - from) / (to - from));
  }

  /** 1 up to {@code from}, 0 from {@code to}, and cos² between. Equal ends make a step. */
  public static double down(double x, double from, double to) {
    return up(-x, -to, -from);
  }
}
