package org.dipflow.plugin.groundroll;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.BatchAlgebra;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.TimeAxis;

/**
 * The lowest frequencies of a short-time Fourier transform, whose windows overlap by two thirds. A
 * cell is one frequency of one window, and lies at {@code bin · stride + window}. With so few
 * frequencies the transform is a matrix product, with a window in each vector lane. Threads may
 * share it.
 */
final class CellTransform {
  private static final int MOST_BINS = 16;
  // A window is so many hops long.
  private static final int HOPS = 3;

  private final TimeAxis time;
  private final int hop;
  private final int length;
  private final int bins;
  private final int windows;
  private final int stride;
  private final float[] analysis;
  private final float[] synthesis;
  private final int[] binStarts;
  private final float[] ones;

  /** A transform whose windows last about so many seconds, and at least 18 samples. */
  CellTransform(TimeAxis time, double window) {
    this.time = time;
    hop = 2 * (int) Math.max(3, Math.round(window / time.interval() / HOPS / 2));
    length = HOPS * hop;
    // Their real and imaginary parts must fill whole rows of a product.
    bins = Math.min(MOST_BINS, length / BatchAlgebra.ROWS * BatchAlgebra.ROWS / 2);
    windows = (time.count() + length - 1) / hop;
    stride = (windows + BatchAlgebra.BLOCK) / BatchAlgebra.BLOCK * BatchAlgebra.BLOCK;
    binStarts = new int[bins];
    Arrays.setAll(binStarts, bin -> bin * stride);
    ones = Cells.zeros(bins * stride).plus(1).values();
    analysis = new float[2 * bins * length];
    int padded = BatchAlgebra.wholeRows(length);
    synthesis = new float[2 * bins * padded];
    // Bins lie halfway between the usual ones, so that none is wasted on 0 Hz.
    for (int row = 0; row < 2 * bins; row++) {
      for (int t = 0; t < length; t++) {
        double angle = 2 * Math.PI * (row % bins + 0.5) * (t - length / 2) / length;
        double wave = row < bins ? Math.cos(angle) : -Math.sin(angle);
        double tapered = wave * Math.sin(Math.PI * (t + 0.5) / length);
        analysis[t * 2 * bins + row] = (float) tapered;
        synthesis[row * padded + t] = (float) (tapered * 4 / HOPS / length);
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

  /**
   * The share of each window's energy that falls on the samples from {@code from} to {@code to}.
   */
  float[] cover(double from, double to) {
    float[] shares = new float[stride];
    for (int w = 0; w < windows; w++) {
      shares[w] = (float) (energyBefore(to - centre(w)) - energyBefore(from - centre(w)));
    }
    return shares;
  }

  private double energyBefore(double lag) {
    double u = lag / length + 0.5;
    return u <= 0 ? 0 : u >= 1 ? 1 : u - Math.sin(2 * Math.PI * u) / (2 * Math.PI);
  }

  /** 1 for each cell; not a copy. */
  float[] ones() {
    return ones;
  }

  /** A weight for each bin: 0 below the given one, and 1 from there on. */
  float[] binsFrom(int first) {
    float[] weights = new float[bins];
    Arrays.fill(weights, first, bins, 1);
    return weights;
  }

  /** For each cell, a weight that rises as the square of the frequency, to 1 at a bin. */
  float[] fadeIn(double full) {
    float[] weights = new float[bins];
    for (int bin = 0; bin < bins; bin++) {
      weights[bin] = (float) Math.min(1, Math.pow((bin + 0.5) / full, 2));
    }
    return toAllWindows(weights, new float[cells()]).values();
  }

  /** Gives each cell its window's value. */
  Cells toAllBins(float[] values, float[] cells) {
    for (int start : binStarts) {
      System.arraycopy(values, 0, cells, start, stride);
    }
    return Cells.into(cells);
  }

  /** Gives each cell its bin's value. */
  Cells toAllWindows(float[] values, float[] cells) {
    Arrays.fill(cells, 0);
    for (int bin = 0; bin < bins; bin++) {
      Kernels.BEST.addScaled(cells, binStarts[bin], stride, values[bin], ones, 0);
    }
    return Cells.into(cells);
  }

  /** Writes each window's sum over the bins. */
  Cells sumBins(float[] cells, float[] sums) {
    return sumBins(cells, ones, sums);
  }

  /** Writes each window's sum over the bins, with a weight for each. */
  Cells sumBins(float[] cells, float[] weights, float[] sums) {
    Arrays.fill(sums, 0);
    for (int bin = 0; bin < bins; bin++) {
      Kernels.BEST.addScaled(sums, 0, stride, weights[bin], cells, binStarts[bin]);
    }
    return Cells.into(sums);
  }

  /** Writes values of the cells, smoothed over their neighbours in time and frequency. */
  Cells smooth(float[] cells, float[] out) {
    return Cells.into(out).smoothed(Cells.zeros(cells.length).smoothed(cells, 1).values(), stride);
  }

  /** Room for transforming one trace after another. */
  Workspace workspace() {
    return new Workspace();
  }

  /** Transforms traces, for one thread. */
  final class Workspace {
    private final float[][] allTaps = new float[BatchAlgebra.wholeRows(length)][stride];
    private final float[][] taps = Arrays.copyOf(allTaps, length);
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
      BatchAlgebra.BEST.multiply(synthesis, rows, allTaps, 0, stride);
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
