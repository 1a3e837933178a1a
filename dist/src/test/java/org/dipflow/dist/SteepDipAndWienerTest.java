package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteepDipAndWienerTest {
  @TempDir Path folder;

  /** The power between two times that run straight across a gather, on some of its traces. */
  private static double power(Path file, int first, int last, IntToDoubleFunction from, int length)
      throws IOException {
    List<Trace> traces = Cli.traces(file);
    double sum = 0;
    for (int x = first; x <= last; x++) {
      int start = (int) from.applyAsDouble(x);
      for (int t = start; t < start + length; t++) {
        sum += Math.pow(traces.get(x).samples()[t], 2);
      }
    }
    return sum;
  }

  private interface Contrast {
    /** Signal over noise, in decibels. */
    double of(Path file) throws IOException;
  }

  private void beatsDecon(Path flow, String data, Contrast contrast) throws IOException {
    Path input = Cli.shared("data/field/" + data);
    Path steep = folder.resolve("steep.sgy");
    Path decon = folder.resolve("decon.sgy");
    Cli.ok("run", flow, "input=" + input, "output=" + steep);
    Cli.ok("apply", "decon", "-i", input, "-o", decon);
    assertThat(contrast.of(steep))
        .isGreaterThan(Math.max(contrast.of(input), contrast.of(decon)) + 3);
  }

  @Test
  void theGuidedWaveGoesAndTheReflectionsStay() throws IOException {
    beatsDecon(
        Path.of("../bench/flows/ozdata.yaml"),
        "ozdata16.su",
        file ->
            10
                * Math.log10(
                    power(file, 30, 47, x -> 230, 60)
                        / power(file, 4, 44, x -> 225 - 4.1 * x, 45)));
  }

  @Test
  void theGroundRollGoesAndTheReflectionsStay() throws IOException {
    beatsDecon(
        Cli.flow(
            folder,
            """
            vars: {input: in.sgy, output: out.sgy}
            steps:
              - read: {path: "${input}"}
              - kill: {where: {tracf: 54}}
              - steep-dip-decon:
                  {velocity: 20 ms/trace, protect: 8 ms/trace, protection: 10, length: 240 ms, width: 5,
                   window: 600 ms, window-traces: 12, overlap: 0.75, band: [0 Hz, 40 Hz]}
              - write: {path: "${output}"}
            """),
        "stratton_1line.sgy",
        file ->
            10
                * Math.log10(
                    power(file, 38, 50, x -> 480, 120)
                        / power(file, 32, 39, x -> 600 + 35 * (x - 32), 120)));
  }

  @Test
  void designsThePublishedFilters() {
    assertThat(Cli.ok("design", "dip-reject", "velocity=1500", "interval=4ms", "spacing=18m").out())
        .contains("(1, 0, 0, -2, 0, 0, 1)");
    String mask =
        Cli.ok(
                "design",
                "steep-dip-decon",
                "velocity=12.5ms/trace",
                "interval=4ms",
                "length=56ms",
                "width=9")
            .out();
    assertThat(mask).contains("63 coefficients on 9 traces by 15 samples");
    assertThat(Cli.ok("design", "steep-dip-decon", "mask=xxx/.x./.1.", "--json").out())
        .contains(". x .");
    assertThat(Cli.ok("design", "decon", "gap=8ms", "length=40ms", "interval=4ms").out())
        .contains("9 coefficients");
  }

  @Test
  void fitsATransferFunctionFromAFile() throws IOException {
    String rows =
        IntStream.range(0, 30)
            .mapToObj(i -> 4 * i + " " + 0.8 * Math.exp(-0.01 * Math.pow(4 * i - 60, 2)))
            .collect(Collectors.joining("\n"));
    Path file = Files.writeString(folder.resolve("gain.txt"), rows);
    Cli near = Cli.ok("design", "wiener", "file=" + file, "start=[0.7, 0.005, 55 Hz]");
    assertThat(near.out())
        .containsPattern("0\\.800000 +0\\.0100000 +60\\.00000")
        .contains("Operator lengths");
    assertThat(Cli.ok("design", "wiener", "file=" + file, "start=[0.7, 0.1, 900]").err())
        .contains("falls back");
    assertThat(Cli.run("design", "wiener", "file=" + file, "start=[0.7, -1, 40]").code())
        .isEqualTo(2);
  }
}
