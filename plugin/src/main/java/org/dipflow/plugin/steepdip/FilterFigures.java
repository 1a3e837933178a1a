package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Chart.Axis;
import org.dipflow.spi.design.Chart.Series;
import org.dipflow.spi.design.Chart.Style;
import org.dipflow.spi.design.Designer.Sampling;
import org.dipflow.spi.param.Dimension;

/** What the designers share. Filters are {@code [trace][time]}, centred on their output sample. */
final class FilterFigures {
  static final int FREQUENCIES = 257;
  private static final int WAVENUMBERS = 129;
  private static final double FLOOR_DB = -60;

  /** The record that a design is for, where no dataset is given. */
  private static final int SAMPLES = 4000;

  private FilterFigures() {}

  static TimeAxis time(Sampling sampling) {
    int count = sampling.panel().map(panel -> panel.time().count()).orElse(SAMPLES);
    return new TimeAxis(count, sampling.interval(), 0);
  }

  static Geometry geometry(Sampling sampling) {
    return Geometry.line(new double[0], sampling.spacing());
  }

  /** The frequency of an index below {@link #FREQUENCIES}, in cycles a sample. */
  static double frequency(int index) {
    return 0.5 * index / (FREQUENCIES - 1);
  }

  /** The wavenumber of a response's row, in cycles a trace. */
  static double wavenumber(int index) {
    return (double) index / (WAVENUMBERS - 1) - 0.5;
  }

  /** The gain on exp(2πi(f·t − k·x)), as {@code [k][f]} for k from −0.5 to 0.5 cycles a trace. */
  static double[][] response(float[][] filter) {
    double[][] gain = new double[WAVENUMBERS][FREQUENCIES];
    double[] re = new double[filter.length];
    double[] im = new double[filter.length];
    for (int f = 0; f < FREQUENCIES; f++) {
      for (int x = 0; x < filter.length; x++) {
        re[x] = 0;
        im[x] = 0;
        for (int t = 0; t < filter[x].length; t++) {
          re[x] += filter[x][t] * Math.cos(2 * Math.PI * frequency(f) * t);
          im[x] += filter[x][t] * Math.sin(2 * Math.PI * frequency(f) * t);
        }
      }
      for (int k = 0; k < WAVENUMBERS; k++) {
        double sumRe = 0;
        double sumIm = 0;
        for (int x = 0; x < filter.length; x++) {
          double phase = -2 * Math.PI * wavenumber(k) * x;
          sumRe += re[x] * Math.cos(phase) - im[x] * Math.sin(phase);
          sumIm += re[x] * Math.sin(phase) + im[x] * Math.cos(phase);
        }
        gain[k][f] = Math.hypot(sumRe, sumIm);
      }
    }
    return gain;
  }

  /** The part of a response at k = 0. */
  static double[] flat(double[][] response) {
    return response[WAVENUMBERS / 2];
  }

  /** A response in decibels, with lines at dips in samples a trace up to where they alias. */
  static Chart fk(String title, double[][] response, double interval, double... dips) {
    float[][] decibels = new float[WAVENUMBERS][FREQUENCIES];
    double top = 0;
    for (int k = 0; k < WAVENUMBERS; k++) {
      for (int f = 0; f < FREQUENCIES; f++) {
        decibels[k][f] = (float) Math.max(FLOOR_DB, 20 * Math.log10(response[k][f]));
        top = Math.max(top, decibels[k][f]);
      }
    }
    List<Series> lines = new ArrayList<>();
    for (double dip : dips) {
      double f = Math.min(0.5, 0.5 / dip);
      double[] k = {-f * dip, 0, f * dip};
      lines.add(new Series("", Style.DASHED, k, new double[] {f / interval, 0, f / interval}));
    }
    top = 5 * Math.ceil(top / 5 - 0.01);
    return new Chart.Image(
        title,
        Axis.of("Wavenumber (cycles/trace)", -0.5, 0.5),
        Axis.of("Frequency (Hz)", 0, 0.5 / interval),
        Axis.of("Gain (dB)", top - 45, top),
        decibels,
        lines);
  }

  /** A gain against frequency. */
  static Series curve(String name, double[] gain, double interval) {
    double[] hertz = new double[FREQUENCIES];
    Arrays.setAll(hertz, f -> frequency(f) / interval);
    return new Series(name, Style.LINE, hertz, gain);
  }

  static Chart gains(String title, List<Series> curves) {
    return new Chart.Curves(title, Axis.of("Frequency (Hz)"), Axis.of("Gain"), curves);
  }

  /** A filter's coefficients in colour, without the rows of zeros below it. */
  static Chart coefficients(String title, float[][] filter, double interval) {
    int half = filter[0].length / 2;
    int last = half;
    double peak = 0;
    for (float[] trace : filter) {
      for (int t = 0; t < trace.length; t++) {
        last = trace[t] == 0 ? last : Math.max(last, t);
        peak = Math.max(peak, Math.abs(trace[t]));
      }
    }
    int rows = last + 1;
    int side = filter.length / 2;
    return new Chart.Image(
        title,
        Axis.of("Trace", -side, side),
        Axis.of(
                "Time from the output (samples of " + Dimension.TIME.format(interval) + ")",
                -half,
                last - half)
            .reverse(),
        Axis.of("Coefficient", -peak, peak),
        Stream.of(filter).map(trace -> Arrays.copyOf(trace, rows)).toArray(float[][]::new),
        List.of());
  }

  /** The places of a mask's coefficients, on the output's line. */
  static Chart mask(Mask mask, double interval) {
    DoubleStream.Builder traces = DoubleStream.builder();
    DoubleStream.Builder times = DoubleStream.builder();
    for (TapStrip strip : mask.strips()) {
      for (int lag = strip.lag(); strip.line() == 0 && lag >= strip.lastLag(); lag--) {
        traces.add(strip.trace());
        times.add(-lag);
      }
    }
    double side = mask.halfWidth() + 1;
    return new Chart.Curves(
        "Mask",
        Axis.of("Trace", -side, side),
        Axis.of("Time from the output (samples of " + Dimension.TIME.format(interval) + ")")
            .reverse(),
        List.of(
            new Series("free", Style.POINTS, traces.build().toArray(), times.build().toArray()),
            new Series("fixed 1", Style.POINTS, new double[1], new double[1])));
  }

  /** The data of a design that holds a mask. */
  static Map<String, Object> data(Mask mask, double interval) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("interval", interval);
    data.put("coefficients", mask.size());
    data.put("gap", mask.gap(0, 0) * interval);
    data.put("length", mask.length() * interval);
    data.put("width", 2 * mask.halfWidth() + 1);
    data.put("mask", mask.draw());
    return data;
  }

  /** The line of a dataset's first gather that has the most traces. */
  static GriddedTraces longestLine(Panel panel) {
    GriddedTraces grid = LineGrid.of(panel).spread();
    int n = grid.perLine();
    return IntStream.range(0, grid.lines())
        .mapToObj(
            l ->
                new GriddedTraces(
                    Arrays.copyOfRange(grid.samples(), l * n, (l + 1) * n),
                    Arrays.copyOfRange(grid.live(), l * n, (l + 1) * n),
                    n))
        .max(Comparator.comparingLong(s -> Stream.of(s.live()).mapToLong(SampleSpan::length).sum()))
        .orElseThrow();
  }
}
