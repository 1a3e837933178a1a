package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, really broken off. */
@EnabledOnOs(OS.LINUX)
class ResumeIT {
  private static final Path DIPFLOW =
      Path.of("target/install/dipflow/bin/dipflow").toAbsolutePath();

  @TempDir Path folder;
  private Path flow;

  @BeforeEach
  void makeFlow() throws IOException {
    Cli.ok(
        "apply",
        "synthetic",
        "shots=50",
        "traces=48",
        "samples=500",
        "-o",
        folder.resolve("in.sgy"));
    flow =
        Cli.flow(
            folder,
            """
        vars: {v: 1200, type: sgy}
        steps: [read: in.sgy, write: copy.su, steep-dip-decon: "${v}", write: "out.${type}"]
        """);
  }

  private Shell startAndAwaitCheckpoint(String type) throws Exception {
    var run =
        new Shell(
            folder, Map.of(), DIPFLOW, "run", flow, "type=" + type, "--threads", 1, "--force");
    run.await(() -> Files.exists(folder.resolve(".out." + type + ".partial/checkpoint")));
    return run;
  }

  private Map<Path, Integer> contents() throws IOException {
    Map<Path, Integer> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private void resumeAndCompare(String type) throws IOException {
    assertThat(Cli.ok("run", flow, "type=" + type, "--resume").err())
        .containsPattern("resuming after [1-9]");
    Map<Path, Integer> resumed = contents();
    Cli.ok("run", flow, "type=" + type, "--force");
    assertThat(resumed).isEqualTo(contents());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sgy", "js"})
  void goesOnAfterKill9(String type) throws Exception {
    Shell run = startAndAwaitCheckpoint(type);
    run.process().destroyForcibly();
    assertThat(run.end().code()).isEqualTo(137);
    assertThat(folder.resolve("out." + type)).doesNotExist();
    assertThat(folder.resolve("copy.su")).doesNotExist();
    resumeAndCompare(type);
  }

  @Test
  void goesOnAfterASignalWhichLeavesTheOldOutputIntact() throws Exception {
    Path old = Files.writeString(folder.resolve("out.sgy"), "old");
    Shell run = startAndAwaitCheckpoint("sgy");
    run.process().destroy();
    assertThat(run.end().err()).contains("--resume").doesNotContain("dipflow:");
    assertThat(old).hasContent("old");
    resumeAndCompare("sgy");
  }

  @Test
  void goesOnAfterRunningOutOfRoom() throws Exception {
    Shell.Ended full =
        new Shell(
                folder,
                Map.of(),
                "bash",
                "-c",
                "\"$0\" --version; ulimit -f 4000; exec \"$0\" run \"$1\"",
                DIPFLOW,
                flow)
            .end();
    assertThat(full.code()).as(full.err()).isEqualTo(1);
    assertThat(full.err()).containsPattern("cannot write .*(copy.su|out.sgy): File too large");
    assertThat(folder.resolve("out.sgy")).doesNotExist();
    resumeAndCompare("sgy");
  }

  @Test
  void refusesIfTheFlowOrTheInputHasChanged() throws Exception {
    Shell run = startAndAwaitCheckpoint("sgy");
    run.process().destroyForcibly();
    run.end();
    Cli otherFlow = Cli.run("run", flow, "v=1300", "--resume");
    assertThat(otherFlow.code()).isEqualTo(2);
    assertThat(otherFlow.err()).contains("the flow has changed");
    Files.setLastModifiedTime(folder.resolve("in.sgy"), FileTime.fromMillis(0));
    assertThat(Cli.run("run", flow, "--resume").err()).contains("the input has changed");
  }
}
