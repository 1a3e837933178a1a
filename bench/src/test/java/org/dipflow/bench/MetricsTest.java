package org.dipflow.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MetricsTest {
  private static final float[][] TRUTH = {{3, 4}, {0, 0}};

  @Test
  void correlationIsTheCosineBetweenPanels() {
    assertThat(Metrics.correlation(TRUTH, new float[][] {{-6, -8}, {0, 0}})).isEqualTo(-1);
    assertThat(Metrics.correlation(TRUTH, new float[][] {{1, 0}, {0, 0}})).isEqualTo(0.6);
  }

  @Test
  void decibelsCompareTheTruthWithTheError() {
    float[][] estimate = {{3, 4.5f}, {0, 0}};
    assertThat(Metrics.decibels(estimate, TRUTH)).isCloseTo(20, within(1e-9));
  }

  @Test
  void panelsOfUnlikeShapeAreRefused() {
    assertThatThrownBy(() -> Metrics.correlation(TRUTH, new float[][] {{3, 4}}))
        .hasMessage("cannot compare 2 × 2 samples with 1 × 2");
  }
}
