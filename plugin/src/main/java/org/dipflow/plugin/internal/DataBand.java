package org.dipflow.plugin.internal;

import java.util.Arrays;
import org.dipflow.internal.dsp.RealFft;

/**
 * The frequencies that hold data, in Hz. They are rounded, so that like gathers get the same
 * slopes.
 *
 * @param dominant the mean frequency of the power
 * @param high where the spectrum has fallen by 20 dB, or to the level of white noise
 * @param top where it has fallen by 45 dB, or lies well beneath that noise
 */
public record DataBand(double dominant, double high, double top) {
  private static final int TRACES = 12;
  private static final int WINDOW = 256;
  private static final RealFft FFT = new RealFft(WINDOW);
  private static final int STEPS_AN_OCTAVE = 8;

  /** Signal goes on beneath white noise, by about this factor in frequency. */
  private static final double BURIED = 1.3;

  /** Measures a few evenly chosen traces. */
  public static DataBand of(float[][] traces, double interval) {
    double[] power = spectrum(traces);
    double bin = 1 / (WINDOW * interval);
    double[] upper = Arrays.copyOfRange(power, power.length / 2, power.length);
    Arrays.sort(upper);
    double peak = Arrays.stream(power).max().orElseThrow();
    double median = upper[upper.length / 2];
    // Only a spectrum that ends flat, well below its peak, shows a floor of white noise.
    double floor = peak > 4 * median && median < 2 * upper[upper.length / 8] ? 2 * median : 0;
    double sum = 0;
    double moment = 0;
    for (int k = 1; k < power.length; k++) {
      sum += Math.max(0, power[k] - floor);
      moment += k * Math.max(0, power[k] - floor);
    }
    return new DataBand(
        bin * rounded(sum > 0 ? moment / sum : WINDOW / 4.0),
        bin * rounded(lastAbove(power, Math.max(floor, 1e-2 * peak))),
        bin
            * rounded(
                Math.min(
                    WINDOW / 2.0,
                    Math.min(lastAbove(power, 3e-5 * peak), BURIED * lastAbove(power, floor)))));
  }

  /** The same band, ending at a frequency. */
  public DataBand upTo(double frequency) {
    return new DataBand(Math.min(dominant, frequency / 2), frequency, frequency);
  }

  /** By how much the samples can be thinned, with the band still interpolated well. */
  public int decimation(double interval) {
    return (int) Math.max(1, Math.min(0.3 / high, 0.4 / top) / interval);
  }

  /**
   * Sums windows by amplitude rather than power, so that the strongest events do not speak alone.
   */
  private static double[] spectrum(float[][] traces) {
    double[] power = new double[FFT.bins()];
    int samples = traces[0].length;
    float[] hann = new float[Math.min(WINDOW, samples)];
    for (int t = 0; t < hann.length; t++) {
      hann[t] = (float) (0.5 - 0.5 * StrictMath.cos(2 * Math.PI * (t + 0.5) / hann.length));
    }
    int chosen = Math.min(TRACES, traces.length);
    int windows = (2 * samples - 1) / hann.length;
    for (int k = 0; k < chosen; k++) {
      for (long w = 0; w < windows; w++) {
        int from = (int) (w * (samples - hann.length) / Math.max(1, windows - 1));
        addWindow(power, traces[(2 * k + 1) * traces.length / (2 * chosen)], from, hann);
      }
    }
    return power;
  }

  private static void addWindow(double[] power, float[] trace, int from, float[] hann) {
    double mean = 0;
    for (int t = 0; t < hann.length; t++) {
      mean += 2.0 * hann[t] * trace[from + t] / hann.length;
    }
    float[] window = new float[hann.length];
    double energy = 0;
    for (int t = 0; t < hann.length; t++) {
      window[t] = (float) (hann[t] * (trace[from + t] - mean));
      energy += (double) window[t] * window[t];
    }
    float[] spectrum = FFT.forward(window);
    double weight = energy > 0 ? 1 / Math.sqrt(energy) : 0;
    for (int k = 0; k < power.length; k++) {
      double real = spectrum[2 * k];
      double imaginary = spectrum[2 * k + 1];
      power[k] += weight * (real * real + imaginary * imaginary);
    }
  }

  private static int lastAbove(double[] power, double level) {
    int k = power.length - 1;
    while (k > 2 && power[k] < level) {
      k--;
    }
    return k;
  }

  private static double rounded(double bins) {
    double steps = Math.rint(STEPS_AN_OCTAVE * StrictMath.log(bins) / StrictMath.log(2));
    return StrictMath.pow(2, steps / STEPS_AN_OCTAVE);
  }
}
