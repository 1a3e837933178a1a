package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dipflow.flows.internal.write.RunFingerprint;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What worked in each release still works. {@code src/test/releases/record} stores a release. */
class ReleaseTest {
  /** Well below what rounding gives on other vector widths, and well above a change of method. */
  private static final double SAME_DB = 40;

  private static final int SU_HEADER = 240;
  private static final int SU_SAMPLES_AT = 114;
  private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("src/test/releases"))) {
      return all.filter(Files::isDirectory).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void publicClassesAreKept(Path release) throws IOException {
    assertKept(release, Files.readString(release.resolve("api.txt")), ApiPromises.current());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void stepsAndParametersAreKept(Path release) throws IOException {
    assertKept(release, Files.readString(release.resolve("steps.txt")), StepPromises.current());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void commandsAndFlagsAreKept(Path release) throws IOException {
    assertKept(release, Files.readString(release.resolve("flags.txt")), CommandPromises.current());
  }

  private static void assertKept(Path release, String promised, Promises now) throws IOException {
    assertThat(promised).isNotBlank();
    List<String> breaks = new ArrayList<>(Promises.parse(promised).brokenBy(now));
    Path corrections = release.resolve("corrections.txt");
    if (Files.exists(corrections)) {
      breaks.removeAll(Files.readAllLines(corrections));
    }
    assertThat(breaks).as("broken promises of release " + release.getFileName()).isEmpty();
  }

  @TestFactory
  List<DynamicTest> commandsGiveWhatTheyGave() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path release : releases()) {
      Files.readAllLines(release.resolve("runs.txt")).stream()
          .filter(line -> line.matches("[a-z].*"))
          .forEach(line -> tests.add(dynamicTest(line, () -> replay(release, line))));
    }
    return tests;
  }

  private void replay(Path release, String line) throws IOException {
    Path old = release.resolve("written");
    Path fresh = Files.createTempDirectory(folder, "new");
    Path rest = Files.createTempDirectory(folder, "tmp");
    String[] sides = line.split(" > \\$new/", 2);
    Cli result =
        Cli.ok(
            WORD.matcher(sides[0])
                .results()
                .map(word -> word.group().replace("'", ""))
                .map(word -> word.replace("$old", old.toString()))
                .map(word -> word.replace("$new", fresh.toString()))
                .map(word -> word.replace("$tmp", rest.toString()))
                .toArray());
    if (sides.length > 1) {
      assertKept(release, keys(Files.readString(old.resolve(sides[1]))).text(), keys(result.out()));
    }
    try (Stream<Path> outputs = Files.list(fresh)) {
      for (Path su : outputs.filter(file -> file.toString().endsWith(".su")).toList()) {
        assertSameData(Files.readAllBytes(su), Files.readAllBytes(old.resolve(su.getFileName())));
      }
    }
  }

  private static Promises keys(String json) {
    return CommandPromises.keys(JsonParser.parseString(json));
  }

  /** Reads big-endian SU itself, so that a fault in our reader cannot cancel out. */
  static void assertSameData(byte[] now, byte[] then) {
    assertThat(now).hasSameSizeAs(then);
    ByteBuffer got = ByteBuffer.wrap(now);
    ByteBuffer wanted = ByteBuffer.wrap(then);
    int length = SU_HEADER + Float.BYTES * wanted.getChar(SU_SAMPLES_AT);
    double power = 0;
    double error = 0;
    for (int start = 0; start < then.length; start += length) {
      assertThat(Arrays.mismatch(now, start, start + SU_HEADER, then, start, start + SU_HEADER))
          .as("first header byte that differs in trace %d", start / length + 1)
          .isEqualTo(-1);
      for (int at = start + SU_HEADER; at < start + length; at += Float.BYTES) {
        power += Math.pow(wanted.getFloat(at), 2);
        error += Math.pow(got.getFloat(at) - wanted.getFloat(at), 2);
      }
    }
    assertThat(10 * Math.log10(power / error)).as("agreement in dB").isGreaterThan(SAME_DB);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aBrokenRunGoesOnFromItsCheckpoint(Path release) throws IOException {
    Path old = release.resolve("written");
    Path flow = Files.copy(old.resolve("broken-run/flow.yaml"), folder.resolve("flow.yaml"));
    Path input = Files.copy(old.resolve("line.sgy"), folder.resolve("line.sgy"));
    Path partial = Files.createDirectory(folder.resolve(".resumed.su.partial"));
    Files.copy(old.resolve("broken-run/data"), partial.resolve("data"));
    // Only what names the machine, the version and the input's place is made to fit.
    var here = RunFingerprint.of(List.of(), List.of(input));
    Files.writeString(
        partial.resolve("checkpoint"),
        Files.readString(old.resolve("broken-run/checkpoint"))
            .replaceFirst("inputs=.*", "inputs=" + here.inputs())
            .replaceFirst("arithmetic=.*", "arithmetic=" + here.arithmetic())
            .replaceFirst("written=(.*)\nsynced=.*", "written=$1\nsynced=$1"));

    Path plugin = old.resolve("median-plugin.jar");
    assertThat(Cli.ok("run", flow, "--resume", "--plugins", plugin).err())
        .containsPattern("resuming after [1-9]");
    byte[] resumed = Files.readAllBytes(folder.resolve("resumed.su"));
    Cli.ok("run", flow, "--force", "--plugins", plugin);
    assertSameData(resumed, Files.readAllBytes(folder.resolve("resumed.su")));
  }
}
