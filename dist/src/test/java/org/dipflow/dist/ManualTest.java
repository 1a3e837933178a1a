package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.spi.Log;
import org.dipflow.spi.StepInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual says what the product does. */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static List<String> stepExamples() {
    return PluginRegistry.load(List.of(), Log.SILENT).steps().stream()
        .filter(step -> step.info().kind() == StepInfo.Kind.TRANSFORM)
        .map(step -> step.info().example())
        .toList();
  }

  @Test
  void theGeneratedFilesAreCurrent() {
    assertThat(ROOT.resolve("docs/steps.md"))
        .as("renew it with: dipflow steps --markdown")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(Cli.ok("steps", "--markdown").out());
    assertThat(ROOT.resolve("docs/flow.schema.json"))
        .as("renew it with: dipflow schema")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(Cli.ok("schema").out());
  }

  @ParameterizedTest
  @MethodSource("stepExamples")
  void theExampleOnEveryPageIsValid(String example, @TempDir Path folder) throws IOException {
    String before =
        example.startsWith("inverse-tau-p")
            ? "- tau-p: {min-slowness: 0, max-slowness: 1 ms/m, slopes: 31}\n"
            : "";
    Path flow =
        Cli.flow(
            folder,
            "steps:\n- synthetic\n"
                + before
                + "- "
                + example.strip().replace("\n", "\n  ")
                + "\n- write: out.sgy\n");
    assertThat(Cli.ok("check", flow).out()).contains("no mistakes");
  }

  @Test
  void theClassesThatTheArchitecturePageNamesExist() throws IOException {
    List<String> classes =
        Stream.of("spi", "dsp", "plugin", "flows", "app", "dist")
            .flatMap(ManualTest::classesOf)
            .toList();
    assertThat(
            Pattern.compile("`([A-Z]\\w+)`")
                .matcher(Files.readString(ROOT.resolve("docs/architecture.md")))
                .results()
                .map(name -> name.group(1))
                .filter(name -> !name.equals("ServiceLoader")))
        .isNotEmpty()
        .isSubsetOf(classes);
  }

  private static Stream<String> classesOf(String module) {
    try {
      return files(module + "/src", ".java").stream()
          .map(file -> file.getFileName().toString().replace(".java", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page :
        Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream())
            .toList()) {
      Pattern.compile("\\]\\(([\\w./-]+)[#)]")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertThat(page.resolveSibling(link.group(1)))
                      .as("linked from " + page)
                      .exists());
    }
  }
}
