package org.example.median;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Panel;

/** The median over {@code half} traces on each side. */
record MedianFilter(int half) implements Filter {
  @Override
  public Reach reach() {
    return Reach.line(half);
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    float[][] output = new float[panel.size()][panel.time().count()];
    context.parallel(
        panel.size(),
        trace -> {
          int[] neighbours =
              IntStream.rangeClosed(trace - half, trace + half)
                  .filter(i -> i >= 0 && i < panel.size() && panel.isLive(i))
                  .toArray();
          float[] values = new float[neighbours.length];
          for (int t = panel.liveFrom(trace); t < panel.liveTo(trace); t++) {
            for (int i = 0; i < values.length; i++) {
              values[i] = panel.samples()[neighbours[i]][t];
            }
            Arrays.sort(values);
            output[trace][t] = values[values.length / 2];
          }
        });
    return output;
  }
}
