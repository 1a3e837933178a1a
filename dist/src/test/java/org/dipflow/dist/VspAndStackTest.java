package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code flat-reject} with {@code first-breaks}, and {@code fk-denoise}. */
class VspAndStackTest {
  // At one velocity the first breaks are known: offset / 2.5 in ms.
  private static final String WELL =
      "synthetic: {spread: well, rough: true, velocity: 2500, traces: 60, near-offset: 300 m,"
          + " spacing: 15 m, samples: 500, interval: 2 ms, frequency: 40 Hz, noise: 0.01%s}";

  @TempDir Path folder;

  private Path flow(Path output, String well, String... steps) throws IOException {
    return Cli.flow(
        folder,
        Stream.concat(Stream.of(WELL.formatted(well)), Stream.of(steps))
            .collect(Collectors.joining("\n- ", "steps:\n- ", "\n- write: " + output + "\n")));
  }

  private Path run(String well, String... steps) throws IOException {
    Path output = folder.resolve(UUID.randomUUID() + ".sgy");
    Cli.ok("run", flow(output, well, steps));
    return output;
  }

  private Cli attempt(String well, String... steps) throws IOException {
    return Cli.run("run", flow(folder.resolve(UUID.randomUUID() + ".sgy"), well, steps));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "auto | laga: 0",
        "233:float32 | 233:float32: offset / 2.5",
        "233:float32 | 233:float32: offset / 2500",
        "laga | laga: offset / 2500"
      })
  void theUpgoingWavesStay(String picks, String header) throws IOException {
    Path up = run(", downgoing: off");
    assertThat(Cli.score(run(""), up)).isLessThan(-15);
    Path filtered =
        run(
            "",
            "set-header: {values: {" + header + "}}",
            "kill: {where: {tracf: 30}}",
            "flat-reject: {first-breaks: " + picks + "}");
    assertThat(Cli.score(filtered, up)).isGreaterThan(12);
  }

  @Test
  void upgoingWavesAloneAreLeftWithAWarning() throws IOException {
    String step = "flat-reject: {lmo: 2500 m/s}";
    assertThat(Cli.score(run(", downgoing: off", step), run(", downgoing: off"))).isInfinite();
    assertThat(attempt(", downgoing: off", step).err()).contains("hardly anything is flat");
  }

  @Test
  void missingPicksAndTooFewTracesAreNamed() throws IOException {
    Cli none = attempt("", "flat-reject: {first-breaks: laga}");
    assertThat(none.code()).isEqualTo(1);
    assertThat(none.err()).contains("laga holds no first break", "auto");
    assertThat(
            attempt(
                    "",
                    "set-header: {values: {laga: (offset - 300) / 2500}}",
                    "flat-reject: {first-breaks: laga}")
                .err())
        .contains("take it from their neighbours");
    assertThat(attempt("", "flat-reject: {first-breaks: auto, lmo: 2000}").err())
        .contains("cannot be combined with lmo");
    assertThat(
            attempt("", "select: {where: {tracf: [1, 3]}}", "flat-reject: {first-breaks: auto}")
                .err())
        .contains("passes unchanged");
    assertThat(
            attempt(", downgoing: off, reflections: off", "flat-reject: {first-breaks: auto}")
                .err())
        .contains("too unlike each other");
  }

  @ParameterizedTest
  @CsvSource({"vsp, 17", "stack, 12.4"})
  void theScoredFlowsKeepTheirScores(String name, double least) throws IOException {
    Path output = folder.resolve("out.sgy");
    Path input = Cli.shared("cases/" + name + ".sgy");
    Cli.ok("run", "../bench/flows/" + name + ".yaml", "input=" + input, "output=" + output);
    assertThat(Cli.score(output, Cli.shared("cases/" + name + "-signal.sgy"))).isGreaterThan(least);
  }
}
