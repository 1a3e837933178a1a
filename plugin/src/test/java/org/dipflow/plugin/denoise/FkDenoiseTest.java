package org.dipflow.plugin.denoise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.plugin.internal.Rig;
import org.dipflow.spi.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FkDenoiseTest {
  private final Rig rig = new Rig();

  /** Folded layers with a fault. */
  private static float[][] section() {
    float[][] data = new float[150][300];
    for (int x = 0; x < data.length; x++) {
      for (int layer = 0; layer < 12; layer++) {
        double time =
            25 + 21 * layer + layer * layer % 7 + 6 * Math.sin(x / 20.0) + (x > 90 ? 4 : 0);
        for (int t = 0; t < 300; t++) {
          double u = Math.pow(Math.PI * 0.1 * (t - time), 2);
          data[x][t] += (float) ((layer % 3 == 0 ? 4 : -2) * (1 - 2 * u) * Math.exp(-u));
        }
      }
    }
    return data;
  }

  private static float[][] plus(float[][] a, float weight, float[][] b) {
    float[][] sum = new float[a.length][];
    for (int x = 0; x < a.length; x++) {
      sum[x] = a[x].clone();
      Kernels.BEST.addScaled(sum[x], 0, sum[x].length, weight, b[x], 0);
    }
    return sum;
  }

  private double score(Map<String, ?> values, float[][] data) {
    float[][] error = plus(rig.apply(FkDenoiseStep.FACTORY, values, data), -1, section());
    return 10 * Math.log10(Rig.energy(section()) / Rig.energy(error));
  }

  @ParameterizedTest
  @CsvSource({"12, 8, 12, 8", "48, 32, 49, 301", "20, 50, 7, 33"})
  void theWindowsSumToTheSection(int width, int length, int traces, int samples) {
    var windows = new WindowedFk(width, length, traces, samples);
    float[][] data = Rig.noise(traces, samples, 1);
    float[][] sum = new float[traces][samples];
    for (int strip = 0; strip < windows.strips(); strip++) {
      windows.addInverse(windows.forward(data, strip), strip, sum);
    }
    assertThat(Rig.difference(sum, data)).isLessThan(1e-5);
  }

  @Test
  void aCleanSectionPassesWithItsFault() {
    assertThat(score(Map.of(), section())).isGreaterThan(30);
  }

  @Test
  void noiseAsStrongAsTheSignalGoes() {
    float[][] noise = Rig.noise(150, 300, 2);
    float asStrong = (float) Math.sqrt(Rig.energy(section()) / Rig.energy(noise));
    assertThat(score(Map.of(), plus(section(), asStrong, noise))).isGreaterThan(10);
  }

  @Test
  void streaksGoOnlyBeyondTheDipLimit() {
    float[][] data = plus(section(), 10, Rig.event(150, 300, -2));
    assertThat(score(Map.of(), data)).isLessThan(3);
    assertThat(score(Map.of("max-dip", "3 ms/trace", "strength", 0), data)).isGreaterThan(18);
  }

  @Test
  void tooFewTracesPassWithAWarningAndUselessSettingsAreRefused() {
    float[][] few = Rig.noise(5, 100, 3);
    assertThat(rig.apply(FkDenoiseStep.FACTORY, Map.of(), few)).isDeepEqualTo(few);
    assertThat(rig.warnings()).singleElement().asString().contains("passes unchanged");
    assertThatThrownBy(() -> rig.apply(FkDenoiseStep.FACTORY, Map.of("strength", 0), few))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("max-dip");
    assertThatThrownBy(() -> rig.apply(FkDenoiseStep.FACTORY, Map.of("window", "8 ms"), few))
        .hasMessageContaining("at least 32 ms");
  }
}
