package org.dipflow.flows.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstBreakPickerTest {
  private static final int TRACES = 40;

  private static double ricker(double t) {
    double u = Math.pow(Math.PI * t / 14, 2);
    return (1 - 2 * u) * Math.exp(-u);
  }

  /** A split spread with statics, a louder slow wave, a reversed trace and a spike. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void picksFollowTheFirstArrivalsToAFractionOfASample(int seed) {
    var random = new Random(seed);
    double[] x = IntStream.range(0, TRACES).mapToDouble(i -> i - 17.5).toArray();
    double[] times = new double[TRACES];
    float[][] samples = new float[TRACES][600];
    for (int i = 0; i < TRACES; i++) {
      times[i] = 60 + 6.3 * Math.abs(x[i]) + random.nextGaussian();
      for (int t = 0; t < 600; t++) {
        double waves = ricker(t - times[i]) + 2 * ricker(t - 130 - 17 * Math.abs(x[i]));
        samples[i][t] = (float) ((i == 9 ? -waves : waves) + 0.02 * random.nextGaussian());
      }
    }
    samples[30][20] = 3;
    Panel panel = Panel.of(new TimeAxis(600, 0.002, 0), samples, Geometry.line(x, 1));
    double[] picks = FirstBreakPicker.pick(panel, CommonOptionsTest.CONTEXT);
    double lead = times[0] - picks[0];
    assertThat(lead).as("the pick precedes the peak").isBetween(0.0, 14.0);
    for (int i = 0; i < TRACES; i++) {
      assertThat(picks[i] + lead).as("trace %d", i).isCloseTo(times[i], within(0.2));
    }
  }
}
