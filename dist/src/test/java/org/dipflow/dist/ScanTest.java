package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanTest {
  @TempDir Path folder;

  private Cli scan(Path input, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "scan", input, "-o", folder.resolve("flow.yaml"), "--plot", folder.resolve("scan.png"));
    return Cli.run(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private JsonObject dominant(String name) {
    Cli result = scan(Cli.shared("data/field/" + name), "--json");
    assertThat(result.code()).as(result.err()).isZero();
    return JsonParser.parseString(result.out())
        .getAsJsonObject()
        .getAsJsonArray("waves")
        .get(0)
        .getAsJsonObject();
  }

  private Path synthetic(Path path) throws IOException {
    Cli.ok(
        "run",
        Cli.flow(
            folder,
            "steps: [synthetic: {traces: 48, samples: 300, multiples: off}, write: made.sgy]"));
    return Files.move(folder.resolve("made.sgy"), path);
  }

  @ParameterizedTest
  @CsvSource({"viking_small.segy,1700,2100", "wghs_masw_6shots.sgy,183,215"})
  void findsTheKnownRange(String name, double slowest, double fastest) {
    var range = dominant(name).getAsJsonArray("velocityRange");
    assertThat(range.get(0).getAsDouble()).isCloseTo(slowest, withinPercentage(10));
    assertThat(range.get(1).getAsDouble()).isCloseTo(fastest, withinPercentage(10));
  }

  @Test
  void findsAnAliasedDipWithNoGeometry() {
    JsonObject wave = dominant("ozdata16.su");
    assertThat(wave.get("dip").getAsDouble()).isCloseTo(0.0135, withinPercentage(10));
    assertThat(wave.get("aliasFrequency").getAsDouble()).isCloseTo(37, withinPercentage(10));
  }

  @Test
  void findsTheDirectionOfAnEarthquakeAndKeepsIt() {
    JsonObject wave = dominant("yellowknife_2012_P.sgy");
    assertThat(wave.get("velocity").getAsDouble()).isCloseTo(15_900, withinPercentage(10));
    assertThat(wave.getAsJsonArray("backAzimuths").get(0).getAsDouble())
        .isCloseTo(307, within(3.0));
    assertThat(wave.get("noise").getAsBoolean()).isFalse();
  }

  @Test
  void itsFlowCleansTheLandCase() throws IOException {
    assertThat(scan(Cli.shared("cases/land.sgy")).code()).isZero();
    Cli.ok("run", folder.resolve("flow.yaml"));
    assertThat(Cli.score(folder.resolve("land-clean.sgy"), Cli.shared("cases/land-signal.sgy")))
        .isGreaterThan(13);
  }

  @Test
  void itsFlowNarrowsToTheSignalOfAPatch() throws IOException {
    assertThat(scan(Cli.shared("cases/patch.sgy")).code()).isZero();
    Cli.ok("run", folder.resolve("flow.yaml"));
    assertThat(Cli.score(folder.resolve("patch-clean.sgy"), Cli.shared("cases/patch-signal.sgy")))
        .isGreaterThan(15);
  }

  @ParameterizedTest
  @CsvSource({
    "stanford_blast_13x13.sgy,none",
    "gpr_radarmap_Path18.sgy,none",
    "stratton_1line.sgy,ground-roll"
  })
  void itsFlowRunsOnOddData(String name, String filter) throws IOException {
    Path input = Cli.shared("data/field/" + name);
    assertThat(scan(input, "--json").out()).contains("\"filter\": \"" + filter);
    Cli.ok("run", folder.resolve("flow.yaml"), "output=" + folder.resolve("out.sgy"));
    assertThat(Cli.traces(folder.resolve("out.sgy"))).hasSameSizeAs(Cli.traces(input));
  }

  @Test
  void namesAndOverridesStayText() throws IOException {
    Path input = synthetic(folder.resolve("a: #${b} [*] \"c\".sgy"));
    assertThat(scan(input, "--gather", "fldr,ep", "--spacing", "41 ft").code()).isZero();
    assertThat(folder.resolve("flow.yaml"))
        .content()
        .contains("gather: [\"fldr\", \"ep\"]", "spacing: 12.496");
    Cli.ok("check", folder.resolve("flow.yaml"));
  }

  @Test
  void replacesNothingWithoutForceAndNeverTheInput() throws IOException {
    Path input = synthetic(folder.resolve("shot.sgy"));
    Path flow = Files.writeString(folder.resolve("flow.yaml"), "mine");
    assertThat(scan(input).code()).isEqualTo(2);
    assertThat(flow).hasContent("mine");
    assertThat(folder.resolve("scan.png")).doesNotExist();
    assertThat(scan(input, "--force").code()).isZero();
    assertThat(folder.resolve("scan.png")).isNotEmptyFile();
    assertThat(Cli.run("scan", input, "-o", input, "--force").err()).contains("never replaced");
  }

  @Test
  void takesPaddingOfNansForAMute() throws IOException {
    Path input = synthetic(folder.resolve("shot.sgy"));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(input));
    for (int at = 3600 + 240; at < bytes.limit(); at += 240 + 300 * Float.BYTES) {
      bytes.putFloat(at, Float.NaN).putFloat(at + Float.BYTES, Float.NaN);
    }
    Files.write(input, bytes.array());
    assertThat(scan(input, "--json").out()).contains("\"filter\": \"ground-roll");
  }

  @Test
  void saysWhenThereIsTooLittleToScan() throws IOException {
    Cli result = scan(synthetic(folder.resolve("shot.sgy")), "--gather", "tracf");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains("too little to scan", "--gather");
  }

  /** The record's reflections ring, and a deconvolution takes half of them. */
  @Test
  void itsFlowKeepsRingingReflections() throws IOException {
    Path input = Cli.shared("data/field/ozdata16.su");
    assertThat(scan(input).out()).containsPattern("harms reflections.*\\R +keeps 0\\.\\d\\d from ");
    Cli.ok("run", folder.resolve("flow.yaml"), "output=" + folder.resolve("out.sgy"));
    float[][] before = Cli.samples(input);
    float[][] after = Cli.samples(folder.resolve("out.sgy"));
    double shared = 0;
    double all = 0;
    for (int i = 30; i < 48; i++) {
      for (int t = 375; t < 650; t++) {
        shared += before[i][t] * after[i][t];
        all += before[i][t] * before[i][t];
      }
    }
    assertThat(shared / all).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "land_line_18shots.sgy|m/s]  # assumed, and confirmed by trial",
        "gom_cdp_nmo.su|s, inf]  # no multiple"
      })
  void itsFlowStatesNoFigureAsMeasuredThatWasNot(String name, String words) {
    assertThat(scan(Cli.shared("data/field/" + name)).code()).isZero();
    assertThat(folder.resolve("flow.yaml")).content().contains(words);
    Cli.ok("check", folder.resolve("flow.yaml"));
  }
}
