package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VelocityAnalysisTest {
  @TempDir Path folder;

  private Cli analyse(String synthetic) {
    Path input = folder.resolve("in.sgy");
    Cli.ok(
        Stream.concat(Stream.of("apply", "synthetic", "-o", input), Stream.of(synthetic.split(" ")))
            .toArray());
    return Cli.run(
        "velocity",
        input,
        "-o",
        folder.resolve("v.csv"),
        "--bound",
        folder.resolve("bound.csv"),
        "--plot",
        folder.resolve("v.png"));
  }

  private void assertPicks(double from, double to, DoubleUnaryOperator truth) throws IOException {
    List<double[]> rows =
        Files.readAllLines(folder.resolve("v.csv")).stream()
            .skip(1)
            .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .filter(row -> row[0] >= from && row[0] <= to)
            .toList();
    assertThat(rows)
        .hasSizeGreaterThan(3)
        .allSatisfy(
            row ->
                assertThat(row[1])
                    .as("at %s s", row[0])
                    .isCloseTo(truth.applyAsDouble(row[0]), withinPercentage(5)));
  }

  @Test
  void picksThePrimariesAmongStrongerMultiples() throws IOException {
    Cli result = analyse("rough=true water-bottom=0.7 traces=60 spacing=50 samples=900 seed=3");
    assertThat(result.out()).contains("taken for multiples");
    assertPicks(0.7, 3.2, time -> 1500 + 400 * (time - 0.7));
    Cli.ok(
        "apply",
        "nmo",
        "velocity=" + folder.resolve("v.csv"),
        "-i",
        folder.resolve("in.sgy"),
        "-o",
        folder.resolve("flat.sgy"));

    Cli flat =
        Cli.run(
            "velocity",
            folder.resolve("flat.sgy"),
            "-o",
            folder.resolve("again.csv"),
            "--plot",
            folder.resolve("v.png"));
    assertThat(flat.err()).contains("NMO is applied");
  }

  @Test
  void picksUnderGroundRoll() throws IOException {
    analyse("rough=true multiples=off spread=split traces=160 spacing=15 samples=500 seed=4");
    assertPicks(0.3, 1.5, time -> 1800 + 400 * time);
  }

  @Test
  void inventsNoVelocityForRandomNoise() {
    Cli result = analyse("reflections=off multiples=off ground-roll=off traces=48 samples=400");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains("no reflection stands out");
    assertThat(folder.resolve("v.csv")).doesNotExist();
  }
}
