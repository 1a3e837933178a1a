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
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.flows.internal.Headers;
import org.dipflow.flows.internal.run.MessageLog;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;

class GeometryFinderTest {
  private final MessageLog log = new MessageLog(Log.SILENT);

  private Geometry locate(List<Header> headers) {
    return new GeometryFinder(false, PositionSource.AUTO, OptionalDouble.empty())
        .locate(headers, log);
  }

  @Test
  void undoesTheRoundingOfOffsets() {
    Geometry geometry =
        locate(Headers.of(48, "offset", i -> row((double) Math.round(100 + 12.5 * i))));
    assertThat(geometry.offsets()).containsExactly(MapPositions.each(48, i -> 100 + 12.5 * i));
    assertThat(geometry.spacing()).isEqualTo(12.5);
  }

  @Test
  void leavesUnevenOffsetsAlone() {
    double[] offsets = {100, 112, 127, 135, 151, 160};
    assertThat(locate(Headers.of(6, "offset", i -> row(offsets[i]))).offsets())
        .containsExactly(offsets);
  }

  @Test
  void prefersCoordinatesThatAgreeAndSignsASplitSpread() {
    Geometry geometry =
        locate(
            Headers.of(
                20,
                "offset sx sy gx gy",
                i -> {
                  double h = 7.3 * (i - 9.5);
                  return row(Math.rint(Math.abs(h)), 5e5, 6e6, 5e5 + 0.8 * h, 6e6 + 0.6 * h);
                }));
    assertThat(geometry.isArea()).isFalse();
    assertThat(geometry.along())
        .containsExactly(MapPositions.each(20, i -> 7.3 * (i - 9.5)), within(1e-6));
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void distrustsCoordinatesThatDisagree() {
    Geometry geometry =
        locate(Headers.of(20, "offset gx", i -> row(25.0 * i + 50, 2500.0 * i + 5000)));
    assertThat(geometry.spacing()).isEqualTo(25);
    assertThat(log.warnings()).singleElement().asString().contains("disagree");
  }

  @Test
  void takesNoOffsetsFromASourceThatWasNeverSet() {
    Geometry geometry = locate(Headers.of(20, "gx gy", i -> row(5e5 + 10 * i, 6e6)));
    assertThat(geometry.hasOffsets()).isFalse();
    assertThat(geometry.spacing()).isCloseTo(10, within(1e-6));
  }

  @Test
  void countsTracesUntilGivenASpacing() {
    List<Header> headers = Headers.of(5, "tracf", i -> row(new double[] {1, 2, 3, 5, 6}[i]));
    assertThat(locate(headers).isMetric()).isFalse();
    Geometry given =
        new GeometryFinder(false, PositionSource.AUTO, OptionalDouble.of(25)).locate(headers, log);
    assertThat(given.isMetric()).isTrue();
    assertThat(given.along()).containsExactly(0, 25, 50, 100, 125);
  }

  @Property(tries = 40, seed = "1")
  void findsTheLinesOfAnyRotatedShuffledPatch(
      @ForAll @IntRange(min = 2, max = 9) int lines,
      @ForAll @IntRange(max = 359) int degrees,
      @ForAll boolean snake) {
    var random = new Random(degrees);
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    List<Header> headers =
        new ArrayList<>(
            Headers.of(
                30 * lines,
                "tracf fldr gx gy",
                i -> {
                  int line = i / 30;
                  double u =
                      20 * (snake && line % 2 == 1 ? 29 - i % 30 : i % 30)
                          + 6 * random.nextDouble();
                  double v = 100 * line + 6 * random.nextDouble();
                  return row(i + 1, line, 4e5 + u * cos - v * sin, 5e6 + u * sin + v * cos);
                }));
    Collections.shuffle(headers, random);
    Geometry geometry = locate(headers);
    assertThat(geometry.isArea()).isTrue();
    assertThat(geometry.spacing()).isCloseTo(20, within(0.5));
    assertThat(geometry.lines())
        .hasSize(lines)
        .allSatisfy(
            line ->
                assertThat(
                        Arrays.stream(line)
                            .mapToDouble(i -> headers.get(i).get(HeaderKey.FLDR))
                            .distinct())
                    .hasSize(1));
  }

  @Property(tries = 60, seed = "2")
  void findsTheSameRowsInAnyOrderWithoutChannelNumbers(
      @ForAll @IntRange(max = 359) int degrees, @ForAll @IntRange(min = 1, max = 3) int aspect) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    List<Header> headers =
        Headers.of(
            96,
            "gx gy",
            i -> {
              double u = 10.0 * (i % 12);
              double v = 10.0 * aspect * Math.floorDiv(i, 12);
              return row(4e5 + u * cos - v * sin, 5e6 + u * sin + v * cos);
            });
    List<Header> shuffled = new ArrayList<>(headers);
    Collections.shuffle(shuffled, new Random(degrees));
    assertThat(rows(shuffled)).isEqualTo(rows(headers));
    assertThat(rows(shuffled).size()).isIn(8, aspect == 1 ? 12 : 8);
    assertThat(locate(shuffled).spacing()).isCloseTo(10, within(1e-6));
  }

  private List<List<Header>> rows(List<Header> headers) {
    return locate(headers).lines().stream()
        .map(line -> Arrays.stream(line).mapToObj(headers::get).toList())
        .toList();
  }

  @Test
  void unfoldsUnsignedOffsetsOfAShotButNotOfAMidpoint() {
    for (double first : new double[] {-53, -55, -57, -50}) {
      double[] signed = MapPositions.each(16, i -> first + 10 * i);
      assertThat(locate(Headers.of(16, "offset", i -> row(Math.abs(signed[i])))).along())
          .containsExactly(signed, within(1e-9));
    }
    assertThat(
            MapPositions.min(
                locate(Headers.of(16, "cdp offset", i -> row(7, Math.abs(10 * i - 53)))).along()))
        .isEqualTo(3);
  }

  @Test
  void aSpacingReplacesScatteredCoordinates() {
    var random = new Random(1);
    List<Header> headers =
        Headers.of(24, "gx gy", i -> row(random.nextInt(9999), random.nextInt(9999)));
    assertThat(
            new GeometryFinder(false, PositionSource.AUTO, OptionalDouble.of(5))
                .locate(headers, log)
                .along())
        .containsExactly(MapPositions.each(24, i -> 5 * i));
  }

  @Test
  void zerosUnderABlankHeaderHaveNoPlaceAmongRecords() {
    for (int record : new int[] {0, 7}) {
      List<Trace> traces =
          Headers.of(3, "fldr offset", i -> i == 1 ? row(0, 0) : row(record, 10 * i - 10)).stream()
              .map(header -> Trace.of(header, new float[4]))
              .toList();
      assertThat(TrustedPositions.placed(traces)).hasSize(record == 0 ? 3 : 2);
    }
  }

  @Test
  void ordersAShuffledStackByItsCoordinates() {
    Geometry geometry =
        new GeometryFinder(true, PositionSource.AUTO, OptionalDouble.empty())
            .locate(Headers.of(24, "cdpx", i -> row(1000 + 10 * (i * 7 % 24))), log);
    assertThat(geometry.along())
        .containsExactly(MapPositions.each(24, i -> 1000 + 10 * (i * 7 % 24)));
  }

  @Test
  void aCrookedLineIsALine() {
    assertThat(
            locate(Headers.of(200, "gx gy", i -> row(4e5 + 30 * i, 5e6 + 300 * Math.sin(i / 20.0))))
                .isArea())
        .isFalse();
  }

  @Test
  void spreadsRepeatedNavigationOverAProfile() {
    Geometry geometry =
        new GeometryFinder(true, PositionSource.AUTO, OptionalDouble.empty())
            .locate(Headers.of(101, "sx", i -> row(1000.5 + 4 * Math.floor(i / 4.0))), log);
    assertThat(geometry.along()).containsExactly(MapPositions.each(101, i -> i), within(1e-9));
  }
}
