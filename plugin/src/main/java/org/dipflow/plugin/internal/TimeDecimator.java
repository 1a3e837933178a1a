package org.dipflow.plugin.internal;

import org.dipflow.internal.dsp.ShortConvolution;
import org.dipflow.internal.dsp.WindowedSinc;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.spi.data.TimeAxis;

/**
 * Thins out the samples of oversampled traces, and restores them. It passes 0.8 of the new Nyquist.
 */
public final class TimeDecimator {
  private static final int REACH = 10;
  private static final WindowedSinc SINC = new WindowedSinc(REACH, 6);

  private final int factor;
  private final ShortConvolution[] down;
  private final ShortConvolution[] up;

  public TimeDecimator(int factor) {
    this.factor = factor;
    down = new ShortConvolution[factor];
    up = new ShortConvolution[factor];
    for (int phase = 0; phase < factor; phase++) {
      double delay = (double) phase / factor;
      down[phase] = new ShortConvolution(2 * REACH, REACH, lag -> SINC.at(lag + delay) / factor);
      up[phase] = new ShortConvolution(2 * REACH, REACH - 1, lag -> SINC.at(lag - delay));
    }
  }

  /** The axis of thinned traces. It has room for the filter to die away at both ends. */
  public TimeAxis thin(TimeAxis time) {
    return factor == 1
        ? time
        : new TimeAxis(count(time.count()), factor * time.interval(), time.at(-REACH * factor));
  }

  /** The index on the thinned axis of the first sample at or after one of the full axis. */
  public int index(int sample) {
    return factor == 1 ? sample : REACH + (sample + factor - 1) / factor;
  }

  private int count(int samples) {
    return index(samples) + REACH;
  }

  public float[] thin(float[] x) {
    if (factor == 1) {
      return x;
    }
    float[] y = new float[count(x.length)];
    for (int phase = 0; phase < factor; phase++) {
      float[] part = new float[y.length];
      for (int t = phase, i = REACH; t < x.length; t += factor) {
        part[i++] = x[t];
      }
      RowArithmetic.add(y, 1, down[phase].apply(part));
    }
    return y;
  }

  public float[] restore(float[] y, int samples) {
    if (factor == 1) {
      return y;
    }
    float[] x = new float[samples];
    for (int phase = 0; phase < factor; phase++) {
      float[] part = up[phase].apply(y);
      for (int t = phase, i = REACH; t < samples; t += factor) {
        x[t] = part[i++];
      }
    }
    return x;
  }
}
