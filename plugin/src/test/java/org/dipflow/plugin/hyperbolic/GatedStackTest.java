package org.dipflow.plugin.hyperbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GatedStackTest {
  private static final TimeAxis TIME = new TimeAxis(400, 0.004, -0.1);
  private static final TimeAxis TAU = new TimeAxis(900, 0.004, -1.1);
  private static final double[] SLOPES = SlantLines.evenly(-7.3e-4, 7.3e-4, 41);
  private static final VelocityFunction RISING =
      new VelocityFunction(new double[] {0.2, 0.7, 1.2}, new double[] {1510, 1900, 2730});
  private static final VelocityFunction INVERTED =
      new VelocityFunction(new double[] {0, 0.5, 0.6, 1.5}, new double[] {1800, 2900, 1600, 2500});

  static Stream<VelocityZone> zones() {
    VelocityFunction slow = VelocityFunction.constant(1713);
    VelocityFunction fast = VelocityFunction.constant(3307);
    return Stream.of(
        new VelocityZone(slow, null, 0, 0, true),
        new VelocityZone(null, fast, 0, 0, true),
        new VelocityZone(slow, fast, 0, 0, true),
        new VelocityZone(RISING, null, 0, 0, true),
        new VelocityZone(RISING, fast, 0, 0, false),
        new VelocityZone(INVERTED, null, 0, 0, true),
        new VelocityZone(VelocityFunction.constant(1201), INVERTED, 0, 0, true));
  }

  /** The decision for one sample, straight from v² = h/(t·p) and t0² = t·(t − h·p). */
  private static boolean passes(VelocityZone zone, double h, double t, double p) {
    double v = t <= 0 || p == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(Math.abs(h / (t * p)));
    double t0 = Math.sqrt(Math.max(0, t * (t - Math.abs(h * p))));
    boolean between =
        (zone.min() == null || v > zone.min().at(t0))
            && (zone.max() == null || (h * p >= 0 && v <= zone.max().at(t0)));
    return between == zone.inside();
  }

  @ParameterizedTest
  @MethodSource("zones")
  void cutOffsEqualADecisionForEachSample(VelocityZone zone) {
    int kept = 0;
    for (double h : new double[] {-1203, -317, 0, 41, 523, 1409}) {
      var lines = SlantLines.of(new double[] {h}, TIME, SLOPES, TAU);
      float[][] data = Events.noise(new Random(1), 1, TIME.count());
      float[][] all =
          new GatedStack(lines, new VelocityZone(null, null, 0, 0, true)).stack(data, Loop.SERIAL);
      float[][] gated = new GatedStack(lines, zone).stack(data, Loop.SERIAL);
      for (int j = 0; j < SLOPES.length; j++) {
        for (int k = 0; k < TAU.count(); k++) {
          double t = TAU.at(k) + SLOPES[j] * h;
          boolean passes = passes(zone, h, t - 1e-5, SLOPES[j]);
          // A sample that lies on a cut-off may fall either way.
          if (passes == passes(zone, h, t + 1e-5, SLOPES[j])
              && gated[j][k] != (passes ? all[j][k] : 0)) {
            throw new AssertionError("h " + h + ", t " + t + ", p " + SLOPES[j]);
          }
          kept += gated[j][k] != 0 ? 1 : 0;
        }
      }
    }
    assertThat(kept).isBetween(1000, 6 * SLOPES.length * TIME.count() - 1000);
  }

  @Test
  void aTaperIsALinearRampAroundTheCutOff() {
    float[][] ones = new float[1][TIME.count()];
    Arrays.fill(ones[0], 1);
    // The cut-off is at 1000/(2.5e-4 · 2000²) = 1 s, and t = τ + 0.25 s.
    var lines = SlantLines.of(new double[] {1000}, TIME, new double[] {2.5e-4}, TAU);
    float[] weights =
        new GatedStack(lines, new VelocityZone(VelocityFunction.constant(2000), null, 0.2, 0, true))
            .stack(ones, Loop.SERIAL)[0];
    for (int k = 300; k < 550; k++) {
      double expected = Math.max(0, Math.min(1, (1.2 - (TAU.at(k) + 0.25)) / 0.4));
      assertThat((double) weights[k]).isCloseTo(expected, within(0.005));
    }
  }

  @Property(tries = 20, seed = "1")
  void eachOperatorHasItsAdjoint(
      @ForAll @IntRange(min = 1, max = 12) int traces, @ForAll long seed) {
    var random = new Random(seed);
    var lines = SlantLines.of(random.doubles(traces, -1500, 1500).toArray(), TIME, SLOPES, TAU);
    var zone =
        new VelocityZone(
            random.nextBoolean() ? RISING : INVERTED,
            random.nextBoolean() ? null : VelocityFunction.constant(3000),
            random.nextDouble(),
            0.007,
            true);
    var signal = new GatedStack(lines, zone);
    float[][] data = Events.noise(random, traces, TIME.count());
    float[][] model = Events.noise(random, SLOPES.length, TAU.count());
    Events.assertAdjoint(
        data, signal.stack(data, Loop.SERIAL), model, signal.spread(model, Loop.SERIAL));

    var both =
        new TwoZones(
            signal,
            new GatedStack(lines, zone.complement()),
            random.ints(traces, 0, 99).toArray(),
            random.ints(traces, 300, 400).toArray(),
            Loop.SERIAL);
    float[][] two = Events.noise(random, 2 * SLOPES.length, TAU.count());
    Events.assertAdjoint(data, both.operator().adjoint(data), two, both.operator().forward(two));
  }

  @Test
  void aZoneAndItsComplementSumToThePlainStack() {
    double[] offsets = Events.offsets(15, -600, 110);
    var lines = SlantLines.of(offsets, TIME, SLOPES, TAU);
    var zone = new VelocityZone(INVERTED, VelocityFunction.constant(3000), 0.3, 0, true);
    float[][] data = Events.noise(new Random(4), offsets.length, TIME.count());
    float[][] sum =
        RowArithmetic.add(
            new GatedStack(lines, zone).stack(data, Loop.SERIAL),
            1,
            new GatedStack(lines, zone.complement()).stack(data, Loop.SERIAL));
    assertThat(Events.score(sum, new SlantStack(offsets, TIME, SLOPES, TAU).stack(data)))
        .isGreaterThan(90);
  }

  @Test
  void boundsThatCrossAreRefusedAtTheirRow() {
    assertThatThrownBy(() -> new VelocityZone(RISING, VelocityFunction.constant(2000), 0, 0, true))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("at 1.2 s they are 2730 m/s and 2000 m/s");
  }
}
