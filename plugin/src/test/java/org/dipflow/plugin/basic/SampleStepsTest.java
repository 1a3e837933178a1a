package org.dipflow.plugin.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dipflow.plugin.basic.Steps.largestError;
import static org.dipflow.plugin.basic.Steps.run;
import static org.dipflow.plugin.basic.Steps.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Transform;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleStepsTest {
  private static final Map<String, Map<String, ?>> STEPS =
      Map.of(
          "gain",
          Map.of("tpow", 2, "balance", "rms"),
          "agc",
          Map.of(),
          "bandpass",
          Map.of("max-frequency", 30),
          "mute",
          Map.of("top", "1500 m/s"),
          "nmo",
          Map.of("velocity", 2000),
          "inverse-nmo",
          Map.of("velocity", 2000));

  private static double ricker(double t) {
    double a = Math.pow(Math.PI * 20 * t, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  private static double burst(double frequency, double t) {
    return Math.exp(-20 * (t - 1) * (t - 1)) * Math.cos(2 * Math.PI * frequency * t);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gain", "agc", "bandpass", "mute", "nmo", "inverse-nmo"})
  void mutesStayAndOtherTracesPass(String step) {
    Trace muted =
        trace(
            0,
            0,
            t -> t < 0.399 || (t > 0.999 && t < 1.199) || t > 1.799 ? 0 : 2 + Math.sin(99 * t));
    float[] before = muted.samples().clone();
    Trace dead = Steps.with(muted, HeaderKey.TRID, 2);
    Trace sweep = Steps.with(muted, HeaderKey.TRID, 6);
    List<Trace> out = run(step, STEPS.get(step), List.of(dead, sweep, muted, trace(50, 0, t -> 0)));
    assertThat(out.subList(0, 2)).containsExactly(dead, sweep);
    for (int t = 0; t < before.length; t++) {
      assertThat(out.get(2).samples()[t] == 0).as("sample %d", t).isEqualTo(before[t] == 0);
    }
    assertThat(out.get(3).samples()).containsOnly(0);
    assertThat(muted.samples()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gain", "agc", "bandpass", "mute", "nmo", "inverse-nmo"})
  void tinyTracesWork(String step) {
    for (int count = 0; count < 4; count++) {
      float[] ones = new float[count];
      Arrays.fill(ones, 1);
      Gather gather =
          Gather.of(
              new TimeAxis(count, 0.004, 0),
              List.of(Trace.of(Header.EMPTY.with(HeaderKey.OFFSET, 5), ones)));
      assertThat(new Steps().apply(step, STEPS.get(step), gather).traces().get(0).samples())
          .hasSize(count)
          .doesNotContain(Float.NaN);
    }
  }

  @Test
  void gainFollowsEachTracesOwnTime() {
    List<Trace> out =
        run(
            "gain",
            Map.of("tpow", 2, "epow", -0.5, "scale", -3),
            List.of(trace(0, 0, t -> 1), trace(0, -0.5, t -> 1)));
    DoubleUnaryOperator expected = t -> -3 * t * t * Math.exp(-0.5 * t);
    assertThat(largestError(out.get(0).samples(), trace(0, 0, expected), 0, 500)).isLessThan(1e-6);
    assertThat(largestError(out.get(1).samples(), trace(0, -0.5, expected), 0, 500))
        .isLessThan(1e-6);
    assertThat(run("gain", Map.of("tpow", -2), trace(0, 0, t -> 1))[0]).isZero();
    assertThat(run("gain", Map.of("balance", "rms"), trace(0, 0, t -> t < 1 ? 0 : -7)))
        .containsOnly(0, -1);
    assertThatThrownBy(() -> run("gain", Map.of("epow", 100), trace(0, 0, t -> 1)))
        .isInstanceOf(DataException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1, 1e30})
  void agcEqualsTheObviousSum(double scale) {
    var random = new Random(3);
    Trace in = trace(0, 0, t -> scale * Math.exp(-3 * t) * random.nextGaussian());
    float[] out = run("agc", Map.of("window", "200 ms"), in);
    for (int t = 0; t < 500; t++) {
      double power =
          IntStream.rangeClosed(Math.max(0, t - 25), Math.min(499, t + 25))
              .mapToDouble(i -> Math.pow(in.samples()[i], 2))
              .average()
              .orElseThrow();
      assertThat((double) out[t]).isCloseTo(in.samples()[t] / Math.sqrt(power), within(1e-5));
    }
  }

  @Test
  void bandpassKeepsItsBandWithZeroPhase() {
    Trace in = trace(0, 0, t -> burst(4, t) + burst(30, t) + burst(80, t));
    Trace middle = trace(0, 0, t -> burst(30, t));
    assertThat(
            largestError(
                run("bandpass", Map.of("corners", List.of(10, 20, 40, 60)), in), middle, 0, 500))
        .isLessThan(1e-4);
    assertThat(
            largestError(
                run("bandpass", Map.of("min-frequency", 20, "max-frequency", 45), in),
                middle,
                0,
                500))
        .isLessThan(1e-4);
    assertThat(
            largestError(
                run(
                    "bandpass",
                    Map.of("min-frequency", 60, "mode", "reject"),
                    trace(0, 0, t -> burst(4, t) + burst(80, t))),
                trace(0, 0, t -> burst(4, t)),
                0,
                500))
        .isLessThan(1e-4);
  }

  @Test
  void bandpassGivesASpikeItsWaveletAndDoesNotWrapRound() {
    float[] out =
        run(
            "bandpass",
            Map.of("corners", List.of(5, 10, 40, 60)),
            trace(0, 0, t -> t > 1.993 ? 1 : 0));
    // The peak is the area under the response, over Nyquist.
    assertThat(out[499]).isCloseTo(42.5f / 125, within(1e-3f));
    assertThat(out[498]).isGreaterThan(0.1f);
    assertThat(out[0]).isCloseTo(0, within(1e-3f));
  }

  @Test
  void muteFollowsItsLines() {
    Trace ones = trace(-500, 0.2, t -> 1);
    Map<String, ?> picks = Map.of("0 m", "200 ms", "1 km", "1 s");
    assertThat(
            run(
                "mute",
                Map.of("top", picks, "bottom", Map.of("time", 1, "velocity", 1000), "taper", 0),
                ones))
        .isEqualTo(trace(0, 0.2, t -> t > 0.599 && t < 1.501 ? 1 : 0).samples());
    assertThat(
            run("mute", Map.of("top", picks, "bottom", "1 s", "between", true, "taper", 0), ones))
        .isEqualTo(trace(0, 0.2, t -> t > 0.601 && t < 0.999 ? 0 : 1).samples());
    float[] signed = run("mute", Map.of("top", Map.of(-500, 1, 500, 2)), ones);
    assertThat(new float[] {signed[200], signed[205], signed[210]})
        .containsExactly(new float[] {0, 0.5f, 1}, within(1e-6f));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, -0.2})
  void nmoMatchesTheClosedFormAndItsInverseUndoesIt(double delay) {
    DoubleUnaryOperator arrival = t0 -> Math.hypot(t0, 900 / (1800 + 400 * t0));
    DoubleUnaryOperator recorded = t -> ricker(t - arrival.applyAsDouble(1.1));
    var velocity = Map.of("velocity", Map.of(0, 1800, 3, 3000));
    Trace in = trace(-900, delay, recorded);
    float[] flat = run("nmo", velocity, in);
    assertThat(
            largestError(
                flat,
                trace(0, delay, t0 -> recorded.applyAsDouble(arrival.applyAsDouble(t0))),
                0,
                500))
        .isLessThan(0.004);
    assertThat(largestError(run("inverse-nmo", velocity, in.withSamples(flat)), in, 0, 500))
        .isLessThan(0.008);
  }

  @Test
  void theStretchMuteEndsWhereTheFormulaSays() {
    // t/t₀ = 1.25 at t₀ = (4/3)·x/v.
    float[] out =
        run(
            "nmo",
            Map.of("velocity", 2000, "stretch-mute", "25%", "taper", 0),
            trace(903, 0, t -> 1));
    assertThat(Arrays.copyOf(out, 151)).containsOnly(0);
    assertThat(out[151]).isCloseTo(1, within(1e-5f));
    assertThatThrownBy(
            () -> run("nmo", Map.of("velocity", 2000, "stretch-mute", 30), trace(1, 0, t -> 1)))
        .hasMessageContaining("30%");
  }

  @Test
  void nmoTakesItsVelocityFromEachTracesPlace() {
    Trace in = Steps.with(trace(900, 0, t -> ricker(t - 1.2)), HeaderKey.CDP, 15);
    assertThat(run("nmo", Map.of("velocity", Map.of("cdp", Map.of(10, 2000, 20, 3000))), in))
        .isEqualTo(run("nmo", Map.of("velocity", 2500), in));
  }

  @Test
  void stackDividesByTheLiveFold() {
    List<Trace> gather =
        List.of(
            Steps.with(trace(200, 0, t -> t < 0.999 ? 0 : 4), HeaderKey.GX, 200),
            Steps.with(trace(100, 0, t -> 2), HeaderKey.GX, 100),
            trace(0, 0, t -> 0),
            Steps.with(trace(0, 0, t -> 99), HeaderKey.TRID, 2),
            Steps.with(trace(0, 0, t -> 99), HeaderKey.TRID, 6));
    List<Trace> out = run("stack", Map.of(), gather);
    assertThat(out).hasSize(1);
    assertThat(out.get(0).samples()).isEqualTo(trace(0, 0, t -> t < 0.999 ? 2 : 3).samples());
    assertThat(
            Stream.of(HeaderKey.NHS, HeaderKey.OFFSET, HeaderKey.SX, HeaderKey.CDPX)
                .map(out.get(0).header()::get))
        .containsExactly(2.0, 0.0, 75.0, 75.0);
    assertThat(run("stack", Map.of(), gather.subList(3, 5)).get(0).kind())
        .isEqualTo(Trace.Kind.DEAD);
    assertThat(run("stack", Map.of(), gather.subList(4, 5))).isEmpty();
  }

  @Test
  void stackAlignsDelays() {
    DoubleUnaryOperator event = t -> burst(20, t);
    float[] out =
        run(
                "stack",
                Map.of(),
                List.of(trace(0, 0.101, event), trace(0, 0, event), trace(0, 0.2, event)))
            .get(0)
            .samples();
    assertThat(largestError(out, trace(0, 0, event), 0, 500)).isLessThan(1e-3);
  }

  @Test
  void aStackIsASectionOrACube() {
    Layout plain = Layout.of(Steps.AXIS);
    var stack = (Transform) Steps.configure("stack", Map.of(), plain);
    Layout cube =
        stack.prepare(
            plain.withGrouping(Layout.Grouping.GATHERS, List.of(HeaderKey.ILINE, HeaderKey.XLINE)),
            new Steps());
    assertThat(cube.grouping()).isEqualTo(Layout.Grouping.CUBE);
    assertThat(cube.keys()).containsExactly(HeaderKey.ILINE);
    assertThat(stack.prepare(plain, new Steps()).grouping()).isEqualTo(Layout.Grouping.SECTION);
    assertThatThrownBy(() -> stack.prepare(cube, new Steps())).hasMessageContaining("no gathers");
  }
}
