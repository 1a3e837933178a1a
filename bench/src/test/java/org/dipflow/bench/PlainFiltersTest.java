package org.dipflow.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PlainFiltersTest {
  private static final int TRACES = 48;

  /** A 25 Hz Ricker wavelet along t = 0.2 s + slope · offset. */
  private static float[][] event(double slope) {
    float[][] shot = new float[TRACES][600];
    for (int i = 0; i < TRACES; i++) {
      double arrival = 0.2 + slope * (Workload.FIRST_OFFSET + i * Workload.SPACING);
      for (int t = 0; t < shot[i].length; t++) {
        double a = Math.pow(Math.PI * 25 * (t * Workload.INTERVAL - arrival), 2);
        shot[i][t] = (float) ((1 - 2 * a) * Math.exp(-a));
      }
    }
    return shot;
  }

  @Test
  void theSlantStackSumsAnEventAtItsInterceptAndSlopeOnly() {
    assertThat(PlainFilters.slantStack(event(3.1e-4), 3.1e-4)[100])
        .isCloseTo(TRACES, within(0.01f));
    assertThat(PlainFilters.slantStack(event(3.1e-4), -3.1e-4)[100]).isCloseTo(0, within(1f));
  }

  @Test
  void theFanKeepsAFastEventAndRemovesASlowOne() {
    float[][] fast = event(1e-4);
    float[][] slow = event(6e-4);
    assertThat(Metrics.decibels(PlainFilters.fan(fast, 4000, 2500, 96, 900), fast))
        .isGreaterThan(15);
    assertThat(Metrics.energy(PlainFilters.fan(slow, 4000, 2500, 96, 900)))
        .isLessThan(0.03 * Metrics.energy(slow));
  }
}
