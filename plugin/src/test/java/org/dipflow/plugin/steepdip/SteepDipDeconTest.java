package org.dipflow.plugin.steepdip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dipflow.plugin.steepdip.Waves.drop;
import static org.dipflow.plugin.steepdip.Waves.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteepDipDeconTest {
  private static final StepFactory STEP = new SteepDipStep.Factory();
  private static final Map<String, ?> PLAIN = Map.of("velocity", 1500);

  private static float[][] run(Map<String, ?> values, float[][] traces) {
    return Waves.run(STEP, values, traces, 12.5);
  }

  @Property(tries = 8, seed = "1")
  void coefficientsEqualADenseSolve(@ForAll long seed, @ForAll Mask.Shape shape) {
    var random = new Random(seed);
    Mask cone =
        Mask.cone(
            shape, 1 + 2 * random.nextDouble(), 1 + random.nextInt(4), 9 + random.nextInt(6), 5);
    Mask mask = Mask.parse(cone.draw());
    float[][] data =
        Waves.withNoise(Waves.waves(18, 200 + random.nextInt(300), 4.4, -3.7), 0.2, seed);
    Arrays.fill(data[random.nextInt(18)], 0);
    Stream.of(data).forEach(trace -> Arrays.fill(trace, 0, random.nextInt(40), 0));
    GriddedTraces spread = GriddedTraces.of(Waves.panel(data, Geometry.line(new double[18], 1)));

    int length = mask.length();
    List<int[]> taps = new ArrayList<>();
    for (int x = -2; x <= 2; x++) {
      for (int lag = 1; lag <= length; lag++) {
        if (mask.holds(0, x, lag)) {
          taps.add(new int[] {x, lag});
        }
      }
    }
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder targets = DoubleStream.builder();
    for (int x = 0; x < data.length; x++) {
      for (int t = 0; t < data[x].length; t++) {
        double[] row = new double[taps.size()];
        for (int k = 0; k < row.length; k++) {
          int at = x + taps.get(k)[0];
          int when = t - taps.get(k)[1];
          row[k] = at < 0 || at >= data.length || when < 0 ? 0 : data[at][when];
        }
        if (data[x][t] != 0 && DoubleStream.of(row).allMatch(value -> value != 0)) {
          rows.add(row);
          targets.add(data[x][t]);
        }
      }
    }
    double damping = 0.001;
    double power =
        rows.stream().flatMapToDouble(DoubleStream::of).map(v -> v * v).sum() / taps.size();
    for (int k = 0; k < taps.size(); k++) {
      rows.add(new double[taps.size()]);
      rows.get(rows.size() - 1)[k] = Math.sqrt(damping * power);
      targets.add(0);
    }
    double[] dense =
        new QRDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)))
            .getSolver()
            .solve(new ArrayRealVector(targets.build().toArray()))
            .toArray();

    float[][] filter = new SteepDipDecon(mask, damping, 1, 1, 0).fit(spread).orElseThrow();
    for (int k = 0; k < dense.length; k++) {
      double fitted = -filter[mask.halfWidth() + taps.get(k)[0]][length - taps.get(k)[1]];
      assertThat(fitted).isCloseTo(dense[k], within(5e-5));
    }
  }

  @Test
  void zerosAndOnePlaneWaveStayFinite() {
    var undamped = new SteepDipDecon(Mask.cone(Mask.Shape.TRIANGLE, 2, 4, 14, 5), 0, 100, 10, 0.5);
    assertThat(Waves.power(undamped.apply(new float[12][200]))).isZero();
    float[][] wave = Waves.waves(12, 200, 5);
    assertThat(drop(wave, undamped.apply(wave))).isGreaterThan(20);
    float[][] constant = new float[12][200];
    Stream.of(constant).forEach(trace -> Arrays.fill(trace, 1));
    assertThat(drop(constant, undamped.apply(constant))).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({"5.2,-6.25", "8.3,-7.1", "3,-3"})
  void removesAliasedWavesUpToTheEdges(double one, double other) {
    float[][] data = Waves.withBackground(Waves.waves(48, 750, one, other));
    float[][] out = run(PLAIN, data);
    assertThat(drop(data, out)).isGreaterThan(22);
    for (int x = 0; x < data.length; x++) {
      assertThat(drop(data[x], out[x])).as("trace %d", x).isBetween(18.0, 31.0);
    }
    assertThat(drop(times(data, 0, 20), times(out, 0, 20))).isGreaterThan(15);
  }

  @Test
  void findsTheLengthThatVerySlowWavesNeed() {
    float[][] data = Waves.withBackground(Waves.waves(40, 750, 19, -17));
    assertThat(drop(data, run(PLAIN, data))).isGreaterThan(22);
  }

  @Test
  void filtersBesideDeadTracesAndMutes() {
    float[][] data = Waves.withBackground(Waves.waves(48, 600, 5.2, -6.25));
    Set<Integer> dead = Set.of(7, 20, 21, 33);
    for (int x = 0; x < data.length; x++) {
      Arrays.fill(data[x], 0, dead.contains(x) ? 600 : 4 * x, 0);
    }
    float[][] out = run(PLAIN, data);
    assertThat(drop(data, out)).isGreaterThan(20);
    for (int x : new int[] {6, 8, 19, 22, 32, 34}) {
      assertThat(drop(data[x], out[x])).as("trace %d", x).isGreaterThan(16);
    }
  }

  @Test
  void aOneSidedShapeTurnsToTheWave() {
    for (double dip : new double[] {5.2, -5.2}) {
      float[][] data = Waves.withBackground(Waves.waves(30, 400, dip));
      assertThat(drop(data, run(Map.of("velocity", 1500, "shape", "one-sided"), data)))
          .isGreaterThan(22);
    }
  }

  @Test
  void protectedEventsKeepTheirWavelet() {
    float[][] flat = Waves.withBackground(Waves.waves(30, 400, 0.3));
    double plain = drop(flat, Waves.minus(run(PLAIN, flat), flat));
    double kept =
        drop(flat, Waves.minus(run(Map.of("velocity", 1500, "protect", 5000), flat), flat));
    assertThat(kept).isGreaterThan(12).isGreaterThan(plain + 6);
  }

  @Test
  void addsNothingAboveTheFirstBreaks() {
    float[][] data = Waves.waves(30, 400, 5.2, -6.25);
    Stream.of(data).forEach(trace -> Arrays.fill(trace, 0, 40, 0));
    data = Waves.withNoise(data, 1e-3, 1);
    float[][] out = run(Map.of("velocity", 1500, "length", "120 ms"), data);
    assertThat(drop(times(data, 0, 30), times(out, 0, 30))).isGreaterThan(-3);
  }

  @Test
  void aConeOverLinesRemovesAWaveThatCrossesThem() {
    int perLine = 16;
    int size = 9 * perLine;
    double[] along = IntStream.range(0, size).mapToDouble(i -> i % perLine * 12.5).toArray();
    double[] across =
        IntStream.range(0, size).mapToDouble(i -> Math.floorDiv(i, perLine) * 20.0).toArray();
    double[] x =
        IntStream.range(0, size).mapToDouble(i -> 0.6 * along[i] - 0.8 * across[i]).toArray();
    double[] y =
        IntStream.range(0, size).mapToDouble(i -> 0.8 * along[i] + 0.6 * across[i]).toArray();
    List<int[]> lines =
        IntStream.range(0, 9)
            .mapToObj(l -> IntStream.range(l * perLine, (l + 1) * perLine).toArray())
            .toList();
    float[][] wave = new float[size][300];
    Waves.addWaves(wave, i -> across[i] / 700 / Waves.INTERVAL, 1);
    float[][] data = Waves.withBackground(wave);
    Panel panel = Waves.panel(data, Geometry.area(x, y, along, lines, 12.5));
    float[][] out =
        Waves.run(
            STEP, Map.of("velocity", 1500, "lines", 3, "width", 3), panel, new Waves.Host(false));
    assertThat(drop(data, out)).isGreaterThan(18);
    float[][] oneLine = Arrays.copyOf(data, perLine);
    assertThat(drop(oneLine, run(PLAIN, oneLine))).isLessThan(12);
  }

  @Test
  void theOrderOfTasksChangesNothing() {
    float[][] data = Waves.withBackground(Waves.waves(60, 300, 5.2, -6.25));
    Geometry line = Geometry.line(new double[60], 12.5);
    Map<String, ?> values =
        Map.of("velocity", 1500, "overlap", 0.75, "window-traces", 12, "width", 3);
    assertThat(Waves.run(STEP, values, Waves.panel(data, line), new Waves.Host(true)))
        .isDeepEqualTo(Waves.run(STEP, values, Waves.panel(data, line), new Waves.Host(false)));
  }

  @Property(tries = 60, seed = "1")
  void oddGathersGainNoPower(
      @ForAll @IntRange(min = 1, max = 12) int traces,
      @ForAll @IntRange(min = 6, max = 160) int samples,
      @ForAll long seed) {
    var random = new Random(seed);
    float[][] data = Waves.withNoise(new float[traces][samples], 1, seed);
    for (int x = 1; x < traces; x++) {
      Arrays.fill(
          data[x], 0, Math.max(0, Math.min(samples, random.nextInt(3 * samples) - samples)), 0);
    }
    assertThat(drop(data, run(PLAIN, data))).isBetween(-1.0, 3.0);
    assertThat(drop(data, Waves.run(new DeconStep.Factory(), Map.of(), data, 1)))
        .isBetween(-1.0, 3.0);
  }

  @Test
  void deconRemovesAReverberation() {
    float[][] spikes = Waves.withNoise(new float[2][4000], 1, 1);
    float[][] ringing = Waves.copy(spikes);
    for (float[] trace : ringing) {
      for (int t = 20; t < trace.length; t++) {
        trace[t] -= 0.8f * trace[t - 20];
      }
    }
    float[][] out =
        Waves.run(new DeconStep.Factory(), Map.of("gap", "60 ms", "length", "100 ms"), ringing, 1);
    assertThat(drop(spikes, Waves.minus(out, spikes))).isGreaterThan(20);
  }
}
