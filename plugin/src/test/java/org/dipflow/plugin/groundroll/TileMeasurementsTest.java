package org.dipflow.plugin.groundroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.plugin.internal.Rig;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;
import org.junit.jupiter.api.Test;

/** What the filter measures on a shot, each on data for which the answer is known. */
class TileMeasurementsTest {
  private static final int TRACES = 48;
  private static final TimeAxis TIME = new TimeAxis(400, 0.004, 0);
  private static final CellTransform GRID = new CellTransform(TIME, 0.25);
  private static final double[] X = IntStream.range(0, TRACES).mapToDouble(i -> 20.0 * i).toArray();

  private static double ricker(double hertz, double t) {
    double u = Math.pow(Math.PI * hertz * t, 2);
    return (1 - 2 * u) * Math.exp(-u);
  }

  /** Samples a function of position and time. */
  private static float[][] traces(DoubleBinaryOperator wave) {
    float[][] traces = new float[TRACES][TIME.count()];
    for (int i = 0; i < TRACES; i++) {
      for (int t = 0; t < TIME.count(); t++) {
        traces[i][t] = (float) wave.applyAsDouble(X[i], TIME.at(t));
      }
    }
    return traces;
  }

  private static CellSpectra cells(DoubleBinaryOperator wave) {
    float[][] traces = traces(wave);
    var cells = new CellSpectra(TRACES, GRID.cells());
    CellTransform.Workspace work = GRID.workspace();
    for (int i = 0; i < TRACES; i++) {
      work.forward(traces[i], cells, i);
    }
    return cells;
  }

  private static ShotRecord shot(DoubleBinaryOperator wave) {
    return new ShotRecord(
        Panel.of(TIME, traces(wave), Geometry.line(X, 20)), X, 1 / 900.0, 1 / 300.0);
  }

  private static float[][] filled(int length, float value) {
    float[][] rows = new float[TRACES][length];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, value));
    return rows;
  }

  @Test
  void calibrationTakesOutShiftsAndGainsAndPutsThemBack() {
    DoubleBinaryOperator rough =
        (x, t) -> (1 + 0.3 * Math.sin(x)) * ricker(22, t - 0.8 - 0.006 * Math.sin(7 * x));
    CellSpectra data = cells(rough);
    CellSpectra even = cells((x, t) -> ricker(22, t - 0.8));
    var calibration = new TraceCalibration(GRID, TRACES);
    for (int pass = 0; pass < 3; pass++) {
      calibration.refine(data, even, filled(GRID.cells(), 1), GRID.ones());
    }
    for (int i = 0; i < TRACES; i++) {
      assertThat(GRID.workspace().inverse(data, i))
          .containsExactly(GRID.workspace().inverse(even, i), within(0.05f));
      calibration.restore(data, i);
    }
    assertThat(Rig.difference(data.re(), cells(rough).re())).isLessThan(1e-4);
  }

  @Test
  void theLevelIgnoresLoudTracesSilentMutesAndAWhollyNoisyCell() {
    float[][] power = filled(GRID.cells(), 5);
    float[][] say = filled(GRID.stride(), 1);
    int noisy = 9 * GRID.stride() + 9;
    for (int i = 0; i < TRACES; i++) {
      if (i < 12) {
        Arrays.fill(power[i], i < 6 ? 5e4f : 1e-3f);
        Arrays.fill(say[i], i < 6 ? 1 : 0);
      }
      power[i][noisy] = 5e4f;
    }
    float[] level = new QuietLevel(GRID, say).of(power);
    assertThat(level[noisy]).isBetween(5f, 8f);
    assertThat(level[7 * GRID.stride() + 3]).isBetween(5f, 8f);
  }

  private static double leftByCanceller(double velocity) {
    CellSpectra cells = cells((x, t) -> ricker(8, t - 0.1 - x / velocity));
    double before = Rig.energy(cells.re());
    float[][] power = new float[TRACES][GRID.cells()];
    IntStream.range(0, TRACES).forEach(i -> cells.power(i, power[i]).plus(1e-9f));
    var tile = new SpreadTile(new int[TRACES], new int[] {0, TRACES}, X, X[TRACES - 1]);
    new NeighbourCanceller(tile, 4, GRID.cells()).cancel(cells, power, filled(GRID.cells(), 0));
    return Rig.energy(cells.re()) / before;
  }

  @Test
  void neighboursCancelASlowWaveAndNotAFastOne() {
    assertThat(leftByCanceller(650)).isLessThan(0.2);
    assertThat(leftByCanceller(8000)).isGreaterThan(0.99);
  }

  @Test
  void theVelocityOfHyperbolasIsFound() {
    ShotRecord shot =
        shot(
            (x, t) ->
                IntStream.rangeClosed(3, 14)
                    .mapToDouble(k -> ricker(25, t - Math.hypot(0.1 * k, x / (1800 + 60 * k))))
                    .sum());
    VelocityFunction found = VelocityFinder.find(shot, GRID, 1 / 1100.0);
    assertThat(found.at(0.6)).isCloseTo(2160, withinPercentage(6));
    assertThat(found.at(1.2)).isCloseTo(2520, withinPercentage(6));
    var low = new VelocityFunction(new double[] {0, 2}, new double[] {1800 / 1.09, 3000 / 1.09});
    assertThat(VelocityFinder.correction(shot, GRID, low)).isCloseTo(1.06, within(0.02));
  }

  @Test
  void frequenciesAreMeasuredOnEachSideOfTheOnset() {
    ShotRecord shot = shot((x, t) -> ricker(30, t - x / 2500) + 9 * ricker(10, t - 0.1 - x / 700));
    // Half of a Ricker wavelet's power lies below 1.04 times its peak frequency.
    assertThat(ShotFrequencies.of(shot).signal()).isCloseTo(31.3, withinPercentage(8));
    assertThat(ShotFrequencies.of(shot).noise()).isCloseTo(10.4, withinPercentage(8));
  }

  @Property(tries = 20, seed = "1")
  void tilesCoverEveryLiveTraceAndStaySmall(
      @ForAll @IntRange(min = 1, max = 12) int lines,
      @ForAll @IntRange(min = 20, max = 3000) int stations,
      @ForAll @IntRange(min = 1, max = 5000) int wanted) {
    int size = lines * stations;
    double[] along = IntStream.range(0, size).mapToDouble(i -> i % stations).toArray();
    List<int[]> rows = new ArrayList<>();
    for (int first = 0; first < size; first += stations) {
      rows.add(IntStream.range(first, first + stations).toArray());
    }
    var random = new Random(size);
    float[][] samples = new float[size][];
    Arrays.setAll(samples, i -> new float[] {random.nextInt(10)});
    Panel panel =
        Panel.of(new TimeAxis(1, 1, 0), samples, Geometry.area(along, along, along, rows, 1));
    List<SpreadTile> tiles = SpreadTile.cover(panel, wanted);
    assertThat(
            tiles.stream()
                .flatMapToInt(tile -> IntStream.of(tile.traces()))
                .distinct()
                .sorted()
                .toArray())
        .isEqualTo(IntStream.range(0, size).filter(panel::isLive).toArray());
    assertThat(tiles).allMatch(tile -> tile.size() < 1400);
    assertThat(tiles.stream().mapToInt(SpreadTile::size).sum()).isLessThan(2 * size);
  }
}
