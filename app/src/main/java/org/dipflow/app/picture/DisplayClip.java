package org.dipflow.app.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the amplitude at which a display saturates. */
public final class DisplayClip {
  /** The percentile that suits most data. */
  public static final double USUAL = 98;

  private static final int SAMPLES = 100_000;

  private DisplayClip() {}

  /**
   * One clip for several panels: the percentile of the weakest, so that it can be seen, but at
   * least a quarter of the strongest's. Zeros, as in dead traces and mutes, do not count.
   */
  public static double of(List<float[][]> panels, double percentile) {
    double[] clips =
        panels.stream().mapToDouble(panel -> percentile(panel, percentile)).sorted().toArray();
    double clip = Math.max(clips[0], clips[clips.length - 1] / 4);
    return clip > 0 ? clip : 1;
  }

  /**
   * The other end of the scale: minus the clip, or 0 for data that are never negative, as envelopes
   * are.
   */
  public static double floor(List<float[][]> panels, double clip) {
    boolean signed =
        panels.stream()
            .flatMap(Stream::of)
            .anyMatch(trace -> IntStream.range(0, trace.length).anyMatch(t -> trace[t] < 0));
    boolean blank =
        panels.stream()
            .flatMap(Stream::of)
            .allMatch(trace -> IntStream.range(0, trace.length).allMatch(t -> trace[t] == 0));
    return signed || blank ? -clip : 0;
  }

  private static double percentile(float[][] panel, double percentile) {
    int rows = panel[0].length;
    int stride = (int) Math.min(rows, 1 + (long) panel.length * rows / SAMPLES);
    float[] kept = new float[panel.length * (rows / stride + 1)];
    int count = 0;
    for (int x = 0; x < panel.length; x++) {
      for (int t = x % stride; t < rows; t += stride) {
        if (Math.abs(panel[x][t]) > 0) {
          kept[count++] = Math.abs(panel[x][t]);
        }
      }
    }
    if (count == 0) {
      return 0;
    }
    Arrays.sort(kept, 0, count);
    // A sparse synthetic is mostly rounding error, which is no guide.
    int first = 0;
    while (kept[first] < 1e-6 * kept[(int) (0.999 * (count - 1))]) {
      first++;
    }
    return kept[first + (int) Math.round(percentile / 100 * (count - 1 - first))];
  }
}
