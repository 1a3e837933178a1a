package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plot and design commands and the report, as a user runs them. */
class PicturesTest {
  @TempDir Path folder;

  private Path shots(String name, String... parameters) {
    Path path = folder.resolve(name);
    Cli.ok(
        Stream.concat(Stream.of("apply", "synthetic", "-o", path), Stream.of(parameters))
            .toArray());
    return path;
  }

  private Path small(String name) {
    return shots(name, "traces=24", "samples=200");
  }

  private BufferedImage plot(Object... args) throws IOException {
    Path png = folder.resolve("plot.png");
    Cli.ok(Stream.concat(Stream.of("plot", "-o", png), Stream.of(args)).toArray());
    return ImageIO.read(png.toFile());
  }

  /** The colours in a box round a point, given as fractions of the picture. */
  private static long colours(BufferedImage image, double x, double y) {
    return Arrays.stream(
            image.getRGB(
                (int) (x * image.getWidth()) - 40,
                (int) (y * image.getHeight()) - 40,
                80,
                80,
                null,
                0,
                80))
        .distinct()
        .count();
  }

  @Test
  void aTauPGatherIsLabelledBySlope() throws IOException {
    Path stacked = folder.resolve("tau-p.sgy");
    Cli.ok("apply", "tau-p", "slopes=24", "-i", small("a.sgy"), "-o", stacked);
    int[] usual = pixels(plot(stacked));
    assertThat(Arrays.equals(usual, pixels(plot(stacked, "--label", "slowness")))).isTrue();
    assertThat(Arrays.equals(usual, pixels(plot(stacked, "--label", "offset")))).isFalse();
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @ParameterizedTest
  @ValueSource(strings = {"density", "wiggle", "fk", "spectrum", "map"})
  void everyKindShowsTheData(String kind) throws IOException {
    BufferedImage image = plot(small("a.sgy"), "--kind", kind, "--size", "500x400", "--names", "x");
    Path uneven = shots("b.sgy", "traces=24", "samples=200", "jitter=3 m", "frequency=40 Hz");
    BufferedImage other = plot(uneven, "--kind", kind, "--size", "500x400", "--names", "x");
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(500, 400);
    assertThat(
            Arrays.equals(
                image.getRGB(100, 100, 250, 200, null, 0, 250),
                other.getRGB(100, 100, 250, 200, null, 0, 250)))
        .as("the same between the axes")
        .isFalse();
  }

  @Test
  void aDatasetLessItselfIsBlank() throws IOException {
    BufferedImage image = plot(small("a.sgy"), small("b.su"), "--difference");
    assertThat(colours(image, 0.5, 0.5)).isGreaterThan(20);
    assertThat(colours(image, 0.8, 0.5)).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--kind=wigle | wiggle",
        "--gathers=9 | fldr goes from 1 to 1",
        "--traces=99 | count from 1",
        "--time=2s,3s | the data run from",
        "--agc=500 | ms",
        "--size=9x9 | 1600x900",
        "--difference | two datasets",
        "--clip=0 | above 0",
        "--label=ofset | offset"
      })
  void aMistakeIsExplainedAndLeavesNoFile(String flag, String remedy) {
    Path png = folder.resolve("plot.png");
    Cli result = Cli.run("plot", small("in.sgy"), "-o", png, flag);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(remedy);
    assertThat(png).doesNotExist();
  }

  @Test
  void onlyAnEarlierPictureIsReplaced() throws IOException {
    Path data = Files.move(small("in.sgy"), folder.resolve("in.png"));
    Path other = Files.writeString(folder.resolve("other.png"), "notes");
    assertThat(Cli.run("plot", data, "-o", data, "--force").err()).contains("never replaced");
    assertThat(Cli.run("plot", data, "-o", other).err()).contains("--force");
    assertThat(other).hasContent("notes");
    plot(data, "--size", "400x400");
    assertThat(plot(data, "--size", "300x300").getWidth()).isEqualTo(300);
  }

  @Test
  void aDesignTellsOfDefaultsOnlyWhenItUsesThem() throws IOException {
    Path png = folder.resolve("design.png");
    Cli usual = Cli.ok("design", "dip-reject", "velocity=1500 m/s", "--json", "--plot", png);
    assertThat(usual.err()).contains("4 ms", "25 m");
    assertThat(ImageIO.read(png.toFile())).isNotNull();
    Cli given =
        Cli.ok("design", "dip-reject", "velocity=1500 m/s", "--json", "dataset=" + small("in.sgy"));
    assertThat(given.err()).doesNotContain("designed for");
    assertThat(JsonParser.parseString(given.out()).getAsJsonObject().get("spacing").getAsDouble())
        .isCloseTo(12.5, within(0.01));
  }

  @Test
  void aReportIsSelfContainedAndKeepsUsersTextAsText() throws IOException {
    Path input = shots("<script>alert(1).sgy", "shots=40", "traces=24", "samples=100");
    byte[] bytes = Files.readAllBytes(input);
    byte[] line =
        "</pre><script>alert(2)</script>"
            .getBytes(Charset.forName(bytes[0] == 'C' ? "US-ASCII" : "IBM037"));
    System.arraycopy(line, 0, bytes, 4, line.length);
    Files.write(input, bytes);
    Path report = folder.resolve("report.html");
    Cli.ok(
        "apply",
        "fk-fan",
        "pass-above=1500 m/s",
        "-i",
        input,
        "-o",
        folder.resolve("out.sgy"),
        "--report",
        report);
    String page = Files.readString(report).replaceAll("base64,[^\"]*", "");
    assertThat(page)
        .containsOnlyOnce("<script")
        .contains("&lt;script&gt;alert(1)", "&lt;script&gt;alert(2)");
    assertThat(page).doesNotContainPattern("(src|href)=\"(?!data:)").doesNotContain("url(", "NaN");
    assertThat(page).contains("pass-above", "Leakage", "Energy removed");
    assertThat(
            Pattern.compile("<h3>fldr (\\d+)").matcher(page).results().map(match -> match.group(1)))
        .containsExactly("5", "13", "21", "29", "37");
  }
}
