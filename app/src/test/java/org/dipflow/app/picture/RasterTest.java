package org.dipflow.app.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.design.Chart;
import org.junit.jupiter.api.Test;

class RasterTest {
  private static int[] greys(BufferedImage image) {
    return Arrays.stream(image.getRGB(0, 0, image.getWidth(), 1, null, 0, image.getWidth()))
        .map(rgb -> rgb & 0xff)
        .toArray();
  }

  private static float[][] stripes(int traces, double period) {
    return IntStream.range(0, traces)
        .mapToObj(i -> new float[] {(float) Math.cos(2 * Math.PI * i / period)})
        .toArray(float[][]::new);
  }

  @Test
  void stripesTooFineToShowFadeInsteadOfAliasing() {
    // Taking every tenth trace would turn these into full-strength stripes 100 pixels wide.
    float[][] fine = stripes(5000, 10.1);
    int[] drawn = greys(new Raster(fine, Palette.GREY, -1, 1, true, true).image(500, 1, true));
    assertThat(Arrays.stream(drawn, 1, 499)).allMatch(grey -> Math.abs(grey - 128) <= 3);
    assertThat(Stream.of(TraceShrinker.shrink(fine, 500, 1)).skip(1).limit(498))
        .allMatch(column -> Math.abs(column[0]) < 0.01);
  }

  @Test
  void stripesThatCanBeShownKeepTheirPlaceAndStrength() {
    float[][] shrunk = TraceShrinker.shrink(stripes(5000, 500), 500, 1);
    for (int i = 1; i < 499; i++) {
      assertThat((double) shrunk[i][0])
          .isCloseTo(Math.cos(2 * Math.PI * (10 * i + 4.5) / 500), within(0.01));
    }
  }

  @Test
  void aSmallImageStaysCrisp() {
    var raster = new Raster(new float[][] {{0}, {1}, {0}}, Palette.GREY, 0, 1, false, false);
    assertThat(greys(raster.image(6, 1, true))).containsExactly(255, 255, 0, 0, 255, 255);
  }

  @Test
  void theClipIgnoresDeadTracesAndOneSpike() {
    float[][] traces = new float[10][1000];
    for (int t = 0; t < 1000; t++) {
      traces[3][t] = t % 2 == 0 ? t : -t;
    }
    traces[3][0] = 1e30f;
    assertThat(DisplayClip.of(List.<float[][]>of(traces), 90)).isCloseTo(900, within(2.0));
  }

  @Test
  void versionsShareAGainThatIgnoresTheirScale() {
    float[] before = new float[500];
    float[] after = new float[500];
    float[] tiny = new float[500];
    for (int t = 0; t < 500; t++) {
      before[t] = (float) (Math.exp(-t / 150.0) * Math.cos(t));
      after[t] = before[t] / 4;
      tiny[t] = before[t] * 1e-20f;
    }
    DisplayGain gain = DisplayGain.agc(0.2);
    gain.apply(List.of(before, after), 0.004);
    gain.apply(List.of(tiny, new float[500]), 0.004);
    for (int t = 50; t < 450; t++) {
      // The mean of |cos| is 2/π, and the geometric mean of the two levels is half the first.
      assertThat((double) before[t]).isCloseTo(Math.PI * Math.cos(t), within(0.1));
      assertThat(after[t]).isCloseTo(before[t] / 4, within(1e-6f));
      assertThat(tiny[t]).isCloseTo(before[t] / 2, within(1e-5f));
    }
  }

  @Test
  void oddChartsAreDrawn() throws IOException {
    Chart.Axis free = Chart.Axis.of("");
    double[] gaps = {Double.NaN, Double.NEGATIVE_INFINITY, 1};
    BufferedImage sheet =
        ChartFigures.draw(
            List.of(
                new Chart.Curves("none", free, free, List.of()),
                new Chart.Curves(
                    "gaps",
                    free,
                    free,
                    List.of(new Chart.Series("a", Chart.Style.LINE, gaps, gaps))),
                new Chart.Image("empty", free, free, free, new float[0][], List.of()),
                new Chart.Image(
                    "flat",
                    free.reverse(),
                    free,
                    Chart.Axis.of("", 0, 1),
                    new float[][] {{1}},
                    List.of())));
    assertThat(sheet.getRGB(sheet.getWidth() * 3 / 4, sheet.getHeight() * 3 / 4) & 0xffffff)
        .isEqualTo(Palette.VIRIDIS.rgb(1));
  }
}
