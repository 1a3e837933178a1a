package org.dipflow.app.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Waves of known velocity, written out as sums of Ricker wavelets. */
class ScanFindingsTest {
  private static final TimeAxis TIME = new TimeAxis(600, 0.004, 0);

  /** A wavelet that arrives at a time which depends on x and y. */
  private record Event(double frequency, double amplitude, DoubleBinaryOperator arrival) {
    double at(double x, double y, double time) {
      double square = Math.pow(Math.PI * frequency * (time - arrival.applyAsDouble(x, y)), 2);
      return square > 30 ? 0 : amplitude * (1 - 2 * square) * Math.exp(-square);
    }
  }

  private static Event outgoing(double frequency, double velocity) {
    return new Event(frequency, 5, (x, y) -> 0.15 + Math.hypot(x, y) / velocity);
  }

  private static Event flat() {
    return new Event(30, 1, (x, y) -> 0.7);
  }

  private static ScanFindings scan(Geometry geometry, boolean stacked, long seed, Event... events) {
    var random = new Random(seed);
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < geometry.size(); i++) {
      // Start times differ, and so does the gain, by far.
      double start = 0.01 * (i % 3);
      double gain = Math.pow(10, random.nextInt(20) - 10);
      float[] samples = new float[TIME.count()];
      for (int t = 0; t < samples.length; t++) {
        double sum = 0.05 * random.nextGaussian();
        for (Event event : events) {
          sum += event.at(geometry.x()[i], geometry.y()[i], start + TIME.at(t));
        }
        samples[t] = (float) (gain * sum);
      }
      Trace trace = Trace.of(Header.EMPTY.with(HeaderKey.DELRT, start), samples);
      traces.add(random.nextInt(12) == 0 ? trace.killed() : trace);
    }
    var sample = new ApertureSample(TIME, stacked);
    sample.add(Gather.of(TIME, traces), geometry);
    return ScanFindings.of(sample);
  }

  private static Geometry line(int traces, double first, double spacing) {
    return Geometry.line(
        IntStream.range(0, traces).mapToDouble(i -> first + i * spacing).toArray(), spacing);
  }

  private static Geometry grid(int side, double spacing) {
    double[] x =
        IntStream.range(0, side * side)
            .mapToDouble(i -> (i % side - side / 2.0) * spacing)
            .toArray();
    double[] y =
        IntStream.range(0, side * side)
            .mapToDouble(i -> (Math.floorDiv(i, side) - side / 2.0) * spacing)
            .toArray();
    return Geometry.area(x, y, x, List.of(), spacing);
  }

  @ParameterizedTest
  @CsvSource({"300,10,5", "340,45,10", "250,15,20", "800,30,25", "1100,20,12.5"})
  void findsAWaveHoweverAliased(double velocity, double frequency, double spacing) {
    Geometry split = line(48, -23.5 * spacing, spacing);
    for (Geometry geometry : List.of(split, split.withOffsets(split.along()))) {
      ScanFindings found = scan(geometry, false, 1, outgoing(frequency, velocity), flat());
      CoherentWave wave = found.waves().get(0);
      assertThat(1 / wave.slowness()).isCloseTo(velocity, withinPercentage(3));
      assertThat(wave.aliasFrequency()).isCloseTo(velocity / 2 / spacing, withinPercentage(3));
      assertThat(frequency).isBetween(wave.lowFrequency(), wave.highFrequency());
      assertThat(wave.goesForward()).isEqualTo(geometry.hasOffsets());
      assertThat(Advice.noise(found)).contains(wave);
    }
  }

  @Test
  void findsTheVelocityAndAzimuthOfRandomPlaneWaves() {
    var random = new Random(2);
    for (int round = 0; round < 5; round++) {
      double velocity = 300 + 1500 * random.nextDouble();
      double from = Math.toRadians(10 + 340 * random.nextDouble());
      var plane =
          new Event(18, 5, (x, y) -> 1.2 - (x * Math.sin(from) + y * Math.cos(from)) / velocity);
      CoherentWave wave = scan(grid(8, 15), false, round, plane, flat()).waves().get(0);
      assertThat(1 / wave.slowness()).isCloseTo(velocity, withinPercentage(3));
      assertThat(wave.directions().get(0).backAzimuth())
          .isCloseTo(Math.toDegrees(from), within(2.0));
    }
  }

  @Test
  void seesThatAThreeDimensionalShotSpreadsFromItsSource() {
    Geometry grid = grid(12, 25);
    double[] offsets =
        IntStream.range(0, grid.size())
            .mapToDouble(i -> Math.hypot(grid.x()[i], grid.y()[i]))
            .toArray();
    ScanFindings found = scan(grid.withOffsets(offsets), false, 3, outgoing(14, 500), flat());
    assertThat(1 / found.waves().get(0).slowness()).isCloseTo(500, withinPercentage(3));
    assertThat(Advice.of(found).settings()).anyMatch(setting -> setting.value().equals("source"));
  }

  @Test
  void rejectsEveryModeOfGroundRoll() {
    Geometry spread = line(60, 10, 10);
    ScanFindings found =
        scan(
            spread.withOffsets(spread.along()),
            false,
            4,
            outgoing(12, 400),
            outgoing(20, 840),
            flat());
    assertThat(found.waves()).hasSize(2);
    String[] range =
        Advice.of(found).settings().get(1).value().replaceAll("[^\\d,]", "").split(",", -1);
    assertThat(Integer.parseInt(range[0])).isBetween(300, 380);
    assertThat(Integer.parseInt(range[1])).isBetween(880, 1100);
  }

  @Test
  void choosesTheFilterByGeometryAndVelocity() {
    Geometry spread = line(60, 100, 5);
    Geometry shot = spread.withOffsets(spread.along());
    assertThat(Advice.of(scan(shot, false, 5, outgoing(25, 1500))).step())
        .isEqualTo("hyperbolic-velocity");
    assertThat(Advice.of(scan(spread, false, 5, outgoing(10, 600))).step()).isEqualTo("fk-fan");
    assertThat(Advice.of(scan(spread.withUnevenness(0.3), false, 5, outgoing(10, 600))).step())
        .isEqualTo("optimum-velocity");
  }

  @Test
  void callsNeitherRandomDataNorGeologyNoise() {
    ScanFindings random = scan(line(48, 0, 10), false, 6);
    assertThat(random.waves()).isEmpty();
    assertThat(random.coherentShare()).isLessThan(0.02);
    assertThat(Advice.noise(random)).isEmpty();
    ScanFindings dipping = scan(line(48, 0, 10), true, 6, outgoing(25, 1000));
    assertThat(dipping.waves()).hasSize(1);
    assertThat(Advice.noise(dipping)).isEmpty();
  }
}
