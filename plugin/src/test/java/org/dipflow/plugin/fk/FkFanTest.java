package org.dipflow.plugin.fk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.plugin.internal.Rig;
import org.dipflow.spi.Filter;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.param.Slowness;
import org.jtransforms.fft.DoubleFFT_2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At 4 ms and 10 m, a slope of one sample a trace is 2500 m/s. */
class FkFanTest {
  private final Rig rig = new Rig();
  private final StepFactory factory = new FkFanFactory();

  @Test
  void returnsItsInputWhenEverythingPasses() {
    float[][] data = Rig.noise(37, 211, 1);
    for (Map<String, ?> all :
        List.of(
            Map.<String, Object>of(),
            Map.of("pass-above", 0),
            Map.of("pass-above", 0, "reject-below", 0))) {
      assertThat(rig.apply(factory, all, data)).isDeepEqualTo(data);
    }
  }

  @Property(tries = 25, seed = "1")
  void agreesWithADoublePrecisionTransform(
      @ForAll @IntRange(min = 1, max = 90) int traces,
      @ForAll @IntRange(min = 1, max = 300) int samples) {
    DoubleBinaryOperator gain = (f, k) -> f > 0.3 ? 1 : 0.5 + 0.5 * Math.sin(20 * f + 9 * k);
    var filter = new FkFilter(traces + 9, samples + 20, gain);
    float[][] data = Rig.noise(traces, samples, samples);
    float[][] expected = reference(data, filter.paddedTraces(), filter.paddedSamples(), gain);
    filter.apply(data);
    assertThat(Rig.difference(data, expected)).isLessThan(3e-6);
  }

  private static float[][] reference(float[][] data, int nx, int nt, DoubleBinaryOperator gain) {
    double[][] plane = new double[nx][2 * nt];
    for (int x = 0; x < data.length; x++) {
      for (int t = 0; t < data[x].length; t++) {
        plane[x][2 * t] = data[x][t];
      }
    }
    var fft = new DoubleFFT_2D(nx, nt);
    fft.complexForward(plane);
    for (int i = 0; i < nx; i++) {
      for (int j = 0; j < nt; j++) {
        double f = (double) (2 * j <= nt ? j : j - nt) / nt;
        double k = (double) (2 * i <= nx ? i : i - nx) / nx * (f < 0 ? 1 : -1);
        double g = gain.applyAsDouble(Math.abs(f), k);
        if (2 * i == nx) {
          g = (g + gain.applyAsDouble(Math.abs(f), -k)) / 2;
        }
        plane[i][2 * j] *= g;
        plane[i][2 * j + 1] *= g;
      }
    }
    fft.complexInverse(plane, true);
    float[][] result = new float[data.length][data[0].length];
    for (int x = 0; x < data.length; x++) {
      for (int t = 0; t < data[x].length; t++) {
        result[x][t] = (float) plane[x][2 * t];
      }
    }
    return result;
  }

  private void assertPassesAndRejects(Map<String, ?> values, double[] passed, double[] rejected) {
    for (double slope : passed) {
      assertThat(rig.gain(factory, values, slope)).as("slope " + slope).isCloseTo(1, within(0.02));
    }
    for (double slope : rejected) {
      assertThat(rig.gain(factory, values, slope)).as("slope " + slope).isLessThan(0.06);
    }
  }

  @Test
  void keepsWhatIsFast() {
    Map<String, ?> fan = Map.of("pass-above", "1500 m/s", "reject-below", "10 ms/trace");
    assertPassesAndRejects(fan, new double[] {-1, 0, 1}, new double[] {-4, 4});
  }

  @Test
  void actsOnOneSide() {
    assertPassesAndRejects(
        Map.of("reject-below", 1000, "side", "positive"), new double[] {-4, 0}, new double[] {4});
    assertPassesAndRejects(
        Map.of("reject-below", 1000, "side", "negative"), new double[] {4, 0}, new double[] {-4});
  }

  @Test
  void passesOrRejectsABand() {
    assertPassesAndRejects(
        Map.of("pass-above", 900, "pass-below", 2000), new double[] {-2, 2}, new double[] {0, 4.5});
    assertPassesAndRejects(
        Map.of("reject-above", 850, "reject-below", 2200),
        new double[] {0, 4.5},
        new double[] {-2, 2});
  }

  @Test
  void rejectsAPolygonThroughItsAliases() {
    // Slopes from 4 to 8 samples a trace, up to twice the frequency at which 6 aliases.
    var wedge =
        List.of(List.of(0, 0), List.of("40 Hz", "0.064 /m"), List.of("40 Hz", "1.28 /trace"));
    assertPassesAndRejects(Map.of("polygon", wedge), new double[] {-1, 1}, new double[] {6});
    assertThat(rig.gain(factory, Map.of("polygon", wedge), -6)).isGreaterThan(0.7);
    assertPassesAndRejects(
        Map.of("polygon", wedge, "mirror", true), new double[] {0}, new double[] {-6});
    assertPassesAndRejects(
        Map.of("polygon", wedge, "inside", "pass"), new double[] {6}, new double[] {1});
  }

  @ParameterizedTest
  @ValueSource(ints = {4000, 1500, 400})
  void defaultPaddingIsAsGoodAsAVeryLongOne(int velocity) {
    float[][] data = new float[120][500];
    data[119] = Arrays.copyOfRange(Rig.event(1, 1000, 0)[0], 30, 530);
    float[][] usual = rig.apply(factory, Map.of("pass-above", velocity), data);
    float[][] ample =
        rig.apply(
            factory, Map.of("pass-above", velocity, "pad-traces", 900, "pad-time", "16 s"), data);
    assertThat(Rig.difference(usual, ample)).isLessThan(1e-3);
  }

  @Test
  void warnsOfUnevenSpacing() {
    Filter filter = Rig.filter(factory, Map.of("pass-above", 1500));
    float[][] data = Rig.noise(8, 50, 1);
    filter.apply(rig.panel(data, rig.line(8)), rig);
    assertThat(rig.warnings()).isEmpty();
    filter.apply(rig.panel(data, rig.line(8).withUnevenness(0.2)), rig);
    assertThat(rig.warnings()).singleElement().asString().contains("optimum-velocity");
  }

  @Test
  void refusesLimitsInTheWrongOrder() {
    assertThatThrownBy(() -> Rig.filter(factory, Map.of("pass-above", 900, "reject-below", 1500)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("exchange");
    assertThatThrownBy(() -> Rig.filter(factory, Map.of("pass-above", 1000, "pass-below", 900)))
        .hasMessageContaining("overlap");
  }

  @Test
  void refusesAPolygonWithNoInside() {
    var line = List.of(List.of(0, 0), List.of(10, 0.01), List.of(30, 0.03));
    assertThatThrownBy(() -> rig.apply(factory, Map.of("polygon", line), Rig.noise(4, 9, 1)))
        .hasMessageContaining("enclose nothing");
  }

  @Test
  void tellsItsLimits() {
    Filter filter =
        Rig.filter(factory, Map.of("pass-above", 2000, "reject-below", 1000, "side", "negative"));
    List<Slowness> limits = filter.limits(rig.panel(new float[2][4], rig.line(2)));
    assertThat(limits).hasSize(1);
    assertThat(limits.get(0).perMetre(10)).isCloseTo(-0.75e-3, within(1e-12));
  }

  @Test
  void designsTheRightAngledFan() {
    Design design = rig.design(factory, Map.of("pass-above", 2500, "taper", 0));
    assertThat((double) design.data().get("passedFraction")).isCloseTo(0.5, within(0.005));
    float[][] operator = (float[][]) design.data().get("operator");
    assertThat((double) operator[33][32]).isCloseTo(2 / (Math.PI * Math.PI), within(0.005));
    assertThat((double) operator[32][33]).isCloseTo(-2 / (Math.PI * Math.PI), within(0.005));
  }
}
