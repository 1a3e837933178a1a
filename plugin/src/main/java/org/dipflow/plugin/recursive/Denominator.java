package org.dipflow.plugin.recursive;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * B·B*, with B = B1(Z1)·B2(Z2)·C(Z1^p·Z2)·C(Z1^p/Z2) for a slope p.
 *
 * <p>A fractional Z1^p is a central Lagrange interpolator. Its gain never exceeds 1, and C has no
 * root inside the unit circle, so the recursion is stable at any slope.
 *
 * @param delay Z1^p
 */
record Denominator(
    TailPredictor time,
    TailPredictor space,
    TailPredictor diagonal,
    double slope,
    PolynomialStencil delay) {
  /** The predictors of an operator's tails. */
  static Denominator of(IdealOperator ideal, RecursiveFilter.Orders orders) {
    double nearest = orders.isBetweenTraces() ? 0.5 : 0;
    return new Denominator(
        TailPredictor.of(n -> ideal.coefficient(n, nearest), orders.time()),
        TailPredictor.of(m -> ideal.coefficient(0, m - nearest), orders.space()),
        TailPredictor.of(ideal::diagonalTail, orders.diagonal()),
        ideal.slope(),
        PolynomialStencil.delay(ideal.slope(), interpolation(ideal.slope())));
  }

  /** Half the interpolator's length. It must hold up to where the edge aliases, 0.5/slope. */
  static int interpolation(double slope) {
    return slope < 1.25 ? 16 : slope < 2 ? 10 : 4;
  }

  /** The denominator at one frequency, over wavenumber. */
  DoubleUnaryOperator at(double f) {
    double inTime = time.power(Math.cos(2 * Math.PI * f), Math.sin(2 * Math.PI * f));
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < delay.size(); i++) {
      sumRe += delay.weights()[i] * Math.cos(2 * Math.PI * f * delay.lags()[i]);
      sumIm += delay.weights()[i] * Math.sin(2 * Math.PI * f * delay.lags()[i]);
    }
    double re = sumRe;
    double im = sumIm;
    return k -> {
      double cos = Math.cos(2 * Math.PI * k);
      double sin = Math.sin(2 * Math.PI * k);
      return inTime
          * space.power(cos, sin)
          * diagonal.power(re * cos - im * sin, im * cos + re * sin)
          * diagonal.power(re * cos + im * sin, im * cos - re * sin);
    };
  }

  /** About the least value that it takes; its reciprocal magnifies rounding errors. */
  double least() {
    return time.leastPower() * space.leastPower() * Math.pow(diagonal.leastPower(), 2);
  }

  /** B1 − 1. */
  PolynomialStencil timeFeedback() {
    return PolynomialStencil.feedback(time, PolynomialStencil.delay(1, 0), 0);
  }

  /** Each other factor of B, less 1, as a recursion from lower traces to higher ones. */
  List<PolynomialStencil> traceFeedbacks() {
    return Stream.of(
            PolynomialStencil.feedback(space, PolynomialStencil.delay(0, 0), 1),
            PolynomialStencil.feedback(diagonal, delay, 1),
            PolynomialStencil.feedback(
                diagonal, PolynomialStencil.delay(-slope, interpolation(slope)), 1))
        .filter(stencil -> stencil.size() > 0)
        .toList();
  }

  /** The samples over which the recursions fall to a fraction. */
  int samplesToFallTo(double fraction) {
    return steps(time, fraction) + (int) Math.ceil(slope * steps(diagonal, fraction));
  }

  /** The traces over which the recursions fall to a fraction. */
  int tracesToFallTo(double fraction) {
    return steps(space, fraction) + steps(diagonal, fraction);
  }

  private static int steps(TailPredictor factor, double fraction) {
    return factor.order() + (int) Math.ceil(Math.log(fraction) / Math.log(factor.radius()));
  }
}
