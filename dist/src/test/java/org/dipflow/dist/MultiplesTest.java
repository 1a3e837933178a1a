package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The velocity stack of {@code hyperbolic-velocity}, through the command line. */
class MultiplesTest {
  private static final String STEP = "hyperbolic-velocity";
  private static final String BOUND = "min-velocity={0.6 s: 1420, 1.2 s: 1620, 3 s: 2150}";
  private static final String NMO = "velocity={0.6 s: 1500, 3 s: 2460}";

  @TempDir static Path folder;
  private static Path gather;
  private static Path primaries;
  private static Path hyperbola;

  private record Result(Path path, Cli cli) {}

  @BeforeAll
  static void makeGathers() throws IOException {
    gather = marine("multiples=1");
    primaries = marine("multiples=off");
    hyperbola =
        new WaveFile(48, 300, 0.004)
            .write(
                folder.resolve("hyperbola.sgy"),
                (header, i) -> header.putInt(WaveFile.FLDR, 1).putInt(WaveFile.OFFSET, 25 * i),
                WaveFile.wave(1, 25, i -> Math.hypot(0.6, 25 * i / 2000.0)));
  }

  private static Path marine(String multiples) {
    return apply(
            "synthetic", "water-bottom=0.6s rough=true traces=60 spacing=40 noise=off " + multiples)
        .path();
  }

  private static Result apply(String step, String words, Object... more) {
    Path output = folder.resolve(UUID.randomUUID() + ".sgy");
    Stream<Object> given = Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more));
    Stream<Object> args = Stream.concat(Stream.of("apply", step, "-o", output), given);
    return new Result(output, Cli.run(args.toArray()));
  }

  @Test
  void aBoundAloneTakesTheMultiplesOffARoughGather() throws IOException {
    Result clean = apply(STEP, "-i", gather, BOUND);
    assertThat(clean.cli().err()).doesNotContain("warning");
    assertThat(Cli.score(clean.path(), primaries)).isGreaterThan(Cli.score(gather, primaries) + 15);
  }

  @Test
  void primariesAlonePassNearlyUntouched() throws IOException {
    assertThat(Cli.score(apply(STEP, "-i", primaries, BOUND).path(), primaries)).isGreaterThan(28);
  }

  @Test
  void afterNmoTheResidualMoveoutIsTheBound() throws IOException {
    Path flat = apply("nmo", "-i", gather, NMO).path();
    Path wanted = apply("nmo", "-i", primaries, NMO).path();
    Path clean = apply(STEP, "max-moveout=60ms -i", flat).path();
    assertThat(Cli.score(clean, wanted)).isGreaterThan(Cli.score(flat, wanted) + 8);
    assertThat(apply(STEP, "-i", wanted, BOUND).cli().err()).contains("give max-moveout");
    assertThat(apply(STEP, "max-moveout=60ms -i", gather).cli().err()).contains("no NMO");
  }

  @Test
  void noBiasIsAdded() throws IOException {
    float[][] before = Cli.samples(gather);
    float[][] after = Cli.samples(apply(STEP, "-i", gather, BOUND).path());
    assertThat(bias(after)).isLessThan(2 * bias(before));
  }

  /** The power below about 2 Hz. */
  private static double bias(float[][] traces) {
    double power = 0;
    for (float[] trace : traces) {
      for (int from = 0; from + 200 <= trace.length; from += 50) {
        double mean = 0;
        for (int t = 0; t < 200; t++) {
          mean += trace[from + t] * Math.pow(Math.sin(Math.PI * t / 200), 2);
        }
        power += mean * mean;
      }
    }
    return power;
  }

  @Test
  void whatIsNotModelledStays() throws IOException {
    Result result = apply(STEP, "min-velocity=1500 max-slowness=0.05ms/m -i", hyperbola);
    assertThat(Cli.score(result.path(), hyperbola)).isGreaterThan(40);
    assertThat(result.cli().err()).contains("max-slowness ends before");
  }

  @ParameterizedTest
  @CsvSource({"5000, outside the bounds", "900, within the bounds"})
  void aBoundThatMissesTheDataSaysWhereTheyLie(int bound, String message) {
    assertThat(apply(STEP, "min-velocity=" + bound + " -i", hyperbola).cli().err())
        .contains("warning", message)
        .containsPattern("(19|20|21)00 m/s");
  }

  @Test
  void missingOffsetsAreNamed() throws IOException {
    Path bare =
        new WaveFile(12, 100, 0.004)
            .write(
                folder.resolve("bare.sgy"),
                (header, i) -> header.putInt(WaveFile.FLDR, 1),
                WaveFile.wave(1, 25, i -> 0.2 + 0.004 * i));
    Result result = apply(STEP, "min-velocity=1700 --gather fldr -i", bare);
    assertThat(result.cli().code()).isEqualTo(2);
    assertThat(result.cli().err()).contains("offsets");
    assertThat(result.path()).doesNotExist();
  }

  @Test
  void aParameterOfTheSlantMethodsSelectsSparse() throws IOException {
    Result implied = apply(STEP, "min-velocity=1700 iterations=3 -i", hyperbola);
    Result named = apply(STEP, "min-velocity=1700 iterations=3 method=sparse -i", hyperbola);
    assertThat(Cli.samples(implied.path())).isDeepEqualTo(Cli.samples(named.path()));
    assertThat(implied.cli().err()).contains("sparse");
  }

  @ParameterizedTest
  @CsvSource({
    "min-velocity=1700 method=velocity-stack iterations=3, velocity-stack does not take it",
    "min-velocity=1700 method=classic keep-unexplained=0.5, velocity-stack alone",
    "min-velocity=1700 max-moveout=50ms, give only one",
    "min-velocity=1700 at-offset=1km, give that too"
  })
  void parametersThatDoNotGoTogetherAreRefused(String parameters, String message) {
    Cli cli = apply(STEP, parameters + " -i", hyperbola).cli();
    assertThat(cli.code()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }
}
