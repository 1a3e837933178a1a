package org.dipflow.app.audit;

import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.spi.data.TimeAxis;

/**
 * A Ricker wavelet, (1 − 2a)·exp(−a) with a = (π f (t − arrival))², on the traces of one gather.
 *
 * @param time its zero-offset time, or that at the middle of the gather, in seconds
 * @param arrivals on each trace, in seconds
 * @param heights on each trace; 0 where it is absent
 */
record PlantedEvent(
    SampledGather gather, double time, double frequency, double[] arrivals, double[] heights) {
  /** The wavelet is below 0.001 this many periods from its peak. */
  private static final double REACH = 1.05;

  private interface Visitor {
    void accept(int sample, double value);
  }

  private void visit(int trace, Visitor visitor) {
    if (heights[trace] != 0) {
      TimeAxis axis = gather.time(trace);
      double first = Math.max(0, Math.ceil(axis.indexOf(arrivals[trace] - REACH / frequency)));
      double last = Math.min(axis.count() - 1, axis.indexOf(arrivals[trace] + REACH / frequency));
      for (int t = (int) first; t <= last; t++) {
        double a = Math.pow(Math.PI * frequency * (axis.at(t) - arrivals[trace]), 2);
        visitor.accept(t, heights[trace] * (1 - 2 * a) * Math.exp(-a));
      }
    }
  }

  /** The product of the event with other samples of one trace. */
  double dot(int trace, float[] samples) {
    double[] sum = {0};
    visit(trace, (t, value) -> sum[0] += value * samples[t]);
    return sum[0];
  }

  /** The product of the event with other samples of the whole gather. */
  double dot(float[][] samples) {
    return IntStream.of(gather.live()).mapToDouble(i -> dot(i, samples[i])).sum();
  }

  /** The sum of some events, {@code [trace][time]}, without what falls into the gather's mutes. */
  static float[][] sum(SampledGather gather, List<PlantedEvent> events) {
    float[][] sum = new float[gather.gather().size()][gather.gather().time().count()];
    for (int i : gather.live()) {
      events.forEach(event -> event.visit(i, (t, value) -> sum[i][t] += (float) value));
      Mutes.copy(gather.samples(i), sum[i]);
    }
    return sum;
  }
}
