package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.BatchAlgebra;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.TimeAxis;

/**
 * The lowest frequencies of a short-time Fourier transform, whose windows overlap by three
 * quarters. A cell is one frequency of one window, and lies at {@code bin · stride + window}. With
 * so few frequencies the transform is a matrix product, with a window in each vector lane. Threads
 * may share it.
 */
final class CellTransform {
  private static final int MOST_BINS = 16;
  private static final int HANN = 0;
  private static final int OVERLAP = 4;

  private final TimeAxis time;
  private final int hop;
  private final int length;
  private final int bins;
  private final int windows;
  private final int stride;
  private final float[] analysis;
  private final float[] synthesis;

  /** A transform whose windows last about so many seconds, and at least 16 samples. */
  CellTransform(TimeAxis time, double window) {
    this.time = time;
    hop = 2 * (int) Math.max(2, Math.round(window / time.interval() / OVERLAP / 2));
    length = OVERLAP * hop;
    bins = Math.min(MOST_BINS, length / 2);
    windows = (time.count() + length - 1) / hop;
    stride = (windows + BatchAlgebra.BLOCK) / BatchAlgebra.BLOCK * BatchAlgebra.BLOCK;
    analysis = new float[2 * bins * length];
    synthesis = new float[2 * bins * length];
    // Bins lie halfway between the usual ones, so that none is wasted on 0 Hz.
    for (int row = 0; row < 2 * bins; row++) {
      for (int t = 0; t < length; t++) {
        double angle = 2 * Math.PI * (row % bins + 0.5) * (t - length / 2) / length;
        double wave = row < bins ? StrictMath.cos(angle) : -StrictMath.sin(angle);
        double tapered = wave * Math.pow(StrictMath.sin(Math.PI * (t + 0.5) / length), 1 + HANN);
        analysis[t * 2 * bins + row] = (float) tapered;
        synthesis[row * length + t] =
            (float) (tapered * (HANN > 0 ? 16.0 / 3 : 4) / OVERLAP / length);
      }
    }
  }

  int bins() {
    return bins;
  }

  int windows() {
    return windows;
  }

  /**
   * The cells of one bin: the windows, and empty cells to part it from the next and fill a vector.
   */
  int stride() {
    return stride;
  }

  int cells() {
    return bins * stride;
  }

  /** A window's length, in seconds. */
  double duration() {
    return length * time.interval();
  }

  /** In Hz. */
  double frequency(int bin) {
    return (bin + 0.5) / duration();
  }

  /** The sample in the middle of a window. The first and last lie outside the trace. */
  int centre(int window) {
    return (window + 1) * hop - length / 2;
  }

  /** The window whose middle lies nearest to a time in seconds; it may not exist. */
  int windowAt(double seconds) {
    return (int) Math.round((time.indexOf(seconds) + length / 2.0) / hop) - 1;
  }

  /** The share of a window's energy that falls on the samples from {@code from} to {@code to}. */
  double cover(int window, double from, double to) {
    return energyBefore(to - centre(window)) - energyBefore(from - centre(window));
  }

  private double energyBefore(double lag) {
    double u = lag / length + 0.5;
    return u <= 0 ? 0 : u >= 1 ? 1 : u - StrictMath.sin(2 * Math.PI * u) / (2 * Math.PI);
  }

  /** Gives each cell its window's value. */
  void toAllBins(float[] values, float[] cells) {
    for (int bin = 0; bin < bins; bin++) {
      System.arraycopy(values, 0, cells, bin * stride, stride);
    }
  }

  /** Writes each window's sum over the bins, with a weight for each. */
  void sumBins(float[] cells, float[] weights, float[] sums) {
    Arrays.fill(sums, 0);
    for (int bin = 0; bin < bins; bin++) {
      Kernels.BEST.addScaled(sums, 0, stride, weights[bin], cells, bin * stride);
    }
  }

  /** Values of the cells, smoothed over the neighbours in time and frequency. */
  float[] smooth(float[] cells) {
    return smooth(smooth(cells, 1), stride);
  }

  /** Mixes each value with those a step to either side, as 1 : 2 : 1. */
  static float[] smooth(float[] x, int step) {
    int n = x.length - step;
    float[] y = new float[x.length];
    Kernels.BEST.addScaled(y, 0, x.length, 0.5f, x, 0);
    Kernels.BEST.addScaled(y, step, n, 0.25f, x, 0);
    Kernels.BEST.addScaled(y, 0, n, 0.25f, x, step);
    Kernels.BEST.addScaled(y, 0, step, 0.25f, x, 0);
    Kernels.BEST.addScaled(y, n, step, 0.25f, x, n);
    return y;
  }

  /** Room for transforming one trace after another. */
  Workspace workspace() {
    return new Workspace();
  }

  /** Transforms traces, for one thread. */
  final class Workspace {
    private final float[][] taps = new float[length][stride];
    private final float[][] rows = new float[2 * bins][stride];
    private final float[] padded = new float[windows * hop + length];

    /** Writes a trace's cells into a row. */
    void forward(float[] trace, CellSpectra cells, int row) {
      Arrays.fill(padded, 0);
      System.arraycopy(trace, 0, padded, length - hop, trace.length);
      for (int t = 0; t < length; t++) {
        float[] tap = taps[t];
        for (int w = 0; w < windows; w++) {
          tap[w] = padded[w * hop + t];
        }
      }
      BatchAlgebra.BEST.multiply(analysis, taps, rows, 0, stride);
      for (int bin = 0; bin < bins; bin++) {
        System.arraycopy(rows[bin], 0, cells.re()[row], bin * stride, windows);
        System.arraycopy(rows[bins + bin], 0, cells.im()[row], bin * stride, windows);
      }
    }

    /** The trace that has a row's cells. */
    float[] inverse(CellSpectra cells, int row) {
      for (int bin = 0; bin < bins; bin++) {
        System.arraycopy(cells.re()[row], bin * stride, rows[bin], 0, stride);
        System.arraycopy(cells.im()[row], bin * stride, rows[bins + bin], 0, stride);
      }
      BatchAlgebra.BEST.multiply(synthesis, rows, taps, 0, stride);
      Arrays.fill(padded, 0);
      for (int t = 0; t < length; t++) {
        float[] tap = taps[t];
        for (int w = 0; w < windows; w++) {
          padded[w * hop + t] += tap[w];
        }
      }
      return Arrays.copyOfRange(padded, length - hop, length - hop + time.count());
    }
  }
}
