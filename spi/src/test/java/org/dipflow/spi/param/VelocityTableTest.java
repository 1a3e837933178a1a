package org.dipflow.spi.param;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityTableTest {
  private static final VelocityFunction EXPECTED =
      new VelocityFunction(new double[] {0, 0.5, 2}, new double[] {1500, 1750, 2500});

  @TempDir Path folder;

  private VelocityField parse(Object value) {
    return new Picks(folder).parse(value);
  }

  private VelocityField read(String text, Charset charset) throws IOException {
    Files.writeString(folder.resolve("v.txt"), text, charset);
    return parse("v.txt");
  }

  static Stream<String> equalFiles() {
    return Stream.of(
        "0 1500\n0.5 1750\n2 2500",
        "name,time,velocity,note\na,0,1500,\nb,0.5,1750,\"sea, floor\"\n# no pick\nc,2,2500,ok",
        "time,velocity,note\n0,1500,\"sea\nfloor\"\n0.5,1750,\n2,2500,",
        "name;time;velocity\n;s;m/s\na;0;1500\nb;0,5;1750\nc;2;2500\nTotal;2,5;5750",
        "time,velocity\n０,１５００\n０．５,1750\n2,2500",
        "t(ms) v(km/s)\n# picked today\n0 1.5\n500 1.75\n2000 2.5",
        "0 1500\r\n0,5 1750\r\n2 2500\r\n\r\n",
        "0,1500\r0.5,1750\r2,2500",
        "0, 1500\n0.5, 1750\n2, 2500,",
        "sep=;\nLine 12, picked 2024;\n;\nTIME;VELOCITY\n0;1.500\n0,5;1.750\n;\n2;2.500",
        "Line 12\n0 1500\n2 2500\n0.5 1750 # water bottom",
        "\"time\",\"velocity\"\n\"0\",\"1,500\"\n\"0.5\",\"1,750\"\n\"2\",\"2,500.0\"",
        "time,velocity\n\"0,0\",1500\n\"0,5\",1750\n\"2,0\",2500",
        "t\tv\n0\t1 500\n0,5\t1\u00a0750\n2\t2'500",
        "0\t\t1500\n0.500000\t1750\n2\t\t2500",
        ",time,velocity\n,0,1500\n,0.5,1750\n,2,2500",
        "# Time (ms) Vrms [km/s]\n0 1.5\n500 1.750\n2000 2.5",
        "Two-way time (ms)   RMS velocity (m/s)\n-----\n0 1500\n500 1750\n2000 2500",
        "velocity_m_s,time_ms\n1500,0\n1750,500\n2500,2000",
        "time velocity\nms km/s\n0 1.5\n500 1.75\n2000 2.5",
        "0 1500 m/s\n500 ms 1750m/s\n2 s 2.5 km/s",
        "t vrms vint\n0 1500 1500\n0.5 1750 1980\n2 2500 2700",
        "| time | velocity |\n|---|---|\n| 0 | 1.5e3 |\n| .5 | +1750. |\n| 2.000 | 2500 |");
  }

  @ParameterizedTest
  @MethodSource
  void equalFiles(String text) throws IOException {
    assertThat(read(text, UTF_8).functions()).containsExactly(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void encodingsAgree(String charset, boolean mark) throws IOException {
    String text =
        (mark ? "\uFEFF" : "")
            + "Zeit (µs);Geschwindigkeit\r\n0;1500\r\n500000;1750\r\n2000000;2500\r\n";
    assertThat(read(text, Charset.forName(charset)).functions()).containsExactly(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleHasNoSay(String tag) throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(read("VELOCITY,TIME\n1500,0\n1750,0.5\n2500,2", UTF_8).functions())
          .containsExactly(EXPECTED);
      assertThat(Dimension.TIME.format(0.0045)).isEqualTo("4.5 ms");
    } finally {
      Locale.setDefault(usual);
    }
  }

  static Stream<Arguments> doubtfulFiles() {
    return Stream.of(
        Arguments.of("O 1500\n2 2500", ":1: 'O 1500' looks like a row"),
        Arguments.of("t;v\n0;15OO\n2;2500", ":2: '0;15OO' looks like a row"),
        Arguments.of("0,1500\n#DIV/0!,1750\n2,2500", ":2: expected a number"),
        Arguments.of("t,v\nabout 0,1500\n2,2500", "looks like a row"),
        Arguments.of("t v\nzero 1500\n2 2500", "looks like a row"),
        Arguments.of("cdp,time,velocity\n1100,0,n/a\n1100,2,n/a", "no column of RMS velocity"),
        Arguments.of("0,NaN\n2,2500", "looks like a row"),
        Arguments.of("0;#N/A\n2;2500", "looks like a row"),
        Arguments.of("0 1500 water\n2 2500", "looks like a row"),
        Arguments.of("0 1500\n1 2o00\n2 2500", ":2: expected a number, not '2o00'"),
        Arguments.of("0;1,500\n2;2,500", ":1: '1,500' is ambiguous"),
        Arguments.of("t (ms);v (m/s)\n0;1.500\n1.000;2.500", "is ambiguous"),
        Arguments.of("0,1 500\n2,2 500", "commas or spaces"),
        Arguments.of("0,0,1500\n0,5,1750\n2,0,2500", "may be a key"),
        Arguments.of("0 1 500\n2 2 500", "may be a key"),
        Arguments.of(",time,velocity\n0,0,1500\n1,2,2500", "may be a key"),
        Arguments.of("cdp,t,v\n10,0,1500\n10,,2500", ":3: 2 numbers"),
        Arguments.of("cdp,t,v\n10,,1500\n20,,2500", "under 't' is empty"),
        Arguments.of("10\t\t1500\n\t2\t2500", "cell 1 is empty"),
        Arguments.of("0 1500\n500 1750", "time-unit"),
        Arguments.of("0 1.5\n2 2.5", "km/s"),
        Arguments.of("0 1500\n1 2000\n2 8000 ft/s", ":1: 1500 has no unit"),
        Arguments.of("Picks for line twelve in ft/s\n0 5000\n2 8000", "velocity-unit"),
        Arguments.of("depth,velocity\n0,1500\n20,2500", "two-way time"),
        Arguments.of("time,interval velocity\n0,1500\n2,2500", "RMS"),
        Arguments.of("0 0\n2 2500", "above 0"),
        Arguments.of("1 1500\n1 1600", "two velocities"),
        Arguments.of("1500\n1600", "1 columns"),
        Arguments.of("time velocity\n", "no rows"));
  }

  @ParameterizedTest
  @MethodSource
  void doubtfulFiles(String text, String message) {
    assertThatThrownBy(() -> read(text, UTF_8))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100 0 1500\n100 2 2500\n200 0 1700\n200 1 2400",
        "100,0,1500\n100,2,2500\n200,0,1700\n200,1,2400",
        "TWT (ms);Vnmo;CDP no\n0;1700;200\n0;1500;100\n2000;2500;100\n1000;2400;200",
        "cmp x y time vel\n100 5 5 0 1500\n100 5 5 2 2500\n200 9 5 0 1700\n200 9 5 1 2400"
      })
  void keyedFilesEqualTheInlineForm(String text) throws IOException {
    VelocityField inline =
        parse(Map.of("cdp", Map.of(100, Map.of(0, 1500, 2, 2500), 200, Map.of(0, 1700, 1, 2400))));
    VelocityField field = read(text, UTF_8);
    assertThat(field.functions()).isEqualTo(inline.functions());
    assertThat(field.at(Header.EMPTY.with(HeaderKey.CDP, 125)).at(1)).isEqualTo(2100);
    assertThat(field.at(Header.EMPTY.with(HeaderKey.CDP, 999)).at(9)).isEqualTo(2400);
    assertThat(field.at(Header.EMPTY).at(-1)).isEqualTo(1500);
  }

  @Test
  void optionsGiveWhatAFileLacks() throws IOException {
    Files.writeString(folder.resolve("v"), "1 0 5000\n3 0 10000");
    VelocityField field =
        parse(Map.of("file", "v", "key", "FFID", "time-unit", "ms", "velocity-unit", "ft/s"));
    assertThat(field.at(Header.EMPTY.with(HeaderKey.FLDR, 2)).at(0)).isCloseTo(2286, within(1e-9));
    Files.writeString(folder.resolve("w"), "t (s),v\n0,1500");
    assertThatThrownBy(() -> parse(Map.of("file", "w", "time-unit", "ms")))
        .hasMessageContaining("contradicts");
  }

  @Test
  void inlineFormsAgree() {
    assertThat(parse(Map.of("0 s", "1.5 km/s", "500 ms", "1 750", "2", "0.4 ms/m")).functions())
        .containsExactly(EXPECTED);
    assertThat(parse(List.of(List.of(2, 2500), List.of("0,5", 1750), List.of(0, 1500))).functions())
        .containsExactly(EXPECTED);
    assertThat(
            parse(Map.of("tnmo", List.of(0, 0.5, 2), "vnmo", List.of(1500, 1750, 2500)))
                .functions())
        .containsExactly(EXPECTED);
  }

  @Test
  void inlineMistakesAreNamed() {
    assertThatThrownBy(() -> parse(0))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("above 0");
    assertThatThrownBy(() -> parse("1,500")).hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> parse("0:1500,2:2500")).hasMessageContaining("expected a velocity");
    assertThatThrownBy(() -> parse("2024picks.txt")).hasMessageContaining("no such file");
    assertThatThrownBy(() -> parse(List.of(0, 1500))).hasMessageContaining("a table such as");
    assertThatThrownBy(() -> parse(Map.of(100, Map.of(0, 1500))))
        .hasMessageContaining("{cdp: {100:");
    assertThatThrownBy(() -> parse(Map.of(0, 1500, 2000, 2500))).hasMessageContaining("2000 ms");
  }
}
