package org.dipflow.internal.dsp.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dipflow.internal.dsp.fit.LinearOperatorTest.randomized;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.LinearOperator.Shape;
import org.junit.jupiter.api.Test;

class SolversTest {
  private static double[] doubles(float[] x) {
    double[] y = new double[x.length];
    Arrays.setAll(y, i -> x[i]);
    return y;
  }

  private static float[][] row(double[] x) {
    float[][] y = new float[1][x.length];
    for (int i = 0; i < x.length; i++) {
      y[0][i] = (float) x[i];
    }
    return y;
  }

  private static RealMatrix matrix(Random random, int rows, int columns) {
    return MatrixUtils.createRealMatrix(
        Arrays.stream(randomized(new float[rows][columns], random))
            .map(SolversTest::doubles)
            .toArray(double[][]::new));
  }

  private static LinearOperator operator(RealMatrix matrix) {
    return LinearOperator.of(
        new Shape(1, matrix.getColumnDimension()),
        new Shape(1, matrix.getRowDimension()),
        model -> row(matrix.operate(doubles(model[0]))),
        data -> row(matrix.preMultiply(doubles(data[0]))));
  }

  @Property(tries = 20, seed = "1")
  void conjugateGradientsSolveTheNormalEquations(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int unknowns,
      @ForAll boolean steadily) {
    var random = new Random(seed);
    RealMatrix matrix = matrix(random, 15, unknowns);
    float[][] data = randomized(new float[1][15], random);
    double[] variances = random.doubles(unknowns, 0.2, 5).toArray();
    double damping = 2;
    RealMatrix penalty =
        MatrixUtils.createRealDiagonalMatrix(
            Arrays.stream(variances).map(variance -> damping / variance).toArray());
    double[] expected =
        new LUDecomposition(matrix.transpose().multiply(matrix).add(penalty))
            .getSolver()
            .getInverse()
            .operate(matrix.preMultiply(doubles(data[0])));

    LinearOperator operator = operator(matrix);
    LinearOperator prior = LinearOperator.diagonal(row(variances));
    float[][] v = randomized(operator.newModel(), random);
    float[][] residual =
        RowArithmetic.add(RowArithmetic.scaled(1, data), -1, prior.then(operator).forward(v));
    if (steadily) {
      // Then it ends in as many steps as there are unknowns, as it would without rounding.
      ConjugateGradients.improveSteadily(operator, prior, v, residual, damping, unknowns);
    } else {
      ConjugateGradients.improve(operator, prior, v, residual, damping, 3 * unknowns);
    }
    assertThat(doubles(prior.forward(v)[0])).containsExactly(expected, within(1e-3));
  }

  @Test
  void shrinkageFindsAFewSpikesInMoreUnknownsThanData() {
    RealMatrix matrix = matrix(new Random(2), 60, 120);
    double[] spikes = new double[120];
    spikes[7] = 1;
    spikes[50] = -0.6;
    spikes[101] = 0.3;
    var magnitude =
        new AcceleratedShrinkage.Envelope() {
          @Override
          public double peak(float[][] model) {
            return RowArithmetic.peak(model);
          }

          @Override
          public void shrink(float[][] model, float threshold) {
            for (int i = 0; i < model[0].length; i++) {
              model[0][i] =
                  Math.signum(model[0][i]) * Math.max(0, Math.abs(model[0][i]) - threshold);
            }
          }
        };
    float[][] model =
        AcceleratedShrinkage.fit(
            operator(matrix), magnitude, row(matrix.operate(spikes)), 100, Loop.SERIAL);
    assertThat(doubles(model[0])).containsExactly(spikes, within(0.02));
  }

  @Property(tries = 30, seed = "3")
  void aRankingAgreesWithSorting(@ForAll long seed, @ForAll @IntRange(max = 700) int rank) {
    float[][] values = randomized(new float[2][300], new Random(seed));
    RowArithmetic.multiply(values, values, values);
    var ranking = new Ranking();
    Arrays.stream(values).forEach(ranking::add);
    double[] sorted =
        Arrays.stream(values)
            .flatMapToDouble(part -> Arrays.stream(doubles(part)))
            .sorted()
            .toArray();
    assertThat((double) ranking.at(rank)).isEqualTo(rank < 600 ? sorted[599 - rank] : 0);
  }
}
