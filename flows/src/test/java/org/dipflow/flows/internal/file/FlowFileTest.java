package org.dipflow.flows.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowFileTest {
  private static final String FLOW =
      """
      vars: {input: shots.sgy, v: 1.5 km/s}
      steps:
        - read: ${input}
        - fan: {velocity: "${v}", name: "é-${v}"}
        - stack
      """;

  private static List<StepSpec> parse(String text, String... vars) {
    return FlowFile.parse(
            text,
            "f.yaml",
            Path.of("/flows"),
            Path.of("/here"),
            FlowFile.assignments(List.of(vars)))
        .steps();
  }

  private static String values(String step) {
    return parse("steps:\n  - " + step).get(0).values().toString();
  }

  @Test
  void takesNoBreakSpacesAsSeparators() {
    char gap = 0xa0;
    assertThat(parse(FLOW.replace(": ", ":" + gap).replace("  - ", gap + " -" + gap)))
        .map(step -> step.name() + step.values())
        .isEqualTo(parse(FLOW).stream().map(step -> step.name() + step.values()).toList());
  }

  /** The YAML library reads 1024 characters at a time, unless it is told otherwise. */
  @Test
  void aSurrogatePairMayLieAnywhere() {
    for (int before = 1015; before < 1030; before++) {
      assertThat(parse("#" + "x".repeat(before) + "😀\n" + FLOW)).hasSize(3);
    }
  }

  @Test
  void readsStepsInEveryShortForm() {
    assertThat(parse(FLOW))
        .extracting(step -> step.name() + step.values())
        .containsExactly(
            "read{=shots.sgy}", "fan{velocity=1.5 km/s, name=\"é-1.5 km/s\"}", "stack{}");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void readsAnyEncoding(String charset, boolean mark, @TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("f.yaml"),
            ((mark ? "\uFEFF" : "") + FLOW.replace("\n", "\r\n"))
                .getBytes(Charset.forName(charset)));
    assertThat(FlowFile.read(file, Map.of()).steps())
        .extracting(StepSpec::values)
        .isEqualTo(parse(FLOW).stream().map(StepSpec::values).toList());
  }

  @Test
  void pathsAreRelativeToWhereTheyWereWritten() {
    assertThat(parse(FLOW).get(0).paths().apply("shots.sgy"))
        .isEqualTo(Path.of("/flows/shots.sgy"));
    assertThat(parse(FLOW, "input=a.sgy").get(0).paths().apply("a.sgy"))
        .isEqualTo(Path.of("/here/a.sgy"));
  }

  @Test
  void aVariableNeverBecomesSyntax() {
    assertThat(parse(FLOW, "input=a: b, #${v}*.sgy").get(0).values())
        .containsValue(new Value.Text("a: b, #${v}*.sgy"));
  }

  @Test
  void mendsDecimalCommasOnlyWhereNothingElseMakesSense() {
    assertThat(values("a: {gap: 0,5 s, v: {1,5 s: 1500}}"))
        .isEqualTo("{gap=\"0,5 s\", v={\"1,5 s\": 1500}}");
    assertThat(values("a: {time: [0,5 s, 3 s]}")).isEqualTo("{time=[\"0,5 s\", 3 s]}");
    assertThat(values("a: {band: [0,35 Hz], shots: [1,2, 3]}"))
        .isEqualTo("{band=[0, 35 Hz], shots=[1, 2, 3]}");
  }

  @Test
  void namesTheLineAndTheNearestName() {
    Parameter<Double> velocity = Parameter.required("velocity", Types.velocity(), "");
    assertThatThrownBy(
            () -> parse("steps:\n  - fan:\n      velocty: 3").get(0).settings(List.of(velocity)))
        .hasMessageStartingWith(
            "f.yaml:3: fan: unknown parameter 'velocty'; did you mean 'velocity'?");
    assertThatThrownBy(
            () ->
                parse("steps:\n  - fan:\n\n      velocity: 3 Hz")
                    .get(0)
                    .settings(List.of(velocity)))
        .hasMessageStartingWith("f.yaml:4: fan: velocity:");
    assertThatThrownBy(() -> parse(FLOW, "inptu=x")).hasMessageContaining("did you mean 'input'");
    assertThatThrownBy(() -> parse("steps:\n  - read: {path: ${x}}"))
        .hasMessageContaining("f.yaml:2")
        .hasMessageContaining("quotes");
    assertThatThrownBy(() -> parse("steps:\n  - a: {x: 1, X: 2}")).hasMessageContaining("twice");
  }

  @Test
  void refusesFlowsPastTheLimits(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> parse("steps: " + "[".repeat(100_000)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("deeper");
    var bomb = new StringBuilder("vars:\n  a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    var vars = new StringBuilder("steps: [read: '${a30}']\nvars:\n  a0: xxxxxxxxxx\n");
    for (int i = 1; i <= 30; i++) {
      bomb.append("  a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
      vars.append("  a" + i + ": " + ("${a" + (i - 1) + "}").repeat(2) + "\n");
    }
    assertThatThrownBy(() -> parse(bomb.toString())).hasMessageContaining("aliases");
    assertThatThrownBy(() -> parse(vars.toString())).hasMessageContaining("expand");
    assertThatThrownBy(() -> parse("vars: {a: '${a}'}\nsteps: [read: '${a}']"))
        .hasMessageContaining("without end");
    Path big = Files.writeString(folder.resolve("f.yaml"), "#".repeat(YamlReader.MAX_BYTES + 1));
    assertThatThrownBy(() -> FlowFile.read(big, Map.of())).hasMessageContaining("limit");
  }

  @ParameterizedTest
  @CsvSource({"5000", "3000000"})
  void saysThatDataIsNoFlow(int size, @TempDir Path folder) throws IOException {
    byte[] bytes = new byte[size];
    Arrays.fill(bytes, 0, 3200, (byte) 0x40);
    Path data = Files.write(folder.resolve("shots.sgy"), bytes);
    assertThatThrownBy(() -> FlowFile.read(data, Map.of()))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("shots.sgy", "a flow file is wanted", "dipflow scan");
  }

  @Test
  void saysToQuoteAValueThatTheShellSplit() {
    assertThatThrownBy(() -> FlowFile.assignments(List.of("noise=[300,", "900]")))
        .hasMessageContainingAll("noise: '[300,' is not closed", "in quotes");
    assertThatThrownBy(() -> FlowFile.assignments(List.of("v={0:", "1500}")))
        .hasMessageContaining("in quotes");
  }
}
