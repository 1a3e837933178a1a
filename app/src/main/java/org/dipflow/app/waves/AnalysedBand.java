package org.dipflow.app.waves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/** Evenly spaced frequencies over the range that holds the data's energy. */
final class AnalysedBand {
  private static final double BELOW = 0.005;
  private static final double ABOVE = 0.01;
  private static final int PROBED_TRACES = 200;
  private static final int LEAST_LENGTH = 256;

  private final TimeAxis time;
  private final RealFft fft;
  private final int first;
  private final int step;
  private final int size;

  /** At most so many frequencies for the traces of some apertures. */
  AnalysedBand(TimeAxis time, List<TraceAperture> apertures, int most) {
    this.time = time;
    fft = new RealFft(RealFft.fastLength(Math.max(LEAST_LENGTH, 2 * time.count())));
    double[] below = new double[fft.bins()];
    List<Trace> traces = apertures.stream().flatMap(each -> each.traces().stream()).toList();
    for (Trace trace : GatherSample.spread(traces, PROBED_TRACES)) {
      float[] spectrum = fft.forward(balanced(trace.samples()));
      for (int bin = 1; bin < below.length; bin++) {
        below[bin] +=
            spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
      }
    }
    for (int i = 1; i < below.length; i++) {
      below[i] += below[i - 1];
    }
    double total = below[below.length - 1];
    first =
        Math.min(
            below.length - 3,
            (int) Arrays.stream(below).filter(sum -> sum <= BELOW * total).count());
    int bins =
        Math.max(
            2, (int) Arrays.stream(below).filter(sum -> sum < (1 - ABOVE) * total).count() - first);
    step = (bins + most - 1) / most;
    size = (bins + step - 1) / step;
  }

  /** Samples with no mean and unit energy, so that no trace outweighs the others. */
  private static float[] balanced(float[] samples) {
    double mean =
        IntStream.range(0, samples.length).mapToDouble(t -> samples[t]).average().orElse(0);
    double energy = 0;
    for (float sample : samples) {
      energy += (sample - mean) * (sample - mean);
    }
    double scale = 1 / Math.sqrt(energy);
    float[] balanced = new float[samples.length];
    for (int t = 0; t < samples.length; t++) {
      balanced[t] = (float) ((samples[t] - mean) * scale);
    }
    return balanced;
  }

  int size() {
    return size;
  }

  /** A frequency in Hz. */
  double at(int index) {
    return (first + (double) index * step) / (fft.length() * time.interval());
  }

  /** Each frequency's values on the traces, with their start times taken into the phase. */
  List<TracePhasors> slices(TraceAperture aperture) {
    List<TracePhasors> slices =
        Stream.generate(() -> new TracePhasors(aperture.size())).limit(size).toList();
    for (int i = 0; i < aperture.size(); i++) {
      Trace trace = aperture.traces().get(i);
      float[] spectrum = fft.forward(balanced(trace.samples()));
      for (int f = 0; f < size; f++) {
        int bin = first + f * step;
        double phase = -2 * Math.PI * at(f) * trace.header().get(HeaderKey.DELRT);
        slices.get(f).set(i, spectrum[2 * bin], spectrum[2 * bin + 1], phase);
      }
    }
    return slices;
  }
}
