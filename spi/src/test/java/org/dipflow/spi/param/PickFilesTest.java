package org.dipflow.spi.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that picks come in, and the headings that say what their columns are. */
class PickFilesTest {
  private static final List<VelocityFunction> EXPECTED =
      List.of(
          new VelocityFunction(new double[] {0, 1.2}, new double[] {1700, 2500}),
          new VelocityFunction(new double[] {0, 1}, new double[] {1800, 2600}));

  private Picks picks;

  @BeforeEach
  void open(@TempDir Path folder) {
    picks = new Picks(folder);
  }

  private static void assertOver(HeaderKey key, VelocityField field) {
    assertThat(field.functions()).isEqualTo(EXPECTED);
    assertThat(field.extent()).isEqualTo(Map.of(key, new Range<>(10.0, 20.0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FFID,Time (s),Vrms (m/s),Comment\n10,0,1700,\n10,1.2,2500,\n20,0,1800,\n20,1,2600,",
        "FFID;Time;Vrms;Picked by;QC\n10;0;1700;;\n10;1,2;2500;;\n20;0;1800;;\n20;1;2600;;",
        "FFID,QC,Time,Vrms\n10,,0,1700\n10,,1.2,2500\n20,,0,1800\n20,,1,2600",
        "FFID Two-way time RMS velocity\n10 0 1700\n10 1.2 2500\n20 0 1800\n20 1 2600",
        "Field record  TWT  V rms\n10 0 1700\n10 1.2 2500\n20 0 1800\n20 1 2600",
        "FFID Time Vrms Comment\n10 0 1700\n10 1.2 2500 see log 2\n20 0 1800\n20 1 2600",
        "FFID Time Vrms Comment\n10 0 1700 weak\n10 1.2 2500 sea floor\n20 0 1800\n20 1 2600",
        "FFID Time Vrms Quality\n10 0 1700\n10 1.2 2500\n20 0 1800\n20 1 2600",
        "ffid,t,v,semblance\n10,0,1700,.5\n10,1.2,2500,.7\n20,0,1800,.4\n20,1,2600,.3",
        "ffid,t,vint,vrms\n10,0,1700,1700\n10,1.2,2900,2500\n20,0,1800,1800\n20,1,3000,2600",
        "ffid,Time (TWT ms),Velocity (RMS m/s)\n10,0,1700\n10,1200,2500\n20,0,1800\n20,1000,2600",
        "ffid,t,v\n10,0,1700\n10,1.2,2500\nffid,t,v\n20,0,1800\n20,1,2600\nEND"
      })
  void theHeadingGivesTheKeyAndNothingIsAssumed(String text) throws IOException {
    VelocityField field = picks.read(text);
    assertOver(HeaderKey.FLDR, field);
    assertThat(field.assumptions()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cdp=10,20\ntnmo=0,1.2\nvnmo=1700,2500\ntnmo=0.0,1.0\nvnmo=1800,2600",
        "cdp=10,20 \\\n#=1,2 \\\ntnmo=0,1.2 \\\nvnmo=1700,2500 \\\ntnmo=0,1 \\\nvnmo=1800,2600 \\",
        "cdp=20\ntnmo=0,1\nvnmo=1800,\n2600\nsmute=1.5\ncdp=10\ntnmo=0,1.2\nvnmo=1700,2500",
        "sunmo <a.su cdp=10,20 tnmo=0,1.2 vnmo=1700,2500 tnmo=0,1 vnmo=1800,2600 >b.su",
        "*CALL DEFINE\nHANDVEL 10\n0 1700 1200 2500\nHANDVEL 20\n0 1800\n1000 2600 0 0\nEND",
        "HANDVEL 10\n0.0     1700.0001200.0002500.000\nhandvel 20\n0 1800 1000 2600",
        "VFUNC 10 5000 6000\n0 1700 1200 2500\nVFUNC 20 5100 6000\n0 1800 1000 2600",
        " CDP  TIME VEL_RMS\n  10   0.0  1700.0\n    1200.0  2500.0\n\n  20 0.0 1800.0\n    1000.0 2600.0",
        "CDP X Coor Y Coor TIME VEL_SEMB\n-----\n10 5 6 0 1700\n  1200 2500\n20 7 6 0 1800\n  1000 2600",
        "CDP,TIME,VEL\n10,0,1700\n,1200,2500\n20,0,1800\n,1000,2600",
        "CDP Time Velocity\n10 0 1700\n1.2 2500\n20 0 1800\n1 2600",
        "10\t0\t1700\n\t1200\t2500\n20\t0\t1800\n\t1000\t2600",
        "10 0 1700\n1200 2500\n20 0 1800\n1000 2600"
      })
  void otherSystemsPicksAreRead(String text) throws IOException {
    assertOver(HeaderKey.CDP, picks.read(text));
  }

  @Test
  void optionsOverrideWhatCardsImply() throws IOException {
    String par = "cdp=10,20\ntnmo=0,1200\nvnmo=1700,2500\ntnmo=0,1000\nvnmo=1800,2600";
    assertOver(HeaderKey.FLDR, picks.read(par, Map.of("key", "fldr", "time-unit", "ms")));
    String cards = "HANDVEL 10 7\n0 1700 1200 2500\nHANDVEL 20 7\n0 1800 1000 2600";
    assertOver(HeaderKey.ILINE, picks.read(cards));
    assertOver(HeaderKey.CDP, picks.read(cards, Map.of("key", "cdp")));
    assertOver(HeaderKey.XLINE, picks.read(cards, Map.of("key", List.of("xline", "iline"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (s),IntVel (m/s)",
        "Time,Vdix",
        "Time,Vavg",
        "Time,Velocity (interval)",
        "Time Average velocity",
        "One way time,Vrms",
        "One way time Vrms",
        "Time (one-way),Velocity",
        "Time (OWT s),Velocity",
        "TVDSS,Velocity",
        "Time,Vs (m/s)",
        "Time Layer velocity",
        "# Time Layer velocity",
        "Delay (s),Vrms",
        "Interval velocities\ntime,velocity",
        "# FUNCTION_TYPE = TVint"
      })
  void aColumnIsNotGuessed(String heading) throws IOException {
    String text = heading + (heading.contains(",") ? "\n0,1700\n1.2,2500" : "\n0 1700\n1.2 2500");
    assertThatThrownBy(() -> picks.read(text))
        .isInstanceOf(UsageException.class)
        .hasMessageMatching(".*(should be|speaks of).*");
    assertThat(picks.read(text, Map.of("time-column", 1, "velocity-column", 2)).functions())
        .containsExactly(EXPECTED.get(0));
  }

  static Stream<Arguments> mistakesAreNamed() {
    return Stream.of(
        Arguments.of("Source location TWT RMS velocity\n1 0 1700\n1 1 2500", "no header key"),
        Arguments.of("Shot,Time,Vrms\n1,0,1700\n1,1.2,2500", "key: fldr"),
        Arguments.of("Ensemble,Time,Vrms\n1,0,1700\n1,1.2,2500", "key: fldr"),
        Arguments.of("cdp,time\n1,0\n1,1.2", "no column of RMS velocity"),
        Arguments.of(" \n", "is empty"),
        Arguments.of("line,cdp,t,v\n1,2,0,1700\n1,2,1,2500\n2,2,.1,3000\n2,2,2,4000", "'line'"),
        Arguments.of("CDP Time Velocity\n100 0 1700\n200 1800\n300 0 2600", ":3: 2 numbers"),
        Arguments.of("cdp t v\n1 0 1700\n1 1 2500\n  2 1800", ":4: 2 numbers"),
        Arguments.of("0 1 500\n1 2000\n2 2500", ":2: 2 numbers"),
        Arguments.of("cdp=1,2\ntnmo=0,1\nvnmo=1700,2500", "2 values of cdp, 1 lists"),
        Arguments.of("tnmo=0,1,2\nvnmo=1700,2500", ":2: there are 3 times"),
        Arguments.of("tnmo=0,1200\nvnmo=1700,2500", "time-unit"),
        Arguments.of("HANDVEL 1\n0 1700 1200", ":2: 3 numbers make no pairs"),
        Arguments.of("HANDVEL 1\nHANDVEL 2\n0 1700", ":1: no times"),
        Arguments.of("HANDVEL 1\n0 1700 1.2 2500", "time-unit: s"),
        Arguments.of("* in feet\nHANDVEL 1\n0 5000 1200 8000", "velocity-unit"));
  }

  @ParameterizedTest
  @MethodSource
  void mistakesAreNamed(String text, String message) {
    assertThatThrownBy(() -> picks.read(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  static Stream<Arguments> whatIsAssumedIsTold() {
    return Stream.of(
        Arguments.of("10 0 1700\n10 1.2 2500", "taken as cdp"),
        Arguments.of("Foo bar baz qux\n0 1700\n1.2 2500", "two-way time and RMS velocity"),
        Arguments.of("HANDVEL 1\n0 1700 1200 2500", "taking ms"),
        Arguments.of("HANDVEL 1 2\n0 1700 1200 2500", "iline and xline"),
        Arguments.of("tnmo=0,1\nvnmo=1700,2500", "taking m/s"),
        Arguments.of("# at 100\n0 1700\n1.2 2500\n# at 200\n0.1 1800\n1 2600", "zigzags"),
        Arguments.of("line,cdp,t,v\n1,2,0,1700\n2,2,.1,3000\n2,2,1,4000\n1,2,2,2500", "zigzags"));
  }

  @ParameterizedTest
  @MethodSource
  void whatIsAssumedIsTold(String text, String message) throws IOException {
    assertThat(picks.read(text).assumptions()).anyMatch(each -> each.contains(message));
  }

  @Test
  void aTrueInversionIsNoZigzag() throws IOException {
    assertThat(picks.read("t,v\n0,1700\n1,2500\n1.5,2400\n2,2600").assumptions()).isEmpty();
    assertThat(picks.read("t,v\n2,2600\n1.5,2400\n1,2500\n0,1700").assumptions()).isEmpty();
  }
}
