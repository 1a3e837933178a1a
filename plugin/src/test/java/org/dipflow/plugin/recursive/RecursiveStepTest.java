package org.dipflow.plugin.recursive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.plugin.fk.FkFilter;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.plugin.internal.Rig;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.param.Settings;
import org.jtransforms.fft.DoubleFFT_2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At 4 ms and 10 m, a slope of one sample a trace is 2500 m/s. */
class RecursiveStepTest {
  private static final RecursiveFactory FAN = new RecursiveFactory(new FanMethod());
  private static final RecursiveFactory BOXCAR = new RecursiveFactory(new BoxcarMethod());

  private final Rig rig = new Rig();

  @ParameterizedTest
  @ValueSource(doubles = {1, 2.5, 4, 0.13, 0.6, 1.37, 20})
  void theImpulseResponseIsZeroPhaseAndNearTheIdealFan(double slope) {
    int nx = slope < 0.5 ? 1215 : 243;
    int nt = slope < 0.5 ? 225 : slope < 5 ? 625 : 3125;
    float[][] spike = new float[nx][nt];
    spike[nx / 2][nt / 2] = 1;
    float[][] response = rig.apply(FAN, Map.of("velocity", 2500 / slope), spike);

    double[][] plane = new double[nx][2 * nt];
    for (int x = 0; x < nx; x++) {
      for (int t = 0; t < nt; t++) {
        plane[x][2 * t] = response[(x + nx / 2) % nx][(t + nt / 2) % nt];
      }
    }
    new DoubleFFT_2D(nx, nt).complexForward(plane);
    double squares = 0;
    double imaginary = 0;
    for (int i = 0; i < nx; i++) {
      for (int j = 0; j < nt; j++) {
        boolean passes = (double) Math.min(i, nx - i) / nx <= slope * Math.min(j, nt - j) / nt;
        squares += Math.pow(plane[i][2 * j] - (passes ? 1 : 0), 2);
        imaginary = Math.max(imaginary, Math.abs(plane[i][2 * j + 1]));
      }
    }
    // A steep or flat edge crosses only a part of the plane, and has less room for error.
    double allowed = slope == 20 || slope == 0.13 ? 0.015 : 0.04;
    assertThat(Math.sqrt(squares / (nx * nt))).isLessThan(allowed);
    assertThat(imaginary).isLessThan(1e-3);
  }

  static Stream<Arguments> designs() {
    return Stream.of(
        Arguments.of(FAN, Map.of("velocity", 2500), 40, 90),
        Arguments.of(FAN, Map.of("velocity", 1100, "time-order", 2, "space-order", 1), 33, 70),
        Arguments.of(FAN, Map.of("velocity", 600, "mode", "reject"), 1, 3),
        Arguments.of(FAN, Map.of("velocity", 2500), 800, 20),
        Arguments.of(FAN, Map.of("velocity", 900, "diagonals", false), 3, 3200),
        Arguments.of(FAN, Map.of("velocity", 350, "diagonals", false), 21, 101),
        Arguments.of(FAN, Map.of("velocity", 16000, "diagonals", false), 50, 2),
        Arguments.of(BOXCAR, Map.of("max-frequency", 25, "max-wavenumber", "0.3 /trace"), 45, 77),
        Arguments.of(BOXCAR, Map.of("max-frequency", 200, "max-wavenumber", 0.008), 45, 77),
        Arguments.of(BOXCAR, Map.of("max-frequency", 125), 2, 5));
  }

  /** This covers the rims of the panel and the seams of its tiles. */
  @ParameterizedTest
  @MethodSource("designs")
  void runsAsItsResponseSays(
      RecursiveFactory factory, Map<String, ?> values, int traces, int samples) {
    float[][] data = Rig.noise(traces, samples, 1);
    for (float[] trace : data) {
      for (int t = 0; t < samples; t++) {
        // A bias, which the recursions magnify most.
        trace[t] += 1;
      }
    }
    float[][] found = rig.apply(factory, values, data);

    int nx = RealFft.fastLength(traces + 300);
    int nt = RealFft.fastLength(samples + 800);
    double[][] gains =
        factory
            .method()
            .scheme(
                Settings.of(factory.parameters(), values), FkGrid.of(rig), new RecursiveDesigns())
            .operator()
            .response(halfCycle(nt), halfCycle(nx));
    new FkFilter(
            nx, nt, (f, k) -> gains[(int) Math.round(f * nt)][(int) Math.round(Math.abs(k) * nx)])
        .apply(data);
    assertThat(Rig.difference(found, data)).isLessThan(3e-4);
  }

  private static double[] halfCycle(int n) {
    return IntStream.rangeClosed(0, n / 2).mapToDouble(i -> (double) i / n).toArray();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void passesOrRejectsWhatIsFast(boolean diagonals) {
    Map<String, ?> pass = Map.of("velocity", "8 ms/trace", "diagonals", diagonals);
    assertThat(rig.gain(FAN, pass, 0)).isCloseTo(1, within(0.07));
    assertThat(rig.gain(FAN, pass, -5)).isLessThan(0.08);
    Map<String, ?> reject =
        Map.of("velocity", "8 ms/trace", "diagonals", diagonals, "mode", "reject");
    assertThat(rig.gain(FAN, reject, 5)).isCloseTo(1, within(0.07));
  }

  @Test
  void theDcBlockerRemovesABias() {
    float[][] bias = new float[40][1000];
    Arrays.stream(bias).forEach(trace -> Arrays.fill(trace, 1));
    assertThat(rig.apply(FAN, Map.of("velocity", 2500, "diagonals", false), bias)[20][500])
        .isGreaterThan(0.1f);
    assertThat(
            rig.apply(FAN, Map.of("velocity", 2500, "diagonals", false, "dc-block", 2), bias)[20][
                500])
        .isCloseTo(0, within(1e-4f));
  }

  @Test
  void theDesignerReachesThePapersDesigns() {
    Design fan =
        rig.design(
            FAN,
            Map.of(
                "velocity",
                2500,
                "diagonals",
                false,
                "length",
                "48 ms",
                "width",
                8,
                "time-order",
                3,
                "space-order",
                0,
                "numerator",
                "cut"));
    assertThat(fan.text()).contains("13 x 8", "1 - 1.301840 Z + 0.417643 Z^2 - 0.019573 Z^3");
    assertThat((double) fan.data().get("rmsError")).isCloseTo(0.159, within(1e-3));
    Design boxcar =
        rig.design(
            BOXCAR,
            Map.of(
                "max-frequency",
                62.5,
                "max-wavenumber",
                "25 /km",
                "length",
                "40 ms",
                "width",
                11,
                "numerator",
                "cut"));
    assertThat(boxcar.text()).contains("space factor: 1 + 1.016536 Z^2 + 0.141797 Z^4");
    assertThat((double) boxcar.data().get("rmsError")).isCloseTo(0.065, within(1e-3));
  }

  @Property(tries = 12, seed = "1")
  void anyBoxcarIsNearItsIdeal(@ForAll long seed) {
    var random = new Random(seed);
    double hertz = 125 * Math.exp(random.nextDouble(-4, 0));
    double cycles = 0.5 * Math.exp(random.nextDouble(-4, 0));
    Design design =
        rig.design(BOXCAR, Map.of("max-frequency", hertz, "max-wavenumber", cycles + " /trace"));
    assertThat((double) design.data().get("rmsError")).isLessThan(0.07);
    assertThat((double) design.data().get("largestGain")).isBetween(0.95, 1.3);
  }

  @Test
  void refusesWhatCannotWork() {
    float[][] data = Rig.noise(4, 20, 1);
    Map.of(
            Map.of("velocity", 1500, "width", 16),
            "between traces",
            Map.of("velocity", 1500, "numerator", "cut"),
            "use refit",
            Map.of("velocity", "0.1 m/s"),
            "check the unit",
            Map.of("velocity", 1500, "length", "9 s"),
            "too large",
            Map.of("velocity", 1500, "width", 5),
            "raise length or width",
            Map.of("velocity", 1500, "dc-block", 100),
            "must lie from")
        .forEach(
            (values, remedy) ->
                assertThatThrownBy(() -> rig.apply(FAN, values, data))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining(remedy));
    assertThatThrownBy(() -> rig.apply(BOXCAR, Map.of(), data)).hasMessageContaining("or both");
  }
}
