package org.dipflow.internal.dsp.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the n-th largest of many numbers from 0 up. It counts their leading bits, and sorts few.
 */
final class Ranking {
  private static final int DROPPED_BITS = 18;

  private final List<float[]> all = new ArrayList<>();
  private final int[] counts = new int[1 << (Float.SIZE - 1 - DROPPED_BITS)];

  private static int bin(float value) {
    return (Float.floatToRawIntBits(value) & Integer.MAX_VALUE) >> DROPPED_BITS;
  }

  /** Adds numbers, which must then stay as they are. */
  void add(float[] values) {
    all.add(values);
    for (float value : values) {
      counts[bin(value)]++;
    }
  }

  /** The value that so many others precede, or 0 if there are too few. */
  float at(int rank) {
    int bin = counts.length - 1;
    int within = rank;
    while (bin > 0 && counts[bin] <= within) {
      within -= counts[bin--];
    }
    if (bin == 0) {
      return 0;
    }
    float[] near = new float[counts[bin]];
    int count = 0;
    for (float[] values : all) {
      for (float value : values) {
        if (bin(value) == bin) {
          near[count++] = value;
        }
      }
    }
    Arrays.sort(near);
    return near[count - 1 - within];
  }
}
