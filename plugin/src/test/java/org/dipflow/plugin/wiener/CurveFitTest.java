package org.dipflow.plugin.wiener;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Logistic;
import org.apache.commons.math3.fitting.SimpleCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.junit.jupiter.api.Test;

class CurveFitTest {
  private static final double[] HERTZ =
      IntStream.range(0, 22).filter(i -> i != 15).mapToDouble(i -> 4 * i).toArray();
  private static final double[] PUBLISHED = {
    0.00001, 0, 0, 0.00005, 0.01496, 0.04185, 0.09131, 0.34375, 0.53016, 0.85302, 0.68332, 0.92376,
    0.73508, 0.28234, 0.12135, 0.02846, 0.00019, 0.00008, 0.00015, 0, 0
  };
  private static final GaussianPairs FORM = new GaussianPairs(2);

  private static CurveFit fit(CurveFit.Form form, double[] y, double... start) {
    double[] ones = DoubleStream.of(y).map(value -> 1).toArray();
    return CurveFit.of(form, HERTZ, y, ones, start, 1e-12);
  }

  @Test
  void reachesTheMinimumFromThePublishedStart() {
    CurveFit fit = fit(FORM, PUBLISHED, 0.7, 0.005, 40);
    assertThat(fit.converged()).isTrue();
    assertThat(fit.iterations().get(3).squares()).isCloseTo(0.087885, within(1e-5));
    assertThat(fit.squares()).isCloseTo(0.087885, within(1e-6));
    assertThat(fit.parameters()[0]).isCloseTo(0.891232, within(2e-6));
    assertThat(fit.parameters()[1]).isCloseTo(0.00683638, within(2e-8));
    assertThat(fit.parameters()[2]).isCloseTo(40.69134, within(2e-5));
  }

  @Test
  void reachesItFromTheMomentsAndFromAPoorStart() {
    assertThat(fit(FORM, PUBLISHED, FORM.start(HERTZ, PUBLISHED, 1)).squares())
        .isCloseTo(0.087885, within(1e-6));
    assertThat(fit(FORM, PUBLISHED, 0.1, 0.05, 55).squares()).isCloseTo(0.087885, within(1e-6));
  }

  @Test
  void givesThePublishedValues() {
    double[] values =
        FORM.response(new double[] {0.87829, 0.00633, 4 * 10.21659}, new double[] {28, 40, 52});
    assertThat(values).containsExactly(new double[] {0.30820, 0.87413, 0.40095}, within(3e-4));
  }

  @Test
  void theOperatorIsTheInverseTransform() {
    double[] alpha = {0.89, 0.0068, 40.7, 0.4, 0.02, 5};
    double[] f = IntStream.range(0, 800).mapToDouble(i -> 0.25 * (i + 0.5)).toArray();
    double[] gain = FORM.response(alpha, f);
    for (double t = 0; t < 0.2; t += 0.003) {
      double sum = 0;
      for (int i = 0; i < f.length; i++) {
        sum += 2 * 0.25 * gain[i] * Math.cos(2 * Math.PI * f[i] * t);
      }
      assertThat(GaussianPairs.operator(alpha, t)).isCloseTo(sum, within(1e-9));
    }
  }

  @Test
  void findsTwoPeaks() {
    double[] truth = {0.9, 0.01, 20, 0.5, 0.02, 68};
    double[] y = FORM.response(truth, HERTZ);
    assertThat(fit(FORM, y, FORM.start(HERTZ, y, 2)).parameters())
        .containsExactly(truth, within(1e-6));
  }

  @Test
  void fitsAnotherFormAsCommonsMathDoes() {
    var logistic = new Logistic.Parametric();
    CurveFit.Form form =
        (p, x, values, derivatives) -> {
          for (int i = 0; i < x.length; i++) {
            values[i] = p[0] / (1 + Math.exp(p[2] * (p[1] - x[i])));
            derivatives[0][i] = values[i] / p[0];
            derivatives[1][i] = -p[2] * values[i] * (1 - values[i] / p[0]);
            derivatives[2][i] = (x[i] - p[1]) * values[i] * (1 - values[i] / p[0]);
          }
        };
    var reference =
        new org.apache.commons.math3.analysis.ParametricUnivariateFunction() {
          @Override
          public double value(double x, double... p) {
            return logistic.value(x, p[0], p[1], p[2], 1, 0, 1);
          }

          @Override
          public double[] gradient(double x, double... p) {
            return Arrays.copyOf(logistic.gradient(x, p[0], p[1], p[2], 1, 0, 1), 3);
          }
        };
    var random = new Random(1);
    double[] y =
        DoubleStream.of(HERTZ)
            .map(f -> reference.value(f, 0.9, 30, 0.2) + 0.05 * random.nextGaussian())
            .toArray();
    var points = new WeightedObservedPoints();
    IntStream.range(0, y.length).forEach(i -> points.add(HERTZ[i], y[i]));
    double[] start = {1, 40, 0.1};
    assertThat(fit(form, y, start).parameters())
        .containsExactly(
            SimpleCurveFitter.create(reference, start).fit(points.toList()), within(1e-4));
  }
}
