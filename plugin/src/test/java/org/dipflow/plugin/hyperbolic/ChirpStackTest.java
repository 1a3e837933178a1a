package org.dipflow.plugin.hyperbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;

class ChirpStackTest {
  private static final TimeAxis TIME = new TimeAxis(200, 0.004, 0.1);

  /** Stations 10 m apart in any order, of which some have no trace and some have several. */
  private static SlantLines lines(Random random) {
    double first = -1000 * random.nextDouble();
    double[] offsets = random.ints(280, 0, 140).mapToDouble(m -> first + 10 * m).toArray();
    double[] slopes =
        SlantLines.evenly(-1e-4 * random.nextDouble(), 1e-4, 120 + random.nextInt(50));
    var tau = new TimeAxis(190 + random.nextInt(30), 0.004, 0.1 - 0.05 * random.nextDouble());
    return SlantLines.of(offsets, TIME, slopes, tau);
  }

  /** A pulse whose band reaches well past 0.6 of Nyquist, over a time in samples. */
  private static double pulse(double t) {
    return Math.exp(-t * t / 72) * Math.cos(2.1 * t);
  }

  @Property(tries = 5, seed = "1")
  void equalsTheSumOfShiftedPulses(@ForAll long seed) {
    var random = new Random(seed);
    SlantLines lines = lines(random);
    double[] times = random.doubles(lines.offsets().length, 30, 170).toArray();
    float[][] data = new float[times.length][TIME.count()];
    float[][] expected = new float[lines.slopes().length][lines.tau().count()];
    for (int i = 0; i < data.length; i++) {
      for (int t = 0; t < TIME.count(); t++) {
        data[i][t] = (float) pulse(t - times[i]);
      }
      for (int j = 0; j < expected.length; j++) {
        double at = times[i] - lines.shift(i, j);
        for (int t = (int) Math.max(0, at - 30); t < Math.min(expected[j].length, at + 30); t++) {
          expected[j][t] += (float) pulse(t - at);
        }
      }
    }
    ChirpStack stack = ChirpStack.of(lines, 10, Loop.SERIAL).orElseThrow();
    assertThat(Events.score(stack.stack(data, Loop.SERIAL), expected)).isGreaterThan(100);
  }

  @Property(tries = 10, seed = "1")
  void hasItsAdjointAndRemembersNothing(@ForAll long seed) {
    var random = new Random(seed);
    SlantLines lines = lines(random);
    ChirpStack stack = ChirpStack.of(lines, 10, Loop.SERIAL).orElseThrow();
    float[][] data = Events.noise(random, lines.offsets().length, TIME.count());
    float[][] model = Events.noise(random, lines.slopes().length, lines.tau().count());
    float[][] stacked = stack.stack(data, Loop.SERIAL);
    Events.assertAdjoint(data, stacked, model, stack.spread(model, Loop.SERIAL));
    assertThat(Arrays.deepEquals(stack.stack(data, Loop.SERIAL), stacked)).isTrue();
  }

  @Test
  void leavesUnevenOffsetsSlopesAndDelaysToTheDirectSum() {
    for (int uneven = 0; uneven < 3; uneven++) {
      SlantLines lines = lines(new Random(1));
      assertThat(ChirpStack.of(lines, 10, Loop.SERIAL)).isPresent();
      switch (uneven) {
        case 0 -> lines.offsets()[7] += 1;
        case 1 -> lines.slopes()[7] += 2e-7;
        default -> lines.starts()[7] += 0.004;
      }
      assertThat(ChirpStack.of(lines, 10, Loop.SERIAL)).isEmpty();
    }
  }
}
