package org.dipflow.internal.dsp;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Weighs the frequencies of traces of one length. Threads may share it. */
public final class ZeroPhaseFilter {
  private static final int BATCH = 64;

  private final RealFft fft;
  private final PanelFft batchFft;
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
    batchFft = new PanelFft(fft.length());
    weights = new float[2 * fft.bins()];
    for (int bin = 0; bin < fft.bins(); bin++) {
      weights[2 * bin] = (float) response.applyAsDouble(bin / (fft.length() * interval));
      weights[2 * bin + 1] = weights[2 * bin];
    }
  }

  /** The memory that it holds, roughly. */
  public long bytes() {
    return (long) BATCH * Float.BYTES * weights.length;
  }

  /** Filters traces in place, faster than one by one, with the rounding of {@link PanelFft}. */
  public void applyToAll(float[][] traces, Loop loop) {
    int bins =
        IntStream.range(0, fft.bins()).filter(bin -> weights[2 * bin] != 0).max().orElse(0) + 1;
    loop.run(
        (traces.length + BATCH - 1) / BATCH,
        batch -> {
          float[][] some =
              Arrays.copyOfRange(
                  traces, batch * BATCH, Math.min(traces.length, (batch + 1) * BATCH));
          Spectra spectra = batchFft.forward(some, bins, Loop.SERIAL);
          for (int bin = 0; bin < bins; bin++) {
            for (int i = 0; i < some.length; i++) {
              spectra.re()[bin][i] *= weights[2 * bin];
              spectra.im()[bin][i] *= weights[2 * bin];
            }
          }
          batchFft.inverse(spectra, some, Loop.SERIAL);
        });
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
