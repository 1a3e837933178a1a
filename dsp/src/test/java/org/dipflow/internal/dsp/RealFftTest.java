package org.dipflow.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visnow.jlargearrays.ConcurrencyUtils;

class RealFftTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 422, 4096, 8192, 12_000, 131_072})
  void matchesTheSumOnItsCallersThreadAndLeavesTheHostsSettingAlone(int length) {
    var random = new Random(length);
    float[] trace = new float[length];
    for (int t = 0; t < length; t++) {
      trace[t] = (float) random.nextGaussian();
    }
    int threads = ConcurrencyUtils.getNumberOfThreads();
    ExecutorService pool = ConcurrencyUtils.getThreadPool();
    ExecutorService refusing = Executors.newSingleThreadExecutor();
    refusing.shutdown();
    ConcurrencyUtils.setNumberOfThreads(8);
    ConcurrencyUtils.setThreadPool(refusing);
    try {
      var fft = new RealFft(length);
      float[] spectrum = fft.forward(trace);
      for (int k : new int[] {0, 1, length / 4, length / 3, length / 2 - 1, length / 2}) {
        double re = 0;
        double im = 0;
        for (int t = 0; t < length; t++) {
          re += trace[t] * Math.cos(2 * Math.PI * k * t / length);
          im -= trace[t] * Math.sin(2 * Math.PI * k * t / length);
        }
        assertThat(Math.hypot(spectrum[2 * k] - re, spectrum[2 * k + 1] - im))
            .isLessThan(2e-6 * Math.sqrt(length));
      }
      assertThat(fft.inverse(spectrum, length)).containsExactly(trace, within(5e-6f));
      assertThat(ConcurrencyUtils.getNumberOfThreads()).isEqualTo(8);
    } finally {
      ConcurrencyUtils.setNumberOfThreads(threads);
      ConcurrencyUtils.setThreadPool(pool);
    }
  }
}
