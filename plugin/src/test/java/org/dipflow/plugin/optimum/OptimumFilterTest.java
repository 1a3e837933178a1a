package org.dipflow.plugin.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.plugin.optimum.WaveModel.Band;
import org.junit.jupiter.api.Test;

class OptimumFilterTest {
  private static final double DT = 0.008;
  private static final int SAMPLES = 128;
  private static final WaveModel MODEL =
      new WaveModel(new Band(0, 1 / 4000.0), Optional.of(new Band(1 / 900.0, 1 / 400.0)), 1, 0.08);
  private static final NoiseOrigin ANYWHERE = new NoiseOrigin.Anywhere();

  /** Ricker wavelets of 18 Hz. */
  private static float[][] event(int count, double amplitude, IntToDoubleFunction time) {
    float[][] traces = new float[count][SAMPLES];
    for (int i = 0; i < count; i++) {
      for (int t = 0; t < SAMPLES; t++) {
        double u = Math.pow(Math.PI * 18 * (t * DT - time.applyAsDouble(i)), 2);
        traces[i][t] = (float) (amplitude * (1 - 2 * u) * Math.exp(-u));
      }
    }
    return traces;
  }

  private static float[][] planeWave(Receivers at, double amplitude, double velocity, double from) {
    double[] u = at.towards(Math.toRadians(from + 180));
    return event(at.size(), amplitude, i -> 0.5 + u[i] / velocity);
  }

  private static float[][] filtered(
      NoiseOrigin origin, int iterations, SpreadTiling tiling, Receivers at, float[][]... events) {
    float[][] sum = new float[at.size()][SAMPLES];
    for (float[][] event : events) {
      for (int i = 0; i < sum.length; i++) {
        for (int t = 0; t < SAMPLES; t++) {
          sum[i][t] += event[i][t];
        }
      }
    }
    new OptimumFilter(new Wavefield(MODEL, origin), iterations, tiling)
        .apply(sum, DT, at, Loop.SERIAL);
    return sum;
  }

  private static double score(float[] got, float[] wanted) {
    return score(new float[][] {got}, new float[][] {wanted});
  }

  private static double score(float[][] got, float[][] wanted) {
    double power = 0;
    double error = 0;
    for (int i = 0; i < got.length; i++) {
      for (int t = 0; t < SAMPLES; t++) {
        power += Math.pow(wanted[i][t], 2);
        error += Math.pow(got[i][t] - wanted[i][t], 2);
      }
    }
    return 10 * Math.log10(power / error);
  }

  private static Receivers unevenGrid(int size, double spacing) {
    var random = new Random(size);
    Receivers grid = ArrayShape.GRID.receivers(size, spacing);
    UnaryOperator<double[]> shake =
        u -> Arrays.stream(u).map(each -> each + spacing * random.nextDouble(-0.3, 0.3)).toArray();
    return Receivers.area(shake.apply(grid.x()), shake.apply(grid.y()));
  }

  @Test
  void knowingTheNoisesSideOrLearningItBeatsAliasing() {
    Receivers at = unevenGrid(9, 25);
    float[][] signal = planeWave(at, 1, 6000, 10);
    float[][] noise = planeWave(at, 5, 550, 300);
    double paper = score(filtered(ANYWHERE, 0, SpreadTiling.DEFAULT, at, signal, noise), signal);
    var right = NoiseOrigin.Sector.clockwise(280, 320);
    var wrong = NoiseOrigin.Sector.clockwise(100, 140);
    assertThat(score(filtered(right, 0, SpreadTiling.DEFAULT, at, signal, noise), signal))
        .isGreaterThan(paper + 6);
    assertThat(score(filtered(wrong, 0, SpreadTiling.DEFAULT, at, signal, noise), signal))
        .isLessThan(paper + 1);
    assertThat(score(filtered(ANYWHERE, 3, SpreadTiling.DEFAULT, at, signal, noise), signal))
        .isGreaterThan(paper + 6);
  }

  @Test
  void removesRingsRoundTheSourceOfAnArealShot() {
    Receivers grid = unevenGrid(10, 30);
    double[] range = grid.distancesFrom(new Point(20, -10));
    double[] bearing =
        IntStream.range(0, 100)
            .mapToDouble(i -> Math.atan2(grid.x()[i] - 20, grid.y()[i] + 10))
            .toArray();
    Receivers at = grid.withSource(range, bearing);
    float[][] signal = planeWave(at, 1, 6000, 10);
    float[][] noise = event(100, 8, i -> 0.2 + range[i] / 480);
    double paper = score(filtered(ANYWHERE, 0, SpreadTiling.DEFAULT, at, signal, noise), signal);
    assertThat(
            score(
                filtered(new NoiseOrigin.FromSource(), 3, SpreadTiling.DEFAULT, at, signal, noise),
                signal))
        .isGreaterThan(Math.max(12, paper + 10));
  }

  @Test
  void tilesLeaveNoSeam() {
    Receivers at = ArrayShape.GRID.receivers(24, 10);
    float[][] signal = planeWave(at, 1, 6000, 40);
    float[][] tiled =
        filtered(ANYWHERE, 0, new SpreadTiling(200, 0.35), at, signal, planeWave(at, 1, 500, 200));
    for (int row = 4; row < 20; row++) {
      for (int i = 24 * row + 4; i < 24 * row + 20; i++) {
        assertThat(score(tiled[i], signal[i])).isGreaterThan(20);
      }
    }
  }

  @Property(tries = 40, seed = "17")
  void tilesCoverAnyLayoutOnceWithLinearWork(@ForAll long seed) {
    var random = new Random(seed);
    int count = 1 + random.nextInt(3000);
    double[] x = random.ints(count, 0, 1 + random.nextInt(80)).asDoubleStream().toArray();
    int across = 1 + random.nextInt(2) * random.nextInt(80);
    int slant = random.nextInt(2);
    double[] y = Arrays.stream(x).map(each -> slant * each + random.nextInt(across)).toArray();
    var tiling = new SpreadTiling(8 + random.nextInt(300), random.nextInt(2) * 0.35);
    double[] shares = new double[count];
    int work = 0;
    for (SpreadTiling.ReceiverTile tile : tiling.cut(Receivers.area(x, y))) {
      assertThat(tile.receivers().length).isBetween(1, tiling.most());
      work += tile.receivers().length;
      IntStream.range(0, tile.shares().length)
          .forEach(k -> shares[tile.receivers()[k]] += tile.shares()[k]);
    }
    assertThat(Arrays.stream(shares)).allMatch(sum -> Math.abs(sum - 1) < 1e-9);
    assertThat(work).isLessThan(3 * count);
  }

  @Test
  void aKeptDesignGivesTheBytesOfAFreshOneWhereverTheArrayHasMoved() {
    var filter = new OptimumFilter(MODEL);
    Receivers at = unevenGrid(5, 20);
    float[][] first = planeWave(at, 1, 700, 0);
    filter.applyOnArea(first, DT, at.x(), at.y());
    for (int shift = 1; shift <= 2; shift++) {
      double east = 100 * shift;
      float[][] again = planeWave(at, 1, 700, 0);
      filter.applyOnArea(again, DT, Arrays.stream(at.x()).map(x -> x + east).toArray(), at.y());
      assertThat(again).isDeepEqualTo(first);
    }
  }

  @Test
  void estimatesTheSignalWhereNothingWasRecorded() {
    Receivers at = unevenGrid(6, 20);
    float[] truth = planeWave(Receivers.area(new double[] {30}, new double[] {-7}), 1, 4500, 90)[0];
    for (WaveModel model : List.of(MODEL, WaveModel.of(MODEL.pass(), 0.08))) {
      for (int iterations : new int[] {0, 2}) {
        float[] beam =
            new OptimumFilter(model, iterations)
                .estimateAt(new Point(30, -7), planeWave(at, 1, 4500, 90), DT, at, Loop.SERIAL);
        assertThat(score(beam, truth)).isGreaterThan(15);
      }
    }
  }

  @Property(tries = 150, seed = "19")
  void oddGathersGiveBoundedOutput(@ForAll long seed) {
    var random = new Random(seed);
    int count = 1 + random.nextInt(random.nextBoolean() ? 3 : 20);
    int places = 1 + random.nextInt(6);
    double[] x = random.ints(count, 0, places).mapToDouble(k -> 10.0 * k).toArray();
    double[] y = random.ints(count, 0, places).mapToDouble(k -> 10.0 * k).toArray();
    Receivers at =
        (random.nextBoolean() ? Receivers.area(x, y) : Receivers.line(x)).withSource(x, y);
    float[][] traces = new float[count][1 + random.nextInt(12)];
    int kind = random.nextInt(3);
    for (float[] trace : traces) {
      IntStream.range(0, trace.length)
          .forEach(t -> trace[t] = kind < 2 ? kind : random.nextFloat(-1, 1));
    }
    Band pass = List.of(MODEL.pass(), new Band(0, 0), new Band(2e-4, 2e-4)).get(random.nextInt(3));
    var model = new WaveModel(pass, MODEL.reject(), random.nextInt(3), 0.08 * random.nextInt(2));
    NoiseOrigin origin =
        List.of(ANYWHERE, new NoiseOrigin.FromSource(), NoiseOrigin.Sector.clockwise(350, 20))
            .get(random.nextInt(3));
    double interval = new double[] {1e-10, DT, 60}[random.nextInt(3)];
    new OptimumFilter(
            new Wavefield(model, origin), 2 * random.nextInt(2), new SpreadTiling(8, 0.35))
        .apply(traces, interval, at, Loop.SERIAL);
    for (float[] trace : traces) {
      assertThat(IntStream.range(0, trace.length).mapToDouble(t -> trace[t]))
          .allMatch(value -> Math.abs(value) < 10);
    }
  }
}
