package org.dipflow.app.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.spi.data.TimeAxis;

/** A summed power spectrum, and the frequencies that part its energy. */
public final class SampleSpectrum {
  private static final int PROBED_TRACES = 24;

  private final RealFft fft;
  private final double step;
  private final double[] power;

  /** An empty spectrum for traces on an axis. */
  public SampleSpectrum(TimeAxis time) {
    fft = new RealFft(RealFft.fastLength(Math.max(256, time.count())));
    step = 1 / (fft.length() * time.interval());
    power = new double[fft.bins()];
  }

  /**
   * The spectrum of some traces of each gather. A gain over half of the record lifts the late
   * events, and little of the noise before the first.
   */
  public static SampleSpectrum of(List<SampledGather> gathers) {
    TimeAxis time = gathers.get(0).gather().time();
    var spectrum = new SampleSpectrum(time);
    for (SampledGather gather : gathers) {
      for (int i : gather.someLive(PROBED_TRACES)) {
        float[] trace = gather.samples(i);
        float[] balanced = RmsEnvelope.balance(trace, RmsEnvelope.rms(trace, time.count() / 4));
        spectrum.add(balanced, balanced);
      }
    }
    return spectrum;
  }

  /** Adds the power that two traces share, Re(A·conj(B)), without that of their means. */
  public void add(float[] a, float[] b) {
    float[] first = fft.forward(centred(a));
    float[] second = fft.forward(centred(b));
    for (int bin = 1; bin < power.length; bin++) {
      power[bin] += first[2 * bin] * second[2 * bin] + first[2 * bin + 1] * second[2 * bin + 1];
    }
  }

  private static float[] centred(float[] trace) {
    double mean = IntStream.range(0, trace.length).mapToDouble(t -> trace[t]).average().orElse(0);
    float[] centred = new float[trace.length];
    for (int t = 0; t < trace.length; t++) {
      centred[t] = (float) (trace[t] - mean);
    }
    return centred;
  }

  /** The power from one frequency up to another, in Hz. */
  public double power(double from, double to) {
    return IntStream.range(0, power.length)
        .filter(bin -> bin * step >= from && bin * step < to)
        .mapToDouble(bin -> power[bin])
        .sum();
  }

  /** The frequency, above 0 Hz, below which a fraction of the positive power lies. */
  public double quantile(double fraction) {
    double[] below = Arrays.stream(power).map(each -> Math.max(0, each)).toArray();
    for (int i = 1; i < below.length; i++) {
      below[i] += below[i - 1];
    }
    double wanted = fraction * below[below.length - 1];
    return step * Math.max(1, Arrays.stream(below).filter(sum -> sum < wanted).count());
  }
}
