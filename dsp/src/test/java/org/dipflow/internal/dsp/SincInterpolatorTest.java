package org.dipflow.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SincInterpolatorTest {
  private static float[] tone(double shareOfNyquist) {
    float[] tone = new float[200];
    for (int i = 0; i < tone.length; i++) {
      tone[i] = (float) Math.sin(Math.PI * shareOfNyquist * i + 1);
    }
    return tone;
  }

  @ParameterizedTest
  @CsvSource({"0.05, 0.001", "0.2, 0.003", "0.4, 0.005", "0.6, 0.01"})
  void interpolatesATone(double shareOfNyquist, double tolerance) {
    double[] positions = new Random(1).doubles(500, 10, 190).toArray();
    float[] out = new SincInterpolator(positions).apply(tone(shareOfNyquist), 0, 200);
    for (int i = 0; i < out.length; i++) {
      assertThat((double) out[i])
          .isCloseTo(Math.sin(Math.PI * shareOfNyquist * positions[i] + 1), within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3, -3, 0.5, -7.25, 12.9, 1e-17, -1e-17})
  void delaysATone(double delay) {
    float[] out = SincInterpolator.delay(tone(0.7), 0, 200, delay, 220);
    for (int i = 30; i < 170; i++) {
      assertThat((double) out[i])
          .isCloseTo(Math.sin(Math.PI * 0.7 * (i - delay) + 1), within(0.005));
    }
  }

  @Test
  void isZeroOutsideTheRangeAndExactOnItsSamples() {
    float[] out =
        new SincInterpolator(new double[] {Double.NaN, -1e30, 0, 1, 3, 4, 1e30})
            .apply(new float[] {9, 1, 2, 3, 9}, 1, 4);
    assertThat(out).containsExactly(0, 0, 0, 1, 3, 0, 0);
  }
}
