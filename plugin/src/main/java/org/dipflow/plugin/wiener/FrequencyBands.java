package org.dipflow.plugin.wiener;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Groups of the frequencies of a transform, from 0 to Nyquist.
 *
 * @param length of the transform
 * @param edges each band's first frequency index, and then the number of frequencies
 * @param centres in cycles a sample
 */
record FrequencyBands(int length, int[] edges, double[] centres) {
  /** A wide band spans this fraction of its frequency. */
  private static final double WIDTH = 0.15;

  /** Every frequency alone. */
  static FrequencyBands single(int length) {
    return of(length, 0);
  }

  /** Bands that widen with frequency: all that a smooth curve needs, in far fewer points. */
  static FrequencyBands widening(int length) {
    return of(length, WIDTH);
  }

  private static FrequencyBands of(int length, double width) {
    int bins = length / 2 + 1;
    int[] edges =
        IntStream.concat(
                IntStream.iterate(0, k -> k < bins, k -> k + Math.max(1, (int) (width * k))),
                IntStream.of(bins))
            .toArray();
    double[] centres = new double[edges.length - 1];
    Arrays.setAll(centres, b -> (edges[b] + edges[b + 1] - 1) / (2.0 * length));
    return new FrequencyBands(length, edges, centres);
  }

  int count() {
    return centres.length;
  }

  /** How many independent values a band holds. The sine taper ties each to its neighbours. */
  double independent(int band) {
    double n = edges[band + 1] - edges[band];
    return n * n / (n + (n - 1) / 2);
  }

  /** A value for every frequency, on straight lines between the centres. */
  double[] interpolate(double[] values) {
    double[] all = new double[length / 2 + 1];
    for (int k = 0, b = 0; k < all.length; k++) {
      double f = (double) k / length;
      while (b + 2 < centres.length && centres[b + 1] <= f) {
        b++;
      }
      double along = Math.min(1, (f - centres[b]) / (centres[b + 1] - centres[b]));
      all[k] = values[b] + along * (values[b + 1] - values[b]);
    }
    return all;
  }
}
