package org.dipflow.app.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.geometry.PositionSource;
import org.dipflow.spi.Log;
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
class WaveFindingsTest {
  private static final TimeAxis TIME = new TimeAxis(600, 0.004, 0);
  private static final double MAP = 5000;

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

  private static WaveFindings scan(Geometry geometry, boolean stacked, long seed, Event... events) {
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
      Header header =
          Header.EMPTY
              .with(HeaderKey.DELRT, start)
              .with(HeaderKey.GX, MAP + geometry.x()[i])
              .with(HeaderKey.GY, MAP + geometry.y()[i]);
      if (geometry.hasOffsets()) {
        header =
            header
                .with(HeaderKey.SX, MAP)
                .with(HeaderKey.SY, MAP)
                .with(HeaderKey.OFFSET, geometry.offsets()[i]);
      }
      Trace trace = Trace.of(header, samples);
      traces.add(random.nextInt(12) == 0 ? trace.killed() : trace);
    }
    var finder = new GeometryFinder(stacked, PositionSource.AUTO, OptionalDouble.empty());
    return WaveFindings.of(
        List.of(new SampledGather(Gather.of(TIME, traces), finder, Log.SILENT)), stacked);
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
      WaveFindings found = scan(geometry, false, 1, outgoing(frequency, velocity), flat());
      CoherentWave wave = found.waves().get(0);
      assertThat(1 / wave.slowness()).isCloseTo(velocity, withinPercentage(3));
      assertThat(wave.aliasFrequency()).isCloseTo(velocity / 2 / spacing, withinPercentage(3));
      assertThat(frequency).isBetween(wave.lowFrequency(), wave.highFrequency());
      assertThat(wave.goesForward()).isEqualTo(geometry.hasOffsets());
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
    WaveFindings found = scan(grid.withOffsets(offsets), false, 3, outgoing(14, 500), flat());
    assertThat(1 / found.waves().get(0).slowness()).isCloseTo(500, withinPercentage(3));
    assertThat(found.radial()).isTrue();
  }

  @Test
  void findsEveryModeOfGroundRoll() {
    Geometry spread = line(60, 10, 10);
    WaveFindings found =
        scan(
            spread.withOffsets(spread.along()),
            false,
            4,
            outgoing(12, 400),
            outgoing(20, 840),
            flat());
    assertThat(found.waves()).hasSize(2);
    double[] speeds =
        found.waves().stream().mapToDouble(wave -> 1 / wave.slowness()).sorted().toArray();
    assertThat(speeds[0]).isCloseTo(400, withinPercentage(3));
    assertThat(speeds[1]).isCloseTo(840, withinPercentage(3));
  }

  @Test
  void findsNothingInRandomData() {
    WaveFindings random = scan(line(48, 0, 10), false, 6);
    assertThat(random.waves()).isEmpty();
    assertThat(random.coherentShare()).isLessThan(0.02);
  }
}
