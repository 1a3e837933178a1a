package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;

/**
 * The shape of the reflections' power spectrum, S(f, t) = exp(a(f) + b(f)·t), which lets the earth
 * absorb high frequencies with time. From what a window holds at the clean, high frequencies, it
 * tells how much reflection may lie under the noise at the low ones.
 */
final class ReflectionSpectrum {
  // The bins below this always belong to the noise.
  private static final int FIRST_CLEAN = 3;
  // Bins count by this power of the spectrum, so that the weak ones still have a say.
  private static final double EMPHASIS = 0.1;
  // It takes about so many clean windows to be half believed that the spectrum changes with time.
  private static final double TREND_DOUBT = 12;

  private final CellTransform grid;
  private final float[] shape;
  private final float[] gauge;

  /** Measures the shape of a power, in the cells that are clean, with all windows alike. */
  ReflectionSpectrum(CellTransform grid, float[] power, TraceWeights weights) {
    this.grid = grid;
    float[] upper = grid.binsFrom(grid.bins() / 3);
    Cells strength = grid.sumBins(power, upper, new float[grid.stride()]).times(1f / upper.length);
    float[] scale = grid.toAllBins(strength.values(), new float[grid.cells()]).values();
    float[] say = weights.clean(scale).squared().values();
    shape = into(scale).under(power).values();
    double[] spectrum = new double[grid.bins()];
    int first = Math.min(FIRST_CLEAN, grid.bins() / 2);
    int peak = first;
    for (int bin = 0; bin < spectrum.length; bin++) {
      spectrum[bin] = keepTrend(bin * grid.stride(), say);
      peak = bin > first && bin <= grid.bins() / 2 && spectrum[bin] > spectrum[peak] ? bin : peak;
    }
    gauge = new float[grid.bins()];
    float total = 0;
    for (int bin = peak; bin < gauge.length; bin++) {
      gauge[bin] = (float) Math.pow(spectrum[bin], EMPHASIS);
      total += gauge[bin];
    }
    for (int bin = peak; bin < gauge.length; bin++) {
      gauge[bin] /= total;
    }
  }

  /** Replaces a bin's shape by a line through its logarithms, and returns its mean. */
  private double keepTrend(int start, float[] say) {
    int count = grid.windows();
    double total = Double.MIN_NORMAL;
    double meanTime = 0;
    double mean = 0;
    double product = 0;
    double square = 0;
    for (int w = 0; w < count; w++) {
      double weight = say[start + w];
      double value = Math.log(shape[start + w]);
      total += weight;
      meanTime += weight * w;
      mean += weight * value;
      product += weight * w * value;
      square += weight * w * w;
    }
    meanTime /= total;
    mean /= total;
    double spread = square - total * meanTime * meanTime + TREND_DOUBT * count * count / 12;
    double slope = (product - total * meanTime * mean) / spread;
    for (int w = 0; w < grid.stride(); w++) {
      shape[start + w] = (float) Math.exp(mean + slope * (Math.min(w, count) - meanTime));
    }
    return Math.exp(mean);
  }

  /**
   * Writes the power of this shape that a given power leaves room for in each window. Its height is
   * a harmonic mean over the bins from the peak up, so noisy bins hardly raise it.
   */
  Cells fitUnder(float[] power, float[] cells) {
    into(cells).quotient(shape, power);
    float[] sums = grid.sumBins(cells, gauge, new float[grid.stride()]).values();
    return grid.toAllBins(sums, cells).under(shape);
  }
}
