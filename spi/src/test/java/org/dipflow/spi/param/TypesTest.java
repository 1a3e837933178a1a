package org.dipflow.spi.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dipflow.spi.Reach;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {
  private static final Layout SEISMIC = Layout.of(new TimeAxis(1000, 0.004, 0));

  private static <T> T parse(Type<T> type, Object value) {
    Parameter<T> parameter = Parameter.required("p", type, "");
    Settings settings = Settings.of(List.of(parameter), Map.of("p", value));
    settings.verify(SEISMIC);
    return settings.get(parameter);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "TIME|4 ms|0.004",
        "TIME|4MS|0.004",
        "TIME|0,5 s|0.5",
        "TIME|−2.5e2 µs|-0.00025",
        "TIME|1.500|1.5",
        "VELOCITY|5000 ft/s|1524",
        "VELOCITY|1 500 m/s|1500",
        "VELOCITY|1'500|1500",
        "VELOCITY|1,500.5|1500.5",
        "VELOCITY|1.500,5|1500.5",
        "FREQUENCY|50 mHz|0.05",
        "FREQUENCY|50 MHz|5e7",
        "FREQUENCY|50 mhz|5e7",
        "WAVENUMBER|20 1/km|0.02",
        "WAVENUMBER|21/km|0.021",
        "LENGTH|.5km|500",
        "NUMBER|1e-9|1e-9"
      })
  void readsQuantities(Dimension dimension, String text, double expected) {
    assertThat(parse(Types.quantity(dimension), text))
        .isCloseTo(expected, within(1e-12 * Math.abs(expected)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,500 m|ambiguous",
        "1.2.3|expected a length",
        "1500 2000|expected a length",
        "0 500|expected a length",
        "NaN|expected a length",
        "1e999|finite",
        "inf|finite",
        "3 Hz|unknown unit",
        "-3 m|above 0",
        "''|expected a length"
      })
  void refusesWhatIsNoLength(String text, String message) {
    assertThatThrownBy(() -> parse(Types.length(), text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void formattedValuesParseBackToFourDigits() {
    var random = new Random(1);
    for (Dimension dimension : Dimension.values()) {
      for (int i = 0; i < 100; i++) {
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 10));
        assertThat(parse(Types.quantity(dimension), dimension.format(value)))
            .isCloseTo(value, within(6e-4 * Math.abs(value)));
      }
    }
  }

  @Test
  void absurdBareNumbersNameTheLikelyUnit() {
    assertThatThrownBy(() -> parse(Types.duration(), 500)).hasMessageContaining("500 ms?");
    assertThatThrownBy(() -> parse(Types.velocity(), 1.5)).hasMessageContaining("1.5 km/s?");
    assertThatThrownBy(() -> parse(Types.slowness(), 0.6)).hasMessageContaining("0.6 ms/m?");
    assertThat(parse(Types.duration(), "500 s")).isEqualTo(500);
  }

  @Test
  void anApparentVelocityMayBeASlownessOrADip() {
    Geometry line = Geometry.line(new double[] {0, 25}, 25);
    for (String text : List.of("2000", "2 km/s", "0.5 ms/m", "12.5 ms/trace")) {
      assertThat(parse(Types.apparentVelocity(), text).perTrace(line))
          .isCloseTo(0.0125, within(1e-15));
    }
    assertThat(parse(Types.apparentVelocity(), ".inf").value()).isZero();
    assertThatThrownBy(() -> parse(Types.apparentVelocity(), 2000).perUnit(line.inTraceSteps()))
        .hasMessageContaining("spacing");
  }

  @Test
  void structuresAreChecked() {
    assertThat(parse(Types.list(Types.integer(0, 9)), 3)).containsExactly(3);
    assertThat(parse(Types.choice(Reach.Kind.class), "Area")).isEqualTo(Reach.Kind.AREA);
    assertThat(parse(Types.bool(), "Off")).isFalse();
    assertThatThrownBy(() -> parse(Types.integer(0, 9), 2.5)).hasMessageContaining("whole number");
    assertThatThrownBy(() -> parse(Types.range(Types.time()), List.of(2, 1)))
        .hasMessageContaining("rising");
    assertThatThrownBy(
            () -> parse(Types.map(Types.headerKey(), Types.text()), Map.of("fldr", 1, "FFID", 2)))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> parse(Types.headerKey(), "cpd"))
        .hasMessageContaining("did you mean 'cdp'");
  }

  @Test
  void settingsKnowDefaultsAndBlameTheParameter() {
    Parameter<Double> window = Parameter.withDefault("window", Types.duration(), "500 ms", "");
    Settings settings = Settings.of(List.of(window), Map.of());
    assertThat(settings.get(window)).isEqualTo(0.5);
    assertThat(settings.isGiven(window)).isFalse();
    assertThatThrownBy(() -> Settings.of(List.of(window), Map.of("windwo", 1)))
        .hasMessageContaining("did you mean 'window'");
    assertThatThrownBy(() -> Settings.of(List.of(window), Map.of("window", 0)))
        .isInstanceOfSatisfying(
            UsageException.class, e -> assertThat(e.parameter()).contains("window"));
  }

  @Test
  void describesALowerLimitOnce() {
    assertThat(Types.duration().where("above 0", t -> t > 0).description())
        .isEqualTo("time (s, ms), above 0");
    assertThat(Types.frequency().where("above 0", f -> f > 0).description())
        .isEqualTo("frequency (Hz), above 0");
    assertThat(Types.length().where("from 0.1 m", x -> x >= 0.1).description())
        .isEqualTo("length (m, km), from 0.1 m");
    assertThat(Types.length().where("from 0 to 9 m", x -> x <= 9).description())
        .contains("above 0");
    assertThat(Types.frequency().where("finite", Double::isFinite).description())
        .endsWith("from 0, finite");
  }
}
