package org.dipflow.plugin.hyperbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;
import org.junit.jupiter.api.Test;

class VelocityStackTest {
  private static final TimeAxis TIME = new TimeAxis(500, 0.004, 0);
  private static final double[] OFFSETS = Events.offsets(40, 100, 40);
  private static final double[] PRIMARIES = {0.5, 1900, 0.8, 2100, 1.1, 2300, 1.45, 2600};
  private static final double[] MULTIPLES = {0.6, 1500, 0.9, 1500, 1.2, 1520, 1.5, 1550};
  private static final VelocityFunction BOUND =
      new VelocityFunction(new double[] {0.5, 1.5}, new double[] {1680, 2000});
  private static final VelocityStack FILTER = new VelocityStack(BOUND, null);

  /** Events on traces that each have a static of about 2 ms and a gain of their own. */
  private static float[][] rough(double[] offsets, double... events) {
    var random = new Random(1);
    float[][] traces = new float[offsets.length][];
    for (int i = 0; i < traces.length; i++) {
      var shifted = new TimeAxis(TIME.count(), TIME.interval(), 0.002 * random.nextGaussian());
      float[][] one = Events.hyperbolas(new double[] {offsets[i]}, shifted, events);
      traces[i] = RowArithmetic.scaled(1 + 0.15 * random.nextGaussian(), one)[0];
    }
    return traces;
  }

  private static float[][] sum(float[][] x, float[][] y) {
    return RowArithmetic.add(RowArithmetic.scaled(1, x), 1, y);
  }

  @Test
  void multiplesGoAndPrimariesKeepTheirStaticsAndGains() {
    float[][] signal = rough(OFFSETS, PRIMARIES);
    float[][] data = sum(signal, rough(OFFSETS, MULTIPLES));
    assertThat(Events.score(FILTER.apply(data, OFFSETS, TIME), signal)).isGreaterThan(22);
  }

  @Test
  void aGatherWithoutNoisePassesNearlyUntouched() {
    float[][] signal = rough(OFFSETS, PRIMARIES);
    assertThat(Events.score(FILTER.apply(signal, OFFSETS, TIME), signal)).isGreaterThan(30);
  }

  @Test
  void primariesThatDipKeepTheirNearOffsets() {
    double[] fromApex = Arrays.stream(OFFSETS).map(h -> h - 250).toArray();
    float[][] signal = Events.hyperbolas(fromApex, TIME, 0.8, 2000, 1.1, 2200, 1.45, 2400);
    var forCmps = new VelocityStack(MoveoutZone.between(BOUND, null), 0, 1, false);
    double level = Events.score(forCmps.apply(signal, OFFSETS, TIME), signal);
    assertThat(Events.score(FILTER.apply(signal, OFFSETS, TIME), signal))
        .isGreaterThan(Math.max(25, level + 6));
  }

  @Test
  void anUpperBoundKeepsTheMultiples() {
    float[][] slow = rough(OFFSETS, MULTIPLES);
    float[][] data = sum(slow, rough(OFFSETS, PRIMARIES));
    assertThat(Events.score(new VelocityStack(null, BOUND).apply(data, OFFSETS, TIME), slow))
        .isGreaterThan(20);
  }

  @Test
  void aDirectWaveGoesFromAnUnevenSplitSpreadWithDeadTraces() {
    double[] offsets = new Random(2).doubles(70, -1600, 1600).toArray();
    float[][] signal = rough(offsets, PRIMARIES);
    float[][] data = sum(signal, RowArithmetic.scaled(3, rough(offsets, 0, 1480)));
    for (int dead : new int[] {5, 6, 40}) {
      Arrays.fill(signal[dead], 0);
      Arrays.fill(data[dead], 0);
    }
    float[][] output = FILTER.apply(data, offsets, TIME);
    assertThat(output[5]).containsOnly(0);
    assertThat(Events.score(output, signal)).isGreaterThan(18);
  }

  @Test
  void randomNoiseMostlyStays() {
    float[][] hiss = RowArithmetic.scaled(0.1, Events.noise(new Random(3), 40, TIME.count()));
    float[][] data = sum(rough(OFFSETS, PRIMARIES), hiss);
    float[][] output = FILTER.apply(data, OFFSETS, TIME);
    assertThat(RowArithmetic.dot(output, hiss) / RowArithmetic.dot(data, hiss)).isGreaterThan(0.8);
  }

  @Test
  void twoOffsetsShowNoMoveout() {
    double[] offsets = {100, 100, 900};
    float[][] data = rough(offsets, MULTIPLES);
    assertThat(FILTER.apply(data, offsets, TIME)).isDeepEqualTo(data);
  }
}
