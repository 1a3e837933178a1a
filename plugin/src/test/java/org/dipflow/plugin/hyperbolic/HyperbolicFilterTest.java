package org.dipflow.plugin.hyperbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.plugin.hyperbolic.HyperbolicFilter.Method;
import org.dipflow.plugin.hyperbolic.HyperbolicFilter.Options;
import org.dipflow.plugin.internal.DataBand;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class HyperbolicFilterTest {
  private static final TimeAxis TIME = new TimeAxis(330, 0.004, 0);
  private static final VelocityFunction BOUND = VelocityFunction.constant(1900);
  private static final double[] EVEN = Events.offsets(64, 200, 20);
  private static final double[] SIGNAL = {0.5, 2500, 0.8, 2800};
  private static final double[] NOISE = {0.3, 1500, 0.6, 1500};

  private static float[][] both(double[] offsets, TimeAxis time) {
    return RowArithmetic.add(
        Events.hyperbolas(offsets, time, SIGNAL), 2, Events.hyperbolas(offsets, time, NOISE));
  }

  private static float[][] filter(Method method, float[][] data, double[] offsets, TimeAxis time) {
    return new HyperbolicFilter(Options.of(method)).apply(data, offsets, time, BOUND, null);
  }

  private static double score(Method method, double[] offsets, TimeAxis time) {
    return Events.score(
        filter(method, both(offsets, time), offsets, time),
        Events.hyperbolas(offsets, time, SIGNAL));
  }

  @Test
  void eachMethodBeatsTheSimplerOne() {
    double classic = score(Method.CLASSIC, EVEN, TIME);
    double fitted = score(Method.LEAST_SQUARES, EVEN, TIME);
    assertThat(classic).isGreaterThan(10);
    assertThat(fitted).isGreaterThan(classic + 1);
    assertThat(score(Method.SPARSE, EVEN, TIME)).isGreaterThan(fitted + 3);
  }

  static Stream<double[]> spreads() {
    var random = new Random(1);
    return Stream.of(
        Events.offsets(121, -1200, 20),
        Events.offsets(70, -60, 20),
        Arrays.stream(EVEN).map(h -> h + 16 * (random.nextDouble() - 0.5)).toArray(),
        Arrays.stream(EVEN).filter(h -> h < 700 || h > 780).toArray(),
        DoubleStream.concat(Arrays.stream(EVEN), Arrays.stream(EVEN, 20, 40)).toArray());
  }

  @ParameterizedTest
  @MethodSource("spreads")
  void splitUnevenAndRepeatedOffsetsSeparate(double[] offsets) {
    // The input scores −6 dB. Where the spread holds the apexes, no slope tells the events apart.
    assertThat(score(Method.CLASSIC, offsets, TIME)).isGreaterThan(4);
    assertThat(score(Method.SPARSE, offsets, TIME)).isGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void orderMirroringAndScaleChangeNothing(Method method) {
    double[] offsets =
        DoubleStream.concat(Arrays.stream(EVEN, 0, 20), Arrays.stream(EVEN, 5, 9)).toArray();
    float[][] data =
        RowArithmetic.add(
            both(offsets, TIME), 0.01, Events.noise(new Random(2), offsets.length, TIME.count()));
    float[][] expected = filter(method, data, offsets, TIME);
    List<Integer> order = new ArrayList<>(IntStream.range(0, offsets.length).boxed().toList());
    Collections.shuffle(order, new Random(3));
    float[][] shuffled =
        filter(
            method,
            order.stream().map(i -> data[i]).toArray(float[][]::new),
            order.stream().mapToDouble(i -> -offsets[i]).toArray(),
            TIME);
    assertThat(shuffled)
        .isDeepEqualTo(order.stream().map(i -> expected[i]).toArray(float[][]::new));
    assertThat(
            Events.score(
                RowArithmetic.scaled(
                    1e-25, filter(method, RowArithmetic.scaled(1e25, data), offsets, TIME)),
                expected))
        .isGreaterThan(70);
  }

  @Test
  void aDelayAndFinerSamplingSeparateAsWell() {
    var fine = new TimeAxis(1120, 0.001, 0.2);
    assertThat(DataBand.of(both(EVEN, fine), fine.interval()).decimation(fine.interval()))
        .isGreaterThan(2);
    assertThat(score(Method.SPARSE, EVEN, fine))
        .isGreaterThan(score(Method.SPARSE, EVEN, TIME) - 1.5);
  }

  @Test
  void anUpperBoundKeepsWhatIsSlow() {
    var filter = new HyperbolicFilter(Options.of(Method.SPARSE));
    float[][] noise = RowArithmetic.scaled(2, Events.hyperbolas(EVEN, TIME, NOISE));
    assertThat(Events.score(filter.apply(both(EVEN, TIME), EVEN, TIME, null, BOUND), noise))
        .isGreaterThan(20);
    assertThat(
            Events.score(
                filter.apply(both(EVEN, TIME), EVEN, TIME, VelocityFunction.constant(1100), BOUND),
                noise))
        .isGreaterThan(15);
  }

  @Test
  void aWeakEventOutlivesTheThreshold() {
    float[][] weak = RowArithmetic.scaled(1e-3, Events.hyperbolas(EVEN, TIME, 1.1, 4000));
    float[][] output =
        filter(
            Method.SPARSE,
            RowArithmetic.add(Events.hyperbolas(EVEN, TIME, 0.3, 4000), 1, weak),
            EVEN,
            TIME);
    assertThat(RowArithmetic.dot(output, weak) / RowArithmetic.dot(weak, weak))
        .isCloseTo(1, within(0.2));
  }

  @Test
  void theSlopesWidenForSlowNoiseAndForNothingElse() {
    double[] offsets = Events.offsets(60, 10, 5);
    var sampling =
        new SideSampling(offsets, OffsetSampling.of(offsets), TIME, new DataBand(26, 55, 70));
    assertThat(sampling.widened(7e-4, Events.hyperbolas(offsets, TIME, 0, 400)))
        .isBetween(1 / 400.0, 2 / 400.0);
    assertThat(sampling.widened(7e-4, both(offsets, TIME))).isEqualTo(7e-4);
    assertThat(sampling.widened(7e-4, Events.noise(new Random(1), 60, TIME.count())))
        .isEqualTo(7e-4);
  }

  @Property(tries = 40, seed = "1")
  void oddGathersComeOutFinite(
      @ForAll Method method,
      @ForAll @IntRange(min = 1, max = 6) int traces,
      @ForAll @IntRange(min = 1, max = 70) int samples,
      @ForAll long seed) {
    var random = new Random(seed);
    float[][] data = Events.noise(random, traces, samples);
    Arrays.fill(data[0], random.nextInt(2));
    double[] offsets = random.ints(traces, -3, 4).mapToDouble(i -> 30 * i).toArray();
    float[][] output =
        filter(method, data, offsets, new TimeAxis(samples, 0.004, random.nextInt(3) - 1));
    assertThat(RowArithmetic.dot(output, output)).isBetween(0.0, 4 * RowArithmetic.dot(data, data));
  }

  @Test
  void anAbsurdVelocityIsRefusedAtOnce() {
    assertThatThrownBy(
            () ->
                new HyperbolicFilter(Options.of(Method.SPARSE))
                    .apply(both(EVEN, TIME), EVEN, TIME, VelocityFunction.constant(1.7), null))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("check the units");
  }
}
