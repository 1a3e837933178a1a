package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dipflow.dist.WaveFile.wave;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters that miss the data draw a warning with the figure, and others draw none. */
class MissedDataTest {
  private static final String FAN = "fk-fan pass-above=600 reject-below=400";

  @TempDir Path folder;

  /** What a step says of a shot whose traces lie 10 m apart. */
  private String apply(String step, int traces, DoubleBinaryOperator... waves) throws IOException {
    Path input =
        new WaveFile(traces, 512, 0.004)
            .write(
                folder.resolve("in.sgy"),
                (header, i) -> header.putInt(WaveFile.FLDR, 1).putInt(WaveFile.OFFSET, 10 + 10 * i),
                waves);
    List<Object> all = new ArrayList<>(List.of(("apply " + step).split(" ", -1)));
    all.addAll(List.of("--force", "-i", input, "-o", folder.resolve("out.sgy")));
    return Cli.ok(all.toArray()).err();
  }

  private static DoubleBinaryOperator straight(double amplitude, double hertz, double velocity) {
    return wave(amplitude, hertz, i -> (velocity > 0 ? 0.1 : 1.9) + 10 * i / velocity);
  }

  private static DoubleBinaryOperator reflection(double hertz, double time, double velocity) {
    return wave(1, hertz, i -> Math.hypot(time, (10 + 10 * i) / velocity));
  }

  @ParameterizedTest
  @CsvSource({
    FAN + ", 24, 300, 25, 15 Hz",
    FAN + ", 48, -300, 40, 15 Hz",
    FAN + ", 48, 340, 18, 17 Hz",
    FAN + " agc=500ms, 24, 200, 25, 10 Hz",
    FAN + " side=positive, 24, 300, 25, 15 Hz",
    "recursive-fan velocity=800, 48, 300, 25, 15 Hz"
  })
  void anAliasedWaveIsNamedWithItsFrequency(
      String step, int traces, double velocity, double hertz, String start) throws IOException {
    assertThat(apply(step, traces, straight(2, hertz, velocity), reflection(30, 0.5, 2500)))
        .contains("warning", Math.round(Math.abs(velocity)) + " m/s", "aliased above " + start);
  }

  @Test
  void whatIsNotAliasedOrNotMeantToGoDrawsNoWarning() throws IOException {
    DoubleBinaryOperator signal = reflection(30, 0.5, 2500);
    var random = new Random(1);
    DoubleBinaryOperator fast = straight(2, 25, 300);
    assertThat(
            List.of(
                apply(FAN, 48, signal),
                apply(FAN, 48, signal, straight(5, 6, 300)),
                apply(FAN, 48, signal, (trace, time) -> random.nextGaussian()),
                apply(FAN, 48, straight(5, 6, 300), (trace, time) -> Math.sin(60 * Math.PI * time)),
                apply(FAN + " side=negative", 48, signal, straight(2, 8, 300)),
                apply("fk-fan pass-above=250 reject-below=200", 48, signal, fast),
                apply("fk-fan pass-below=1000 reject-above=1500", 48, signal, fast),
                apply("dip-reject velocity=300", 48, signal, fast)))
        .allSatisfy(said -> assertThat(said).doesNotContain("aliased"));
  }

  @ParameterizedTest
  @CsvSource({
    "mute top=3s, true",
    "mute top=0.2s, false",
    "gain scale=0, true",
    "gain scale=1e-9, false"
  })
  void aStepThatLeavesOnlyZerosSaysSo(String step, boolean blank) throws IOException {
    String said = apply(step, 24, reflection(25, 0.3, 2000));
    assertThat(said.contains("every sample has become 0")).as(said).isEqualTo(blank);
  }

  @Test
  void anEventBeyondTheModelledSlopesStays() throws IOException {
    apply(
        "hyperbolic-velocity min-velocity=1500 max-slowness=0.05ms/m",
        48,
        reflection(25, 0.3, 2000));
    assertThat(Cli.score(folder.resolve("out.sgy"), folder.resolve("in.sgy"))).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({
    "max-slowness=0.05ms/m, true",
    "min-slowness=-0.5ms/m max-slowness=0ms/m slopes=41, true",
    "min-slowness=0.6ms/m max-slowness=1ms/m, true",
    "min-slowness=0ms/m max-slowness=0.5ms/m, false",
    "max-slowness=0.4ms/m, false",
    "slopes=101, false"
  })
  void tauPTellsWhenItsSlopesMissMostEnergy(String slopes, boolean missed) throws IOException {
    String said = apply("tau-p " + slopes, 96, reflection(25, 0.3, 2000));
    assertThat(said.matches("(?s).*warning.* miss about ([6-9]|10)0 %.*"))
        .as(said)
        .isEqualTo(missed);
    assertThat(said.contains("warning")).isEqualTo(missed);
  }
}
