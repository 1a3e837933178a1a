package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
  @TempDir Path folder;

  private Path plugins() {
    return folder.resolve("plugins");
  }

  private void install(String name, UnaryOperator<String> edit) throws IOException {
    PluginJar.build(plugins().resolve(name), folder, edit);
  }

  @Test
  void aStrangersFilterRunsInAFlowWithTheCommonOptions() throws IOException {
    install("median.jar", source -> source);
    assertThat(Cli.ok("steps", "median", "--plugins", plugins()).out())
        .contains("width", "default 5", "agc");
    Path flow =
        Cli.flow(
            folder,
            "steps: [synthetic: {traces: 9, samples: 200}, write: in.su, median: {width: 3, output: noise, time: [0.3 s, 9 s]}, write: out.su]");
    Cli.ok("run", flow, "--plugins", plugins());
    List<Trace> input = Cli.traces(folder.resolve("in.su"));
    float[] noise = Cli.traces(folder.resolve("out.su")).get(4).samples();
    assertThat(Arrays.copyOf(noise, 20)).containsOnly(0f);
    for (int t = 120; t < 200; t++) {
      float[] three = {
        input.get(3).samples()[t], input.get(4).samples()[t], input.get(5).samples()[t]
      };
      Arrays.sort(three);
      assertThat(noise[t]).isCloseTo(input.get(4).samples()[t] - three[1], within(1e-5f));
    }
  }

  @Test
  void theManualShowsTheWholePluginAndACommandThatRunsIt() throws IOException {
    String page = Files.readString(Path.of("../docs/plugins.md"));
    install(
        "median.jar",
        source -> {
          if (!source.contains("@NullMarked")) {
            assertThat(page)
                .contains("```java\n" + source.substring(source.indexOf("/**")) + "```");
          }
          return source;
        });
    List<String> commands = page.lines().filter(line -> line.startsWith("./dipflow ")).toList();
    for (String command : commands) {
      Cli.ok(
          Stream.of(command.split(" ", -1))
              .skip(1)
              .map(word -> word.endsWith(".sgy") ? folder.resolve(word) : word)
              .map(word -> word.equals("example-plugin/target") ? plugins() : word)
              .toArray());
    }
    assertThat(folder.resolve("median.sgy")).isNotEmptyFile();
  }

  @Test
  void aStrangersParameterKeepsANameThatACommonOptionTookLater() throws IOException {
    install("median.jar", source -> source.replace("\"width\"", "\"first-breaks\""));
    Path flow =
        Cli.flow(
            folder,
            "steps: [synthetic: {traces: 9, samples: 200}, median: {first-breaks: 3}, write: out.su]");
    Cli.ok("run", flow, "--plugins", plugins());
    assertThat(Cli.ok("steps", "median", "--plugins", plugins()).out())
        .containsOnlyOnce("first-breaks");
  }

  @Test
  void brokenAndNewerJarsAreNamedAndLeftOut() throws IOException {
    install("newer.jar", source -> source.replace("SPI_VERSION", "SPI_VERSION + 1"));
    install(
        "throws.jar",
        source ->
            source.replace(
                "return List.of(new MedianStep());",
                "throw new IllegalStateException(\"no licence\");"));
    Files.writeString(plugins().resolve("junk.jar"), "not a jar");
    Cli result = Cli.ok("steps", "--plugins", plugins());
    assertThat(result.err())
        .containsPattern("newer.jar.*SPI version 2")
        .containsPattern("throws.jar.*no licence")
        .contains("junk.jar");
    assertThat(result.out()).contains("fk-fan").doesNotContain("median");
  }

  @Test
  void twoStepsOfOneNameAreAnErrorThatNamesBothJars() throws IOException {
    install("one.jar", source -> source);
    Files.copy(plugins().resolve("one.jar"), plugins().resolve("two.jar"));
    Cli result = Cli.run("steps", "--plugins", plugins());
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("'median'", "one.jar", "two.jar");
  }
}
