package org.dipflow.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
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
    float[][] traces = noise(count, samples);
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

  @Property(tries = 40, seed = "2")
  void inBandsItAgreesTooWhateverTheRoomHeld(
      @ForAll @IntRange(min = 1, max = 70) int count,
      @ForAll @IntRange(min = 1, max = 400) int samples,
      @ForAll boolean halved) {
    float[][] traces = noise(count, samples);
    var reference = new RealFft(RealFft.fastLength(samples));
    var fft = new BandedFft(reference.length());
    Spectra bands = BandedFft.room(halved ? (fft.bands() + 1) / 2 : fft.bands(), count);
    int lanes = BatchFft.LANES;
    int bins = Math.min(reference.length() / 2 + 1, bands.bins() * lanes);
    for (int band = 0; band < bands.bins(); band++) {
      Arrays.fill(bands.re()[band], Float.NaN);
      Arrays.fill(bands.im()[band], Float.NaN);
    }

    fft.forward(traces, bands, Loop.SERIAL);
    float[][] found = new float[count][2 * bins];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < bins; k++) {
        found[i][2 * k] = bands.re()[k / lanes][i * lanes + k % lanes];
        found[i][2 * k + 1] = bands.im()[k / lanes][i * lanes + k % lanes];
      }
    }
    float[][] back = new float[count][samples];
    fft.addInverse(bands, 1, back, Loop.SERIAL);

    for (int i = 0; i < count; i++) {
      float[] expected = reference.forward(traces[i]);
      Arrays.fill(expected, 2 * bins, expected.length, 0);
      assertThat(largestDifference(found[i], expected)).isLessThan(3e-6 * Math.sqrt(samples));
      assertThat(largestDifference(back[i], reference.inverse(expected, samples))).isLessThan(3e-6);
    }
  }

  @Property(tries = 40, seed = "3")
  void byPhasesItAgreesTooWhateverTheRoomHeld(
      @ForAll @IntRange(min = 1, max = 70) int count,
      @ForAll @IntRange(min = 1, max = 700) int samples) {
    float[][] traces = noise(count, samples);
    var fft = new PolyphaseFft(samples);
    float[][] expected =
        Arrays.stream(traces).map(new RealFft(fft.length())::forward).toArray(float[][]::new);
    PolyphaseFft.Phases phases = fft.room(count);
    Arrays.fill(phases.re(), Float.NaN);
    Arrays.fill(phases.im(), Float.NaN);
    BatchFft.Block block = new BatchFft(RealFft.fastLength(count)).borrow();
    int lanes = BatchFft.LANES;

    fft.forward(traces, phases, Loop.SERIAL);
    var seen = new BitSet();
    double worst = 0;
    for (int band = 0; band < fft.bands(); band++) {
      fft.take(phases, band, count, block);
      for (int at = 0; at < count * lanes; at++) {
        int k = band + fft.frequency(at % lanes);
        float[] spectrum = expected[at / lanes];
        double im = (k < 0 ? -1 : 1) * spectrum[2 * Math.abs(k) + 1];
        worst =
            Math.max(
                worst, Math.hypot(block.re()[at] - spectrum[2 * Math.abs(k)], block.im()[at] - im));
        seen.set(Math.abs(k));
      }
      fft.put(block, band, count, phases);
    }
    float[][] back = fft.inverse(phases, count, samples, Loop.SERIAL);

    assertThat(worst).isLessThan(3e-6 * Math.sqrt(samples));
    assertThat(seen.cardinality()).isEqualTo(fft.length() / 2 + 1);
    for (int i = 0; i < count; i++) {
      assertThat(largestDifference(back[i], traces[i])).isLessThan(3e-6);
    }
  }

  private static float[][] noise(int count, int samples) {
    var random = new Random(count * 1000L + samples);
    float[][] traces = new float[count][samples];
    for (float[] trace : traces) {
      for (int t = 0; t < samples; t++) {
        trace[t] = (float) random.nextGaussian();
      }
    }
    return traces;
  }

  private static double largestDifference(float[] a, float[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
  }

  @Test
  void refusesALengthWithOtherFactors() {
    assertThatThrownBy(() -> new PanelFft(14)).hasMessageContaining("14");
  }
}
