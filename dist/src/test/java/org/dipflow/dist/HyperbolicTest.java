package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The slant-stack steps, through the command line and files. */
class HyperbolicTest {
  private static final String TAU_P =
      "tau-p: {min-slowness: -0.8 ms/m, max-slowness: 0.8 ms/m, slopes: %d}";

  @TempDir Path folder;

  private Path run(String output, String... steps) throws IOException {
    Path path = folder.resolve(output);
    Cli.ok(
        "run",
        Cli.flow(
            folder,
            "steps:\n  - "
                + String.join("\n  - ", steps)
                + "\n  - write: {path: '"
                + path
                + "'}\n"));
    return path;
  }

  private static String read(Path path) {
    return "read: {path: '" + path.toAbsolutePath() + "'}";
  }

  /**
   * Two shots of 40 traces in SU format. One trace is dead, and if asked, one is delayed and one
   * auxiliary.
   */
  private Path shots(boolean odd) throws IOException {
    int samples = 250;
    ByteBuffer bytes = ByteBuffer.allocate(80 * (240 + 4 * samples)).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 80; i++) {
      int at = bytes.position();
      int offset = 100 + 10 * (i % 40);
      int trid = i == 7 ? 2 : odd && i == 39 ? 4 : 1;
      int delay = odd && i == 20 ? 150 : 100;
      bytes
          .putInt(at, i + 1)
          .putInt(at + 8, 1 + i / 40)
          .putInt(at + 12, 1 + i % 40)
          .putShort(at + 28, (short) trid)
          .putInt(at + 36, offset);
      bytes
          .putShort(at + 108, (short) delay)
          .putShort(at + 114, (short) samples)
          .putShort(at + 116, (short) 4000)
          .position(at + 240);
      for (int t = 0; t < samples; t++) {
        double x =
            Math.pow(
                Math.PI * 25 * (delay / 1000.0 + 0.004 * t - Math.hypot(0.4, offset / 2000.0)), 2);
        bytes.putFloat(
            trid == 2 ? 0 : trid == 4 ? 99 : x < 30 ? (float) ((1 - 2 * x) * Math.exp(-x)) : 0);
      }
    }
    return Files.write(folder.resolve("shots.su"), bytes.array());
  }

  private static List<List<Double>> headers(Path path) throws IOException {
    return Cli.traces(path).stream()
        .map(trace -> HeaderKey.standard().stream().map(trace.header()::get).toList())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"sparse, 15", "classic, 10"})
  void theSlantMethodsMeetTheirScores(String method, double least) throws IOException {
    Path output =
        run(
            "marine.sgy",
            read(Cli.shared("cases/marine.sgy")),
            "hyperbolic-velocity: {min-velocity: {0: 1700, 4: 2500}, iterations: 30, method: %s}"
                .formatted(method));
    assertThat(Cli.score(output, Cli.shared("cases/marine-signal.sgy"))).isGreaterThan(least);
  }

  @Test
  void aLeastSquaresRoundTripReachesFortyDecibels() throws IOException {
    Path signal = Cli.shared("cases/marine-signal.sgy");
    Path back =
        run(
            "back.sgy",
            read(signal),
            "tau-p: {max-slowness: 0.6 ms/m, slopes: 241, method: least-squares}",
            "inverse-tau-p: {}");
    assertThat(Cli.score(back, signal)).isGreaterThan(40);
  }

  @Test
  void aFlowRestoresHeadersDelaysAndTracesThatTookNoPart() throws IOException {
    Path input = shots(true);
    Path back = run("back.su", read(input), "tau-p: {}", "inverse-tau-p: {}");
    assertThat(headers(back)).isEqualTo(headers(input));
    List<Trace> before = Cli.traces(input);
    List<Trace> after = Cli.traces(back);
    assertThat(after.get(7).samples()).containsOnly(0);
    assertThat(after.get(39).samples()).isEqualTo(before.get(39).samples());
    assertThat(after.get(20).samples()).containsExactly(before.get(20).samples(), within(0.05f));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sgy", "su", "js"})
  void aFileIsInvertedWithNoParameter(String format) throws IOException {
    Path input = shots(false);
    Path stacked = run("tau-p." + format, read(input), TAU_P.formatted(61));
    Header first = Cli.traces(stacked).get(0).header();
    assertThat(first.get(HeaderKey.parse("slowness"))).isCloseTo(-8e-4, within(1e-9));
    assertThat(first.get(HeaderKey.DELRT)).isCloseTo(0.1 - 0.248, within(1e-7));
    Path back = run("back.su", read(stacked), "inverse-tau-p: {}");
    assertThat(Cli.score(back, input)).isGreaterThan(18);
    if (!format.equals("js")) {
      assertThat(headers(back)).isEqualTo(headers(input));
    }
  }

  @Test
  void fewerSlopesThanTracesInterpolateTheHeaders() throws IOException {
    Path input = shots(false);
    Path back = folder.resolve("back.su");
    Cli result =
        Cli.ok(
            "apply",
            "inverse-tau-p",
            "-i",
            run("tau-p.su", read(input), TAU_P.formatted(31)),
            "-o",
            back);
    assertThat(result.err()).contains("only 31 of a gather's 40 headers");
    assertThat(headers(back).subList(40, 80)).isEqualTo(headers(input).subList(40, 80));
  }

  @Test
  void anUnusualAxisNamesTheParameterThatItNeeds() throws IOException {
    Path input = shots(false);
    Path stacked = run("tau-p.su", read(input), "tau-p: {min-tau: -1 s, max-tau: 2 s}");
    Path back = folder.resolve("back.su");
    assertThat(Cli.run("apply", "inverse-tau-p", "-i", stacked, "-o", back).err())
        .contains("samples: 250");
    Cli.ok("apply", "inverse-tau-p", "samples=250", "-i", stacked, "-o", back);
    assertThat(headers(back)).isEqualTo(headers(input));
    assertThat(Cli.score(back, input)).isGreaterThan(20);
  }

  @Test
  void boundsOnTauPRejectTheEventsOutsideThem() throws IOException {
    Path input = shots(false);
    Path kept = run("kept.su", read(input), "tau-p: {min-velocity: 700}", "inverse-tau-p: {}");
    Path lost = run("lost.su", read(input), "tau-p: {max-velocity: 700}", "inverse-tau-p: {}");
    assertThat(Cli.score(kept, input)).isGreaterThan(12);
    assertThat(Cli.score(lost, input)).isLessThan(1);
  }

  @Test
  void mistakesNameTheirRemedy() throws IOException {
    Path input = shots(false);
    Path output = folder.resolve("out.su");
    assertThat(Cli.run("apply", "inverse-tau-p", "-i", input, "-o", output).err())
        .contains("did not come from tau-p");
    assertThat(Cli.run("apply", "hyperbolic-velocity", "-i", input, "-o", output).err())
        .contains("give min-velocity");
    assertThat(
            Cli.run(
                    "apply",
                    "tau-p",
                    "min-slowness=1 ms/m",
                    "max-slowness=0",
                    "-i",
                    input,
                    "-o",
                    output)
                .err())
        .contains("must lie above min-slowness");
  }
}
