package org.dipflow.plugin.wiener;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.plugin.wiener.WienerFilter.Fit;
import org.dipflow.plugin.wiener.WienerFilter.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WienerFilterTest {
  /** Random signal of unit power with Gaussian bands, dipping one sample a trace. */
  private static float[][] signal(int traces, int samples, double width, double... centres) {
    var random = new Random(1);
    var fft = new RealFft(RealFft.fastLength(samples + traces));
    float[] spectrum = new float[2 * fft.bins()];
    double power = 0;
    for (int k = 0; k < spectrum.length; k++) {
      double f = 0.5 * k / fft.length();
      double height =
          DoubleStream.of(centres).map(c -> Math.exp(-Math.pow((f - c) / width, 2))).sum();
      spectrum[k] = (float) (height * random.nextGaussian());
      power += 2 * Math.pow(spectrum[k] / fft.length(), 2);
    }
    for (int k = 0; k < spectrum.length; k++) {
      spectrum[k] /= (float) Math.sqrt(power);
    }
    float[] wave = fft.inverse(spectrum, samples + traces);
    return IntStream.range(0, traces)
        .mapToObj(x -> Arrays.copyOfRange(wave, x, x + samples))
        .toArray(float[][]::new);
  }

  private static float[][] noisy(float[][] signal, double rms) {
    var random = new Random(2);
    float[][] data = new float[signal.length][signal[0].length];
    for (int x = 0; x < data.length; x++) {
      for (int t = 0; t < data[x].length; t++) {
        data[x][t] = (float) (signal[x][t] + rms * random.nextGaussian());
      }
    }
    return data;
  }

  private static double error(float[][] data, float[][] signal) {
    double sum = 0;
    for (int x = 0; x < data.length; x++) {
      for (int t = 0; t < data[x].length; t++) {
        sum += Math.pow(data[x][t] - signal[x][t], 2);
      }
    }
    return sum / data.length / data[0].length;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void onShortGatesTheFitBeatsTheRawFilterWithHalfTheLength(double noise) {
    float[][] signal = signal(40, 800, 0.08, 0.16);
    float[][] raw = noisy(signal, noise);
    float[][] fitted = noisy(signal, noise);
    Report rawReport = new WienerFilter(Fit.NONE, 1, 64, 8, 0.25).apply(raw);
    Report report = new WienerFilter(Fit.GAUSSIAN, 1, 64, 8, 0.25).apply(fitted);
    assertThat(error(fitted, signal)).isLessThan(error(raw, signal));
    assertThat(error(raw, signal)).isLessThan(noise * noise);
    assertThat(report.meanLength()).isLessThan(rawReport.meanLength() / 2);
  }

  @Test
  void comesCloseToTheTrueOptimum() {
    float[][] signal = signal(150, 2000, 0.08, 0.16);
    // The least error is the mean of S·N/(S+N), here with N = 1.
    double least =
        IntStream.range(0, 500)
            .mapToDouble(k -> Math.exp(-2 * Math.pow((k / 1000.0 - 0.16) / 0.08, 2)))
            .map(shape -> shape * 0.5 / (0.08 * Math.sqrt(Math.PI / 2)))
            .map(s -> s / (s + 1))
            .average()
            .orElseThrow();
    for (Fit fit : Fit.values()) {
      float[][] data = noisy(signal, 1);
      new WienerFilter(fit, 1, 256, 32, 0.25).apply(data);
      assertThat(error(data, signal)).as("%s", fit).isBetween(0.8 * least, 1.12 * least);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 256})
  void passesSignalThatHasNoNoise(int gate) {
    float[][] signal = signal(70, 600, 10, 0);
    Arrays.fill(signal, signal[0]);
    for (Fit fit : Fit.values()) {
      float[][] data = noisy(signal, 0);
      new WienerFilter(fit, 1, gate, 32, 0.25).apply(data);
      assertThat(error(data, signal)).as("%s", fit).isLessThan(1e-3);
    }
  }

  @Test
  void twoBandsFailOnePeakAndFallBack() {
    float[][] signal = signal(32, 1000, 0.02, 0.06, 0.3);
    float[][] one = noisy(signal, 1);
    float[][] two = noisy(signal, 1);
    assertThat(new WienerFilter(Fit.GAUSSIAN, 1, 256, 32, 0.25).apply(one).failed()).isPositive();
    assertThat(new WienerFilter(Fit.GAUSSIAN, 2, 256, 32, 0.25).apply(two).failed()).isZero();
    assertThat(error(one, signal)).isLessThan(0.25);
    assertThat(error(two, signal)).isLessThan(0.25);
  }

  @Test
  void deadAndLoudTracesDoNotSpoilTheEstimate() {
    float[][] signal = signal(32, 1000, 0.08, 0.16);
    float[][] data = noisy(signal, 0.3);
    Stream.of(3, 9, 10, 20).forEach(x -> Arrays.fill(data[x], 0));
    data[25] = noisy(signal, 1000)[0];
    new WienerFilter(Fit.GAUSSIAN, 1, 256, 32, 0.25).apply(data);
    assertThat(error(new float[][] {data[4]}, new float[][] {signal[4]})).isLessThan(0.08);
    assertThat(data[3]).containsOnly(0);
  }

  @Property(tries = 100, seed = "1")
  void noiseOfAnySizeGainsNoPower(
      @ForAll @IntRange(min = 1, max = 140) int traces,
      @ForAll @IntRange(min = 8, max = 300) int samples,
      @ForAll @IntRange(min = 8, max = 300) int gate,
      @ForAll @IntRange(min = 1, max = 3) int peaks,
      @ForAll Fit fit) {
    float[][] zeros = new float[traces][samples];
    float[][] data = noisy(zeros, 1);
    double before = error(data, zeros);
    new WienerFilter(fit, peaks, gate, 8, 0.25).apply(data);
    assertThat(error(data, zeros)).isLessThan(1.01 * before);
  }
}
