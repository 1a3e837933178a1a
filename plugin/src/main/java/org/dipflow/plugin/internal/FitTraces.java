package org.dipflow.plugin.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.internal.dsp.ZeroPhaseFilter;
import org.dipflow.internal.dsp.fit.MoveoutCurves;
import org.dipflow.internal.dsp.fit.MoveoutOperator;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.internal.dsp.simd.MoveoutKernels;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;

/**
 * The traces on one side of a source, sampled as a sparse fit works best: about 5 to 12 samples to
 * the dominant period, with a peak of 1, and padded for the kernels.
 */
public final class FitTraces {
  /** Data with fewer samples to its dominant period is sampled twice as finely. */
  private static final double FEWEST_SAMPLES = 5;

  private static final int PADDING_UNIT = 64;

  private final TimeAxis recorded;
  private final double[] offsets;
  private final DataBand band;
  private final boolean doubled;
  private final TimeDecimator decimator;
  private final TimeAxis time;
  private final float scale;
  private final float[][] data;
  private final float[][] live;

  /** Takes some traces of a panel, at rising distances from the source. */
  public FitTraces(Panel panel, int[] chosen, double[] distances, Loop loop) {
    recorded = panel.time();
    offsets = distances;
    float[][] traces =
        Arrays.stream(chosen).mapToObj(i -> panel.samples()[i]).toArray(float[][]::new);
    scale = Math.max(Float.MIN_NORMAL, RowArithmetic.peak(traces));
    for (int i = 0; i < traces.length; i++) {
      traces[i] = traces[i].clone();
      for (int t = 0; t < traces[i].length; t++) {
        traces[i][t] /= scale;
      }
    }
    band = DataBand.of(traces, recorded.interval());
    doubled = FEWEST_SAMPLES * band.dominant() * recorded.interval() > 1;
    decimator =
        new TimeDecimator(
            doubled
                ? 1
                : Math.min(band.decimation(recorded.interval()), 1 + recorded.count() / 16));
    time =
        doubled
            ? new TimeAxis(2 * recorded.count(), recorded.interval() / 2, recorded.start())
            : decimator.thin(recorded);
    if (time.count() > MoveoutOperator.MOST_SAMPLES) {
      throw new UsageException(
          "a sparse fit takes up to "
              + MoveoutOperator.MOST_SAMPLES
              + " samples a trace at the data's band, and these have "
              + time.count()
              + "; cut the records shorter");
    }
    int padded =
        (time.count() + MoveoutKernels.SEGMENT + PADDING_UNIT - 1) / PADDING_UNIT * PADDING_UNIT;
    data =
        loop.map(
            traces,
            trace -> Arrays.copyOf(doubled ? interleave(trace) : decimator.thin(trace), padded));
    live = new float[traces.length][padded];
    for (int i = 0; i < live.length; i++) {
      float[] mask = live[i];
      Arrays.fill(mask, index(panel.liveFrom(chosen[i])), index(panel.liveTo(chosen[i])), 1);
      // A mute inside a trace is unknown too. Zeros before the first arrival of a synthetic are
      // not.
      Mutes.of(traces[i]).stream()
          .filter(t -> t > 0)
          .forEach(t -> Arrays.fill(mask, index(t), index(t + 1), 0));
    }
  }

  private int index(int sample) {
    return doubled ? 2 * sample : decimator.index(sample);
  }

  private static float[] interleave(float[] trace) {
    float[] between = SincInterpolator.delay(trace, 0, trace.length, -0.5, trace.length);
    float[] both = new float[2 * trace.length];
    for (int t = 0; t < trace.length; t++) {
      both[2 * t] = trace[t];
      both[2 * t + 1] = between[t];
    }
    return both;
  }

  /** The samples; not a copy. */
  public float[][] data() {
    return data;
  }

  /** Their axis, without the padding. */
  public TimeAxis time() {
    return time;
  }

  /** The distances from the source, rising. */
  public double[] offsets() {
    return offsets;
  }

  /** The frequencies that hold data. */
  public DataBand band() {
    return band;
  }

  /** The samples in so many dominant periods, rounded up. */
  public int samplesIn(double periods) {
    return (int) Math.ceil(periods / (band.dominant() * time.interval()));
  }

  /** The traces, as an operator needs them. */
  public MoveoutOperator.Traces layout() {
    return new MoveoutOperator.Traces(offsets, time.start(), data[0].length, time.interval());
  }

  /** About the farthest offset at which a curve lies outside the mutes. */
  public double farthestLive(MoveoutCurves curves, int k) {
    for (int i = offsets.length - 1; i > 0; i -= 1 + offsets.length / 32) {
      double t = (curves.time(k, offsets[i]) - time.start()) / time.interval();
      if (t >= 0 && live[i][(int) Math.min(t, time.count() - 1)] > 0) {
        return offsets[i];
      }
    }
    return offsets[0];
  }

  /** The running mean of the square of rows like the data, over so many dominant periods. */
  public float[][] power(float[][] rows, double periods) {
    int half = samplesIn(periods / 2);
    return Loop.SERIAL.map(
        rows,
        row -> {
          float[] power = new float[row.length];
          double sum = 0;
          for (int t = -half; t < row.length; t++) {
            sum += t + half < row.length ? (double) row[t + half] * row[t + half] : 0;
            sum -= t > half ? (double) row[t - half - 1] * row[t - half - 1] : 0;
            if (t >= 0) {
              int span = Math.min(t + half, time.count()) - Math.max(0, t - half) + 1;
              power[t] = sum > 0 ? (float) (sum / Math.max(half, span)) : 0;
            }
          }
          return power;
        });
  }

  /** At each time, the value that a share of the traces stay below. */
  public static float[] quantile(float[][] rows, double share) {
    float[] column = new float[Math.min(rows.length, 16)];
    float[] result = new float[rows[0].length];
    for (int t = 0; t < result.length; t++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = rows[(int) ((2L * i + 1) * rows.length / (2L * column.length))][t];
      }
      Arrays.sort(column);
      result[t] = column[(int) (share * column.length)];
    }
    return result;
  }

  /** Turns expected powers of the misfit into weights, in place. Mutes get none. */
  public float[][] weightsOf(float[][] power) {
    for (int i = 0; i < power.length; i++) {
      for (int t = 0; t < power[i].length; t++) {
        power[i][t] = live[i][t] / (float) Math.sqrt(power[i][t] + 1e-12f);
      }
    }
    return power;
  }

  /**
   * Scales down a noise model, in place, wherever it is far stronger than the data, since it would
   * add streaks there. Likewise at any low frequency: signal and noise can share an error that
   * cancels in the fit.
   */
  public float[][] limit(float[][] noise) {
    limitLowFrequencies(noise);
    float[][] allowed = power(data, 4);
    float[][] power = power(RowArithmetic.multiply(noise, noise, live), 4);
    for (int i = 0; i < noise.length; i++) {
      for (int t = 0; t < noise[i].length; t++) {
        if (power[i][t] > 4 * allowed[i][t]) {
          noise[i][t] *= 4 * allowed[i][t] / power[i][t];
        }
      }
    }
    return noise;
  }

  private void limitLowFrequencies(float[][] noise) {
    var fft =
        new RealFft(RealFft.fastLength(2 * time.count() + PADDING_UNIT + MoveoutKernels.SEGMENT));
    double[] allowed = spectrum(data, fft);
    double[] found = spectrum(RowArithmetic.multiply(noise, noise, live), fft);
    double bin = 1 / (fft.length() * time.interval());
    DoubleUnaryOperator response =
        f -> {
          int k = (int) Math.min(fft.bins() - 1, Math.round(f / bin));
          return f < band.dominant() / 2 && found[k] > allowed[k] ? allowed[k] / found[k] : 1;
        };
    new ZeroPhaseFilter(data[0].length, time.interval(), response, band.dominant() / 8)
        .applyToAll(noise, Loop.SERIAL);
  }

  /** The power of a few evenly chosen rows, smoothed over a sixteenth of the dominant frequency. */
  private double[] spectrum(float[][] rows, RealFft fft) {
    double[] power = new double[fft.bins()];
    for (int i = 0; i < rows.length; i += 1 + rows.length / 16) {
      float[] spectrum = fft.forward(rows[i]);
      for (int k = 0; k < power.length; k++) {
        power[k] += spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
      }
    }
    int half = (int) (band.dominant() * fft.length() * time.interval() / 32);
    double[] smooth = new double[power.length];
    for (int k = 0; k < smooth.length; k++) {
      for (int j = Math.max(0, k - half); j <= Math.min(power.length - 1, k + half); j++) {
        smooth[k] += power[j];
      }
    }
    return smooth;
  }

  /** A row like the data, on the panel's axis and at its scale. */
  public float[] restore(float[] row) {
    float[] trace = new float[recorded.count()];
    if (doubled) {
      for (int t = 0; t < trace.length; t++) {
        trace[t] = scale * row[2 * t];
      }
    } else {
      RowArithmetic.add(
          trace, scale, decimator.restore(Arrays.copyOf(row, time.count()), trace.length));
    }
    return trace;
  }
}
