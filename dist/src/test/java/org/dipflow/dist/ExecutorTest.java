package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.flows.Flow;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Order, threads, tiles, sorting and pipes. */
class ExecutorTest {
  @TempDir Path folder;

  private Path shots(String name, String... more) {
    Path path = folder.resolve(name);
    Cli.ok(
        Stream.concat(Stream.of("apply", "synthetic", "samples=120", "-o", path), Stream.of(more))
            .toArray());
    return path;
  }

  private static double[] values(Path path, HeaderKey key) throws IOException {
    return Cli.traces(path).stream().mapToDouble(trace -> trace.header().get(key)).toArray();
  }

  private static float[][] samples(Path path) throws IOException {
    return Cli.traces(path).stream().map(Trace::samples).toArray(float[][]::new);
  }

  @Test
  void givesTheSameBytesAtAnyThreadCount() {
    Path input = shots("in.sgy", "shots=9", "traces=24");
    for (int threads : new int[] {1, 5}) {
      Cli.ok(
          "apply",
          "dip-reject",
          "velocity=700",
          "-i",
          input,
          "-o",
          folder.resolve(threads + ".sgy"),
          "--threads",
          threads);
    }
    assertThat(folder.resolve("1.sgy")).hasSameBinaryContentAs(folder.resolve("5.sgy"));
  }

  /** Runs a filter on a changed copy of some shots, from a file and through a pipe. */
  private float[][] filtered(Path input, String change) throws IOException {
    Path changed = folder.resolve("changed.su");
    Path output = folder.resolve("filtered.su");
    Cli.ok(
        "run",
        Cli.flow(folder, "steps: [read: '%s', %s, write: changed.su]".formatted(input, change)),
        "--force");
    Cli.ok("apply", "fk-fan", "pass-above=1500", "-i", changed, "-o", output, "--force");
    assertThat(output)
        .hasBinaryContent(
            Cli.pipe(Files.readAllBytes(changed), "apply", "fk-fan", "pass-above=1500").bytes());
    return samples(output);
  }

  @Test
  void shotsNeedNothingButOffsets() throws IOException {
    Path input = shots("in.su", "shots=3", "traces=24");
    String blank = "set-header: {values: {%s tracf: 0, ep: 0, cdp: 0, sx: 0, sy: 0, gx: 0, gy: 0}}";
    assertThat(filtered(input, blank.formatted("fldr: 0,")))
        .isDeepEqualTo(filtered(input, blank.formatted("")));
  }

  @Test
  void tracesWithBlankHeadersDoNotPartAShot() throws IOException {
    Path input = shots("in.su", "shots=3", "traces=24");
    String change = "set-header: {values: {%s}, where: {tracf: [7, 8]}}";
    assertThat(filtered(input, change.formatted("trid: 2, fldr: 0, offset: 0, sx: 0, gx: 0")))
        .isDeepEqualTo(filtered(input, change.formatted("trid: 2")));
    assertThat(filtered(input, change.formatted("trid: 6, fldr: 99")))
        .isDeepEqualTo(filtered(input, change.formatted("trid: 6")));
  }

  @Test
  void aLoneWaveletGivesTheFiltersResponse() throws IOException {
    float[][] response =
        filtered(
            shots("in.su", "shots=1", "traces=24"),
            "mute: {top: 200 ms, bottom: 300 ms}, kill: {where: {tracf: not 12}}, set-header: {values: {trid: 1}}");
    assertThat(response[10][62]).isNotZero();
  }

  @Test
  void anOutputThatCannotBeMadeIsNamed() {
    Path input = shots("in.su", "shots=1", "traces=4");
    Cli result = Cli.run("convert", input, input.resolve("out.su"));
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains("cannot write", "out.su").doesNotContain(".partial");
  }

  @Test
  void aPipeGivesWhatFilesGive() throws IOException {
    Path input = shots("in.su", "shots=3", "traces=24");
    Cli.ok("apply", "dip-reject", "velocity=700", "-i", input, "-o", folder.resolve("out.su"));
    assertThat(folder.resolve("out.su"))
        .hasBinaryContent(
            Cli.pipe(Files.readAllBytes(input), "apply", "dip-reject", "velocity=700").bytes());
    assertThat(
            Cli.pipe(
                    Files.readAllBytes(input),
                    "convert",
                    "-",
                    folder.resolve("sorted.js"),
                    "--sort",
                    "cdp,offset")
                .code())
        .isZero();
    assertThat(values(folder.resolve("sorted.js"), HeaderKey.CDP)).hasSize(72).isSorted();
  }

  @Test
  void aLongSectionInTilesEqualsTheSectionWhole() throws IOException {
    Path input = shots("in.sgy", "traces=9000");
    for (String gather : List.of("section", "all")) {
      Cli.ok(
          "run",
          Cli.flow(
              folder,
              """
          steps:
            - read: {path: in.sgy, gather: %s}
            - dip-reject: {velocity: 4 ms/trace}
            - kill: {where: {tracf: [4095, 4097]}}
            - dip-reject: {velocity: 8 ms/trace}
            - write: %s.sgy
          """
                  .formatted(gather, gather)));
    }
    assertThat(samples(folder.resolve("section.sgy")))
        .isDeepEqualTo(samples(folder.resolve("all.sgy")))
        .isNotEqualTo(samples(input));
  }

  @Test
  void sortingOnReadEqualsSortingInTheFlow() throws IOException {
    shots("shot2.sgy", "shots=3", "traces=12");
    shots("shot10.sgy", "shots=2", "traces=12", "seed=2");
    Cli.ok(
        "run",
        Cli.flow(folder, "steps: [read: {path: 'shot*.sgy', sort: [cdp, -offset]}, write: a.su]"));
    Cli.ok(
        "run",
        Cli.flow(
            folder,
            "steps: [read: [shot2.sgy, shot10.sgy], write: all.su, sort: [cdp, -offset], write: b.su]"));
    assertThat(folder.resolve("a.su")).hasSameBinaryContentAs(folder.resolve("b.su"));
    assertThat(values(folder.resolve("a.su"), HeaderKey.CDP)).hasSize(60).isSorted();
    assertThat(values(folder.resolve("all.su"), HeaderKey.FLDR)).startsWith(1).endsWith(2);
  }

  @Test
  void readsMoreFilesThanItKeepsOpen() throws IOException {
    Path one = shots("one.su", "traces=2");
    for (int i = 0; i < 150; i++) {
      Files.copy(one, folder.resolve("part" + i + ".su"));
    }
    assertThat(Cli.ok("convert", folder.resolve("part*.su"), folder.resolve("out.su")).err())
        .contains("150 gathers");
    assertThat(folder.resolve("out.su")).hasSize(150 * Files.size(one));
  }

  @Test
  void aFilterAfterAStackSeesTheSection() throws IOException {
    shots("in.sgy", "shots=6", "traces=12");
    Cli.ok(
        "run",
        Cli.flow(
            folder,
            "steps: [read: {path: in.sgy, sort: [cdp, offset]}, stack, write: stack.sgy, dip-reject: 8 ms/trace, write: a.sgy]"));
    Cli.ok(
        "apply",
        "dip-reject",
        "velocity=8 ms/trace",
        "-i",
        folder.resolve("stack.sgy"),
        "-o",
        folder.resolve("b.sgy"));
    assertThat(samples(folder.resolve("a.sgy"))).isDeepEqualTo(samples(folder.resolve("b.sgy")));
  }

  @Test
  void theLoneTracesAtTheEndsOfALinePassUnfiltered() throws IOException {
    shots("in.sgy", "shots=4", "traces=12");
    Cli.ok(
        "run",
        Cli.flow(
            folder,
            "steps: [read: {path: in.sgy, sort: [cdp, offset]}, write: a.su, dip-reject: 700, write: b.su]"));
    assertThat(samples(folder.resolve("b.su"))[0]).isEqualTo(samples(folder.resolve("a.su"))[0]);
    assertThat(samples(folder.resolve("b.su"))[20])
        .isNotEqualTo(samples(folder.resolve("a.su"))[20]);
  }

  @Test
  void aNanIsNamedAndNeverSpreads() throws IOException {
    Path input = shots("in.su", "traces=24");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(input));
    Files.write(input, bytes.putInt(6 * (240 + 4 * 120) + 240 + 40, -1).array());
    Cli result =
        Cli.ok(
            "apply",
            "fk-fan",
            "pass-above=2000",
            "reject-below=1500",
            "-i",
            input,
            "-o",
            folder.resolve("out.su"));
    assertThat(result.err()).contains("trace 7 of", "NaN");
    List<Trace> traces = Cli.traces(folder.resolve("out.su"));
    assertThat(traces.get(6).kind()).isEqualTo(Trace.Kind.DEAD);
    assertThat(traces)
        .allMatch(
            trace -> IntStream.range(0, 120).allMatch(t -> Float.isFinite(trace.samples()[t])));
  }

  @Test
  void aLaterDelayIsAlignedBeforeFiltering() throws IOException {
    Path input = shots("in.su", "traces=24");
    // Trace 10 starts 40 ms later, and its samples move up to match.
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(input));
    int trace = 9 * (240 + 4 * 120);
    System.arraycopy(bytes.array(), trace + 280, bytes.array(), trace + 240, 4 * 110);
    Files.write(folder.resolve("late.su"), bytes.putShort(trace + 108, (short) 40).array());
    for (String name : List.of("in", "late")) {
      Cli.ok(
          "apply",
          "dip-reject",
          "velocity=4 ms/trace",
          "-i",
          folder.resolve(name + ".su"),
          "-o",
          folder.resolve(name + "-out.su"));
    }
    assertThat(Arrays.copyOfRange(samples(folder.resolve("late-out.su"))[10], 20, 100))
        .containsExactly(
            Arrays.copyOfRange(samples(folder.resolve("in-out.su"))[10], 20, 100), within(1e-5f));
  }

  @Test
  void runsFromJava() throws IOException {
    Flow flow =
        Flow.of("{vars: {n: 5}, steps: [synthetic: {traces: '${n}'}, write: out.sgy]}", folder)
            .with("n", 7)
            .withThreads(1);
    flow.check();
    assertThat(folder).isEmptyDirectory();
    assertThat(Cli.traces(flow.run().get(0))).hasSize(7);
    assertThatThrownBy(flow::run).isInstanceOf(UsageException.class);
    assertThat(flow.withForce().run()).containsExactly(folder.resolve("out.sgy"));
  }
}
