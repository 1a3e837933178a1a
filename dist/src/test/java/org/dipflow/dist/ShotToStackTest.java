package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dipflow.plugin.basic.BasicPlugin;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShotToStackTest {
  @TempDir Path folder;

  private Path stack(String name, String yaml) throws IOException {
    Path output = folder.resolve(name + ".sgy");
    Cli.ok("run", Cli.flow(folder, yaml), "output=" + output, "shots=12");
    return output;
  }

  @Test
  void theStackIsCleanerWithTheFilter() throws IOException {
    String example = Files.readString(Path.of("../flows/examples/shot-to-stack.yaml"));
    String unfiltered = example.replaceFirst("(?s)- ground-roll:.*?- sort", "- sort");
    Path signal =
        stack(
            "signal",
            unfiltered.replace("multiples: off", "multiples: off, ground-roll: off, noise: off"));
    Path filtered = stack("filtered", example);
    assertThat(Cli.score(filtered, signal))
        .isGreaterThan(Cli.score(stack("raw", unfiltered), signal) + 6);

    List<Header> headers = Cli.traces(filtered).stream().map(Trace::header).toList();
    assertThat(headers.stream().map(header -> header.get(HeaderKey.CDP)))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(headers.stream().mapToDouble(header -> header.get(HeaderKey.NHS)).sum())
        .isEqualTo(12 * 96);
    assertThat(headers.get(1).get(HeaderKey.CDPX) - headers.get(0).get(HeaderKey.CDPX))
        .isEqualTo(6.25);
  }

  static Stream<String> examples() {
    return new BasicPlugin()
        .steps().stream()
            .map(StepFactory::info)
            .filter(info -> info.kind() == StepInfo.Kind.TRANSFORM)
            .map(StepInfo::example);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void thePlainStepsRunAsTheirManualsShow(String example) throws IOException {
    Cli.ok(
        "run",
        Cli.flow(folder, "steps:\n- synthetic: {}\n- " + example + "\n- write: {path: out.sgy}\n"));
    assertThat(Cli.traces(folder.resolve("out.sgy"))).anyMatch(Trace::isLive);
  }
}
