package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.RealFft;

/** The paper's analyses of a design, over all frequencies up to Nyquist. */
final class ArrayAnalysis {
  private static final int LEAST_SAMPLES = 128;
  private static final int MOST_SAMPLES = 4096;
  // Bounds samples · unknowns³, and so the time, to some seconds.
  private static final double MOST_WORK = 3e10;
  // Bounds samples · receivers, and so the memory.
  private static final double MOST_VALUES = 5e5;

  private final ArrayDesign design;
  private final double interval;
  private final Loop loop;
  private final RealFft fft;
  private final double[][] weights;

  ArrayAnalysis(ArrayDesign design, double interval, Loop loop) {
    this.design = design;
    this.interval = interval;
    this.loop = loop;
    double affordable = Math.min(MOST_SAMPLES, MOST_WORK / Math.pow(design.unknowns(), 3));
    affordable = Math.min(affordable, MOST_VALUES / design.receivers().size());
    int samples = LEAST_SAMPLES;
    while (samples * interval < 4 * design.leastLength() && 2 * samples <= affordable) {
      samples *= 2;
    }
    fft = new RealFft(samples);
    double[][] table = new double[fft.bins()][];
    loop.run(table.length, bin -> table[bin] = design.weights(bin / (fft.length() * interval)));
    weights = table;
  }

  /** The frequencies analysed, in Hz. */
  double[] frequencies() {
    return IntStream.range(0, fft.bins()).mapToDouble(this::frequency).toArray();
  }

  private double frequency(int bin) {
    return bin / (fft.length() * interval);
  }

  /** The times of the operators' samples, in seconds. */
  double[] times() {
    int half = fft.length() / 2 - 1;
    return IntStream.rangeClosed(-half, half).mapToDouble(t -> t * interval).toArray();
  }

  /** A receiver's time operator, at {@link #times}. */
  double[] operator(int receiver) {
    float[] wrapped = wrappedOperator(receiver);
    int half = fft.length() / 2 - 1;
    return IntStream.rangeClosed(-half, half)
        .mapToDouble(t -> wrapped[Math.floorMod(t, fft.length())])
        .toArray();
  }

  private float[] wrappedOperator(int receiver) {
    float[] spectrum = new float[2 * fft.bins()];
    for (int bin = 0; bin < fft.bins(); bin++) {
      spectrum[2 * bin] = (float) weights[bin][receiver];
    }
    return fft.inverse(spectrum, fft.length());
  }

  /** The expected error of operators that are not cut, as a share of the signal's power. */
  double expectedError() {
    return errors(fft.length() + 1)[0];
  }

  /** The expected error when the operators are cut to each of some odd numbers of samples. */
  double[] errors(int... lengths) {
    int count = design.receivers().size();
    double[][][] cut = new double[fft.bins()][lengths.length][count];
    for (int i = 0; i < count; i++) {
      float[] operator = wrappedOperator(i);
      for (int k = 0; k < lengths.length; k++) {
        float[] kept = operator.clone();
        int from = lengths[k] / 2 + 1;
        Arrays.fill(kept, from, Math.max(from, kept.length + 1 - from), 0);
        float[] spectrum = fft.forward(kept);
        for (int bin = 0; bin < fft.bins(); bin++) {
          cut[bin][k][i] = spectrum[2 * bin];
        }
      }
    }
    double[][] errors = new double[fft.bins()][];
    loop.run(errors.length, bin -> errors[bin] = design.errors(frequency(bin), cut[bin]));
    return IntStream.range(0, lengths.length)
        .mapToDouble(k -> mean(bin -> errors[bin][k]))
        .toArray();
  }

  /**
   * The response at each frequency, as real and imaginary parts, to a wave that travels along x.
   */
  double[][] planeWave(double slowness) {
    return IntStream.range(0, fft.bins())
        .mapToObj(bin -> design.response(weights[bin], frequency(bin) * slowness, 0))
        .toArray(double[][]::new);
  }

  /** The share of such a wave's power that the filter passes, if its spectrum is white. */
  double passed(double slowness) {
    return mean(bin -> power(design.response(weights[bin], frequency(bin) * slowness, 0)));
  }

  /** The same for the plain stack. */
  double passedByStack(double slowness) {
    double[] stack = stack();
    return mean(bin -> power(design.response(stack, frequency(bin) * slowness, 0)));
  }

  /** The share of uncorrelated noise that the filter passes; the plain stack passes 1/N. */
  double passedNoise() {
    return mean(bin -> power(weights[bin]));
  }

  /** The weights of the plain stack, 1/N each. */
  double[] stack() {
    double[] stack = new double[design.receivers().size()];
    Arrays.fill(stack, 1.0 / stack.length);
    return stack;
  }

  /** The sum of squares. */
  static double power(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }

  /** The mean over frequency, by the trapezoidal rule. */
  private double mean(IntToDoubleFunction ofBin) {
    int last = fft.bins() - 1;
    return IntStream.rangeClosed(0, last)
            .mapToDouble(bin -> (bin == 0 || bin == last ? 0.5 : 1) * ofBin.applyAsDouble(bin))
            .sum()
        / last;
  }
}
