package org.dipflow.plugin.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.plugin.optimum.WaveModel.Band;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArrayDesignTest {
  private static final WaveModel PAPER = WaveModel.of(new Band(0, 1), 0.08);

  private static ArrayDesign design(WaveModel model, ArrayShape shape, int size) {
    Receivers at = shape.receivers(size, 1);
    return at.isArea()
        ? ArrayDesign.onArea(model, at.x(), at.y())
        : ArrayDesign.onLine(model, at.x());
  }

  @ParameterizedTest
  @CsvSource({
    "0.125, 0.148203, 0.117502, 0.088843, 0.036060, 0.013028, -0.047310",
    "0.25, 0.296666, 0.176860, 0.092857, -0.021717, -0.032635, -0.015102",
    "0.5, 0.807384, 0.097022, -0.058332, -0.039012, 0.024802, -0.002754"
  })
  void reproducesTheWeightTable(
      double f, double a, double b, double c, double d, double e, double g) {
    ArrayDesign design = design(PAPER, ArrayShape.GRID, 5);
    double[] weights = design.weights(f);
    assertThat(design.unknowns()).isEqualTo(6);
    assertThat(IntStream.of(12, 13, 18, 14, 19, 24).mapToDouble(i -> weights[i]).toArray())
        .containsExactly(new double[] {a, b, c, d, e, g}, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(ArrayShape.class)
  void theReducedSystemEqualsTheFullOne(ArrayShape shape) {
    var model = new WaveModel(new Band(0.1, 0.5), Optional.of(new Band(0.7, 2)), 1.5, 0.05);
    ArrayDesign design = design(model, shape, 8);
    var origin = new Point(design.origin()[0], design.origin()[1]);
    assertThat(design.unknowns()).isLessThanOrEqualTo((design.receivers().size() + 1) / 2);
    assertThat(design.weights(0.3))
        .containsExactly(Reference.weights(model, design.receivers(), origin, 0.3), within(1e-7));
    assertThat(design.withOrigin(0.3, 0).weights(0.3))
        .containsExactly(
            Reference.weights(model, design.receivers(), new Point(0.3, 0), 0.3), within(1e-7));
  }

  @Test
  void receiversOnOneCircleMayDiffer() {
    double[] weights = design(PAPER, ArrayShape.GRID, 8).weights(0.25);
    assertThat(weights[8 * 7 + 4]).isCloseTo(0.002367, within(1e-6));
    assertThat(weights[8 * 6 + 6]).isCloseTo(-0.014170, within(1e-6));
  }

  @Test
  void integratesJ0PastTheReachOfItsPowerSeries() {
    assertThat(40 * PlaneWaveCorrelation.meanJ0(0, 40)).isCloseTo(1.125776, within(1e-6));
  }

  @Property(tries = 40, seed = "3")
  void phiMatchesQuadrature(@ForAll long seed) {
    var random = new Random(seed);
    double distance = Math.pow(10, random.nextDouble(-2, 2));
    var band = new Band(new double[] {0, 1, random.nextDouble()}[random.nextInt(3)], 1);
    assertThat(new PlaneWaveCorrelation(band).at(0.7, distance).at(distance))
        .isCloseTo(Reference.phi(true, band, 0.7, distance), within(2e-9));
  }

  @Property(tries = 60, seed = "5")
  void noShiftOfTheBestOriginShortensTheOperator(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int count) {
    // Few different places, so that points repeat, line up and share circles.
    var random = new Random(seed);
    double[] x = random.ints(count, 0, 5).mapToDouble(k -> 5e5 + 12.3 * k).toArray();
    double[] y =
        random.ints(count, 0, 1 + random.nextInt(5)).mapToDouble(k -> 6e6 + 12.3 * k).toArray();
    ArrayDesign best = ArrayDesign.onArea(PAPER, x, y);
    for (int k = 0; k < 12; k++) {
      ArrayDesign moved =
          best.withOrigin(
              best.origin()[0] + 0.01 * Math.cos(k), best.origin()[1] + 0.01 * Math.sin(k));
      assertThat(moved.leastLength()).isGreaterThan(best.leastLength());
    }
  }

  @Test
  void theExpectedErrorHasThePapersForm() {
    ArrayDesign design = design(PAPER, ArrayShape.L, 5);
    double[] weights = design.weights(0.2);
    double[] radii = design.receivers().distancesFrom(new Point(2, 2));
    double explained =
        IntStream.range(0, 9)
            .mapToDouble(j -> weights[j] * Reference.phi(true, PAPER.pass(), 0.2, radii[j]))
            .sum();
    assertThat(design.errors(0.2, weights)[0]).isCloseTo(1 - explained, within(1e-8));
    assertThat(design.leastLength()).isCloseTo(2 * Math.sqrt(8), within(1e-9));
  }
}
