package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.Flow;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A flow on arrays gives what it gives on files. */
class ArrayCallTest {
  private static final Flow FAN = Flow.ofStep("fk-fan", Map.of("pass-above", "1.5 km/s"));

  @TempDir static Path folder;
  private static Path shot;
  private static final Map<String, double[]> HEADERS = new HashMap<>();

  @BeforeAll
  static void makeShot() throws IOException {
    shot = folder.resolve("in.sgy");
    Cli.ok("apply", "synthetic", "traces=24", "samples=320", "spacing=20", "-o", shot);
    List<Trace> traces = Cli.traces(shot);
    for (String key : List.of("offset", "fldr", "tracf", "cdp", "sx", "sy", "gx", "gy")) {
      HEADERS.put(
          key,
          traces.stream().mapToDouble(trace -> trace.header().get(HeaderKey.parse(key))).toArray());
    }
  }

  /** A new step joins through the example in its manual. */
  @ParameterizedTest
  @MethodSource("org.dipflow.dist.ManualTest#stepExamples")
  void everyStepGivesTheCommandLinesResult(String example) throws IOException {
    String before =
        example.startsWith("inverse-tau-p")
            ? "- tau-p: {min-slowness: 0, max-slowness: 1 ms/m, slopes: 31}\n"
            : "";
    Path flow =
        Cli.flow(
            folder,
            "steps:\n- read: {path: '${input}', gather: fldr}\n"
                + before
                + "- "
                + example.strip().replace("\n", "\n  ")
                + "\n- write: out.sgy\n");
    Cli onFiles = Cli.run("run", flow, "input=" + shot, "--force");
    float[][] samples = Cli.samples(shot);
    assertThat(onFiles.code()).as(onFiles.err()).isZero();
    assertThat(Flow.of(flow).apply(samples, 0.004, HEADERS))
        .isDeepEqualTo(Cli.samples(folder.resolve("out.sgy")));
    assertThat(samples).as("the caller's arrays").isDeepEqualTo(Cli.samples(shot));
  }

  @Test
  void offsetsAloneServe() throws IOException {
    Path wanted = folder.resolve("rolled.sgy");
    Cli.ok("apply", "ground-roll", "noise=[300, 1200]", "-i", shot, "-o", wanted);
    float[][] got =
        Flow.ofStep("ground-roll", Map.of("noise", "[300, 1200]"))
            .apply(Cli.samples(shot), 0.004, HEADERS.get("offset"));
    assertThat(Cli.score(got, Cli.samples(wanted))).isGreaterThan(80);
  }

  @Test
  void refusesArraysThatDoNotFit() {
    double[] two = {0, 25};
    Map.<String, Runnable>of(
            "no samples", () -> FAN.apply(new float[0][], 0.004, two),
            "[trace][time]", () -> FAN.apply(new float[9][2], 0.004, two),
            "trace 2 has 3 samples",
                () -> FAN.apply(new float[][] {new float[9], new float[3]}, 0.004, two),
            "above 0 seconds", () -> FAN.apply(new float[2][9], 0, two),
            "NaN", () -> FAN.apply(new float[2][9], 0.004, new double[] {0, Double.NaN}))
        .forEach(
            (cause, call) ->
                assertThatThrownBy(call::run)
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining(cause));
  }
}
