package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dipflow.dist.WaveFile.wave;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files whose positions mislead, from their bytes to the filter's result. */
class MisleadingHeadersTest {
  @TempDir Path folder;

  private Path input() {
    return folder.resolve("in.sgy");
  }

  private Cli fan(String output, String arguments) {
    List<Object> all = new ArrayList<>(List.of("apply", "fk-fan", "--force", "-i", input()));
    all.addAll(List.of("-o", folder.resolve(output)));
    all.addAll(List.of(arguments.split(";", -1)));
    return Cli.ok(all.toArray());
  }

  /** Filters with and without the overrides that state the truth, and compares. */
  private String assertAsWith(String limits, String overrides, double decibels) throws IOException {
    String said = fan("found.sgy", limits).err();
    fan("told.sgy", limits + ";" + overrides);
    assertThat(Cli.score(folder.resolve("found.sgy"), folder.resolve("told.sgy")))
        .isGreaterThan(decibels);
    assertThat(Cli.score(folder.resolve("found.sgy"), input())).isLessThan(6);
    assertThat(said).doesNotContain("warning");
    return said;
  }

  private static ByteBuffer shot(ByteBuffer header, int trace) {
    return header.putInt(WaveFile.FLDR, 1).putInt(WaveFile.TRACF, trace + 1);
  }

  @Test
  void aProfileIsOneSectionInTraceOrder() throws IOException {
    new WaveFile(150, 256, 0.004)
        .write(
            input(),
            (header, i) -> header.putInt(WaveFile.CDP, i + 1).putInt(WaveFile.OFFSET, i / 25),
            wave(1, 20, i -> 0.2 + 0.001 * i),
            wave(2, 20, i -> 0.05 + 0.006 * i));
    String limits = "pass-above=3ms/trace;reject-below=5ms/trace";
    assertThat(assertAsWith(limits, "--gather;section;geometry=trace", 100))
        .contains("one section");
  }

  @Test
  void offsetsInWholeMetresGiveAQuarterOfOne() throws IOException {
    new WaveFile(72, 256, 0.001)
        .write(
            input(),
            (header, i) -> shot(header, i).putInt(WaveFile.OFFSET, (int) Math.round(2 + 0.25 * i)),
            wave(1, 100, i -> 0.1),
            wave(2, 60, i -> 0.03 + 0.25 * i / 150));
    assertThat(assertAsWith("pass-above=500;reject-below=300", "spacing=0.25m", 100))
        .contains("0.25 m apart");
  }

  @Test
  void aDeviatedWellIsMeasuredAlongItself() throws IOException {
    new WaveFile(48, 256, 0.004)
        .write(
            input(),
            (header, i) ->
                shot(header, i)
                    .putInt(WaveFile.OFFSET, 50 + i)
                    .putInt(WaveFile.GX, 50 + i)
                    .putInt(WaveFile.GELEV, -200 - 10 * i),
            wave(1, 25, i -> 0.2 + 10.0 * i / 2000),
            wave(2, 10, i -> 0.1 + 10.0 * i / 600));
    assertThat(assertAsWith("pass-above=1000;reject-below=700", "spacing=10m;geometry=trace", 30))
        .contains("well", "10.05 m apart");
  }

  @Test
  void componentsAreFilteredAsIfTheyWereLabelled() throws IOException {
    var file = new WaveFile(72, 256, 0.004);
    BiConsumer<ByteBuffer, Integer> stations =
        (header, i) -> shot(header, i).putInt(WaveFile.OFFSET, 10 + 10 * (i % 24));
    DoubleBinaryOperator waves =
        wave(1, 10, i -> 0.1 + 0.2 * Math.floorDiv(i, 24) + 0.01 * (i % 24));
    file.write(input(), stations, waves);
    assertThat(fan("found.sgy", "pass-above=1500").err())
        .contains("stations repeat", "3 components")
        .doesNotContain("uneven");
    file.write(
        input(),
        stations.andThen((header, i) -> header.putShort(28, (short) (12 + i / 24))),
        waves);
    fan("told.sgy", "pass-above=1500");
    assertThat(Cli.score(folder.resolve("found.sgy"), folder.resolve("told.sgy"))).isInfinite();
  }

  @Test
  void anAbsurdSpacingNamesOverridesThatWork() throws IOException {
    new WaveFile(24, 256, 0.004)
        .write(
            input(),
            (header, i) ->
                shot(header, i)
                    .putShort(WaveFile.SCALCO, (short) -10)
                    .putInt(WaveFile.GX, 100_000 * (i + 1)),
            wave(1, 20, i -> 0.1 + 0.004 * i));
    Cli info = Cli.ok("info", input());
    Cli scan =
        Cli.ok("scan", input(), "-o", folder.resolve("f.yaml"), "--plot", folder.resolve("p.png"));
    assertThat(List.of(info.out(), scan.err(), fan("o.sgy", "pass-above=1500").err()))
        .allSatisfy(text -> assertThat(text).contains("10000 m apart", "'scalar'", "'spacing'"));
    for (String override : List.of("--scalar=-10000", "spacing=10m")) {
      assertThat(fan("o.sgy", "pass-above=1500;" + override).err())
          .contains("10 m apart")
          .doesNotContain("warning");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "24.1, 56.9, 0.00016, 3, 1, 9.7",
    "24.1, 56.9, 0.00016, 0, -100, 9.7",
    "-71.5, -33.1, 0.0002, 1, 0, 18.",
    "512000, 6100000, 12.5, 1, -100, 12.5"
  })
  void floatCoordinatesNameTheOverridesThatWork(
      float x, float y, double step, short unit, short scalar, String spacing) throws IOException {
    new WaveFile(24, 64, 0.004)
        .write(
            input(),
            (header, i) ->
                header
                    .putInt(WaveFile.FLDR, i + 1)
                    .putShort(WaveFile.COUNIT, unit)
                    .putShort(WaveFile.SCALCO, scalar)
                    .putFloat(WaveFile.SX, (float) (x + step * i))
                    .putFloat(WaveFile.SY, y),
            wave(1, 20, i -> 0.1));
    String said = fan("o.sgy", "pass-above=1500").err();
    assertThat(said).contains("warning", "floats").doesNotContain("override: coordinate-units");
    String overrides =
        said.lines().findFirst().orElseThrow().replaceFirst(".* read them with ", "");
    Path flow =
        Cli.flow(
            folder,
            "steps:\n- read: {path: in.sgy, %s}\n- fk-fan: {pass-above: 1500}\n- write: right.sgy"
                .formatted(overrides));
    assertThat(Cli.ok("run", flow).err()).contains("a line, " + spacing).doesNotContain("warning");
  }

  @Test
  void largeIntegersAreNoFloats() throws IOException {
    new WaveFile(24, 64, 0.004)
        .write(
            input(),
            (header, i) ->
                shot(header, i)
                    .putShort(WaveFile.SCALCO, (short) -100)
                    .putInt(WaveFile.GX, 51_200_000 + 1250 * i)
                    .putInt(WaveFile.GY, 995_000_000),
            wave(1, 20, i -> 0.1));
    assertThat(fan("o.sgy", "pass-above=1500").err()).doesNotContain("warning");
  }
}
