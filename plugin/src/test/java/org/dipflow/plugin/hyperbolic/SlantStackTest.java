package org.dipflow.plugin.hyperbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SlantStackTest {
  private static final TimeAxis TIME = new TimeAxis(300, 0.004, 0);

  @Test
  void interpolationErrsByLessThanThreePercentUpToSixTenthsOfNyquist() {
    var time = new TimeAxis(64, 1, 0);
    double[] slopes = SlantLines.evenly(-1, 1, 101);
    var lines = SlantLines.of(new double[] {1}, time, slopes, time);
    var open = new GatedStack(lines, new VelocityZone(null, null, 0, 0, true));
    for (double nyquists = 0; nyquists < 0.601; nyquists += 0.05) {
      double omega = Math.PI * nyquists;
      float[][] wave = new float[1][64];
      for (int t = 0; t < 64; t++) {
        wave[0][t] = (float) Math.cos(omega * t + 0.3);
      }
      for (float[][] model :
          List.of(
              new SlantStack(new double[] {1}, time, slopes, time).stack(wave),
              open.stack(wave, Loop.SERIAL))) {
        double worst = 0;
        for (int j = 0; j < slopes.length; j++) {
          for (int t = 10; t < 54; t++) {
            worst =
                Math.max(worst, Math.abs(model[j][t] - Math.cos(omega * (t + slopes[j]) + 0.3)));
          }
        }
        assertThat(worst).as("at %.2f of Nyquist", nyquists).isLessThan(0.025);
      }
    }
  }

  @Property(tries = 40, seed = "1")
  void spreadIsTheAdjointOfStack(
      @ForAll @IntRange(min = 1, max = 30) int traces,
      @ForAll @IntRange(min = 1, max = 200) int samples,
      @ForAll long seed) {
    var random = new Random(seed);
    var tau = new TimeAxis(1 + random.nextInt(300), 0.004, -random.nextDouble());
    double[] slopes = random.doubles(1 + random.nextInt(20), -1e-3, 1e-3).toArray();
    var stack =
        new SlantStack(
            random.doubles(traces, -2000, 2000).toArray(),
            new TimeAxis(samples, 0.004, 0.1),
            slopes,
            tau);
    float[][] data = Events.noise(random, traces, samples);
    float[][] model = Events.noise(random, slopes.length, tau.count());
    Events.assertAdjoint(data, stack.stack(data), model, stack.spread(model));
  }

  @Test
  void equalsTheSumOfTheEventsThemselves() {
    double[] offsets = new Random(2).doubles(29, -900, 900).toArray();
    double[] slopes = SlantLines.evenly(-8e-4, 8e-4, 11);
    var tau = new TimeAxis(500, 0.004, -0.401);
    float[][] expected = new float[slopes.length][tau.count()];
    for (int j = 0; j < slopes.length; j++) {
      for (double h : offsets) {
        RowArithmetic.add(
            expected[j],
            1,
            Events.hyperbolas(
                new double[] {h}, tau.startingAt(tau.start() + slopes[j] * h), 0.3, 1800)[0]);
      }
    }
    float[][] model =
        new SlantStack(offsets, TIME, slopes, tau)
            .stack(Events.hyperbolas(offsets, TIME, 0.3, 1800));
    assertThat(Events.score(model, expected)).isGreaterThan(48);
  }

  static Stream<double[]> spreads() {
    double[] even = Events.offsets(80, 50, 12.5);
    var random = new Random(3);
    return Stream.of(
        even,
        Events.offsets(80, -50, -12.5),
        Events.offsets(81, -500, 12.5),
        Arrays.stream(even).map(h -> h + 8 * (random.nextDouble() - 0.5)).toArray(),
        Arrays.stream(even).filter(h -> h != 500 && h != 700).toArray(),
        DoubleStream.concat(Arrays.stream(even), Arrays.stream(even, 10, 40)).toArray());
  }

  @ParameterizedTest
  @MethodSource("spreads")
  void aRoundTripKeepsAmplitudes(double[] offsets) {
    float[][] data = Events.hyperbolas(offsets, TIME, 0.3, 2000, 0.8, 2600);
    var stack =
        new SlantStack(
            offsets,
            TIME,
            SlantLines.evenly(-7e-4, 7e-4, 121),
            TauMargins.usual(TIME).around(TIME));
    float[][] back = stack.inverse(stack.forward(data));
    assertThat(RowArithmetic.dot(back, data) / RowArithmetic.dot(data, data))
        .isCloseTo(1, within(0.03));
    assertThat(Events.score(back, data)).isGreaterThan(19);
    assertThat(Events.score(stack.inverse(stack.leastSquares(data, 1e-4, 30)), data))
        .isGreaterThan(35);
  }

  @Test
  void theSpacingSurvivesRoundingHolesAndClusters() {
    double[] even = Events.offsets(41, 100, 12.5);
    assertThat(OffsetSampling.of(Arrays.stream(even).map(Math::rint).toArray()).spacing())
        .isEqualTo(12.5);
    assertThat(
            OffsetSampling.of(Arrays.stream(even).map(h -> h > 300 ? h + 5000 : h).toArray())
                .spacing())
        .isEqualTo(12.5);
    double[] clusters =
        Arrays.stream(even).flatMap(h -> Arrays.stream(Events.offsets(8, h, 0.001))).toArray();
    assertThat(OffsetSampling.of(clusters).spacing()).isCloseTo(12.5, within(0.01));
  }

  @Test
  void slopesPastAliasingDoNotDoubleTheGain() {
    double[] offsets = Events.offsets(40, 0, 25);
    float[][] data = Events.hyperbolas(offsets, TIME, 0.5, 4000);
    var stack =
        new SlantStack(
            offsets, TIME, SlantLines.evenly(-2e-3, 2e-3, 321), new TimeAxis(1300, 0.004, -2));
    assertThat(Events.score(stack.inverse(stack.forward(data)), data)).isGreaterThan(25);
  }

  @Test
  void theUsualAxisTellsTheRecordsLengthAndStartsAtWholeMilliseconds() {
    for (int samples = 1; samples < 3000; samples++) {
      var time = new TimeAxis(samples, 0.00025, 0);
      TimeAxis tau = TauMargins.usual(time).around(time);
      assertThat(TauMargins.recordLength(tau.count())).isEqualTo(samples);
      assertThat(samples < 50 || tau.start() == Math.rint(1000 * tau.start()) / 1000).isTrue();
    }
  }
}
