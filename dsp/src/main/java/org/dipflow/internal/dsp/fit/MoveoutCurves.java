package org.dipflow.internal.dsp.fit;

/**
 * Curves of arrival time over offset, t(h) = √(a + e·h + b·h²) + c, in seconds and metres. A
 * hyperbola has a = t0², b = 1/v² and c = 0, and e is 0 unless dip moves its apex off the source. A
 * straight line has a = e = 0, b = p² and c = τ.
 */
public record MoveoutCurves(double[] a, double[] b, double[] c, double[] e) {
  /** How many there are. */
  public int count() {
    return a.length;
  }

  /** Whether a curve is straight, as a hyperbola with its apex at time 0 is too. */
  public boolean isLine(int k) {
    return a[k] == 0;
  }

  /** When a curve reaches an offset. */
  public double time(int k, double offset) {
    return Math.sqrt(Math.max(0, a[k] + (b[k] * offset + e[k]) * offset)) + c[k];
  }

  /** Those at some indices. */
  public MoveoutCurves select(int[] indices) {
    return new MoveoutCurves(
        select(a, indices), select(b, indices), select(c, indices), select(e, indices));
  }

  private static double[] select(double[] all, int[] indices) {
    double[] some = new double[indices.length];
    for (int k = 0; k < some.length; k++) {
      some[k] = all[indices[k]];
    }
    return some;
  }
}
