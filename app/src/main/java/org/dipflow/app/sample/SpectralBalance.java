package org.dipflow.app.sample;

import java.util.ArrayList;
import java.util.List;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.internal.dsp.ZeroPhaseFilter;
import org.dipflow.spi.data.TimeAxis;

/**
 * Time-variant whitening: each band of a trace gets its own automatic gain. Ground roll is then no
 * louder in its octave than reflections are in theirs, and so cannot hide them from a measurement.
 */
public final class SpectralBalance {
  private static final int BANDS = 3;

  /** The gain's window reaches so many periods of the band each way. */
  private static final double PERIODS = 4;

  private static final float FLOOR = 0.1f;

  private record Band(ZeroPhaseFilter filter, int half) {}

  private final List<Band> bands = new ArrayList<>();
  private final double frequency;

  /** A balance over the band that holds the energy of some gathers. */
  public SpectralBalance(List<SampledGather> gathers) {
    TimeAxis time = gathers.get(0).gather().time();
    SampleSpectrum spectrum = SampleSpectrum.of(gathers);
    // White noise would carry the upper end to Nyquist, and a swell the lower one to nothing.
    double high = Math.min(spectrum.quantile(0.97), 2 * spectrum.quantile(0.8));
    double low = Math.min(high / 2, Math.max(high / 3.5, spectrum.quantile(0.2)));
    double ratio = Math.pow(high / low, 1.0 / (BANDS - 1));
    for (int band = 0; band < BANDS; band++) {
      double centre = low * Math.pow(ratio, band);
      var filter =
          new ZeroPhaseFilter(
              time.count(),
              time.interval(),
              f ->
                  CosineRamp.up(f, centre / ratio, centre)
                      * CosineRamp.down(f, centre, centre * ratio),
              centre - centre / ratio);
      bands.add(new Band(filter, (int) Math.ceil(PERIODS / (centre * time.interval()))));
    }
    frequency = Math.sqrt(low * high);
  }

  /** The middle frequency of the balanced traces, in Hz. */
  public double frequency() {
    return frequency;
  }

  /** A balanced copy, with the trace's mutes. */
  public float[] apply(float[] trace) {
    // A gain over the whole trace brings any unit of amplitude into the range of floats.
    float[] scaled = RmsEnvelope.balance(trace, RmsEnvelope.rms(trace, trace.length));
    float[] sum = new float[trace.length];
    for (Band band : bands) {
      float[] part = band.filter.apply(scaled);
      float[] rms = RmsEnvelope.rms(part, band.half);
      // Without this floor the band's own ringing would be raised to events in a quiet zone.
      float[] wider = RmsEnvelope.rms(part, 8 * band.half);
      for (int t = 0; t < sum.length; t++) {
        sum[t] += part[t] / (rms[t] + FLOOR * wider[t]);
      }
    }
    Mutes.copy(trace, sum);
    return sum;
  }
}
