package org.dipflow.plugin.steepdip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dipflow.plugin.steepdip.Waves.drop;
import static org.dipflow.plugin.steepdip.Waves.times;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DipRejectTest {
  private static float[][] run(Map<String, ?> values, float[][] traces, double spacing) {
    return Waves.run(new DipRejectStep.Factory(), values, traces, spacing);
  }

  @Test
  void givesThePublishedStencils() {
    assertThat(new DipReject(6 / 1500.0 / 0.004).stencil())
        .isDeepEqualTo(new float[][] {{0, -1, 0}, {1, 0, 1}, {0, -1, 0}});
    assertThat(new DipReject(18 / 1500.0 / 0.004).stencil())
        .isDeepEqualTo(
            new float[][] {{0, 0, 0, -1, 0, 0, 0}, {1, 0, 0, 0, 0, 0, 1}, {0, 0, 0, -1, 0, 0, 0}});
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 18})
  void extinguishesWaterWavesToRounding(int spacing) {
    float[][] waves = Waves.waves(20, 200, spacing / 6.0, -spacing / 6.0);
    assertThat(drop(waves, run(Map.of("velocity", 1500), waves, spacing))).isGreaterThan(120);
  }

  @Test
  void filtersFlatEventsAsPublishedOnEveryTrace() {
    float[][] flat = new float[6][41];
    Stream.of(flat).forEach(trace -> trace[20] = 1);
    for (float[] trace : times(new DipReject(3).apply(flat), 16, 25)) {
      assertThat(trace).containsExactly(0, 1, 0, 0, -2, 0, 0, 1, 0);
    }
  }

  @Property(tries = 100, seed = "1")
  void rejectsAtFractionalDelays(
      @ForAll @IntRange(min = 5, max = 1500) int hundredths,
      @ForAll @IntRange(max = 60) int percent) {
    double delay = hundredths / 100.0;
    float[][] wave = new float[4][150];
    for (int x = 0; x < wave.length; x++) {
      for (int t = 0; t < wave[x].length; t++) {
        wave[x][t] = (float) Math.cos(Math.PI * percent / 100 * (t - x * delay));
      }
    }
    assertThat(drop(wave, new DipReject(delay).apply(wave))).isGreaterThan(55);
  }

  @Test
  void leavesNoNoiseBesideDeadTracesAndMutes() {
    float[][] waves = Waves.waves(30, 400, 2.3, -2.3, 5.5, -5.5);
    for (int x = 0; x < waves.length; x++) {
      Arrays.fill(waves[x], 0, Set.of(1, 8, 10, 11, 20).contains(x) ? 400 : 3 * x, 0);
    }
    float[][] out = run(Map.of("velocity", List.of("9.2 ms/trace", "22 ms/trace")), waves, 1);
    assertThat(drop(waves, out)).isGreaterThan(50);
    // The silence is not that of traces left out.
    float[][] kept = run(Map.of("velocity", "40 ms/trace"), waves, 1);
    for (int x : new int[] {0, 2, 7, 9, 12, 29}) {
      assertThat(drop(waves[x], kept[x])).isLessThan(15);
    }
  }

  @Test
  void restoresTheWavelet() {
    float[][] flat = new float[5][300];
    Stream.of(flat).forEach(trace -> Waves.addRicker(trace, 150, 0.1, 1));
    flat = Waves.withNoise(flat, 1e-6, 1);
    float[][] out = run(Map.of("velocity", 1500, "restore", true), flat, 14);
    assertThat(drop(flat, Waves.minus(out, flat))).isGreaterThan(30);
  }

  @Test
  void restoringKeepsDipsAndAmplifiesNoNoise() {
    Map<String, ?> values = Map.of("velocity", 600, "restore", true);
    float[][] signal = new float[100][400];
    for (int x = 0; x < signal.length; x++) {
      Waves.addRicker(signal[x], Math.hypot(150, 0.8 * x), 0.06, 1);
    }
    signal = Waves.withNoise(signal, 1e-6, 1);
    float[][] data = Waves.minus(signal, Waves.waves(100, 400, 12.5 / 2.4, -12.5 / 2.4));
    assertThat(drop(signal, Waves.minus(run(values, data, 12.5), signal))).isGreaterThan(15);
    float[][] noise = Waves.withNoise(new float[100][400], 1, 1);
    assertThat(drop(noise, run(values, noise, 12.5))).isBetween(-1.0, 2.0);
  }

  @Test
  void passesTwoTracesWithAWarning() {
    float[][] two = Waves.waves(2, 50, 1);
    var host = new Waves.Host(false);
    Panel panel = Waves.panel(two, Geometry.line(new double[] {0, 6}, 6));
    assertThat(Waves.run(new DipRejectStep.Factory(), Map.of("velocity", 1500), panel, host))
        .isDeepEqualTo(two);
    assertThat(host.warnings()).singleElement().asString().contains("fewer than 3");
  }

  @Test
  void refusesAVelocityTooSlowForTheRecord() {
    assertThatThrownBy(() -> run(Map.of("velocity", "1.5 m/s"), Waves.waves(4, 100, 1), 10))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("check its unit");
  }
}
