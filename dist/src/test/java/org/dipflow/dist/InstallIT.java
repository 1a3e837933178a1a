package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive, as a stranger unpacks it. */
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path link;

  @BeforeAll
  static void unpack() throws Exception {
    Path place = Files.createDirectory(folder.resolve("my tools"));
    try (DirectoryStream<Path> archives =
        Files.newDirectoryStream(Path.of("target").toAbsolutePath(), "dipflow-*.tar.gz")) {
      new Shell(place, Map.of(), "tar", "xzf", archives.iterator().next()).end().ok();
    }
    home = place.resolve("dipflow");
    link =
        Files.createSymbolicLink(
            folder.resolve("dipflow"), Path.of("my tools/dipflow/bin/dipflow"));
  }

  @Test
  void runsTheQuickStartThroughALinkAndQuietly() throws Exception {
    Shell.Ended run =
        new Shell(folder, Map.of(), link, "run", home.resolve("examples/quickstart.yaml"))
            .end()
            .ok();
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("-bit vectors", "quickstart.sgy")
        .doesNotContainIgnoringCase("warning");
    assertThat(home.resolve("examples/out/quickstart.sgy.html")).isNotEmptyFile();
    assertThat(home.resolve("bin/dipflow.cmd")).content().contains("\r\n");
  }

  private static List<Path> filesOf(String inArchive) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(inArchive))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static List<Path> examples() throws IOException {
    return filesOf("examples");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsValidAndRunsAwayFromTheCheckout(Path example, @TempDir Path elsewhere)
      throws IOException {
    Path flow = Files.copy(example, elsewhere.resolve(example.getFileName()));
    assertThat(Cli.ok("check", flow).out()).contains("no mistakes");
    assertThat(Cli.ok("run", flow).err()).doesNotContain("warning");
    String output = "out/" + flow.getFileName().toString().replace(".yaml", ".sgy");
    assertThat(Cli.traces(elsewhere.resolve(output)))
        .anyMatch(trace -> trace.samples()[trace.samples().length / 2] != 0);
  }

  /** The blocks of commands, on the methods' pages, that need no file of the user's. */
  static List<String> picturedCommands() throws IOException {
    var block = Pattern.compile("```sh\n(dipflow (?:apply synthetic|run examples|design)[^`]*)```");
    List<String> blocks = new ArrayList<>();
    for (Path page : filesOf("docs/methods")) {
      block.matcher(Files.readString(page)).results().forEach(found -> blocks.add(found.group(1)));
    }
    return blocks;
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("picturedCommands")
  void theCommandsOnTheMethodsPagesRun(String commands, @TempDir Path elsewhere) throws Exception {
    Files.createSymbolicLink(elsewhere.resolve("examples"), home.resolve("examples"));
    var path = Map.of("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    new Shell(elsewhere, path, "bash", "-e", "-c", commands).end().ok();
  }

  @Test
  void theScalarPathGivesTheSameResultUnderAnyLocale() throws Exception {
    Path flow =
        Cli.flow(
            folder,
            """
        steps:
          - synthetic: {traces: 32, samples: 200, spacing: 12.5 m}
          - hyperbolic-velocity: {min-velocity: 1700, method: classic}
          - fk-fan: {pass-above: 2000, reject-below: 1500}
          - recursive-fan: {velocity: 1500}
          - optimum-velocity: {pass: [2000, inf], reject: [400, 1200]}
          - steep-dip-decon: {velocity: 1200}
          - wiener
          - write: ${out}
        """);
    Cli.ok("run", flow, "out=" + folder.resolve("vector.sgy"));
    var options =
        Map.of("DIPFLOW_JAVA_OPTS", "-Ddipflow.vector=false -Duser.language=tr -Duser.country=TR");
    assertThat(new Shell(folder, options, link, "run", flow, "out=scalar.sgy").end().ok().err())
        .contains("scalar code", "12.5 m");
    assertThat(Cli.score(folder.resolve("scalar.sgy"), folder.resolve("vector.sgy")))
        .isGreaterThan(50);
  }

  @Test
  void writesNothingToStandardErrorInABareEnvironment() throws Exception {
    String java = "JAVA_HOME=" + System.getProperty("java.home");
    Shell.Ended run =
        new Shell(
                folder, Map.of(), "env", "-i", java, link, "apply", "synthetic", "-q", "-o", "b.su")
            .end()
            .ok();
    assertThat(run.err()).isEmpty();
  }

  @Test
  void passesOnTheErrorsOfTheJvmAndHasWrittenItsOwnWhenItEnds() throws Exception {
    var tiny = Map.of("DIPFLOW_JAVA_OPTS", "-Xmx1k");
    assertThat(new Shell(folder, tiny, link, "run", "x.yaml").end().err()).contains("heap");
    String script = "\"$0\" run absent.yaml 2>log; echo $? $(<log)";
    assertThat(new Shell(folder, Map.of(), "bash", "-c", script, link).end().ok().out())
        .startsWith("2 dipflow: absent.yaml");
  }

  @Test
  void showsAProgressBarOnATerminal() throws Exception {
    var terminal = Map.of("DIPFLOW_JAVA_OPTS", "-Ddipflow.terminals=err");
    assertThat(
            new Shell(folder, terminal, link, "apply", "synthetic", "shots=3", "-o", "bar.su")
                .end()
                .ok()
                .err())
        .contains("100%", "3/3");
  }

  @Test
  void findsAJarDroppedIntoThePluginsFolder() throws Exception {
    PluginJar.build(home.resolve("plugins/median.jar"), folder, source -> source);
    assertThat(new Shell(folder, Map.of(), link, "steps").end().ok().out()).contains("median");
  }

  @Test
  void refusesAGatherTooBigForTheHeapAtOnce() throws Exception {
    Shell.Ended run =
        new Shell(
                folder,
                Map.of("DIPFLOW_JAVA_OPTS", "-Xmx64m"),
                link,
                "apply",
                "synthetic",
                "traces=20000",
                "-o",
                "big.sgy")
            .end();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("20000 traces", "-Xmx");
  }

  @Test
  void completesStepsAndTheirParameters() throws Exception {
    String script =
        "source <(\"$0\" completion); for w in 'fk-f' 'fk-fan pass-a'; do COMP_WORDS=(dipflow apply $w); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _dipflow; echo ${COMPREPLY[*]}; done";
    assertThat(new Shell(folder, Map.of(), "bash", "-c", script, link).end().ok().out())
        .isEqualTo("fk-fan\npass-above=\n");
  }
}
