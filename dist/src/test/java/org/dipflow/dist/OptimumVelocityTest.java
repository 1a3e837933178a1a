package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimumVelocityTest {
  @TempDir Path folder;

  private Path example(String name, Path input) {
    Path output = folder.resolve(name + ".sgy");
    Cli.ok("run", "../bench/flows/" + name + ".yaml", "input=" + input, "output=" + output);
    return output;
  }

  private static double energy(List<Trace> traces) {
    return traces.stream()
        .flatMapToDouble(
            trace ->
                IntStream.range(0, trace.samples().length)
                    .mapToDouble(t -> Math.pow(trace.samples()[t], 2)))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"land, 16", "patch, 17"})
  void theExamplesRecoverTheSignal(String name, double least) throws IOException {
    Path output = example(name, Cli.shared("cases/" + name + ".sgy"));
    assertThat(Cli.score(output, Cli.shared("cases/" + name + "-signal.sgy"))).isGreaterThan(least);
  }

  @Test
  void everyWghsShotDropsByTenDecibels() throws IOException {
    Path input = Cli.shared("data/field/wghs_masw_6shots.sgy");
    List<Trace> before = Cli.traces(input);
    Path output = folder.resolve("wghs.sgy");
    Cli.ok(
        "apply",
        "optimum-velocity",
        "pass=[1000, inf]",
        "reject=[120, 800]",
        "adaptive=true",
        "-i",
        input,
        "-o",
        output);
    List<Trace> after = Cli.traces(output);
    for (int first = 0; first < 144; first += 24) {
      assertThat(energy(after.subList(first, first + 24)))
          .isPositive()
          .isLessThan(0.1 * energy(before.subList(first, first + 24)));
    }
  }

  @Test
  void theYellowknifeBeamKeepsThePWave() throws IOException {
    Path input = Cli.shared("data/field/yellowknife_2012_P.sgy");
    List<Trace> beams = Cli.traces(example("yellowknife", input));
    assertThat(beams).hasSize(1);
    Header origin = beams.get(0).header();
    double[] steered = new double[220];
    for (Trace trace : Cli.traces(input)) {
      double east = trace.header().get(HeaderKey.GX) - origin.get(HeaderKey.GX);
      double north = trace.header().get(HeaderKey.GY) - origin.get(HeaderKey.GY);
      double ahead = east * Math.sin(Math.toRadians(307)) + north * Math.cos(Math.toRadians(307));
      int start = 420 - (int) Math.round(ahead / 15_900 / 0.05);
      Arrays.setAll(steered, t -> steered[t] + trace.samples()[start + t] / 18);
    }
    float[] beam = beams.get(0).samples();
    double misfit =
        IntStream.range(0, 220).mapToDouble(t -> Math.pow(beam[420 + t] - steered[t], 2)).sum();
    assertThat(misfit).isLessThan(0.2 * Arrays.stream(steered).map(each -> each * each).sum());
  }

  @Test
  void aSymmetricBeamIsTheFilteredTraceAtItsOrigin() throws IOException {
    Path input = Cli.shared("data/field/F3_very_small.sgy");
    Path beam = folder.resolve("beam.sgy");
    Path traces = folder.resolve("traces.sgy");
    String common = "apply optimum-velocity pass=[2ms/trace,inf] geometry=grid";
    for (List<?> rest : List.of(List.of("produce=beam", "-o", beam), List.of("-o", traces))) {
      Cli.ok(
          Stream.of(List.of(common.split(" ", -1)), List.of("-i", input), rest)
              .flatMap(List::stream)
              .toArray());
    }
    assertThat(Cli.traces(beam)).hasSize(1);
    Trace centre = Cli.traces(traces).get(60);
    float[] got = Cli.traces(beam).get(0).samples();
    double rms = Math.sqrt(energy(List.of(centre)) / got.length);
    assertThat(Arrays.copyOfRange(got, 50, 400))
        .containsExactly(
            Arrays.copyOfRange(centre.samples(), 50, 400), within((float) (0.01 * rms)));
  }

  @Test
  void designsThePapersExampleAndWarnsOnlyWhenAliased() {
    Cli paper = Cli.ok("design", "optimum-velocity", "interval=1", "spacing=1", "pass=[1,inf]");
    assertThat(paper.out()).containsPattern("\\(2, 1\\) +8 +0.013028 +-0.032635 +0.024802");
    assertThat(paper.err()).doesNotContain("aliased");
    Cli aliased =
        Cli.ok(
            "design",
            "optimum-velocity",
            "interval=4ms",
            "spacing=25",
            "array=l",
            "pass=[2000,inf]",
            "--json");
    assertThat(aliased.err()).contains("aliased above 40 Hz");
    assertThat(aliased.out()).contains("\"error-against-length\"", "\"signal-to-noise\"");
  }

  @Test
  void designsForACoordinateFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("array.csv"), "station,x (km),y (km)\n1,0,0\n2,4,0\n3,1,1\n");
    assertThat(Cli.ok("design", "optimum-velocity", "coordinates=" + file, "pass=[8000,inf]").out())
        .containsPattern("best origin +\\[2000.00, 0.00]")
        .containsPattern("least length +500 ms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reject=[300,2500] | overlaps the pass range",
        "reject=[0,900] | faster than 0",
        "noise-from=source | give its velocities too",
        "iterations=2 | adaptive: true",
        "origin=[0,0] | produce: beam"
      })
  void refusesContradictions(String setting, String message) {
    Cli result = Cli.run("apply", "optimum-velocity", "pass=[2000,inf]", setting);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}
