package org.dipflow.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PanelFftTest {
  @Property(tries = 60, seed = "1")
  void agreesWithJTransformsBothWays(
      @ForAll @IntRange(min = 1, max = 140) int count,
      @ForAll @IntRange(min = 1, max = 700) int samples,
      @ForAll @IntRange(min = 0, max = 3) int quartersDropped) {
    var random = new Random(count * 1000L + samples);
    float[][] traces = new float[count][samples];
    for (float[] trace : traces) {
      for (int t = 0; t < samples; t++) {
        trace[t] = (float) random.nextGaussian();
      }
    }
    var reference = new RealFft(RealFft.fastLength(samples));
    var fft = new PanelFft(reference.length());
    int bins = fft.bins() - fft.bins() * quartersDropped / 4;

    Spectra spectra = fft.forward(traces, bins, Loop.SERIAL);
    float[][] back = new float[count][samples];
    fft.inverse(spectra, back, Loop.SERIAL);

    for (int i = 0; i < count; i++) {
      float[] expected = reference.forward(traces[i]);
      Arrays.fill(expected, 2 * bins, expected.length, 0);
      float[] found = new float[expected.length];
      for (int k = 0; k < bins; k++) {
        found[2 * k] = spectra.re()[k][i];
        found[2 * k + 1] = spectra.im()[k][i];
      }
      assertThat(largestDifference(found, expected)).isLessThan(3e-6 * Math.sqrt(samples));
      assertThat(largestDifference(back[i], reference.inverse(expected, samples))).isLessThan(3e-6);
    }
  }

  private static double largestDifference(float[] a, float[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
  }

  @Test
  void refusesALengthWithOtherFactors() {
    assertThatThrownBy(() -> new PanelFft(14)).hasMessageContaining("14");
  }
}
