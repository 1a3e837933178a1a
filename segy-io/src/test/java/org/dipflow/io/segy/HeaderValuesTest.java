package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scalars, units and moved keys, on the way in and out. */
class HeaderValuesTest extends FileCase {
  private static Tape spread(int scalar, int first, int step) {
    return Tape.of(4, 10).shorts(71, scalar).ints(81, first, step).ints(37, 100, 25);
  }

  @ParameterizedTest
  @CsvSource({"0, 100, 25", "-100, 10000, 2500", "32, 100, 25", "5, 20, 5", "-4, 400, 100"})
  void scalarsAreAppliedUnlessTheOffsetsRefuteThem(int scalar, int first, int step)
      throws IOException {
    assertThat(read(spread(scalar, first, step)).get(1, "gx")).isEqualTo(125);
    assertThat(io.said().contains("override: scalar")).isEqualTo(scalar != 0 && scalar != -100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.sgy", "out.su"})
  void overridesSurviveWriting(String name) throws IOException {
    Tape tape = spread(82, 1000, 250).ints(9, 40, 1).shorts(89, 3).shorts(109, 25);
    tape.traces.forEach(trace -> trace.putFloat(220, 1234.5f));
    Io.Data data =
        through(
            read(
                tape,
                "scalar",
                -10,
                "units",
                "feet",
                "interval",
                "2.5 ms",
                "coordinate-units",
                "length",
                "time-scalar",
                -10,
                "headers",
                Map.of("iline", "9:int32", "sy", "221:float32")),
            name);
    assertThat(data.get(1, "gx")).isCloseTo(125 * 0.3048, within(1e-9));
    assertThat(data.get(1, "sy")).isCloseTo(123.45 * 0.3048, within(1e-9));
    assertThat(data.get(1, "offset")).isCloseTo(125 * 0.3048, within(1e-9));
    assertThat(data.get(1, "iline")).isEqualTo(41);
    assertThat(data.layout().time()).isEqualTo(new TimeAxis(10, 0.0025, 0.0025));
  }

  @Test
  void anUnstatedUnitIsReported() throws IOException {
    read(spread(1, 100, 25).binary(3255, 0));
    assertThat(io.said()).contains("taking metres (override: units)");
  }

  @Test
  void aLocationStanzaOutranksTheBinaryHeaderAndTheUserOutranksIt() throws IOException {
    Tape tape = spread(1, 100, 25).binary(3505, 1);
    tape.records.add(
        Tape.record(
            "((SEG: Location Data ver 1.0))\r\nEllipsoid axis unit = metre\r\nCoordinate units = US survey foot\r\n"));
    assertThat(read(tape).get(0, "offset")).isCloseTo(30.48, within(1e-9));
    assertThat(through(read(tape, "units", "m"), "out.sgy").get(0, "offset")).isEqualTo(100);
  }

  // At latitude 60 on WGS 84, a degree is 55,800 m of longitude and 111,412 m of latitude.
  @ParameterizedTest
  @CsvSource({"2, 1, 36000, 216000, 36", "3, -100, 1000, 6000, 1", "4, 1, 100000, 600000, 36"})
  void anglesBecomeMetres(int units, int scalar, int longitude, int latitude, int step)
      throws IOException {
    Tape tape =
        Tape.of(2, 10)
            .shorts(89, units)
            .shorts(71, scalar)
            .ints(81, longitude, step)
            .ints(85, latitude, 0)
            .ints(73, longitude, 0)
            .ints(77, latitude, step);
    Io.Data data = read(tape);
    assertThat(data.get(1, "gx") - data.get(0, "gx")).isCloseTo(558.00, within(0.01));
    assertThat(data.get(1, "sy") - data.get(0, "sy")).isCloseTo(1114.12, within(0.01));
    assertThat(data.get(1, "cdpx")).isZero();
    assertThat(written(data, "out.sgy")).isEqualTo(tape.segy());
    assertThat(through(data.with("cdpx", 5), "out.sgy").get(1, "gx"))
        .isCloseTo(data.get(1, "gx"), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"3237, 0", "50, 50"})
  void lengthsThatClaimToBeDegreesStayLengths(int x, int offset) throws IOException {
    assertThat(read(Tape.of(2, 10).shorts(89, 3).ints(81, x, 0).ints(37, offset, 0)).get(0, "gx"))
        .isEqualTo(x);
    assertThat(io.said()).contains("override: coordinate-units");
  }

  @ParameterizedTest
  @CsvSource({"-10, 1.0", "0, 10", "5699, 10"})
  void theDelayTakesALegalTimeScalar(int scalar, double start) throws IOException {
    Io.Data data = read(Tape.of(2, 10).shorts(109, 10000).shorts(215, scalar));
    assertThat(data.layout().time().start()).isEqualTo(start);
    assertThat(ByteBuffer.wrap(written(data, "out.su")).getShort(108))
        .isEqualTo((short) (1000 * start));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.sgy", "out.su"})
  void radarTimesAreInPicoseconds(String name) throws IOException {
    Tape tape =
        Tape.of(2, 10)
            .binary(3217, 97)
            .shorts(117, 97)
            .shorts(109, 3395)
            .shorts(215, -1000)
            .text(2, "GEORADAR");
    assertThat(read(tape).layout().time().interval()).isEqualTo(97e-6);
    assertThat(io.said()).contains("interval: 97 ps");
    var radar = new TimeAxis(10, 97e-12, 3.395e-9);
    for (Io.Data data :
        List.of(read(tape, "interval", "97 ps"), read(tape.text(3, "TIMES IN PICOseconds")))) {
      assertThat(through(data, name).layout().time().interval())
          .isCloseTo(radar.interval(), within(1e-20));
      assertThat(through(data, name).layout().time().start())
          .isCloseTo(radar.start(), within(1e-20));
    }
    assertThat(through(read(tape, "interval", "97 us"), name).get(0, "dt")).isEqualTo(97);
  }

  @Test
  void changingOneCoordinateKeepsTheOthers() throws IOException {
    Io.Data data = through(read(spread(10, 6_000_00, 3)).with("sx", 12.25), "out.sgy");
    assertThat(data.get(2, "sx")).isEqualTo(12.25);
    assertThat(data.get(2, "gx")).isEqualTo(6_000_060);
    assertThat(data.get(2, "scalco")).isEqualTo(-100);
  }

  @Test
  void aChangeTouchesOnlyItsOwnBytes() throws IOException {
    assertThat(
            written(
                read(spread(-10, 1000, 250))
                    .with("sx", 12.5)
                    .with("cdp", 7)
                    .with("221:int16", -3)
                    .with("muts", 0.1234),
                "out.sgy"))
        .isEqualTo(
            spread(-10, 1000, 250)
                .ints(73, 125, 0)
                .ints(21, 7, 0)
                .shorts(221, -3)
                .shorts(111, 123)
                .segy());
  }

  @Test
  void coordinatesCarryTheFractionOfAnOffset() throws IOException {
    Io.Data data =
        through(
            Io.made(new TimeAxis(5, 0.004, 0), 4, i -> Map.of("offset", 12.5 * (i - 1))),
            "out.sgy");
    assertThat(IntStream.range(0, 4).mapToDouble(i -> data.get(i, "gx")))
        .containsExactly(-12.5, 0.0, 12.5, 25.0);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> data.get(i, "offset")))
        .containsExactly(-13.0, 0.0, 13.0, 25.0);
  }

  @ParameterizedTest
  @CsvSource({"cdp, 3e9", "nhs, 40000", "sx, 1e15", "delrt, 1e9", "offset, NaN", "9:uint8, -1"})
  void valuesNeverWrap(String key, double value) {
    assertThatThrownBy(() -> written(read(Tape.of(1, 5)).with(key, value), "out.sgy"))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(key + " cannot hold");
  }

  @Test
  void theExtensionOverridesAndFollowsChanges() throws IOException {
    Tape tape = spread(1, 100, 25).extended();
    tape.traces.forEach(trace -> trace.putDouble(240 + 112, 100.125).putLong(240 + 16, 77));
    Io.Data data = read(tape);
    assertThat(written(data, "out.sgy")).isEqualTo(tape.segy());
    for (Io.Data copy :
        List.of(through(data, "out.su"), through(data, "out.sgy", "byte-order", "little"))) {
      assertThat(copy.get(3, "gx")).isEqualTo(100.125);
      assertThat(copy.get(3, "fldr")).isEqualTo(77);
    }
    assertThat(through(data.with("gx", 3), "out.sgy").get(3, "gx")).isEqualTo(3);
  }

  @Test
  void inputsOfDifferentKindsShareOneOutput() throws IOException {
    Io.Data first = read(spread(1, 100, 25));
    Io.Data second =
        read(
            Tape.of(ByteOrder.LITTLE_ENDIAN, 4, 10)
                .binary(3255, 2)
                .ints(81, 1000, 0)
                .ints(37, 1000, 0));
    Io.Data both =
        through(
            new Io.Data(
                first.layout(),
                Stream.concat(first.traces().stream(), second.traces().stream()).toList()),
            "out.sgy");
    assertThat(both.get(0, "gx")).isEqualTo(100);
    assertThat(both.get(7, "gx")).isEqualTo(304.8);
    assertThat(both.get(7, "offset")).isEqualTo(305);
    assertThat(both.samples()[7]).isEqualTo(second.samples()[3]);
  }

  @Test
  void integerWeightsAreAppliedOnce() throws IOException {
    Tape tape = Tape.of(2, 10).binary(3225, 2).shorts(169, 3).ints(241, 100, 0);
    Io.Data data = read(tape);
    assertThat(data.samples()[0][0]).isEqualTo(12.5f);
    assertThat(written(data, "out.sgy")).isEqualTo(tape.segy());
    Io.Data filtered = through(data.halved(), "out.sgy");
    assertThat(filtered.samples()[0][0]).isEqualTo(6.25f);
    assertThat(filtered.get(0, "trwf")).isZero();
    assertThat(through(read(tape, "weights", false), "out.sgy").samples()[0][0]).isEqualTo(100);
  }
}
