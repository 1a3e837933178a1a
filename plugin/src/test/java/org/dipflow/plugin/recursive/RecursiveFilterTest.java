package org.dipflow.plugin.recursive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.special.Gamma;
import org.dipflow.plugin.recursive.RecursiveFilter.Fit;
import org.dipflow.plugin.recursive.RecursiveFilter.Orders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecursiveFilterTest {
  private static final IdealOperator FAN = IdealOperator.fan(1);
  private static final IdealOperator BOXCAR = IdealOperator.boxcar(0.25, 0.25);

  private static RecursiveFilter cut(IdealOperator ideal, Orders orders) {
    return RecursiveFilter.design(ideal, orders, Fit.CUT);
  }

  /** Over the centres of cells; a point on the edge counts as a half. */
  private static double error(IdealOperator ideal, RecursiveFilter filter, int nf, int nk) {
    double sum = 0;
    for (int i = 0; i < nf; i++) {
      double f = 0.5 * (i + 0.5) / nf;
      DoubleUnaryOperator response = filter.response(f);
      for (int j = 0; j < nk; j++) {
        double k = 0.5 * (j + 0.5) / nk;
        double wanted = (ideal.gain(f, k - 1e-9) + ideal.gain(f, k + 1e-9)) / 2;
        sum += Math.pow(response.applyAsDouble(k) - wanted, 2);
      }
    }
    return Math.sqrt(sum / (nf * nk));
  }

  private static double error(IdealOperator ideal, RecursiveFilter filter) {
    return error(ideal, filter, 250, 512);
  }

  @Test
  void derivesThePublishedFactors() {
    RecursiveFilter boxcar = cut(BOXCAR, new Orders(11, 11, 4, 4, 0));
    // The boxcar's sums have closed forms, in π²/8, 1/2, 1/3 and 1/6.
    double s = Math.PI * Math.PI / 8;
    double determinant = s * (s - 1) - 0.25;
    double[] even = {1, 0, (s - 1) / 6 / determinant, 0, (1.25 - s) / 3 / determinant};
    assertThat(even).containsExactly(new double[] {1, 0, 1.016533, 0, 0.141796}, within(3e-6));
    assertThat(boxcar.timeFactor()).containsExactly(even, within(1e-6));
    assertThat(boxcar.spaceFactor()).containsExactly(even, within(1e-6));
    RecursiveFilter fan = cut(FAN, new Orders(17, 16, 2, 2, 3));
    assertThat(fan.timeFactor())
        .containsExactly(new double[] {1, -0.73895642, 0.06242998}, within(1e-6));
    assertThat(fan.spaceFactor())
        .containsExactly(new double[] {1, -0.634928, 0.030640}, within(1e-6));
    assertThat(fan.diagonalFactor())
        .containsExactly(new double[] {1, -1.78103, 0.90002, -0.10661}, within(2e-5));
    assertThat(cut(FAN, new Orders(13, 8, 3, 0, 0)).timeFactor())
        .containsExactly(new double[] {1, -1.301840, 0.417643, -0.019573}, within(1e-6));
  }

  @Test
  void theDiagonalFactorSolvesTheNormalEquationsOfTheWholeTail() {
    double[] c = cut(FAN, new Orders(1, 1, 0, 0, 3)).diagonalFactor();
    for (int i = 1; i <= 3; i++) {
      double residual = 0;
      for (int j = 0; j <= 3; j++) {
        // Σ 1/((t + a)(t + b)) over t from 1, in closed form.
        int a = 3 - i;
        int b = 3 - j;
        residual +=
            c[j]
                * (a == b
                    ? Gamma.trigamma(a + 1)
                    : (Gamma.digamma(b + 1) - Gamma.digamma(a + 1)) / (b - a));
      }
      assertThat(residual).isCloseTo(0, within(1e-8));
    }
  }

  @Test
  void findsThePublishedLargestCoefficient() {
    double[][] numerator = cut(FAN, new Orders(17, 16, 2, 2, 3)).numerator();
    assertThat(Arrays.stream(numerator).flatMapToDouble(Arrays::stream).map(Math::abs).max())
        .hasValueCloseTo(11.368, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "boxcar, 11, 11, 4, 4, 0.065, 0.128",
    "fan, 11, 4, 2, 0, 0.223, 0.223",
    "fan, 7, 6, 2, 0, 0.226, 0.186",
    "fan, 13, 8, 3, 0, 0.159, 0.159",
    "fan, 17, 10, 3, 0, 0.142, 0.142"
  })
  void thePapersDesignsHaveTheirKnownErrors(
      String kind, int length, int width, int time, int space, double recursive, double merelyCut) {
    IdealOperator ideal = kind.equals("fan") ? FAN : BOXCAR;
    assertThat(error(ideal, cut(ideal, new Orders(length, width, time, space, 0))))
        .isCloseTo(recursive, within(1.5e-3));
    assertThat(error(ideal, cut(ideal, new Orders(length, width, 0, 0, 0))))
        .isCloseTo(merelyCut, within(1e-3));
  }

  @Test
  void thePapersDiagonalDesignDivergesUntilItIsRefitted() {
    var orders = new Orders(17, 16, 2, 2, 3);
    assertThat(Math.abs(cut(FAN, orders).response(0).applyAsDouble(0))).isGreaterThan(100);
    assertThat(error(FAN, cut(FAN, new Orders(17, 16, 0, 0, 0)))).isCloseTo(0.114, within(1e-3));
    assertThat(error(FAN, RecursiveFilter.design(FAN, orders, Fit.REFIT)))
        .isCloseTo(0.036, within(1e-3));
  }

  /** These figures are for a grid of 256 by 256, whose points fall on the edge. */
  @Test
  void designsOnTheTracesReachTheirKnownErrors() {
    RecursiveFilter square = RecursiveFilter.design(FAN, new Orders(17, 17, 0, 0, 3), Fit.REFIT);
    assertThat(error(FAN, square, 128, 128)).isLessThan(0.023);
    IdealOperator steep = IdealOperator.fan(3);
    RecursiveFilter refitted =
        RecursiveFilter.design(steep, new Orders(41, 17, 0, 0, 3), Fit.REFIT);
    assertThat(error(steep, refitted, 128, 128)).isCloseTo(0.007, within(1e-3));
    assertThat(error(steep, cut(steep, new Orders(41, 17, 0, 0, 0)), 128, 128))
        .isCloseTo(0.066, within(1e-3));
  }

  @Test
  void theRightAngledFanHasItsClosedForm() {
    assertThat(FAN.coefficient(0, 0)).isCloseTo(0.5, within(1e-15));
    for (int n = 0; n < 6; n++) {
      for (double m = n == 0 ? 0.5 : 0; m < 6; m += 0.5) {
        double parity = m % 1 != 0 ? 1 : (n + m) % 2 * 2;
        double expected = parity == 0 ? 0 : parity / (Math.PI * Math.PI * (m * m - n * n));
        assertThat(FAN.coefficient(n, m)).isCloseTo(expected, within(1e-15));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 2.5})
  void anyFanIsTheInverseTransformOfItsGain(double slope) {
    IdealOperator fan = IdealOperator.fan(slope);
    for (double[] at : new double[][] {{0, 0}, {3, 0}, {0, 2}, {5, 2}, {2, 1.5}}) {
      double sum = 0;
      for (double f = 0.0005; f < 0.5; f += 0.001) {
        for (double k = 0.00035; k < 0.5; k += 0.0007) {
          sum +=
              fan.gain(f, k)
                  * Math.cos(2 * Math.PI * f * at[0])
                  * Math.cos(2 * Math.PI * k * at[1]);
        }
      }
      assertThat(fan.coefficient((int) at[0], at[1]))
          .isCloseTo(4 * sum * 0.001 * 0.0007, within(5e-4));
    }
  }

  @Property(tries = 60, seed = "1")
  void everyDesignIsStable(@ForAll long seed) {
    var random = new Random(seed);
    IdealOperator ideal =
        random.nextBoolean()
            ? IdealOperator.fan(Math.exp(random.nextDouble(-2, 3)))
            : IdealOperator.boxcar(random.nextDouble(0.01, 0.5), random.nextDouble(0.01, 0.5));
    var orders =
        new Orders(
            1, 1 + random.nextInt(2), random.nextInt(7), random.nextInt(7), random.nextInt(4));
    Denominator denominator = Denominator.of(ideal, orders);
    for (TailPredictor factor :
        List.of(denominator.time(), denominator.space(), denominator.diagonal())) {
      // Schur and Cohn: minimum phase means that every reflection coefficient is below 1.
      double[] c = factor.coefficients();
      for (int n = c.length - 1; n > 0; n--) {
        double reflection = c[n] / c[0];
        assertThat(Math.abs(reflection)).isLessThan(1);
        double[] before = c.clone();
        for (int j = 0; j < n; j++) {
          c[j] -= reflection * before[n - j];
        }
      }
    }
    PolynomialStencil delay = denominator.delay();
    for (double angle = 0; angle < Math.PI; angle += 0.01) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < delay.size(); i++) {
        re += delay.weights()[i] * Math.cos(angle * delay.lags()[i]);
        im += delay.weights()[i] * Math.sin(angle * delay.lags()[i]);
      }
      assertThat(Math.hypot(re, im)).isLessThan(1 + 1e-12);
    }
  }

  @Test
  void designsAnOperatorOfTheCallersOwn() {
    // Two geometric tails, which first-order recursions give exactly.
    var ideal =
        new IdealOperator() {
          @Override
          public double coefficient(int n, double m) {
            return Math.pow(0.8, Math.abs(n)) * Math.pow(-0.5, Math.abs(m));
          }

          @Override
          public double gain(double f, double k) {
            return 0.36
                / (1.64 - 1.6 * Math.cos(2 * Math.PI * f))
                * 0.75
                / (1.25 + Math.cos(2 * Math.PI * k));
          }
        };
    for (Fit fit : Fit.values()) {
      RecursiveFilter filter = RecursiveFilter.design(ideal, new Orders(3, 3, 1, 1, 0), fit);
      float[][] spike = new float[9][20];
      spike[1][2] = 1;
      float[][] response = filter.apply(spike);
      for (int x = 0; x < 9; x++) {
        for (int t = 0; t < 20; t++) {
          assertThat((double) response[x][t])
              .isCloseTo(ideal.coefficient(t - 2, x - 1), within(2e-5));
        }
      }
    }
  }

  @Test
  void refusesOrdersThatDoublePrecisionCannotCarry() {
    assertThatThrownBy(() -> cut(FAN, new Orders(3, 3, 3, 3, 5)))
        .hasMessageContaining("lower the orders");
  }

  @Test
  void theDcBlockerHalvesItsFrequency() {
    RecursiveFilter blocker = RecursiveFilter.dcBlocker(0.004);
    assertThat(
            DoubleStream.of(0, 0.004, 0.5)
                .map(f -> blocker.response(f).applyAsDouble(0.1))
                .toArray())
        .containsExactly(new double[] {0, 0.5, 1}, within(1e-9));
  }
}
