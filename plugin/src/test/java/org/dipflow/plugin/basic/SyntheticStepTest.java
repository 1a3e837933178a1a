package org.dipflow.plugin.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticStepTest {
  private static final List<String> COMPONENTS =
      List.of("reflections", "multiples", "ground-roll", "noise");

  private static Gather only(String component, Map<String, ?> others) {
    Map<String, Object> values = new HashMap<>(others);
    COMPONENTS.forEach(each -> values.put(each, each.equals(component) ? "on" : "off"));
    return Steps.shot(values, 1);
  }

  private static float[] samples(Gather gather, int trace) {
    return gather.traces().get(trace).samples();
  }

  private static int peak(float[] trace, int from, int to) {
    return IntStream.range(from, to)
        .boxed()
        .max(Comparator.comparingDouble(t -> Math.abs(trace[t])))
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aShotIsTheSumOfItsComponents(boolean rough) {
    var values = Map.of("traces", 6, "jitter", "3 m", "seed", 5, "rough", rough);
    float[] sum = new float[750];
    for (String component : COMPONENTS) {
      float[] part = samples(only(component, values), 4);
      assertThat(Math.abs(part[peak(part, 0, 750)])).isGreaterThan(0.1f);
      Kernels.BEST.addScaled(sum, 0, 750, 1, part, 0);
    }
    assertThat(samples(Steps.shot(values, 1), 4)).containsExactly(sum, within(1e-5f));
  }

  @Test
  void theSeedAndTheShotPickTheDraw() {
    float[] first = samples(Steps.shot(Map.of("traces", 2), 0), 1);
    assertThat(samples(Steps.shot(Map.of("traces", 2), 0), 1)).isEqualTo(first);
    assertThat(samples(Steps.shot(Map.of("traces", 2), 1), 1)).isNotEqualTo(first);
    assertThat(samples(Steps.shot(Map.of("traces", 2, "seed", 2), 0), 1)).isNotEqualTo(first);
  }

  @Test
  void theDocumentedVelocityFlattensTheReflections() {
    Gather flat =
        new Steps()
            .apply(
                "nmo", Map.of("velocity", Map.of(0, 1800, 6, 4200)), only("reflections", Map.of()));
    int near = peak(samples(flat, 0), 300, 500);
    assertThat(peak(samples(flat, 100), near - 15, near + 15)).isCloseTo(near, within(4));
  }

  @Test
  void stationsDelayAndScaleByTheStatedAmountsAndStayWhereTheyAre() {
    // Neighbours so close that only the stations tell them apart.
    Map<String, Object> values =
        new HashMap<>(Map.of("traces", 400, "spacing", 0.1, "samples", 400, "interval", "1 ms"));
    float[] clean = samples(only("reflections", values), 0);
    int time = peak(clean, 0, 400);
    values.putAll(Map.of("statics", "5 ms", "coupling", 0.2, "multiples", 0, "noise", 0));
    Gather rough = only("reflections", values);
    double delays = 0;
    double gains = 0;
    for (int x = 0; x < 400; x++) {
      int at = peak(samples(rough, x), 0, 400);
      delays += Math.pow(at - time, 2) / 400;
      gains += Math.pow(Math.log(samples(rough, x)[at] / clean[time]), 2) / 400;
    }
    assertThat(Math.sqrt(delays)).isCloseTo(5, within(0.5));
    assertThat(Math.sqrt(gains)).isCloseTo(0.2, within(0.02));
    values.put("ground-roll", 0);
    assertThat(samples(Steps.shot(values, 2), 7)).containsExactly(samples(rough, 9), within(1e-3f));
  }

  @Test
  void theSeaFloorsMultiplesComeAtItsPeriodAndDecay() {
    var sea = Map.of("water-bottom", 0.8, "near-offset", 0, "decay", 1, "reflectors", 1);
    assertThat(samples(only("reflections", sea), 0)[200]).isCloseTo(2.5f / 0.8f, within(1e-3f));
    float[] multiples = samples(only("multiples", sea), 0);
    assertThat(multiples[peak(multiples, 0, 380)]).isZero();
    assertThat(multiples[400]).isCloseTo(-1.5f / 1.6f, within(1e-3f));
    assertThat(multiples[600]).isCloseTo(0.4f * 1.5f / 2.4f, within(1e-3f));
  }

  @Test
  void scatteredGroundRollComesBackAfterTheConeHasPassed() {
    float[] smooth = samples(only("ground-roll", Map.of()), 0);
    float[] scattered = samples(only("ground-roll", Map.of("scattering", 0.3)), 0);
    assertThat(Math.abs(scattered[peak(scattered, 150, 750)]))
        .isGreaterThan(20 * Math.abs(smooth[peak(smooth, 150, 750)]));
  }

  @Test
  void groundRollStaysInItsConeAndDoesNotWrapRound() {
    Gather roll = only("ground-roll", Map.of("traces", 12, "spacing", 500, "near-offset", 1000));
    float[] near = samples(roll, 0);
    assertThat(1000 / (0.004 * peak(near, 0, 750))).isBetween(400.0, 1150.0);
    assertThat(near[peak(near, 0, 150)]).isCloseTo(0, within(0.02f));
    float[] far = samples(roll, 11);
    assertThat(far[peak(far, 0, 750)]).isCloseTo(0, within(0.02f));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void headersAgreeWithEachOther(int lines) {
    Map<Double, List<Double>> midpoints = new HashMap<>();
    for (int shot = 0; shot < 3; shot++) {
      for (Trace trace :
          Steps.shot(Map.of("traces", 10, "lines", lines, "samples", 8), shot).traces()) {
        Header h = trace.header();
        double dx = h.get(HeaderKey.GX) - h.get(HeaderKey.SX);
        double dy = h.get(HeaderKey.GY) - h.get(HeaderKey.SY);
        assertThat(h.get(HeaderKey.OFFSET)).isCloseTo(Math.hypot(dx, dy), within(0.5));
        assertThat(h.get(HeaderKey.CDPX)).isCloseTo(h.get(HeaderKey.SX) + dx / 2, within(0.011));
        assertThat(h.get(HeaderKey.CDPY)).isCloseTo(h.get(HeaderKey.SY) + dy / 2, within(0.011));
        List<Double> midpoint = List.of(h.get(HeaderKey.CDPX), h.get(HeaderKey.CDPY));
        assertThat(midpoints.computeIfAbsent(h.get(HeaderKey.CDP), cdp -> midpoint))
            .isEqualTo(midpoint);
      }
    }
    assertThat(midpoints).hasSize(18 * lines);
  }

  @Test
  void aHugeShotIsRefusedAtOnce() {
    assertThatThrownBy(() -> Steps.shot(Map.of("traces", 1000, "lines", 1000), 0))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("lower traces");
  }
}
