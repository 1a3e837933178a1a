package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dipflow.app.cli.Main;
import org.dipflow.flows.internal.cluster.ClusterRun;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.CheckedFlow;
import org.dipflow.flows.internal.run.Job;
import org.dipflow.flows.internal.run.RunObserver;
import org.dipflow.flows.internal.run.RunOptions;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No run loses a file, or mixes two. */
@EnabledOnOs(OS.LINUX)
class NothingLostTest {
  private interface Meddling {
    void run() throws IOException;
  }

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void makeInput() {
    input = shots("in.sgy", 1);
  }

  private Path shots(String name, int seed) {
    Path path = folder.resolve(name);
    Cli.ok("apply", "synthetic", "shots=3", "traces=6", "samples=40", "seed=" + seed, "-o", path);
    return path;
  }

  /** Copies a dataset, while another program acts once the first gather is stored. */
  private void copyWhile(String from, String to, boolean force, Meddling meddling)
      throws IOException {
    Path flow = Cli.flow(folder, "steps: [read: %s, write: %s]".formatted(from, to));
    var observer =
        new RunObserver() {
          @Override
          public void progress(long units, long total) {
            try {
              if (units == 1) {
                meddling.run();
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    var recipe =
        new CheckedFlow(FlowFile.read(flow, Map.of()), PluginRegistry.load(List.of(), Log.SILENT));
    var options =
        new RunOptions(
            1, force, true, false, InputStream.nullInputStream(), OutputStream.nullOutputStream());
    try (var job = new Job(recipe, options, Log.SILENT, observer, null)) {
      job.run();
    }
  }

  @Test
  void neitherAReportNorAPictureReplacesAnotherFileUnasked() throws IOException {
    Path flow = Cli.flow(folder, "steps: [read: in.sgy, write: out.sgy]");
    Path precious = Files.writeString(folder.resolve("precious.png"), "mine");
    for (Cli result :
        List.of(
            Cli.run("run", flow, "--resume", "--report", precious),
            Cli.run("plot", input, "-o", precious),
            Cli.run("scan", input, "--plot", precious, "-o", folder.resolve("scan.yaml")),
            Cli.run("design", "fk-fan", "pass-above=4 ms/trace", "--plot", precious))) {
      assertThat(result.code()).isEqualTo(2);
      assertThat(result.err()).contains("--force");
    }
    assertThat(precious).hasContent("mine");
    assertThat(folder.resolve("out.sgy")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"sgy,false,false", "sgy,true,true", "js,false,true", "js,true,false"})
  void whatAppearsUnderTheOutputsNameStays(String type, boolean isFolder, boolean force)
      throws IOException {
    Path output = folder.resolve("out." + type);
    Path theirs = isFolder ? output.resolve("thesis.txt") : output;
    Files.writeString(folder.resolve("out-1." + type), "taken too");
    Meddling appears =
        () -> {
          Files.createDirectories(isFolder ? output : folder);
          Files.writeString(theirs, "theirs");
        };
    assertThatThrownBy(() -> copyWhile("in.sgy", "out." + type, force, appears))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("kept as " + folder.toRealPath().resolve("out-2." + type));
    assertThat(theirs).hasContent("theirs");
    assertThat(Cli.traces(folder.resolve("out-2." + type))).hasSize(18);
    assertThat(folder.resolve(".out." + type + ".partial")).doesNotExist();
  }

  @Test
  void forceSparesADatasetThatHasGainedAFileSinceTheStart() {
    Path notes = shots("out.js", 2).resolve("notes.txt");
    assertThatThrownBy(() -> copyWhile("in.sgy", "out.js", true, () -> Files.createFile(notes)))
        .hasMessageContaining("out-1.js");
    assertThat(notes).exists();
  }

  @Test
  void anEmptyInputIsAnError() throws IOException {
    Path good = shots("good.sgy", 2);
    byte[] before = Files.readAllBytes(good);
    Path header = Files.write(folder.resolve("header.sgy"), Arrays.copyOf(before, 3600));
    Path nothing = Files.createFile(folder.resolve("nothing.su"));
    for (Cli result :
        List.of(
            Cli.run("apply", "agc", "-o", good, "--force"),
            Cli.run("apply", "agc"),
            Cli.run("convert", "-", good, "--force", "--sort", "cdp"),
            Cli.run("convert", nothing, folder.resolve("new.su")),
            Cli.run("convert", Files.createFile(folder.resolve("bare")), good, "--force"),
            Cli.run("convert", header, good, "--force"),
            Cli.run("convert", input, header, folder.resolve("new.su")),
            Cli.run("convert", nothing, input, folder.resolve("new.su")),
            Cli.run("apply", "agc", "-i", header, "-o", folder.resolve("new.su")))) {
      assertThat(result.code()).as(result.err()).isEqualTo(1);
      assertThat(result.err()).contains("is empty");
    }
    assertThat(good).hasBinaryContent(before);
    assertThat(folder.resolve("new.su")).doesNotExist();
    assertThat(Cli.ok("convert", header, folder.resolve("new.sgy")).err()).contains("no traces");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sgy", "su", "js"})
  void anEmptyResultReplacesNoData(String type) throws IOException {
    Path good = shots("good." + type, 2);
    Cli result = Cli.run("apply", "select", "where={fldr: 99}", "-i", input, "-o", good, "--force");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains("no trace is left");
    assertThat(Cli.traces(good)).hasSize(18);
    Path none = folder.resolve("none." + type);
    for (int run = 0; run < 2; run++) {
      assertThat(
              Cli.ok("apply", "select", "where={fldr: 99}", "-i", input, "-o", none, "--force")
                  .err())
          .contains("has no traces");
    }
  }

  @Test
  void aCommandThatOnlyLooksAtDataNoticesAChangeToo() throws IOException {
    Path flow = Cli.flow(folder, "steps: [read: in.sgy, write: out.sgy]");
    var read =
        new ReadStep(
            FlowFile.read(flow, Map.of()).steps().get(0),
            PluginRegistry.load(List.of(), Log.SILENT));
    try (IndexedInput opened = read.open(Log.SILENT)) {
      assertThat(opened.gather(0).size()).isEqualTo(6);
      Files.write(input, Files.readAllBytes(shots("new.sgy", 2)));
      assertThatThrownBy(() -> opened.gather(1)).hasMessageContaining("in.sgy has changed");
    }
  }

  @Test
  void aRedirectedFileIsAnInputToo() throws Exception {
    Path data = shots("in.su", 1);
    byte[] before = Files.readAllBytes(data);
    Shell.Ended ended =
        new Shell(
                folder,
                Map.of("CLASSPATH", System.getProperty("java.class.path")),
                "bash",
                "-c",
                "run() { \"$JAVA_HOME/bin/java\" \"$0\" \"$@\"; echo $? >&2; };"
                    + " run apply agc -o in.su --force < in.su; run convert in.su - >> in.su",
                Main.class.getName())
            .end();
    assertThat(ended.err()).containsSubsequence("is an input", "\n2\n", "is an input", "\n2\n");
    assertThat(data).hasBinaryContent(before);
  }

  @Test
  void theHiddenFolderOfAnOutputIsNotEmptiedOfAnInput() throws IOException {
    Path rescued = Files.createDirectory(folder.resolve(".out.sgy.partial")).resolve("data");
    Files.copy(input, rescued);
    assertThat(Cli.run("convert", rescued, folder.resolve("out.sgy")).code()).isEqualTo(2);
    assertThat(rescued).hasSameBinaryContentAs(input);
  }

  @Test
  void oneOutputCannotLieInAnother() throws IOException {
    Path flow = Cli.flow(folder, "steps: [read: in.sgy, write: a.js, write: a.js/b.su]");
    assertThat(Cli.run("run", flow).code()).isEqualTo(2);
    assertThat(folder.resolve("a.js")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"copied", "backdated", "shortened", "extent"})
  void anInputThatChangesFailsTheRun(String how) throws IOException {
    boolean javaSeis = how.equals("extent");
    Path changed = javaSeis ? shots("in.js", 1).resolve("TraceFile0") : input;
    byte[] other =
        Files.readAllBytes(javaSeis ? shots("new.js", 2).resolve("TraceFile0") : shots("n.sgy", 2));
    FileTime time = Files.getLastModifiedTime(changed);
    Meddling overwrite =
        () -> {
          Files.write(changed, how.equals("shortened") ? Arrays.copyOf(other, 4000) : other);
          if (how.equals("backdated")) {
            Files.setLastModifiedTime(changed, time);
          }
        };
    assertThatThrownBy(() -> copyWhile(javaSeis ? "in.js" : "in.sgy", "out.su", false, overwrite))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(changed.getFileName() + " has changed during the run");
    assertThat(folder.resolve("out.su")).doesNotExist();
  }

  @Test
  void aNewModeOrLinkIsNoChange() throws IOException {
    copyWhile("in.sgy", "out.su", false, () -> Files.createLink(folder.resolve("backup"), input));
    assertThat(Cli.traces(folder.resolve("out.su"))).hasSize(18);
  }

  /** Runs a flow over part*.sgy as a cluster would, after something has happened. */
  private void runOnClusterAfter(Meddling meddling) throws IOException {
    Path flow = Cli.flow(folder, "steps: [read: 'part*.sgy', write: out.su]");
    try (var run = new ClusterRun(flow, List.of(), List.of(), false, Log.SILENT)) {
      meddling.run();
      run.run(
          new ClusterRun.Scheduler() {
            @Override
            public int cores() {
              return 1;
            }

            @Override
            public <R> List<R> run(List<ClusterRun.Task<R>> tasks) throws IOException {
              List<R> results = new ArrayList<>();
              for (ClusterRun.Task<R> task : tasks) {
                results.add(task.run(() -> {}));
              }
              return results;
            }
          },
          0);
    }
  }

  @Test
  void tasksReadTheFilesThatTheDriverFound() throws IOException {
    Cli.ok("convert", shots("part2.sgy", 2), shots("part3.sgy", 3), folder.resolve("planned.su"));
    runOnClusterAfter(() -> Files.copy(input, folder.resolve("part1.sgy")));
    assertThat(folder.resolve("out.su")).hasSameBinaryContentAs(folder.resolve("planned.su"));
  }

  @Test
  void tasksRefuseAFileThatHasChangedSince() {
    Path part = shots("part2.sgy", 2);
    assertThatThrownBy(() -> runOnClusterAfter(() -> Files.write(part, Files.readAllBytes(input))))
        .hasMessageContaining("part2.sgy has changed");
  }

  @ParameterizedTest
  @CsvSource({"out.sgy,'',rw-r-----", "out.js,'',rwxr-x---", "out.js,TraceFile0,r--------"})
  void aReplacementKeepsTheMode(String name, String member, String mode) throws IOException {
    Path old = shots(name, 2).resolve(member);
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString(mode));
    Cli.ok("convert", input, folder.resolve(name), "--force");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old))).isEqualTo(mode);
    assertThat(Cli.score(folder.resolve(name), input)).isInfinite();
  }

  @Test
  void aLinkToAFileStillToBeMadeIsFollowed() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("out.su"), Path.of("big/disk.su"));
    Cli.ok("convert", input, link);
    assertThat(link).isSymbolicLink();
    assertThat(Cli.traces(folder.resolve("big/disk.su"))).hasSize(18);
  }

  @ParameterizedTest
  @CsvSource({"No space left on device,1", "Broken pipe,0"})
  void resultsThatCannotBeWrittenFailTheCommand(String cause, int code) {
    var full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    for (List<String> args :
        List.of(List.of("info", input.toString(), "--json"), List.of("schema"), List.of("-h"))) {
      var err = new ByteArrayOutputStream();
      assertThat(Main.run(args, InputStream.nullInputStream(), full, err)).isEqualTo(code);
      assertThat(err.toString(StandardCharsets.UTF_8).contains("standard output: " + cause))
          .isEqualTo(code == 1);
    }
  }
}
