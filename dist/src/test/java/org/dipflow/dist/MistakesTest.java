package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mistakes get a clear message and the right exit code, and cost no data. */
class MistakesTest {
  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void makeInput() {
    input = folder.resolve("in.sgy");
    Cli.ok("apply", "synthetic", "traces=12", "samples=100", "shots=2", "-o", input);
  }

  private static String refused(int code, Object... args) {
    Cli result = Cli.run(args);
    assertThat(result.code()).as(result.err()).isEqualTo(code);
    assertThat(result.err()).doesNotContain("Exception", "\tat ");
    assertThat(result.out()).isEmpty();
    return result.err();
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.endsWith(".yaml"))
          .toList();
    }
  }

  @Test
  void everyMistakeInAFlowIsReportedBeforeDataIsRead() throws IOException {
    Path flow =
        Cli.flow(
            folder,
            "steps:\n  - read: missing.sgy\n  - fk-fann\n  - dip-reject:\n      velocity: 5 Hz\n  - write: out.txt\n");
    assertThat(refused(2, "run", flow))
        .contains(
            ":3: unknown step 'fk-fann'; did you mean 'fk-fan'?",
            ":5: dip-reject: velocity:",
            ":6: write: path:");
  }

  @Test
  void aMistakeAfterASortIsFoundBeforeTheFirstPass() throws IOException {
    Path flow =
        Cli.flow(
            folder,
            "steps: [read: in.sgy, sort: cdp, dip-reject: {velocity: 900, agc: 500}, write: out.sgy]");
    assertThat(refused(2, "check", flow)).contains("did you mean 500 ms?");
  }

  @Test
  void wrongArgumentsAreMistakesAndMissingDataIsAFault() {
    assertThat(refused(2, "rnu")).contains("did you mean 'run'");
    assertThat(refused(2, "convert", input, folder.resolve("o.su"), "--gahter", "cdp"))
        .contains("--gather");
    assertThat(refused(2, "convert", input, folder.resolve("o.su"), "--gather", "fdlr"))
        .contains("did you mean 'fldr'");
    assertThat(refused(2, "convert", input, folder.resolve("o.su"), "--threads", 0))
        .contains("--threads");
    assertThat(refused(1, "convert", folder.resolve("none.sgy"), folder.resolve("o.su")))
        .contains("none.sgy: no such file");
  }

  @Test
  void junkInAnSuFilesFreeBytesDoesNotBecomeATimeScalar() throws IOException {
    Path su = folder.resolve("in.su");
    Cli.ok("convert", input, su);
    Files.write(su, ByteBuffer.wrap(Files.readAllBytes(su)).putShort(214, (short) 10016).array());
    Cli.ok("convert", su, folder.resolve("out.sgy"));
    assertThat(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.sgy"))).getShort(3600 + 214))
        .isZero();
  }

  @Test
  void anInputIsNeverReplacedUnderAnyName() throws IOException {
    byte[] before = Files.readAllBytes(input);
    for (Path name :
        List.of(
            input,
            Files.createSymbolicLink(folder.resolve("soft.sgy"), input),
            Files.createLink(folder.resolve("hard.sgy"), input))) {
      assertThat(refused(2, "convert", input, name, "--force")).contains("is an input");
    }
    assertThat(refused(2, "convert", input, folder.resolve("o.su"), "--report", input, "--force"))
        .contains("report");
    assertThat(input).hasBinaryContent(before);
  }

  @Test
  void anOutputIsReplacedOnlyWithForceAndOnlyByAWholeOne() throws IOException {
    Path output = Files.writeString(folder.resolve("out.sgy"), "old");
    assertThat(refused(2, "convert", input, output)).contains("--force");
    refused(
        2,
        "apply",
        "dip-reject",
        "velocity=900",
        "geometry=source",
        "-i",
        input,
        "-o",
        output,
        "--force");
    assertThat(output).hasContent("old");
    assertThat(files()).containsExactlyInAnyOrder("in.sgy", "out.sgy");
    Cli.ok("convert", input, output, "--force");
    assertThat(Cli.traces(output)).hasSize(24);
  }

  @Test
  void forceReplacesAJavaSeisDatasetButNoOtherFolder() throws IOException {
    Path thesis =
        Files.writeString(
            Files.createDirectory(folder.resolve("mine.js")).resolve("thesis.txt"), "mine");
    refused(2, "convert", input, thesis.getParent(), "--force");
    assertThat(thesis).hasContent("mine");
    Cli.ok("convert", input, folder.resolve("out.js"));
    Cli.ok("convert", input, folder.resolve("out.js"), "--force");
    assertThat(refused(2, "convert", folder.resolve("out.js"), folder.resolve("out.js"), "--force"))
        .contains("is an input");
    assertThat(files()).containsExactlyInAnyOrder("in.sgy", "mine.js", "out.js");
  }
}
