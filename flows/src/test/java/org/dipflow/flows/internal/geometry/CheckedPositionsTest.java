package org.dipflow.flows.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dipflow.flows.internal.Headers.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.dipflow.flows.internal.Headers;
import org.dipflow.flows.internal.run.MessageLog;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers that mislead when each is believed alone, and the honest ones that resemble them. */
class CheckedPositionsTest {
  private static final TimeAxis SECOND = new TimeAxis(250, 0.004, 0);
  private static final List<DoubleUnaryOperator> CUTS =
      List.of(Math::rint, x -> Math.floor(x + 0.5), x -> (int) x);

  private final MessageLog log = new MessageLog(Log.SILENT);

  private Geometry locate(boolean stacked, TimeAxis time, List<Header> headers) {
    return new GeometryFinder(stacked, PositionSource.AUTO, OptionalDouble.empty())
        .locate(headers, time, log);
  }

  private Geometry locate(int count, String keys, IntFunction<double[]> values) {
    return locate(false, SECOND, Headers.of(count, keys, values));
  }

  private static void assertEven(Geometry geometry, double spacing) {
    assertThat(geometry.isArea()).isFalse();
    assertThat(geometry.spacing()).isCloseTo(spacing, within(0.01 * spacing));
    assertThat(geometry.unevenness()).isLessThan(0.01);
    assertThat(MapPositions.range(geometry.along()))
        .isCloseTo(spacing * (geometry.size() - 1), within(0.01 * spacing * geometry.size()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1.25, 1.5, 1.75})
  void recoversOffsetsCutToWholeMetres(double spacing) {
    for (DoubleUnaryOperator cut : CUTS) {
      for (int first : new int[] {8, -80, -31}) {
        IntFunction<Double> offset = i -> cut.applyAsDouble(spacing * (first + i));
        List<Header> headers =
            new ArrayList<>(Headers.of(72, "tracf offset", i -> row(i + 1, offset.apply(i))));
        Collections.shuffle(headers, new Random(first));
        assertEven(locate(false, SECOND, headers), spacing);
        assertEven(locate(72, "offset", i -> row(Math.abs(offset.apply(i)))), spacing);
      }
    }
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void recoversWholeFeetAndWholeCoordinates() {
    assertEven(locate(48, "offset", i -> row(0.3048 * Math.rint(3 + 0.5 * i))), 0.1524);
    assertEven(
        locate(
            48,
            "sx sy gx gy",
            i -> row(4e5, 5e6, Math.rint(4e5 + 0.3 * (i + 4)), Math.rint(5e6 + 0.4 * (i + 4)))),
        0.5);
  }

  @Test
  void anOffsetRoundedToZeroTakesItsSideFromTheCoordinates() {
    assertEven(
        locate(41, "offset sx gx", i -> row(Math.rint(0.25 * i - 5), 50, 45 + 0.25 * i)), 0.25);
  }

  @Test
  void keepsARealGapAndAStationRecordedTwice() {
    for (int change : new int[] {1, -1}) {
      double[] offsets = MapPositions.each(24, i -> 1 + i + (i < 12 ? 0 : change));
      assertThat(locate(24, "tracf offset", i -> row(i + 1, offsets[i])).along())
          .containsExactly(offsets);
    }
  }

  @Test
  void aSectionIsNotPlacedByCoarseOrLeftoverOffsets() {
    assertEven(
        locate(true, SECOND, Headers.of(150, "cdp offset", i -> row(i, Math.rint(0.04 * i)))),
        0.04);
    assertEven(
        locate(
            true, SECOND, Headers.of(60, "cdp offset cdpx", i -> row(i, 25 * (i % 4), 12.5 * i))),
        12.5);
    assertThat(
            locate(true, SECOND, Headers.of(60, "cdp offset", i -> row(i, 25 * (i % 4)))).along())
        .containsExactly(MapPositions.each(60, i -> i));
  }

  @ParameterizedTest
  @CsvSource({"0, -1", "0, 1", "1, -1", "1, 1", "-3, -1", "12, -1"})
  void measuresAlongAWell(double drift, int sign) {
    for (String keys : List.of("gelev offset gx", "gelev offset", "selev offset sx")) {
      int columns = keys.split(" ", -1).length;
      Geometry geometry =
          locate(
              30,
              keys,
              i -> {
                double away = 200 + drift * (29 - i);
                return Arrays.copyOf(row(sign * (790 - 10 * i), away, away), columns);
              });
      assertEven(geometry, Math.hypot(10, drift));
      assertThat(geometry.along()[0]).as("deeper is farther").isGreaterThan(geometry.along()[29]);
    }
  }

  @Test
  void followsAWellThatLevelsOut() {
    double radius = 200;
    assertEven(
        locate(
            120,
            "tracf gx gelev",
            i -> {
              double angle = Math.min(Math.PI / 2, 10 * i / radius);
              double beyond = 10 * i - radius * angle;
              return row(
                  i,
                  100 + radius * (1 - Math.cos(angle)) + beyond,
                  -900 - radius * Math.sin(angle));
            }),
        10);
  }

  @Test
  void aDepthThatOtherHeadersRepeatCountsOnce() {
    assertEven(
        locate(20, "gelev offset gx", i -> row(-600 - 15 * i, 600 + 15 * i, 600 + 15 * i)), 15);
    assertEven(
        locate(
            20, "gelev offset", i -> row(-600 - 15 * i, Math.rint(Math.hypot(900, 600 + 15 * i)))),
        15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 100})
  void aHillIsNoWellEvenUnderAWrongScalar(double scalar) {
    var random = new Random(3);
    assertEven(
        locate(
            48,
            "offset gx gelev",
            i -> row(10 + 10 * i, 10 + 10 * i, scalar * (20 + 1.5 * i + 2 * random.nextDouble()))),
        10);
  }

  @ParameterizedTest
  @CsvSource({
    "10000, 0.004, true",
    "1000, 0.004, true",
    "0.01, 0.004, true",
    "100, 0.004, false",
    "0.25, 0.004, false",
    "2500, 0.05, false",
    "0.05, 1e-10, false",
    "50, 1e-10, true"
  })
  void doubtsASpacingThatNoSuchRecordHas(double spacing, double interval, boolean absurd) {
    locate(
        false, new TimeAxis(250, interval, 0), Headers.of(24, "gx", i -> row(spacing * (i + 1))));
    assertThat(log.warnings()).hasSize(absurd ? 1 : 0);
    assertThat(log.warnings())
        .allSatisfy(text -> assertThat(text).contains("'scalar'", "'spacing'"));
  }

  @Test
  void namesFeetAmongMetres() {
    locate(24, "offset gx", i -> row(100 * (i + 1), 30.48 * (i + 1)));
    assertThat(log.warnings()).singleElement().asString().contains("feet", "geometry: receiver");
  }

  private static List<int[]> components(int count, String keys, IntFunction<double[]> values) {
    return RepeatedStations.split(Headers.of(count, keys, values), false);
  }

  @ParameterizedTest
  @CsvSource({"offset, 3", "gx, 2", "gx, 3", "gelev, 3", "gy, 4"})
  void findsComponentsInBlocksOrInterleavedInAnyOrder(String key, int count) {
    for (boolean blocks : new boolean[] {true, false}) {
      List<Header> headers =
          new ArrayList<>(
              Headers.of(
                  24 * count,
                  "tracf ep " + key,
                  i ->
                      blocks
                          ? row(i + 1, Math.floorDiv(i, 24), 10 + 10 * (i % 24))
                          : row(i + 1, i % count, 10 + 10 * Math.floorDiv(i, count))));
      Collections.shuffle(headers, new Random(count));
      assertThat(RepeatedStations.split(headers, false))
          .hasSize(count)
          .allSatisfy(
              part ->
                  assertThat(
                          Arrays.stream(part)
                              .mapToDouble(i -> headers.get(i).get(HeaderKey.EP))
                              .distinct())
                      .hasSize(1));
    }
  }

  @Test
  void tellsComponentsFromOtherRepeats() {
    assertThat(components(72, "offset", i -> row(1 + Math.floorDiv(i, 3)))).hasSize(3);
    assertThat(components(71, "gx", i -> row(10 + 10 * ((i < 30 ? i : i + 1) % 24)))).hasSize(3);
    assertThat(components(48, "offset", i -> row(Math.abs(10 * i - 235)))).hasSize(1);
    assertThat(components(48, "cdp offset", i -> row(5, 50 + 50 * (i % 24)))).hasSize(1);
    assertThat(components(72, "offset", i -> row(Math.floor(2 + 0.25 * i)))).hasSize(1);
    assertThat(components(72, "gx", i -> row(Math.floor(2 + 0.5 * i)))).hasSize(1);
    assertThat(
            RepeatedStations.split(Headers.of(72, "sx", i -> row(5 * Math.floorDiv(i, 3))), true))
        .hasSize(1);
  }
}
