package org.dipflow.app.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Range;

/** The mean power spectrum of traces. */
public final class PowerSpectrum {
  private static final int POINTS = 1024;
  private final TimeAxis time;
  private final RealFft fft;
  private final double[] power;
  private long traces;

  /** An empty spectrum for traces on an axis. */
  public PowerSpectrum(TimeAxis time) {
    this.time = time;
    fft = new RealFft(RealFft.fastLength(Math.max(256, time.count())));
    power = new double[fft.bins()];
  }

  /** Adds a trace, unless it is all zero. */
  public void add(float[] trace) {
    double peak = 0;
    for (float sample : trace) {
      peak = Math.max(peak, Math.abs(sample));
    }
    if (peak > 0) {
      float[] bins = fft.forward(tapered(trace, 1 / peak));
      for (int f = 0; f < power.length; f++) {
        power[f] += peak * peak * (bins[2 * f] * bins[2 * f] + bins[2 * f + 1] * bins[2 * f + 1]);
      }
      traces++;
    }
  }

  /** A scaled copy whose ends fade over a fiftieth of its length, so that they add no spectrum. */
  static float[] tapered(float[] trace, double scale) {
    float[] copy = new float[trace.length];
    for (int t = 0; t < trace.length; t++) {
      copy[t] = (float) (trace[t] * scale * taper(t + 0.5, trace.length, 0.02));
    }
    return copy;
  }

  /** Tukey's window at a position within a length; each end takes a fraction of that length. */
  static double taper(double position, double length, double fraction) {
    double edge = Math.min(position, length - position) / (fraction * length);
    return edge >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * edge);
  }

  /**
   * A frequency a little above nearly all of the power that is not white noise, and at most
   * Nyquist, in hertz.
   */
  public double usefulBand() {
    double white = 1.5 * Arrays.stream(power).sorted().toArray()[power.length / 5];
    double[] excess = Arrays.stream(power).map(each -> Math.max(0, each - white)).toArray();
    double total = Arrays.stream(excess, 1, power.length).sum();
    int last = power.length - 1;
    for (double above = 0; last > 1 && above + excess[last] < 0.01 * total; last--) {
      above += excess[last];
    }
    return time.nyquist() * Math.min(1, 1.4 * (last + 8) / (power.length - 1));
  }

  /** Spectra as curves, in decibels below the highest, over a band in hertz. */
  public static Chart.Curves chart(
      String title,
      List<String> names,
      List<PowerSpectrum> spectra,
      Range<Double> band,
      String label) {
    AxisUnit unit = AxisUnit.ofFrequency(band.to());
    List<Chart.Series> series = new ArrayList<>();
    for (int i = 0; i < spectra.size(); i++) {
      series.add(spectra.get(i).curve(names.get(i), band, unit));
    }
    double[] levels =
        series.stream()
            .flatMapToDouble(s -> Arrays.stream(s.y()))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double top = levels.length == 0 ? 0 : levels[levels.length - 1];
    double depth = levels.length == 0 ? 0 : top - levels[0];
    series.forEach(each -> Arrays.setAll(each.y(), i -> each.y()[i] - top));
    return new Chart.Curves(
        title,
        Chart.Axis.of(unit.label("Frequency"), band.from() / unit.size(), band.to() / unit.size()),
        Chart.Axis.of(label, -Math.min(80, 10 * Math.floor(depth / 10) + 10), 3),
        series);
  }

  private Chart.Series curve(String name, Range<Double> band, AxisUnit unit) {
    double step = time.nyquist() / (power.length - 1);
    int first = (int) Math.min(power.length - 1, band.from() / step);
    int bins = (int) Math.min(power.length - 1, Math.ceil(band.to() / step)) - first + 1;
    int pool = (bins + POINTS - 1) / POINTS;
    double[] x = new double[bins / pool];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int from = first + i * pool;
      x[i] = (from + (pool - 1) / 2.0) * step / unit.size();
      y[i] = 10 * Math.log10(Arrays.stream(power, from, from + pool).sum() / pool / traces);
    }
    return new Chart.Series(name, Chart.Style.LINE, x, y);
  }
}
