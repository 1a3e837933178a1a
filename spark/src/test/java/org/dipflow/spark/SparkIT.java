package org.dipflow.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dipflow.dist.PluginJar;
import org.dipflow.dist.Shell;
import org.dipflow.flows.Flow;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the job's jar to a real Spark, on loopback, and compares with the local executor. */
class SparkIT {
  private static final Path SPARK = Path.of("target/spark").toAbsolutePath();
  private static final String FLOW =
      """
      steps:
        - read: {path: in.sgy, sort: [cdp, offset]}
        - median: {width: 3, agc: 200 ms}
        - write: ${to}/gathers.js
        - fk-fan: {pass-above: 2000 m/s, reject-below: 1500 m/s}
        - write: ${to}/gathers.sgy
        - stack
        - write: ${to}/stack.su
      """;

  @TempDir Path folder;

  private Shell submit(String master, Object... arguments) throws IOException {
    // Spark's launcher takes a folder with this file for an installation.
    Files.writeString(SPARK.resolve("RELEASE"), "");
    Stream<Object> submit =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin/java"),
            "--add-modules=jdk.incubator.vector",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "-cp",
            SPARK + "/jars/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            master,
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.driver.host=127.0.0.1",
            "--conf",
            "spark.master.rest.enabled=false",
            "--conf",
            "spark.executor.memory=512m",
            Path.of("target/dipflow-spark.jar").toAbsolutePath());
    var environment =
        Map.of(
            "SPARK_HOME",
            SPARK.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME",
            "localhost");
    return new Shell(folder, environment, Stream.concat(submit, Stream.of(arguments)).toArray());
  }

  private Path prepare(String flow, String... synthetic) throws IOException {
    PluginJar.build(folder.resolve("plugins/median.jar"), folder, source -> source);
    Flow.of("steps: [synthetic: {" + String.join(", ", synthetic) + "}, write: in.sgy]", folder)
        .run();
    Path file = Files.writeString(folder.resolve("flow.yaml"), "vars: {to: local}\n" + flow);
    Flow.of(file).withPlugins(folder.resolve("plugins")).run();
    return file;
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).map(root::relativize).sorted().toList();
    }
  }

  private void assertSameAsLocal() throws IOException {
    List<Path> local = files(folder.resolve("local"));
    assertThat(files(folder.resolve("spark"))).isNotEmpty().isEqualTo(local);
    for (Path file : local) {
      // The text header records the paths, which differ.
      int from = file.toString().endsWith(".sgy") ? 3200 : 0;
      ByteBuffer expected =
          ByteBuffer.wrap(Files.readAllBytes(folder.resolve("local").resolve(file))).position(from);
      assertThat(
              ByteBuffer.wrap(Files.readAllBytes(folder.resolve("spark").resolve(file)))
                  .position(from)
                  .mismatch(expected))
          .as(file.toString())
          .isEqualTo(-1);
    }
  }

  @Test
  void aSortedFlowWithAPluginEqualsTheLocalRun() throws Exception {
    Path flow = prepare(FLOW, "shots: 12", "traces: 24", "samples: 200");
    submit("local[2]", flow, "to=spark", "--plugins", "plugins", "--tasks", 5).end().ok();
    assertSameAsLocal();
  }

  @Test
  @Tag("slow")
  void aSectionInTilesEqualsTheLocalRun() throws Exception {
    Path flow =
        prepare(
            "steps: [read: {path: in.sgy, gather: section}, median: 9, write: '${to}/line.js']",
            "traces: 13000",
            "samples: 50");
    submit("local[2]", flow, "to=spark", "--plugins", "plugins").end().ok();
    assertSameAsLocal();
  }

  @Test
  @Tag("slow")
  void survivesTheDeathOfAnExecutorProcess() throws Exception {
    Path flow = prepare(FLOW, "shots: 60", "traces: 48", "samples: 400");
    Shell job =
        submit("local-cluster[2,1,512]", flow, "to=spark", "--plugins", "plugins", "--tasks", 24);
    job.await(this::aPartIsWritten);
    assertThat(folder.resolve("spark/gathers.sgy")).doesNotExist();
    ProcessHandle executor =
        job.process()
            .descendants()
            .filter(process -> process.info().commandLine().orElse("").contains("-Xmx512M"))
            .findFirst()
            .orElseThrow();
    assertThat(executor.destroyForcibly()).isTrue();
    assertThat(job.end().ok().err()).contains("Lost executor");
    assertSameAsLocal();
  }

  private boolean aPartIsWritten() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.anyMatch(file -> file.getFileName().toString().startsWith("part-"));
    } catch (UncheckedIOException e) {
      // A file was renamed under the walk.
      return false;
    }
  }

  @Test
  void refusesAFlowOfSeveralPassesBeforeItStarts() throws Exception {
    Path flow =
        Files.writeString(
            folder.resolve("flow.yaml"), "steps: [synthetic, sort: cdp, write: out.sgy]");
    Shell.Ended refused = submit("local[1]", flow).end();
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("flow.yaml:1: sort:").doesNotContain("SparkContext");
    assertThat(files(folder)).containsExactly(Path.of("flow.yaml"));
  }
}
