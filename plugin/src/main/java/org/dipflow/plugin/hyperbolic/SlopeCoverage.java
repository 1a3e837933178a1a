package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Kernels;

/**
 * Estimates the share of a gather's energy that lies within a range of slopes, at a few frequencies
 * round the dominant one. By Parseval, Σ|X_n|² = (L/N)·∫|Σ X_n·exp(2πi·k·x_n)|² dk for N traces
 * over the length L, and the slopes p take k = f·p of that integral. What aliases into the range
 * counts as within it, so the estimate errs on the high side.
 */
final class SlopeCoverage {
  private static final double[] FREQUENCIES = {0.6, 0.85, 1.1, 1.35};
  private static final int LEAST_TRACES = 8;
  private static final int PROBES = 8;

  private SlopeCoverage() {}

  /** The share from 0 to 1, for slopes in seconds for each unit of the traces' positions. */
  static double of(OrderedTraces traces, double interval, double first, double last) {
    double[] x = traces.positions();
    if (x.length < LEAST_TRACES || x[0] == x[x.length - 1]) {
      return 1;
    }
    double dominant = dominant(traces.samples()) / interval;
    double length = (x[x.length - 1] - x[0]) * x.length / (x.length - 1);
    if (!(dominant > 0) || dominant * (last - first) * length >= x.length) {
      return 1;
    }
    double within = 0;
    double total = 0;
    for (double factor : FREQUENCIES) {
      double f = factor * dominant;
      double[][] spectrum = spectrum(traces, f, interval);
      double energy = 0;
      for (int n = 0; n < x.length; n++) {
        energy += spectrum[0][n] * spectrum[0][n] + spectrum[1][n] * spectrum[1][n];
      }
      // A finite spread blurs each wavenumber, so the range is widened by half a beam.
      int beams = (int) Math.min(x.length, Math.ceil(f * (last - first) * length + 1));
      double from = f * (first + last) / 2 - (beams - 1) / (2 * length);
      within += Math.min(energy, beams(spectrum, x, from, 1 / length, beams));
      total += energy;
    }
    return total > 0 ? within / total : 1;
  }

  /** In cycles a sample: for one frequency, neighbouring samples correlate by cos(2πf). */
  private static double dominant(float[][] samples) {
    double power = 0;
    double lagged = 0;
    double twice = 0;
    for (int k = 0; k < PROBES; k++) {
      float[] trace = samples[(2 * k + 1) * samples.length / (2 * PROBES)];
      int count = Math.max(0, trace.length - 2);
      power += Kernels.BEST.dot(trace, 0, trace, 0, count);
      lagged += Kernels.BEST.dot(trace, 0, trace, Math.min(1, count), count);
      twice += Kernels.BEST.dot(trace, 0, trace, Math.min(2, count), count);
    }
    // White noise adds to the power alone, so the lags 1 and 2 are better: cos 2ω = 2cos²ω − 1.
    double ratio = twice / lagged;
    double cosine = lagged > 0 ? (ratio + Math.sqrt(ratio * ratio + 8)) / 4 : lagged / power;
    return Math.acos(cosine < 1 ? cosine : lagged / power) / (2 * Math.PI);
  }

  /** The real and imaginary parts of each trace at one frequency. */
  private static double[][] spectrum(OrderedTraces traces, double f, double interval) {
    int count = traces.samples()[0].length;
    float[] cos = new float[count];
    float[] sin = new float[count];
    double stepRe = Math.cos(2 * Math.PI * f * interval);
    double stepIm = -Math.sin(2 * Math.PI * f * interval);
    double re = 1;
    double im = 0;
    for (int t = 0; t < count; t++) {
      cos[t] = (float) re;
      sin[t] = (float) im;
      double next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
    double[][] spectrum = new double[2][traces.samples().length];
    Arrays.setAll(spectrum[0], n -> Kernels.BEST.dot(traces.samples()[n], 0, cos, 0, count));
    Arrays.setAll(spectrum[1], n -> Kernels.BEST.dot(traces.samples()[n], 0, sin, 0, count));
    for (int n = 0; n < spectrum[0].length; n++) {
      if (traces.starts()[n] != traces.starts()[0]) {
        turn(spectrum, n, -f * (traces.starts()[n] - traces.starts()[0]));
      }
    }
    return spectrum;
  }

  private static void turn(double[][] spectrum, int n, double cycles) {
    double cos = Math.cos(2 * Math.PI * cycles);
    double sin = Math.sin(2 * Math.PI * cycles);
    double re = spectrum[0][n];
    spectrum[0][n] = re * cos - spectrum[1][n] * sin;
    spectrum[1][n] = re * sin + spectrum[1][n] * cos;
  }

  /** The energy of so many beams, at wavenumbers from one on in even steps. */
  private static double beams(
      double[][] spectrum, double[] x, double from, double step, int count) {
    double[] sumRe = new double[count];
    double[] sumIm = new double[count];
    for (int n = 0; n < x.length; n++) {
      turn(spectrum, n, from * (x[n] - x[0]));
      double cos = Math.cos(2 * Math.PI * step * (x[n] - x[0]));
      double sin = Math.sin(2 * Math.PI * step * (x[n] - x[0]));
      double re = spectrum[0][n];
      double im = spectrum[1][n];
      for (int j = 0; j < count; j++) {
        sumRe[j] += re;
        sumIm[j] += im;
        double next = re * cos - im * sin;
        im = re * sin + im * cos;
        re = next;
      }
    }
    double energy = 0;
    for (int j = 0; j < count; j++) {
      energy += sumRe[j] * sumRe[j] + sumIm[j] * sumIm[j];
    }
    return energy / x.length;
  }
}
