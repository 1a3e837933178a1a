package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A copy keeps every sample, and an output's headers describe it. */
class SamplesAndHeadersTest {
  private static final int TRACES = 36;
  private static final int SAMPLES = 60;
  private static final int LENGTH = 240 + 4 * SAMPLES;
  private static final String FAN = "fk-fan: {pass-above: 1500, reject-below: 1000}";

  @TempDir Path folder;

  /** Three shots of 12 traces and a fold of 3, with each trace's bytes changed. */
  private Path shots(String name, ObjIntConsumer<ByteBuffer> change) throws IOException {
    Path path = folder.resolve(name);
    Cli.ok("apply", "synthetic", "shots=3", "traces=12", "samples=" + SAMPLES, "-o", path);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path));
    int start = bytes.capacity() - TRACES * LENGTH;
    for (int i = 0; i < TRACES; i++) {
      change.accept(bytes.slice(start + i * LENGTH, LENGTH), i);
    }
    if (start > 0) {
      bytes.putShort(3226, (short) 6).putShort(3228, (short) 1);
    }
    return Files.write(path, bytes.array());
  }

  private Cli run(String steps) throws IOException {
    return Cli.run("run", Cli.flow(folder, "steps: [" + steps + "]"), "--threads=1");
  }

  private float[][] samples(String name) throws IOException {
    return Cli.traces(folder.resolve(name)).stream().map(Trace::samples).toArray(float[][]::new);
  }

  private static void pad(ByteBuffer trace, int index, float value) {
    for (int t = 0; t < SAMPLES; t++) {
      if (t < 3 || t >= SAMPLES - index % 4) {
        trace.putFloat(240 + 4 * t, value);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sgy", "su", "js"})
  void aCopyKeepsSamplesThatAreNotFinite(String type) throws IOException {
    shots("in.sgy", (trace, i) -> pad(trace.putFloat(300, Float.NEGATIVE_INFINITY), i, Float.NaN));
    Cli result =
        run("read: in.sgy, sort: [fldr, tracf], select: {where: {fldr: 1..3}}, write: out." + type);
    assertThat(result.err()).doesNotContain("warning");
    assertThat(Arrays.deepEquals(samples("out." + type), samples("in.sgy"))).isTrue();
  }

  @Test
  void paddingOfNansIsAMute() throws IOException {
    Path padded = shots("nan.sgy", (trace, i) -> pad(trace, i, Float.NaN));
    shots("zero.sgy", (trace, i) -> pad(trace, i, 0));
    assertThat(run("read: nan.sgy, write: copy.sgy, " + FAN + ", write: a.sgy").err())
        .contains("taken as a mute");
    run("read: zero.sgy, " + FAN + ", write: b.sgy");
    assertThat(samples("a.sgy")).isDeepEqualTo(samples("b.sgy"));
    assertThat(samples("copy.sgy")[0][0]).isNaN();
    assertThat(Cli.ok("info", padded).out()).contains("all live", "padded with NaNs");
  }

  @Test
  void aRunThatKillsEveryTraceFails() throws IOException {
    shots("in.sgy", (trace, i) -> trace.putFloat(300, Float.NaN));
    Cli result = run("read: in.sgy, " + FAN + ", write: out.sgy");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains("trace 2 of", "nothing is left");
    assertThat(folder.resolve("out.sgy")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"122,1", "202,1", "118,1", "130,0", "109,0"})
  void tracesOfAnotherDomainAreCopiedButNotFiltered(short trid, int gainCode) throws IOException {
    Path input = shots("in.su", (trace, i) -> trace.putShort(28, trid));
    Cli result = run("read: in.su, " + FAN + ", write: out.su");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains("trid " + trid);
    assertThat(Cli.pipe(Files.readAllBytes(input), "apply", "agc").code()).isEqualTo(gainCode);
    assertThat(Cli.ok("info", input).out()).containsOnlyOnce("trid " + trid + " marks");
    assertThat(Cli.ok("plot", input, "-o", folder.resolve("in.png")).err())
        .containsOnlyOnce("trid " + trid + " marks");
    assertThat(Cli.ok("convert", input, "-").bytes()).isEqualTo(Files.readAllBytes(input));
    assertThat(run("read: in.su, set-header: {values: {trid: 1}}, " + FAN + ", write: b.su").code())
        .isZero();
  }

  @Test
  void aScaledShotpointIsSelectedAndSurvivesJavaSeis() throws IOException {
    shots("in.sgy", (trace, i) -> trace.putInt(196, 1010 + i / 12 * 5).putShort(200, (short) -10));
    run("read: in.sgy, write: all.js, select: {where: {sp: 101}}, write: one.sgy");
    assertThat(samples("one.sgy")).hasNumberOfRows(12);
    Cli.ok("convert", folder.resolve("all.js"), folder.resolve("back.sgy"));
    assertThat(Cli.traces(folder.resolve("back.sgy")).get(12).header().get(HeaderKey.parse("sp")))
        .isEqualTo(101.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          agc                                                  | 12 0 6 1
          sort: [cdp, offset]                                  | 3 1 3 2
          sort: [cdp, offset], stack                           | 1 0 1 4
          sort: [offset, fldr]                                 | 3 3 3 7
          select: {where: {tracf: 1..6}, except: {fldr: 1}}    | 5 1 5 1
          tau-p: {slopes: 31}                                  | 31 0 31 1
          """)
  void theBinaryHeaderDescribesTheOutput(String steps, String expected) throws IOException {
    shots("in.sgy", (trace, i) -> trace.putShort(28, (short) (i % 12 == 0 ? 6 : 1)));
    Cli result = run("read: in.sgy, " + steps + ", write: out.sgy");
    assertThat(result.code()).as(result.err()).isZero();
    ByteBuffer out = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.sgy")));
    assertThat(
            "%s %s %s %s"
                .formatted(
                    out.getShort(3212), out.getShort(3214), out.getShort(3226), out.getShort(3228)))
        .isEqualTo(expected);
  }

  private static int[] counts(byte[] su) {
    int length = 240 + 4 * ByteBuffer.wrap(su).getShort(114);
    return IntStream.range(0, su.length / length)
        .map(i -> ByteBuffer.wrap(su).getInt(i * length + 204))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "in.su, agc",
        "in.su, stack",
        "in.su, select: {where: {tracf: 2..5}}",
        "in.su, tau-p: {slopes: 31}",
        "[in.su, in.su]"
      })
  void susTraceCountDescribesTheOutput(String steps) throws IOException {
    shots("in.su", (trace, i) -> trace.putInt(204, TRACES));
    Cli result = run("read: " + steps + ", write: '-', write: out.su");
    int[] counts = counts(Files.readAllBytes(folder.resolve("out.su")));
    assertThat(counts).containsOnly(counts.length);
    // A pipe cannot know the count beforehand.
    assertThat(counts(result.bytes())).containsOnly(counts.length == TRACES ? TRACES : 0);
  }

  @ParameterizedTest
  @CsvSource({"no interval,unknown interval", "format 4,fldr=1", "cut in the header,bytes"})
  void infoShowsWhatItCanOfAnyFile(String fault, String shown) throws IOException {
    Path path = shots("in.sgy", (trace, i) -> trace.putShort(116, (short) 0));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path)).putShort(3216, (short) 0);
    bytes.put(4, "SAMPLED AT 2 MS".getBytes(Charset.forName("IBM037")));
    bytes.putShort(3224, (short) (fault.equals("format 4") ? 4 : 5));
    Files.write(
        path, Arrays.copyOf(bytes.array(), fault.startsWith("cut") ? 2000 : bytes.capacity()));
    Cli result = Cli.run("info", path);
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.out()).contains("SAMPLED AT 2 MS", shown).doesNotContain(" dt ");
    JsonObject json =
        JsonParser.parseString(Cli.run("info", path, "--json").out()).getAsJsonObject();
    assertThat(json.get("text").toString()).contains("SAMPLED AT 2 MS");
    assertThat(json.getAsJsonArray("warnings")).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"packed.sgy", "packed.sgy.gz"})
  void aCompressedFileIsNamedAsSuch(String name) throws IOException {
    try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      Files.copy(shots("in.sgy", (trace, i) -> {}), out);
    }
    assertThat(Cli.run("info", folder.resolve(name)).err()).contains("gzip; unpack it");
  }

  @Test
  void javaSeisStreamsNeedNoNumbers() throws IOException {
    Path dataset = folder.resolve("plain.js");
    Cli.ok("convert", shots("in.sgy", (trace, i) -> {}), dataset);
    Files.delete(dataset.resolve("VirtualFolders.xml"));
    for (String stream : List.of("TraceFile", "TraceHeaders")) {
      Files.move(dataset.resolve(stream + "0"), dataset.resolve(stream));
      Files.delete(dataset.resolve(stream + ".xml"));
    }
    assertThat(samples("plain.js")).isDeepEqualTo(samples("in.sgy"));
    Files.delete(dataset.resolve("TraceMap"));
    assertThat(Cli.run("info", dataset).out()).contains("AxisLengths");
  }
}
