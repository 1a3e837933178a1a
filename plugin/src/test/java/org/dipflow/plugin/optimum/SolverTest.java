package org.dipflow.plugin.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.plugin.optimum.WaveModel.Band;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;

/** The fast equations of one frequency, against slow and obvious ones. */
class SolverTest {
  private static final Band PASS = new Band(0, 0.3);
  private static final Band REJECT = new Band(0.6, 1.5);

  private static ReceiverField noise(Random random, int size) {
    ReceiverField field = ReceiverField.zeros(size);
    for (int i = 0; i < size; i++) {
      field.re()[i] = random.nextGaussian();
      field.im()[i] = random.nextGaussian();
    }
    return field;
  }

  @Property(tries = 60, seed = "11")
  void everyReceiverGetsThePapersFilter(
      @ForAll long seed, @ForAll boolean even, @ForAll boolean area) {
    var random = new Random(seed);
    int size = 1 + random.nextInt(area ? 24 : 150);
    double[] x = random.ints(size, 0, 160).mapToDouble(k -> k / 4.0).toArray();
    Receivers at =
        even
            ? area ? ArrayShape.GRID.receivers(2 + size / 4, 1) : ArrayShape.LINE.receivers(size, 1)
            : area
                ? Receivers.area(
                    random.doubles(size, 0, 5).toArray(), random.doubles(size, 0, 5).toArray())
                : Receivers.line(x);
    var model =
        new WaveModel(
            random.nextBoolean() ? PASS : new Band(0.1, 0.3),
            random.nextInt(4) > 0 ? Optional.of(REJECT) : Optional.empty(),
            2,
            random.nextBoolean() ? 0.08 : 1e-3);
    double frequency = random.nextInt(8) == 0 ? 0 : random.nextDouble(0.5);
    FixedSolver solver =
        FixedSolver.of(new Wavefield(model, new NoiseOrigin.Anywhere()), at, at.size());
    float[] design = new float[solver.floats()];
    // A work space must not remember its last design.
    solver.design(0.4, design);
    solver.design(frequency, design);
    ReceiverField data = noise(random, at.size());
    ReceiverField estimate = solver.estimate(frequency, design, data);

    assertThat(!even || solver instanceof MirrorSolver).isTrue();
    for (int i : new int[] {random.nextInt(at.size()), at.size() / 2}) {
      double[] weights = Reference.weights(model, at, new Point(at.x()[i], at.y()[i]), frequency);
      double re = IntStream.range(0, at.size()).mapToDouble(j -> weights[j] * data.re()[j]).sum();
      double im = IntStream.range(0, at.size()).mapToDouble(j -> weights[j] * data.im()[j]).sum();
      assertThat(new double[] {estimate.re()[i], estimate.im()[i]})
          .containsExactly(new double[] {re, im}, within(2e-4));
    }
  }

  @Property(tries = 15, seed = "13")
  void solvesHermitianSystemsAsEjmlDoes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int size) {
    var random = new Random(seed);
    double[] h = random.doubles(size, 0, 20).toArray();
    Covariance outgoing = LineWaves.oneWay(h, REJECT).at(0.2);
    List<ReceiverField> peaks =
        Stream.generate(() -> noise(random, size)).limit(random.nextInt(40)).toList();
    var matrix = new NormalMatrix(size);
    matrix.reset(false, i -> 0.5);
    matrix.add(3, outgoing);
    matrix.add(peaks);
    ReceiverField data = noise(random, size);
    ReceiverField x = matrix.factor(new float[PackedFactor.floats(size, false)]).solve(data);

    var slow = new ZMatrixRMaj(size, size);
    var right = new ZMatrixRMaj(size, 1);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double rate = 2 * Math.PI * 0.2 * (h[i] - h[j]);
        double low = Math.abs(rate) * REJECT.min();
        double high = Math.abs(rate) * REJECT.max();
        double re = (i == j ? 0.5 : 0) + 3 * Reference.mean(Math::cos, low, high);
        double im = -3 * Math.signum(rate) * Reference.mean(Math::sin, low, high);
        for (ReceiverField w : peaks) {
          re += w.re()[i] * w.re()[j] + w.im()[i] * w.im()[j];
          im += w.im()[i] * w.re()[j] - w.re()[i] * w.im()[j];
        }
        slow.set(i, j, re, im);
      }
      right.set(i, 0, data.re()[i], data.im()[i]);
    }
    var expected = new ZMatrixRMaj(size, 1);
    assertThat(CommonOps_ZDRM.solve(slow, right, expected)).isTrue();
    for (int i = 0; i < size; i++) {
      assertThat(x.re()[i]).isCloseTo(expected.getReal(i, 0), within(1e-3));
      assertThat(x.im()[i]).isCloseTo(expected.getImag(i, 0), within(1e-3));
    }
  }

  @Test
  void theSectorsOfACircleAddUpToThePapersNoise() {
    Receivers at = ArrayShape.GRID.receivers(6, 1);
    ReceiverField x = noise(new Random(1), at.size());
    ReceiverField difference = new AreaWaves(at, new PlaneWaveCorrelation(REJECT)).times(0.2, x);
    double energy = difference.energy();
    for (int from : new int[] {10, 130, 250}) {
      var sector = NoiseOrigin.Sector.clockwise(from, (from + 120) % 360);
      difference.add(-1.0 / 3, new SectorWaves(at, REJECT, sector).times(0.2, x));
    }
    assertThat(difference.energy()).isLessThan(1e-3 * energy);
  }

  @Test
  void aLatticeCorrelatesWithEachOfItsWaves() {
    var random = new Random(2);
    Receivers at =
        Receivers.area(random.doubles(37, 0, 9).toArray(), random.doubles(37, 0, 9).toArray());
    ReceiverField x = noise(random, 37);
    for (WavenumberLattice lattice :
        List.of(
            new AreaWaves(at, new PlaneWaveCorrelation(REJECT)).lattice(0.5),
            LineWaves.bothWays(at.x(), REJECT).lattice(4))) {
      double[] powers = lattice.periodogram(x);
      assertThat(powers).hasSizeGreaterThan(64);
      for (int k = 0; k < powers.length; k++) {
        ReceiverField wave = lattice.wave(k, 1);
        double im =
            IntStream.range(0, 37)
                .mapToDouble(j -> wave.re()[j] * x.im()[j] - wave.im()[j] * x.re()[j])
                .sum();
        assertThat(powers[k]).isCloseTo(Math.pow(wave.dot(x), 2) + im * im, within(1e-9));
      }
    }
  }
}
