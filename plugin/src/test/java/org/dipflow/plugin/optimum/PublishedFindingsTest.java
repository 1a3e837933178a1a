package org.dipflow.plugin.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.plugin.optimum.WaveModel.Band;
import org.junit.jupiter.api.Test;

/** What Hubral reports of his filters, at unit spacing and sampling. */
class PublishedFindingsTest {
  private static WaveModel pass(double max, double random) {
    return WaveModel.of(new Band(0, max), random);
  }

  private static ArrayDesign design(WaveModel model, ArrayShape shape, int size) {
    Receivers at = shape.receivers(size, 1);
    return ArrayDesign.onArea(model, at.x(), at.y());
  }

  private static ArrayAnalysis analysis(WaveModel model, ArrayShape shape, int size) {
    return new ArrayAnalysis(design(model, shape, size), 1, Loop.SERIAL);
  }

  /** Where a function first falls to half of its value at 0. */
  private static double halfWidth(DoubleUnaryOperator function) {
    double half = function.applyAsDouble(0) / 2;
    double past =
        DoubleStream.iterate(0, x -> x < 3, x -> x + 0.02)
            .filter(x -> function.applyAsDouble(x) < half)
            .findFirst()
            .orElseThrow();
    return UnivariateSolverUtils.solve(x -> function.applyAsDouble(x) - half, past - 0.02, past);
  }

  /** The pass region's edge, as a wavenumber along a direction. */
  private static double edge(ArrayDesign design, double frequency, double degrees) {
    double[] weights = design.weights(frequency);
    double angle = Math.toRadians(degrees);
    return halfWidth(k -> design.response(weights, k * Math.cos(angle), k * Math.sin(angle))[0]);
  }

  @Test
  void aGridPassesACircularConeAndACrossAPyramid() {
    ArrayDesign grid = design(pass(0.6, 0.08), ArrayShape.GRID, 11);
    ArrayDesign cross = design(pass(0.6, 0.08), ArrayShape.CROSS, 11);
    for (double f : new double[] {0.375, 0.5}) {
      // Towards a corner, a circle reaches as far as along an axis, and a square √2 times as far.
      assertThat(edge(grid, f, 45) / edge(grid, f, 0)).isCloseTo(1, within(0.1));
      assertThat(edge(cross, f, 45) / edge(cross, f, 0)).isBetween(1.15, Math.sqrt(2));
    }
    // The edge follows k = f·r, within a resolution cell.
    for (double f : new double[] {0.15, 0.25, 0.375, 0.5}) {
      assertThat(edge(grid, f, 0) - 0.6 * f).isBetween(0.0, 1.0 / 11);
    }
  }

  @Test
  void resolutionSharpensWithSizeAndIsAboutTheStacks() {
    double last = Double.POSITIVE_INFINITY;
    for (int size : new int[] {4, 6, 8}) {
      ArrayAnalysis analysis = analysis(pass(0.05, 0.08), ArrayShape.GRID, size);
      double width = halfWidth(analysis::passed);
      assertThat(width).isLessThan(0.9 * last);
      assertThat(width / halfWidth(analysis::passedByStack)).isBetween(0.8, 1.3);
      last = width;
    }
  }

  @Test
  void theErrorFallsWithLengthToAFloor() {
    ArrayAnalysis analysis = analysis(pass(1, 0.08), ArrayShape.GRID, 5);
    double[] errors = analysis.errors(1, 3, 5, 7, 11, 41);
    for (int k = 1; k < errors.length; k++) {
      assertThat(errors[k]).isLessThan(errors[k - 1]).isGreaterThan(analysis.expectedError());
    }
    assertThat(errors[0]).isGreaterThan(2 * analysis.expectedError());
    assertThat(errors[3]).isLessThan(1.05 * analysis.expectedError());
  }

  @Test
  void theErrorRisesOnceTheDesignIsAliased() {
    DoubleUnaryOperator error =
        max -> analysis(pass(max, 0.08), ArrayShape.GRID, 6).expectedError();
    double before = error.applyAsDouble(1) - error.applyAsDouble(0.5);
    assertThat(error.applyAsDouble(1.5) - error.applyAsDouble(1)).isGreaterThan(2 * before);
    assertThat(before).isPositive();
  }

  @Test
  void moreRandomWeightGainsSignalToNoiseUpToTheStacksAndLosesHighFrequencies() {
    ArrayAnalysis light = analysis(pass(1, 0.08), ArrayShape.GRID, 6);
    ArrayAnalysis heavy = analysis(pass(1, 300), ArrayShape.GRID, 6);
    assertThat(light.passed(0) / light.passedNoise()).isCloseTo(3.5, within(0.1));
    assertThat(heavy.passed(0) / heavy.passedNoise()).isCloseTo(32.2, within(0.2));
    ArrayAnalysis extreme = analysis(pass(1, 1e6), ArrayShape.GRID, 6);
    assertThat(extreme.passed(0) / extreme.passedNoise()).isLessThan(36);
    assertThat(highOverLow(light)).isGreaterThan(0.9);
    assertThat(highOverLow(heavy)).isLessThan(0.3);
  }

  private static double highOverLow(ArrayAnalysis analysis) {
    double[][] response = analysis.planeWave(0);
    return response[response.length - 1][0] / response[0][0];
  }

  @Test
  void moreCoherentWeightRejectsMoreAndPushesThePassRegionAway() {
    double lastPassed = Double.POSITIVE_INFINITY;
    double lastEdge = Double.POSITIVE_INFINITY;
    for (double weight : new double[] {0.1, 0.5, 2}) {
      var model = new WaveModel(new Band(0, 0.4), Optional.of(new Band(0.6, 1)), weight, 0.08);
      double passed = analysis(model, ArrayShape.GRID, 6).passed(0.8);
      double edge = edge(design(model, ArrayShape.GRID, 6), 0.15, 0);
      assertThat(passed).isLessThan(lastPassed);
      assertThat(edge).isLessThan(lastEdge);
      lastPassed = passed;
      lastEdge = edge;
    }
  }

  @Test
  void operatorsAreSymmetricAndOnlyACentreSymmetricArrayHasZeroPhase() {
    ArrayAnalysis cross = analysis(pass(1, 0.08), ArrayShape.CROSS, 5);
    ArrayAnalysis corner = analysis(pass(1, 0.08), ArrayShape.L, 5);
    double[] operator = corner.operator(2);
    for (int t = 0; t < operator.length; t++) {
      assertThat(operator[t]).isCloseTo(operator[operator.length - 1 - t], within(1e-6));
    }
    assertThat(Arrays.asList(cross.planeWave(0.7))).allMatch(a -> Math.abs(a[1]) < 1e-12);
    assertThat(Arrays.asList(corner.planeWave(0.7))).anyMatch(a -> Math.abs(a[1]) > 0.05);
  }
}
