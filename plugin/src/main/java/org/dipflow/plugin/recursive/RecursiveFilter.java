package org.dipflow.plugin.recursive;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.dipflow.internal.dsp.Loop;

/**
 * A stable, zero-phase recursive approximation of an ideal operator,
 *
 * <pre>F = A(Z1, Z2) / (B(Z1, Z2)·B(1/Z1, 1/Z2)),   B = B1(Z1)·B2(Z2)·C(Z1^p·Z2)·C(Z1^p/Z2)</pre>
 *
 * where Z1 delays by a sample, Z2 shifts by a trace and p is the operator's slope. Each factor of B
 * predicts the operator's tail along its own direction. Threads may share it.
 */
public final class RecursiveFilter {
  // Coefficients in a quadrant of a refitted numerator; the time goes with their cube.
  private static final int MOST_UNKNOWNS = 1500;
  private static final int MOST_WIDTH = 129;
  // The most by which the recursions may magnify the rounding errors of double precision.
  private static final double MOST_MAGNIFICATION = 1e14;

  /** How the numerator is found. */
  public enum Fit {
    /** By least squares on the response. */
    REFIT,
    /** As in the paper: the ideal operator times the denominator, cut to size. */
    CUT
  }

  /**
   * The size of a design. An order of 0 leaves a factor out.
   *
   * @param length the numerator's samples, an odd number
   * @param width its traces; an even number puts the output between traces
   * @param time the order of B1
   * @param space the order of B2
   * @param diagonal the order of C
   */
  public record Orders(int length, int width, int time, int space, int diagonal) {
    /** Checks the numbers. */
    public Orders {
      if (length % 2 != 1 || width < 1 || Math.min(time, Math.min(space, diagonal)) < 0) {
        throw new IllegalArgumentException(
            "the length must be odd, the width above 0, and no order negative");
      }
    }

    boolean isBetweenTraces() {
      return width % 2 == 0;
    }
  }

  private final Numerator numerator;
  private final Denominator denominator;

  RecursiveFilter(Numerator numerator, Denominator denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Designs a filter.
   *
   * @throws IllegalArgumentException if the orders are too high to work with
   */
  public static RecursiveFilter design(IdealOperator ideal, Orders orders, Fit fit) {
    long unknowns = (orders.length() / 2 + 1L) * ((orders.width() + 1) / 2);
    if (unknowns > MOST_UNKNOWNS || orders.width() > MOST_WIDTH) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "a numerator of %d by %d is too large: it may have %d free coefficients, and be %d"
                  + " wide; lower its length or its width",
              orders.length(),
              orders.width(),
              MOST_UNKNOWNS,
              MOST_WIDTH));
    }
    Denominator denominator = Denominator.of(ideal, orders);
    Numerator numerator =
        fit == Fit.CUT
            ? Numerator.cut(ideal, denominator, orders)
            : Numerator.refit(ideal, denominator, orders);
    if (!(numerator.norm() / denominator.least() < MOST_MAGNIFICATION)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the denominator falls to %.0e, which double precision cannot carry; lower the orders",
              denominator.least()));
    }
    return new RecursiveFilter(numerator, denominator);
  }

  /**
   * The DC blocker g·|1 − Z1|²/|1 − ρ·Z1|², whose gain rises from 0, through a half at a frequency
   * in cycles a sample, to 1 at Nyquist.
   */
  public static RecursiveFilter dcBlocker(double frequency) {
    if (!(frequency > 0 && frequency < 0.5)) {
      throw new IllegalArgumentException("the frequency must lie between 0 and Nyquist");
    }
    double tangent = Math.tan(Math.PI * frequency);
    double rho = (1 - tangent) / (1 + tangent);
    double g = (1 + rho) * (1 + rho) / 4;
    var none = new TailPredictor(1);
    return new RecursiveFilter(
        new Numerator(new double[][] {{2 * g, -g}}, 0),
        new Denominator(new TailPredictor(1, -rho), none, none, 0, PolynomialStencil.delay(0, 0)));
  }

  /** The coefficients of A, {@code [trace][time]}, with the centre in the middle. */
  public double[][] numerator() {
    return numerator.whole();
  }

  /** The coefficients of B1, from the leading 1. */
  public double[] timeFactor() {
    return denominator.time().coefficients();
  }

  /** The coefficients of B2, from the leading 1. */
  public double[] spaceFactor() {
    return denominator.space().coefficients();
  }

  /** The coefficients of C, from the leading 1. */
  public double[] diagonalFactor() {
    return denominator.diagonal().coefficients();
  }

  /** The gain at a frequency in cycles a sample, as a function of cycles a trace. */
  public DoubleUnaryOperator response(double f) {
    DoubleUnaryOperator above = numerator.at(f);
    DoubleUnaryOperator below = denominator.at(f);
    return k -> above.applyAsDouble(k) / below.applyAsDouble(k);
  }

  /**
   * Filters {@code [trace][time]}, with zeros all around it, into new arrays.
   *
   * @throws IllegalStateException if the design's output lies between traces
   */
  public float[][] apply(float[][] traces) {
    return apply(traces, Loop.SERIAL);
  }

  float[][] apply(float[][] traces, Loop loop) {
    if (numerator.nearest() != 0) {
      throw new IllegalStateException("an even width puts the output between traces");
    }
    return PlaneRecursion.of(numerator, denominator).apply(traces, loop);
  }
}
