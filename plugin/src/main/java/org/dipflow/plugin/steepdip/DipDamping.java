package org.dipflow.plugin.steepdip;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What is added to the normal equations, in units of the data's power: the correlations of made-up
 * input that the filter is asked not to predict. That is white noise, and optionally white plane
 * waves with dips spread evenly over ±dip, for which R(Δx, Δt) is the mean of sinc(Δt − p·Δx).
 */
final class DipDamping {
  /** Less would be lost in the rounding of the products. */
  private static final double LEAST = 1e-6;

  /** Three-point Gauss-Legendre nodes in a panel of unit width, and their weights. */
  private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

  private record Separation(int lag, double spread) {}

  private final double white;
  private final double fan;
  private final double dip;
  private final double lineDistance;
  private final Map<Separation, Double> correlations = new ConcurrentHashMap<>();

  /**
   * Sets the powers of the noise and of the waves.
   *
   * @param dip in samples a trace
   * @param lineDistance in trace spacings
   */
  DipDamping(double white, double fan, double dip, double lineDistance) {
    this.white = Math.max(LEAST, white);
    this.fan = fan;
    this.dip = dip;
    this.lineDistance = lineDistance;
  }

  double white() {
    return white;
  }

  static DipDamping white(double power) {
    return new DipDamping(power, 0, 0, 0);
  }

  /** Adds the waves to the upper triangle of a matrix of taps, whose mean diagonal is given. */
  void addWaves(float[][] matrix, List<TapStrip> strips, double mean) {
    for (int s = 0, row = 0; fan > 0 && s < strips.size(); row += strips.get(s++).count()) {
      TapStrip a = strips.get(s);
      for (int t = s, column = row; t < strips.size(); column += strips.get(t++).count()) {
        TapStrip b = strips.get(t);
        double spread =
            dip * Math.hypot(a.trace() - b.trace(), lineDistance * (a.line() - b.line()));
        for (int apart = 1 - a.count(); apart < b.count(); apart++) {
          var separation = new Separation(Math.abs(a.lag() - b.lag() + apart), spread);
          float value =
              (float)
                  (fan * mean * correlations.computeIfAbsent(separation, DipDamping::correlation));
          for (int j = Math.max(0, -apart); j < Math.min(a.count(), b.count() - apart); j++) {
            matrix[row + j][column + j + apart] += value;
          }
        }
      }
    }
  }

  /**
   * The mean of sinc(lag − u) for u within ±spread. A rough one would make the matrix indefinite.
   */
  private static double correlation(Separation at) {
    int panels = 1 + (int) (8 * at.spread);
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      for (int k = 0; k < NODES.length; k++) {
        double x = Math.PI * (at.lag - at.spread * (2 * (panel + NODES[k]) / panels - 1));
        sum += WEIGHTS[k] * (x == 0 ? 1 : Math.sin(x) / x);
      }
    }
    return sum / panels;
  }
}
