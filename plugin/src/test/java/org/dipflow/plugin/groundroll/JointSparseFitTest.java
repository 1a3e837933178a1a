package org.dipflow.plugin.groundroll;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointSparseFitTest {
  private static final TimeAxis TIME = new TimeAxis(400, 0.002, 0);
  private static final int TRACES = 20;
  private static final double SPEED = 1600;
  private static final Optional<VelocityFunction> VELOCITY =
      Optional.of(VelocityFunction.constant(SPEED));

  private final List<String> warnings = new ArrayList<>();
  private final Log log =
      new Log() {
        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  private static double[] offsets(double spacing) {
    return IntStream.range(0, TRACES).mapToDouble(i -> (2 + i) * spacing).toArray();
  }

  private static ShotRecord shot(float[][] samples, double spacing) {
    double[] offsets = offsets(spacing);
    Panel panel = Panel.of(TIME, samples, Geometry.line(offsets, 1).withOffsets(offsets));
    return new ShotRecord(panel, offsets, 1 / 400.0, 1 / 150.0);
  }

  /** Six reflections of 50 Hz, with a static and a gain at each station. */
  private static float[][] reflections() {
    var random = new Random(1);
    float[][] traces = new float[TRACES][TIME.count()];
    for (int i = 0; i < TRACES; i++) {
      double delay = 0.001 * random.nextGaussian();
      double gain = 1 + 0.15 * random.nextGaussian();
      for (int k = 1; k <= 6; k++) {
        double arrival = Math.hypot(0.11 * k, offsets(3)[i] / SPEED) + delay;
        for (int t = 0; t < TIME.count(); t++) {
          double a = Math.pow(Math.PI * 50 * (t * TIME.interval() - arrival), 2);
          traces[i][t] += (float) (gain * (k % 2 - 0.5) * (1 - 2 * a) * Math.exp(-a));
        }
      }
    }
    return traces;
  }

  /** A wave of 25 Hz that slows from 380 to 170 m/s with frequency, and its echo. */
  private static float[][] roll() {
    float[][] traces = new float[TRACES][TIME.count()];
    for (double f = 2; f < 80; f += 0.5) {
      double height = 0.3 * Math.pow(f / 25, 2) * Math.exp(-Math.pow(f / 25, 2));
      double slowness = 1 / (170 + 210 * Math.exp(-f / 15));
      for (int i = 0; i < TRACES; i++) {
        double h = offsets(3)[i];
        for (int t = 0; t < TIME.count(); t++) {
          double time = t * TIME.interval() - 0.04;
          double out = Math.cos(2 * Math.PI * f * (time - h * slowness));
          double back = Math.cos(2 * Math.PI * f * (time - (140 - h) * slowness));
          traces[i][t] += (float) (height * (out + 0.3 * back));
        }
      }
    }
    return traces;
  }

  private static double decibels(float[][] signal, float[][] error) {
    return 10 * Math.log10(RowArithmetic.dot(signal, signal) / RowArithmetic.dot(error, error));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dispersiveGroundRollGoesFromAShortSpread(boolean withVelocity) {
    ShotRecord shot = shot(RowArithmetic.add(roll(), 1, reflections()), 3);
    float[][] found =
        JointSparseFit.noise(shot, VELOCITY.filter(given -> withVelocity), Loop.SERIAL, log);
    assertThat(decibels(reflections(), roll())).isLessThan(-12);
    assertThat(decibels(reflections(), RowArithmetic.add(found, -1, roll()))).isGreaterThan(10);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRangeThatReachesTheReflectionsIsWarnedOf() {
    ShotRecord shot = shot(RowArithmetic.add(roll(), 1, reflections()), 3);
    var wide = new ShotRecord(shot.panel(), shot.distances(), 1 / SPEED, shot.mostSlowness());
    JointSparseFit.noise(wide, Optional.empty(), Loop.SERIAL, log);
    assertThat(warnings).singleElement().asString().contains("overlaps the reflections");
  }

  @Test
  void aShotWithoutNoisePassesUntouched() {
    float[][] found = JointSparseFit.noise(shot(reflections(), 3), VELOCITY, Loop.SERIAL, log);
    assertThat(decibels(reflections(), found)).isGreaterThan(30);
  }

  @Test
  void onlyASpreadThatTheNoiseCrossesInFewPeriodsIsShort() {
    assertThat(JointSparseFit.suits(shot(roll(), 3))).isTrue();
    assertThat(JointSparseFit.suits(shot(roll(), 12))).isFalse();
  }
}
