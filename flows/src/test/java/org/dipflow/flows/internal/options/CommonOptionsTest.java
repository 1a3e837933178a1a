package org.dipflow.flows.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommonOptionsTest {
  private static final int TRACES = 24;
  private static final TimeAxis AXIS = new TimeAxis(500, 0.004, 0);
  static final Context CONTEXT =
      new Context() {
        @Override
        public void parallel(int count, IntConsumer body) {
          IntStream.range(0, count).forEach(body);
        }

        @Override
        public Geometry geometry(Gather gather) {
          throw new UnsupportedOperationException();
        }

        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {}
      };

  private record Simple(Function<Panel, float[][]> body) implements Filter {
    @Override
    public Reach reach() {
      return Reach.trace();
    }

    @Override
    public float[][] apply(Panel panel, Context context) {
      return body.apply(panel);
    }
  }

  private static final Filter KEEPS_ALL = new Simple(Panel::samples);
  private static final Filter REMOVES_ALL = scaling(0);
  private static final Filter REMOVES_FLAT = new Simple(CommonOptionsTest::withoutMeanTrace);

  /** Overwrites its input, as a filter may. */
  private static Filter scaling(float factor) {
    return new Simple(
        panel -> {
          for (float[] trace : panel.samples()) {
            for (int t = 0; t < trace.length; t++) {
              trace[t] *= factor;
            }
          }
          return panel.samples();
        });
  }

  private static float[][] withoutMeanTrace(Panel panel) {
    float[][] samples = panel.samples();
    for (int t = 0; t < panel.time().count(); t++) {
      float mean = 0;
      for (float[] trace : samples) {
        mean += trace[t] / samples.length;
      }
      for (float[] trace : samples) {
        trace[t] -= mean;
      }
    }
    return samples;
  }

  /** Amplitude at an offset and a time. */
  private interface Wave {
    double at(double x, double t);
  }

  private static double ricker(double t) {
    double a = Math.pow(Math.PI * 20 * t, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  private static Panel panel(TimeAxis axis, Wave wave) {
    double[] x = IntStream.range(0, TRACES).mapToDouble(i -> 37.0 * i - 200).toArray();
    float[][] samples = new float[TRACES][axis.count()];
    for (int i = 0; i < TRACES; i++) {
      for (int t = 0; t < axis.count(); t++) {
        samples[i][t] = (float) wave.at(x[i], axis.at(t));
      }
    }
    return Panel.of(axis, samples, Geometry.line(x, 37).withOffsets(x));
  }

  private static Filter wrap(Filter inner, Map<String, ?> options) {
    return CommonOptions.wrap(inner, Settings.of(CommonOptions.PARAMETERS, options));
  }

  private static float[][] run(Filter inner, Map<String, ?> options, Panel panel) {
    Filter filter = wrap(inner, options);
    filter.prepare(Layout.of(panel.time()), CONTEXT);
    return filter.apply(
        panel.withSamples(Stream.of(panel.samples()).map(float[]::clone).toArray(float[][]::new)),
        CONTEXT);
  }

  private static double largestError(float[][] actual, Panel expected, int from, int to) {
    double largest = 0;
    for (int i = 0; i < actual.length; i++) {
      for (int t = from; t < to; t++) {
        largest = Math.max(largest, Math.abs(actual[i][t] - expected.samples()[i][t]));
      }
    }
    return largest;
  }

  private static double peak(float[][] actual) {
    return largestError(actual, panel(AXIS, (x, t) -> 0), 0, AXIS.count());
  }

  @Test
  void withNoOptionTheFilterIsItself() {
    assertThat(wrap(KEEPS_ALL, Map.of("subtract", "direct"))).isSameAs(KEEPS_ALL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nmo", "lmo"})
  void aFilterThatRemovesNothingChangesNoBit(String moveout) {
    var random = new Random(1);
    Panel noise = panel(AXIS.startingAt(0.3), (x, t) -> random.nextGaussian());
    var options =
        Map.of(
            moveout,
            "1500",
            "agc",
            "300 ms",
            "time",
            List.of(0.5, 1.5),
            "band",
            List.of(5, 40),
            "subtract",
            "adaptive");
    assertThat(run(KEEPS_ALL, options, noise)).isDeepEqualTo(noise.samples());
  }

  @Test
  void lmoFlattensBothSidesOfASplitSpread() {
    Panel cone = panel(AXIS, (x, t) -> ricker(t - 0.1 - Math.abs(x) / 410));
    assertThat(peak(run(REMOVES_FLAT, Map.of("lmo", "410 m/s"), cone))).isLessThan(1e-3);
    assertThat(peak(run(REMOVES_FLAT, Map.of("lmo", "600 m/s"), cone))).isGreaterThan(0.5);
  }

  @Test
  void lmoTakesADipAlongALineWithNoOffsets() {
    float[][] dipping = panel(AXIS, (x, t) -> ricker(t - 1 + 0.0093 * x / 37)).samples();
    Geometry steps =
        Geometry.line(IntStream.range(0, TRACES).asDoubleStream().toArray(), 1).inTraceSteps();
    assertThat(
            peak(run(REMOVES_FLAT, Map.of("lmo", "-9.3 ms/trace"), Panel.of(AXIS, dipping, steps))))
        .isLessThan(1e-3);
  }

  @Test
  void nothingFallsOffEitherEnd() {
    Panel tone = panel(AXIS.startingAt(1), (x, t) -> Math.sin(60 * t + x));
    assertThat(peak(run(REMOVES_ALL, Map.of("lmo", "130 m/s"), tone))).isLessThan(0.02);
    assertThat(peak(run(REMOVES_ALL, Map.of("nmo", "1500 m/s"), tone))).isLessThan(0.02);
  }

  @Test
  void nmoFlattensAHyperbola() {
    Panel event = panel(AXIS, (x, t) -> ricker(Math.sqrt(Math.max(0, t * t - x * x / 4e6)) - 0.8));
    assertThat(peak(run(REMOVES_FLAT, Map.of("nmo", "2 km/s"), event))).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nmo", "lmo"})
  void liveRangesMoveWithTheMoveout(String moveout) {
    Panel whole = panel(AXIS, (x, t) -> t >= 0.799 && t < 1.599 ? 1 : 0);
    int[] from = new int[TRACES];
    int[] to = new int[TRACES];
    Arrays.fill(from, 200);
    Arrays.fill(to, 400);
    Filter checks =
        new Simple(
            flat -> {
              for (int i = 0; i < TRACES; i++) {
                for (int t = 0; t < flat.time().count(); t++) {
                  assertThat(flat.samples()[i][t])
                      .isCloseTo(
                          t >= flat.liveFrom(i) && t < flat.liveTo(i) ? 1 : 0, within(1e-5f));
                }
              }
              assertThat(flat.time().at(flat.liveFrom(TRACES - 1))).isLessThan(0.7);
              return flat.samples();
            });
    run(
        checks,
        Map.of(moveout, 1500),
        new Panel(AXIS, whole.samples(), whole.geometry(), whole.headers(), from, to));
  }

  @Test
  void agcBalancesAndIsUndone() {
    Wave decaying = (x, t) -> Math.exp(-2 * t) * Math.sin(125 * t);
    Wave uneven = (x, t) -> (300 + x) / 1000 * decaying.at(x, t);
    // The traces are equal only once they are balanced.
    assertThat(peak(run(REMOVES_FLAT, Map.of("agc", "200 ms"), panel(AXIS, uneven))))
        .isLessThan(1e-5);
    float[][] half = run(scaling(0.5f), Map.of("agc", "200 ms"), panel(AXIS, uneven));
    assertThat(largestError(half, panel(AXIS, (x, t) -> uneven.at(x, t) / 2), 0, 500))
        .isLessThan(1e-6);
  }

  @Test
  void agcLeavesQuietZonesQuiet() {
    Panel quiet = panel(AXIS, (x, t) -> ricker(t - 1.5) + 1e-9 * Math.sin(100 * t));
    Filter checks =
        new Simple(
            balanced -> {
              assertThat(largestError(balanced.samples(), quiet, 0, 200)).isLessThan(1e-3);
              return balanced.samples();
            });
    run(checks, Map.of("agc", "200 ms"), quiet);
  }

  @Test
  void timeLeavesEverySampleOutsideAlone() {
    Panel ones = panel(AXIS.startingAt(0.4), (x, t) -> 1);
    float[] trace = run(REMOVES_ALL, Map.of("time", List.of("1 s", "2 s")), ones)[0];
    assertThat(Arrays.copyOfRange(trace, 0, 151)).containsOnly(1);
    assertThat(Arrays.copyOfRange(trace, 176, 375)).containsOnly(0);
    assertThat(Arrays.copyOfRange(trace, 400, 500)).containsOnly(1);
    assertThat(trace[162]).isBetween(0.3f, 0.7f);
  }

  @Test
  void bandLeavesOtherFrequenciesAlone() {
    Wave high = (x, t) -> Math.exp(-20 * (t - 1) * (t - 1)) * Math.sin(2 * Math.PI * 45 * t);
    Wave both =
        (x, t) ->
            high.at(x, t) + Math.exp(-20 * (t - 1) * (t - 1)) * Math.cos(2 * Math.PI * 15 * t);
    float[][] out = run(REMOVES_ALL, Map.of("band", List.of(0, 35)), panel(AXIS, both));
    assertThat(largestError(out, panel(AXIS, high), 0, 500)).isLessThan(1e-4);
  }

  @Test
  void adaptiveSubtractionMendsAWeakAndLateEstimate() {
    Wave signal = (x, t) -> 0.3 * ricker(t - 0.9);
    Wave noise = (x, t) -> ricker(t - 1 - x / 900);
    Panel data = panel(AXIS, (x, t) -> signal.at(x, t) + noise.at(x, t));
    Filter poor =
        new Simple(
            unused ->
                panel(
                        AXIS,
                        (x, t) -> signal.at(x, t) + noise.at(x, t) - 0.7 * noise.at(x, t - 0.002))
                    .samples());
    assertThat(largestError(run(poor, Map.of(), data), panel(AXIS, signal), 0, 500))
        .isGreaterThan(0.3);
    assertThat(
            largestError(
                run(poor, Map.of("subtract", "adaptive"), data), panel(AXIS, signal), 0, 500))
        .isLessThan(0.06);
  }

  @Test
  void adaptiveSubtractionDoesNotScaleALeakUpIntoTheSignal() {
    Panel signal = panel(AXIS, (x, t) -> ricker(t - 0.9));
    assertThat(
            largestError(
                run(scaling(0.98f), Map.of("subtract", "adaptive"), signal), signal, 0, 500))
        .isLessThan(0.04);
  }

  @Test
  void mistakesNameTheOption() {
    Panel ones = panel(AXIS, (x, t) -> 1);
    assertThatThrownBy(() -> wrap(KEEPS_ALL, Map.of("nmo", 1500, "lmo", 1500)))
        .hasMessageContaining("combined");
    assertThatThrownBy(() -> run(KEEPS_ALL, Map.of("band", List.of(200, 300)), ones))
        .hasMessageContaining("Nyquist");
    assertThatThrownBy(() -> run(KEEPS_ALL, Map.of("lmo", "1 m/s"), ones))
        .hasMessageContaining("record lengths");
    assertThatThrownBy(() -> run(KEEPS_ALL, Map.of("agc", "1 ms"), ones))
        .hasMessageContaining("8 ms");
  }

  @Test
  void theLifeCycleReachesTheFilter() {
    List<String> calls = new ArrayList<>();
    Filter inner =
        new Filter() {
          @Override
          public Reach reach() {
            return Reach.line(7);
          }

          @Override
          public void prepare(Layout input, Context context) {
            calls.add("prepare");
          }

          @Override
          public float[][] apply(Panel panel, Context context) {
            return panel.samples();
          }

          @Override
          public List<Slowness> limits(Panel panel) {
            return List.of(Slowness.ofSecondsPerMetre(1e-3));
          }

          @Override
          public void close() {
            calls.add("close");
          }
        };
    try (Filter filter = wrap(inner, Map.of("lmo", 1500))) {
      filter.prepare(Layout.of(AXIS), CONTEXT);
      assertThat(filter.reach().stepout()).isEqualTo(7);
      assertThat(filter.limits(panel(AXIS, (x, t) -> 1))).hasSize(1);
    }
    assertThat(calls).containsExactly("prepare", "close");
    assertThat(wrap(KEEPS_ALL, Map.of("lmo", 1500)).reach().kind()).isEqualTo(Reach.Kind.GATHER);
  }
}
