package org.dipflow.plugin.groundroll;

import java.util.stream.IntStream;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;

/** Measures the frequency of the ground roll, which sets the scale of everything else. */
final class NoiseFrequency {
  private static final int MOST_TRACES = 24;

  private NoiseFrequency() {}

  /** The median frequency, in Hz, of what follows the noise's onset; 0 if nothing does. */
  static double of(ShotRecord shot) {
    Panel panel = shot.panel();
    TimeAxis time = panel.time();
    int[] reached =
        IntStream.range(0, panel.size())
            .filter(i -> panel.isLive(i) && shot.onset(i) < time.end())
            .toArray();
    var fft = new RealFft(RealFft.fastLength(time.count()));
    double[] spectrum = new double[fft.bins()];
    int count = Math.min(MOST_TRACES, reached.length);
    for (int k = 0; k < count; k++) {
      int i = reached[(int) ((k + 0.5) * reached.length / count)];
      float[] trace = panel.samples()[i].clone();
      java.util.Arrays.fill(trace, 0, Math.max(0, (int) time.indexOf(shot.onset(i))), 0);
      float[] parts = fft.forward(trace);
      double total = Float.MIN_NORMAL;
      // The first bin is left out: a bias is not ground roll.
      for (int n = 2; n < parts.length; n++) {
        total += (double) parts[n] * parts[n];
      }
      for (int n = 2; n < parts.length; n++) {
        spectrum[n / 2] += (double) parts[n] * parts[n] / total;
      }
    }
    double rest = java.util.Arrays.stream(spectrum).sum() / 2;
    int bin = 0;
    while (rest > 0) {
      rest -= spectrum[++bin];
    }
    return bin / (fft.length() * time.interval());
  }
}
