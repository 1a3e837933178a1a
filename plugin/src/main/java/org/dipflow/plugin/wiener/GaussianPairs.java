package org.dipflow.plugin.wiener;

import java.util.Arrays;

/**
 * The sub-optimum filter: a sum over peaks of S(f) = α1·[exp(−α2·(f − α3)²) + exp(−α2·(f + α3)²)].
 * The parameters are α1, α2 and α3 of each peak in turn. Any unit of frequency serves, with time in
 * its reciprocal.
 */
public final class GaussianPairs implements CurveFit.Form {
  /** Past this exponent, a Gaussian is below 1e-13. */
  private static final double NEGLIGIBLE = 30;

  private static final int REGROUPINGS = 8;

  private final double narrowest;

  /** The form whose peaks have at least this standard deviation, such as half a frequency step. */
  public GaussianPairs(double narrowest) {
    this.narrowest = narrowest;
  }

  @Override
  public void evaluate(double[] alpha, double[] f, double[] values, double[][] derivatives) {
    Arrays.fill(values, 0);
    for (int p = 0; p < alpha.length; p += 3) {
      double height = alpha[p];
      double sharpness = alpha[p + 1];
      for (int i = 0; i < f.length; i++) {
        double below = f[i] - alpha[p + 2];
        double above = f[i] + alpha[p + 2];
        double near = decay(sharpness * below * below);
        double far = decay(sharpness * above * above);
        values[i] += height * (near + far);
        derivatives[p][i] = near + far;
        derivatives[p + 1][i] = -height * (below * below * near + above * above * far);
        derivatives[p + 2][i] = 2 * height * sharpness * (below * near - above * far);
      }
    }
  }

  private static double decay(double exponent) {
    return exponent > NEGLIGIBLE ? 0 : Math.exp(-exponent);
  }

  @Override
  public boolean allows(double[] alpha) {
    for (int p = 0; p < alpha.length; p += 3) {
      if (!(alpha[p] > 0 && alpha[p + 1] > 0 && 2 * alpha[p + 1] * narrowest * narrowest <= 1)) {
        return false;
      }
    }
    return alpha.length > 0 && alpha.length % 3 == 0;
  }

  /** S at each frequency. */
  public double[] response(double[] alpha, double[] f) {
    double[] values = new double[f.length];
    evaluate(alpha, f, values, new double[alpha.length][f.length]);
    return values;
  }

  /** The operator s(t) = Σ 2·α1·sqrt(π/α2)·exp(−π²·t²/α2)·cos(2π·α3·t). */
  public static double operator(double[] alpha, double t) {
    double sum = 0;
    for (int p = 0; p < alpha.length; p += 3) {
      double envelope =
          Math.sqrt(Math.PI / alpha[p + 1]) * Math.exp(-Math.PI * Math.PI * t * t / alpha[p + 1]);
      sum += 2 * alpha[p] * envelope * Math.cos(2 * Math.PI * alpha[p + 2] * t);
    }
    return sum;
  }

  /** The time past which each peak's operator stays below a fraction of its value at 0. */
  public static double decayTime(double[] alpha, double fraction) {
    double sharpest = 0;
    for (int p = 0; p < alpha.length; p += 3) {
      sharpest = Math.max(sharpest, alpha[p + 1]);
    }
    return Math.sqrt(-Math.log(fraction) * sharpest) / Math.PI;
  }

  /**
   * A start for the fit, from the moments of the spectrum's square, in which a noise floor counts
   * for little. For several peaks the frequencies are first parted into groups round their means.
   *
   * @param f rising
   * @param y with at least one value above 0
   */
  public double[] start(double[] f, double[] y, int peaks) {
    double[] mass = new double[f.length];
    double total = 0;
    for (int i = 0; i < f.length; i++) {
      mass[i] = y[i] > 0 ? y[i] * y[i] : 0;
      total += mass[i];
    }
    double[] alpha = new double[3 * peaks];
    double sum = 0;
    for (int i = 0, p = 0; i < f.length; i++) {
      for (sum += mass[i]; p < peaks && sum >= total * (p + 0.5) / peaks; p++) {
        alpha[3 * p + 2] = f[i];
      }
    }
    for (int pass = 0; pass < (peaks == 1 ? 1 : REGROUPINGS); pass++) {
      for (int p = 0, from = 0; p < alpha.length; p += 3) {
        double edge = p + 3 < alpha.length ? (alpha[p + 2] + alpha[p + 5]) / 2 : Double.MAX_VALUE;
        int to = from;
        while (to < f.length && f[to] <= edge) {
          to++;
        }
        fromMoments(f, mass, from, to, alpha, p);
        from = to;
      }
    }
    return alpha;
  }

  private void fromMoments(double[] f, double[] mass, int from, int to, double[] alpha, int p) {
    double sum = 0;
    double first = 0;
    double second = 0;
    double peak = Double.MIN_NORMAL;
    for (int i = from; i < to; i++) {
      sum += mass[i];
      first += mass[i] * f[i];
      second += mass[i] * f[i] * f[i];
      peak = Math.max(peak, mass[i]);
    }
    double mean = sum > 0 ? first / sum : alpha[p + 2];
    // A Gaussian has twice the variance of its square.
    double variance = sum > 0 ? 2 * (second / sum - mean * mean) : 0;
    alpha[p + 1] = 0.5 / Math.max(variance, 2 * narrowest * narrowest);
    alpha[p + 2] = mean;
    alpha[p] = Math.sqrt(peak) / (1 + decay(4 * alpha[p + 1] * mean * mean));
  }
}
