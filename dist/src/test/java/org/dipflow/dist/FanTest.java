package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The f-k and recursive steps on files. */
class FanTest {
  @TempDir Path folder;

  private Path shot(String name, String settings) throws IOException {
    Path path = folder.resolve(name + ".sgy");
    Cli.ok(
        "run",
        Cli.flow(
            folder,
            "steps:\n  - synthetic: {multiples: off, %s}\n  - write: {path: '%s'}\n"
                .formatted(settings, path)));
    return path;
  }

  @ParameterizedTest
  @CsvSource({"fk-fan, pass-above=1800", "recursive-fan, velocity=1600"})
  void removesGroundRollThatIsNotAliased(String step, String limit) throws IOException {
    Path input = shot("input", "spacing: 5 m, traces: 200, near-offset: 100 m, noise: off");
    Path signal =
        shot(
            "signal",
            "spacing: 5 m, traces: 200, near-offset: 100 m, noise: off, ground-roll: off");
    Path output = folder.resolve("output.sgy");
    Cli.ok("apply", step, limit, "-i", input, "-o", output);
    assertThat(Cli.score(output, signal) - Cli.score(input, signal)).isGreaterThan(12);
  }

  @Test
  void passingEverythingChangesNoSample() throws IOException {
    Path input = shot("input", "traces: 30");
    Path output = folder.resolve("output.sgy");
    Cli.ok("apply", "fk-fan", "pass-above=0", "-i", input, "-o", output);
    assertThat(Cli.score(output, input)).isInfinite().isPositive();
  }

  @Test
  void unevenStationsPointToOptimumVelocity() throws IOException {
    Path input = shot("input", "samples: 100, jitter: 4 m");
    Cli result =
        Cli.ok("apply", "fk-fan", "pass-above=1500", "-i", input, "-o", folder.resolve("o.sgy"));
    assertThat(result.err()).contains("uneven", "optimum-velocity");
  }

  @ParameterizedTest
  @CsvSource({"fk-fan, pass-above=1500", "recursive-fan, velocity=1500"})
  void aTiledSectionShowsNoSeams(String step, String limit) throws IOException {
    Path input = shot("input", "traces: 9000, samples: 50, noise: 1");
    Path whole = folder.resolve("whole.sgy");
    Path tiled = folder.resolve("tiled.sgy");
    Cli.ok("apply", step, limit, "spacing=12.5", "--gather", "all", "-i", input, "-o", whole);
    Cli.ok("apply", step, limit, "spacing=12.5", "--gather", "section", "-i", input, "-o", tiled);
    assertThat(Cli.score(tiled, whole)).isGreaterThan(50);
  }
}
