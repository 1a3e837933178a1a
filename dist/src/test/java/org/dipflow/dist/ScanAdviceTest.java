package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flows that scan writes, unedited, against the known signal of rough synthetic records. */
class ScanAdviceTest {
  private static final String LAND = "rough=true multiples=off traces=80 spacing=20 samples=400";

  @TempDir Path folder;

  private Path make(String name, String parameters) {
    Path path = folder.resolve(name);
    Cli.ok(
        Stream.concat(Stream.of("apply", "synthetic", "-o", path), Stream.of(parameters.split(" ")))
            .toArray());
    return path;
  }

  /** Scans a file and runs the flow, which writes out.sgy. */
  private JsonObject scanAndRun(Path input, String... flags) {
    Path flow = folder.resolve("flow.yaml");
    Stream<Object> usual =
        Stream.of("scan", input, "--json", "-o", flow, "--plot", folder.resolve("scan.png"));
    Cli scan = Cli.ok(Stream.concat(usual, Stream.of(flags)).toArray());
    Cli.ok("run", flow, "output=" + folder.resolve("out.sgy"));
    return JsonParser.parseString(scan.out()).getAsJsonObject();
  }

  private static List<String> steps(JsonObject scan) {
    return scan.getAsJsonArray("steps").asList().stream().map(JsonElement::getAsString).toList();
  }

  /** The share of the true signal's amplitude that is in the output. */
  private double trulyKept(Path signal) throws IOException {
    float[][] truth = Cli.samples(signal);
    float[][] output = Cli.samples(folder.resolve("out.sgy"));
    double shared = 0;
    double all = 0;
    for (int i = 0; i < truth.length; i++) {
      for (int t = 0; t < truth[i].length; t++) {
        shared += truth[i][t] * output[i][t];
        all += truth[i][t] * truth[i][t];
      }
    }
    return shared / all;
  }

  private double improvement(Path input, Path signal) throws IOException {
    return Cli.score(folder.resolve("out.sgy"), signal) - Cli.score(input, signal);
  }

  @Test
  void takesOffGroundRollAndTellsTrulyWhatItKeeps() throws IOException {
    Path input = make("in.sgy", LAND + " spread=split");
    Path signal = make("signal.sgy", LAND + " spread=split ground-roll=off noise=off");
    JsonObject scan = scanAndRun(input);
    assertThat(steps(scan)).containsExactly("ground-roll");
    assertThat(improvement(input, signal)).isGreaterThan(15);
    assertThat(scan.get("kept").getAsDouble()).isCloseTo(trulyKept(signal), within(0.1));
  }

  @Test
  void findsGroundRollWithNoGeometry() throws IOException {
    Path placed = make("placed.sgy", LAND + " spread=split");
    Path signal = make("signal.sgy", LAND + " spread=split ground-roll=off noise=off");
    Path input = folder.resolve("in.sgy");
    Cli.ok(
        "apply",
        "set-header",
        "values={offset: 0, sx: 0, gx: 0, cdp: 0, cdpx: 0}",
        "-i",
        placed,
        "-o",
        input);
    JsonObject scan = scanAndRun(input);
    assertThat(scan.get("kind").getAsString()).isEqualTo("no-offsets");
    assertThat(improvement(input, signal)).isGreaterThan(10);
    assertThat(trulyKept(signal)).isGreaterThan(0.8);
  }

  @Test
  void takesOffMultiplesAndKeepsTheSeaFloor() throws IOException {
    String sea = "rough=true water-bottom=0.6 traces=40 spacing=60 samples=600";
    Path input = make("in.sgy", sea);
    Path signal = make("signal.sgy", sea + " multiples=off noise=off");
    assertThat(steps(scanAndRun(input))).startsWith("hyperbolic-velocity");
    assertThat(improvement(input, signal)).isGreaterThan(6);
    assertThat(trulyKept(signal)).isGreaterThan(0.95);
  }

  @Test
  void takesTheDowngoingWavesOffAWell() throws IOException {
    String well = "rough=true spread=well traces=60 spacing=15 samples=400";
    Path input = make("in.sgy", well);
    Path signal = make("signal.sgy", well + " downgoing=off noise=off");
    assertThat(steps(scanAndRun(input))).containsExactly("flat-reject");
    assertThat(improvement(input, signal)).isGreaterThan(15);
  }

  @Test
  void leavesACleanShotExactlyAsItIs() throws IOException {
    Path input = make("in.sgy", LAND + " ground-roll=off noise=off");
    JsonObject scan = scanAndRun(input);
    assertThat(scan.get("filter").getAsString()).isEqualTo("none");
    assertThat(scan.getAsJsonArray("tried")).isNotEmpty();
    assertThat(Cli.samples(folder.resolve("out.sgy"))).isDeepEqualTo(Cli.samples(input));
  }

  /** Hyperbolas in a section are diffractions, whose flanks are signal however steep they are. */
  @Test
  void leavesTheDiffractionsOfAProfile() {
    Path input = make("in.sgy", "spread=split multiples=off ground-roll=off noise=off samples=300");
    JsonObject scan = scanAndRun(input, "--gather", "section");
    assertThat(scan.get("kind").getAsString()).isEqualTo("stack");
    assertThat(steps(scan)).isEmpty();
  }
}
