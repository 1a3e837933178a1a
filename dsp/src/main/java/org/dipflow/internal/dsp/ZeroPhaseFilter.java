package org.dipflow.internal.dsp;

import java.util.function.DoubleUnaryOperator;

/** Weighs the frequencies of traces of one length. Threads may share it. */
public final class ZeroPhaseFilter {
  private final RealFft fft;
  private final float[] weights;

  /**
   * Plans for traces of {@code count} samples, {@code interval} seconds apart.
   *
   * @param response the weight at a frequency in Hz
   * @param narrowest the width in Hz of its steepest flank, which sets how long it rings
   */
  public ZeroPhaseFilter(
      int count, double interval, DoubleUnaryOperator response, double narrowest) {
    int padding = (int) Math.min(count, 4 / (narrowest * interval));
    fft = new RealFft(RealFft.fastLength(count + padding));
    weights = new float[2 * fft.bins()];
    for (int bin = 0; bin < fft.bins(); bin++) {
      weights[2 * bin] = (float) response.applyAsDouble(bin / (fft.length() * interval));
      weights[2 * bin + 1] = weights[2 * bin];
    }
  }

  /** The memory that it holds, roughly. */
  public long bytes() {
    return 4L * Float.BYTES * weights.length;
  }

  /** The filtered trace. */
  public float[] apply(float[] trace) {
    float[] spectrum = fft.forward(trace);
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] *= weights[i];
    }
    return fft.inverse(spectrum, trace.length);
  }
}
