package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Audits of steps whose effect on a reflection is known in closed form. */
class AuditTest {
  @TempDir static Path folder;

  @BeforeAll
  static void makeShot() {
    Cli.ok(
        "apply",
        "synthetic",
        "traces=40",
        "spacing=30",
        "samples=400",
        "multiples=off",
        "-o",
        folder.resolve("in.sgy"));
  }

  private static Path flow(String steps) throws IOException {
    return Cli.flow(folder, "steps: [read: in.sgy, " + steps + ", write: never.sgy]");
  }

  private static JsonObject audit(String steps, Object... flags) throws IOException {
    Cli result =
        Cli.ok(
            Stream.concat(Stream.of("audit", flow(steps), "--json"), Stream.of(flags)).toArray());
    assertThat(folder.resolve("never.sgy")).doesNotExist();
    return JsonParser.parseString(result.out()).getAsJsonObject();
  }

  private static List<Double> kept(JsonObject audit, String list) {
    return audit.getAsJsonArray(list).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(each -> each.has("kept") ? each.get("kept").getAsDouble() : Double.NaN)
        .toList();
  }

  /** A Ricker wavelet's power is f⁴·exp(−2f²/F²), and half of it lies below 1.043 F. */
  @Test
  void aLowPassAtTheMedianFrequencyKeepsHalf() throws IOException {
    JsonObject audit = audit("bandpass: {corners: [0, 0, 30, 32.6]}", "--frequency", "30");
    assertThat(audit.get("kept").getAsDouble()).isCloseTo(0.5, within(0.03));
    List<Double> byFrequency = kept(audit, "byFrequency");
    assertThat(byFrequency.get(0)).isCloseTo(1, within(0.03));
    assertThat(byFrequency.get(5)).isCloseTo(0, within(0.03));
    assertThat(audit.get("warnings").toString()).contains("keeps only 0.");
  }

  @Test
  void measuresTheReflectionsAndSeesThroughGainAndMoveout() throws IOException {
    JsonObject audit = audit("agc: {}, bandpass: {corners: [0, 0, 100, 120]}");
    assertThat(kept(audit, "steps")).allSatisfy(k -> assertThat(k).isCloseTo(1, within(0.02)));
    assertThat(audit.get("frequency").getAsDouble()).isCloseTo(25, withinPercentage(20));
    assertThat(audit.getAsJsonArray("warnings")).isEmpty();

    List<Double> trip =
        kept(audit("nmo: {velocity: 2500}, inverse-nmo: {velocity: 2500}"), "steps");
    assertThat(trip.get(0)).isNaN();
    assertThat(trip.get(1)).isGreaterThan(0.8);
  }

  @Test
  void findsWhereTheLossIsAndWhatNoiseIsLeft() throws IOException {
    JsonObject audit =
        audit("bandpass: {corners: [0, 0, 1, 2]}, gain: {scale: 1}", "--velocity", "2500");
    assertThat(audit.getAsJsonObject("noiseLeft").get("linear").getAsDouble()).isLessThan(0.05);
    assertThat(audit.get("warnings").toString()).contains("most is lost in step 2. bandpass");

    audit = audit("kill: {where: {offset: [650, 2000]}}, gain: {scale: 1}");
    assertThat(kept(audit, "byOffset").get(0)).isCloseTo(1, within(0.01));

    audit = audit("fk-fan: {pass-below: 1 m/s, reject-above: 2 m/s, time: [1 s, 2 s]}");
    List<Double> byTime = kept(audit, "byTime");
    assertThat(byTime.get(0)).isGreaterThan(0.9);
    assertThat(byTime.get(byTime.size() - 1)).isLessThan(0.1);
  }

  @Test
  void saysWhatItCannotAudit() throws IOException {
    Cli refused = Cli.run("audit", flow("stack: {}"));
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("cannot be audited", "stack changes the gather's shape");
    assertThat(audit("agc: {}, stack: {}").get("notes").toString())
        .contains("after agc cannot be audited");
    assertThat(Cli.run("audit", flow("agc: {}"), "--frequency", "400").err())
        .contains("--frequency", "62.5 Hz");
  }

  @Test
  void theReportShowsTheAuditAndWarns() throws IOException {
    Path page = folder.resolve("report.html");
    Cli run =
        Cli.ok(
            "apply",
            "fk-fan",
            "pass-below=2000",
            "-i",
            folder.resolve("in.sgy"),
            "-o",
            folder.resolve("out.sgy"),
            "--report",
            page);
    assertThat(run.err()).contains("warning: the flow keeps only");
    assertThat(page).content().contains("<li>the flow keeps only", "Kept, by offset");
  }

  @Test
  void aReportOfAPipeSaysWhyItHasNoAudit() throws IOException {
    Path page = folder.resolve("pipe.html");
    Cli.ok("convert", folder.resolve("in.sgy"), folder.resolve("in.su"));
    Cli run =
        Cli.pipe(Files.readAllBytes(folder.resolve("in.su")), "apply", "agc", "--report", page);
    assertThat(run.code()).isZero();
    assertThat(page).content().contains("can be read only once");
  }
}
