package org.dipflow.internal.dsp;

/**
 * The kernel of every band-limited interpolation here:
 *
 * <pre>w(x) = sinc(x)·exp(β·(√(1 − (x/reach)²) − 1)),  |x| &lt; reach</pre>
 *
 * <p>The window is close to Kaiser's, and needs no Bessel function.
 *
 * @param reach half the length, in samples
 * @param beta a larger one is more exact, over a narrower band
 */
public record WindowedSinc(int reach, double beta) {
  /** The weight of a sample at a distance x, in samples. */
  public double at(double x) {
    if (x == Math.rint(x) || Math.abs(x) >= reach) {
      return x == 0 ? 1 : 0;
    }
    double window = StrictMath.exp(beta * (Math.sqrt(1 - x * x / (reach * reach)) - 1));
    return window * StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }

  /**
   * The 2·reach weights, with a sum of 1, that read a trace at i + fraction from its samples i + 1
   * − reach and on.
   */
  public double[] weights(double fraction) {
    double[] weights = new double[2 * reach];
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = at(fraction - (k + 1 - reach));
      sum += weights[k];
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] /= sum;
    }
    return weights;
  }
}
