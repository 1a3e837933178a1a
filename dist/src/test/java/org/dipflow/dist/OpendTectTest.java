package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dipflow.dist.OpendTectHost.Request;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A flow as an external attribute gives what it gives on files. */
class OpendTectTest {
  private static final int TRACES = 200;
  private static final int SAMPLES = 250;
  private static final String FAN = "fk-fan: {pass-above: '${fast}', taper: '${taper}'}";

  @TempDir static Path folder;
  private static float[][] section;

  @BeforeAll
  static void makeSection() throws IOException {
    section =
        Cli.samples(
            new WaveFile(TRACES, SAMPLES, 0.004)
                .write(
                    folder.resolve("in.sgy"),
                    (header, i) -> header.putInt(WaveFile.CDP, i + 1).putInt(180, 25 * (i + 1)),
                    WaveFile.wave(1, 25, i -> 0.3 + 0.001 * i),
                    WaveFile.wave(1, 25, i -> 0.7 + 0.03 * Math.sin(i / 20.0)),
                    WaveFile.wave(3, 15, i -> 0.012 * (i % 80))));
    Cli.ok(
        "apply",
        "select",
        "where={cdp: 1..24}",
        "-i",
        folder.resolve("in.sgy"),
        "-o",
        folder.resolve("few.sgy"));
  }

  private static Path flow(String step) throws IOException {
    return Cli.flow(
        folder,
        "vars: {input: in.sgy, fast: 5 km/s, taper: 0.3}\nsteps:\n- read: ${input}\n- "
            + step.strip().replace("\n", "\n  ")
            + "\n- write: out.sgy\n");
  }

  private static float[][] onFiles(Path flow, String variable) throws IOException {
    Cli.ok("run", flow, variable, "--force");
    return Cli.samples(folder.resolve("out.sgy"));
  }

  private static BiFunction<Integer, Integer, float[]> line(float[][] traces) {
    return (inline, x) -> inline == 7 && x >= 1 && x <= traces.length ? traces[x - 1] : null;
  }

  private static List<Request> inline(int traces, int first, int count) {
    return IntStream.rangeClosed(1, traces).mapToObj(x -> new Request(7, x, first, count)).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFanAgreesWithARunUnderBothLayouts(boolean longBlock) throws IOException {
    Path flow = flow(FAN);
    var host = new OpendTectHost(flow, longBlock);
    host.dialog.getAsJsonObject("fast").addProperty("Value", "4 km/s");
    float[][][] replies = host.compute(inline(TRACES, 0, SAMPLES), line(section));
    assertThat(Cli.score(replies[0], onFiles(flow, "fast=4000"))).isGreaterThan(40);
    Path noise = flow(FAN.replace("taper:", "output: noise, taper:"));
    assertThat(Cli.score(replies[1], onFiles(noise, "fast=4000"))).isGreaterThan(40);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTimeSliceAgreesToo(boolean longBlock) throws IOException {
    Path flow = flow(FAN);
    float[][] slice =
        Arrays.stream(onFiles(flow, "taper=0.3"))
            .map(trace -> new float[] {trace[100]})
            .toArray(float[][]::new);
    float[][][] replies =
        new OpendTectHost(flow, longBlock).compute(inline(TRACES, 100, 1), line(section));
    assertThat(Cli.score(replies[0], slice)).isGreaterThan(25);
  }

  @Test
  void noResultOutlivesItsTraces() throws IOException {
    Path flow = flow(FAN);
    float[][] wanted = onFiles(flow, "taper=0.3");
    // The second inline is the first mirrored, and so is its result.
    float[][][] replies =
        new OpendTectHost(flow, true)
            .compute(
                List.of(
                    new Request(7, 90, 0, SAMPLES),
                    new Request(8, 91, 0, SAMPLES),
                    new Request(7, 3, 0, SAMPLES)),
                (inline, x) -> line(section).apply(7, inline == 7 ? x : TRACES + 1 - x));
    assertThat(Cli.score(replies[0], new float[][] {wanted[89], wanted[109], wanted[2]}))
        .isGreaterThan(40);
  }

  @Test
  void undefinedSamplesStayUndefinedAndSpoilNoOthers() throws IOException {
    float[][] holed = Arrays.stream(section, 0, 30).map(float[]::clone).toArray(float[][]::new);
    holed[10][50] = 1e30f;
    holed[11][50] = Float.NaN;
    for (float[][] output :
        new OpendTectHost(flow(FAN), true).compute(inline(30, 0, SAMPLES), line(holed))) {
      assertThat(new float[] {output[10][50], output[11][50]}).containsOnly(1e30f);
      assertThat(Math.abs(output[10][51]) + Math.abs(output[12][50])).isLessThan(10);
    }
  }

  @Test
  void theDialogShowsTheVariablesThatMatter() throws IOException {
    JsonObject dialog = new OpendTectHost(flow(FAN), true).dialog;
    assertThat(dialog.keySet()).contains("StepOut", "ZSampMargin").doesNotContain("input");
    assertThat(dialog.toString())
        .contains(
            "\"Parallel\":false",
            "\"fast\":{\"Type\":\"Text\",\"Value\":\"5 km/s\"}",
            "\"taper\":{\"Type\":\"Number\",\"Value\":0.3}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ground-roll: {noise: [400, 1200]}; whole gathers",
        "fk-fan: {pass-above: 1500, nmo: 2000}; needs offsets",
        "sort: cdp; another order",
        "fk-fann; fk-fan"
      })
  void refusesAFlowThatTheHostCannotRun(String step, String cause) throws IOException {
    for (Cli refused :
        List.of(
            Cli.run("opendtect", flow(step), "-g"), Cli.run("opendtect", flow(step), "-c", "{}"))) {
      assertThat(refused.code()).isEqualTo(2);
      assertThat(refused.out()).isEmpty();
      assertThat(refused.err()).contains(cause);
    }
  }

  /** A new step joins through the example in its manual. */
  @ParameterizedTest
  @MethodSource("org.dipflow.dist.ManualTest#stepExamples")
  void everyStepRunsOrIsRefusedBeforehand(String example) throws IOException {
    Path flow = flow(example);
    Cli described = Cli.run("opendtect", flow, "-g");
    if (described.code() != 0) {
      assertThat(described.err()).contains("cannot run as an OpendTect attribute");
      return;
    }
    float[][] few = Cli.samples(folder.resolve("few.sgy"));
    float[][] signal =
        new OpendTectHost(flow, true).compute(inline(few.length, 0, SAMPLES), line(few))[0];
    if (example.startsWith("select")) {
      assertThat(signal[0]).as("a dropped trace").containsOnly(1e30f);
    } else {
      assertThat(Cli.score(signal, onFiles(flow, "input=" + folder.resolve("few.sgy"))))
          .isGreaterThan(25);
    }
  }

  @Test
  void aCutOffStreamIsAFault() throws IOException {
    Path flow = flow("agc: 100 ms");
    var host = new OpendTectHost(flow, false);
    ByteBuffer request = host.bytes(new Request(7, 1, 0, SAMPLES), line(section));
    byte[] whole =
        ByteBuffer.allocate(40 + request.remaining())
            .put(host.survey(SAMPLES))
            .put(request)
            .array();
    for (int length : new int[] {20, 50, whole.length - 4}) {
      Cli cut = Cli.pipe(Arrays.copyOf(whole, length), "opendtect", flow, "-c", host.argument());
      assertThat(cut.code()).isEqualTo(1);
      assertThat(cut.err()).contains("ends within");
    }
  }
}
