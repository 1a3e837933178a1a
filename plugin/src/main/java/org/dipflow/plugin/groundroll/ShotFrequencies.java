package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;

/**
 * A shot's median frequencies, in Hz, which set the scale of the filter: so it needs no tuning
 * between an engineering spread and a crustal one. One that cannot be measured is 0.
 *
 * @param signal of what arrives before the noise can
 * @param noise of what follows the noise's onset
 */
record ShotFrequencies(double signal, double noise) {
  private static final int MOST_TRACES = 16;
  // A window should last so many periods of the signal, which puts its band on the bins;
  private static final double SIGNAL_PERIODS = 5.5;
  // but within so many periods of the noise.
  private static final double LEAST_PERIODS = 2.5;
  private static final double MOST_PERIODS = 8;
  private static final double USUAL_PERIODS = 3;

  static ShotFrequencies of(ShotRecord shot) {
    Panel panel = shot.panel();
    TimeAxis time = panel.time();
    int[] reached = IntStream.range(0, panel.size()).filter(shot::isReached).toArray();
    var fft = new RealFft(RealFft.fastLength(time.count()));
    double[] before = new double[fft.bins()];
    double[] after = new double[fft.bins()];
    int count = Math.min(MOST_TRACES, reached.length);
    for (int k = 0; k < count; k++) {
      int i = reached[(int) ((k + 0.5) * reached.length / count)];
      double onset = shot.onset(i);
      float[] early = panel.samples()[i].clone();
      float[] late = early.clone();
      for (int t = 0; t < early.length; t++) {
        early[t] *= (float) CosineRamp.down(time.at(t), 0.7 * onset, 0.9 * onset);
        late[t] *= time.at(t) < onset ? 0 : 1;
      }
      // Near the source, next to nothing comes before the noise.
      add(fft.forward(early), onset * onset, before);
      add(fft.forward(late), 1, after);
    }
    double hertz = 1 / (fft.length() * time.interval());
    return new ShotFrequencies(hertz * median(before), hertz * median(after));
  }

  /** The length of the transform's windows, in seconds; infinite if there is no noise to go by. */
  double window() {
    // Reflections lie above the noise: anything far lower is a precursor of it, or ambient.
    double periods = signal > 0.6 * noise ? SIGNAL_PERIODS * noise / signal : USUAL_PERIODS;
    return Math.max(LEAST_PERIODS, Math.min(MOST_PERIODS, periods)) / noise;
  }

  /** Adds a power spectrum, scaled to a total. The first bin is left out: a bias is no wave. */
  private static void add(float[] parts, double weight, double[] spectrum) {
    double total = Float.MIN_NORMAL;
    for (int n = 2; n < parts.length; n++) {
      total += (double) parts[n] * parts[n];
    }
    for (int n = 2; n < parts.length; n++) {
      spectrum[n / 2] += weight * parts[n] * parts[n] / total;
    }
  }

  private static int median(double[] spectrum) {
    double rest = Arrays.stream(spectrum).sum() / 2;
    int bin = 0;
    while (rest > 0 && bin + 1 < spectrum.length) {
      rest -= spectrum[++bin];
    }
    return bin;
  }
}
