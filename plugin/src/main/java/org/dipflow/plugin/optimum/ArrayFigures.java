package org.dipflow.plugin.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Chart.Axis;
import org.dipflow.spi.design.Chart.Series;
import org.dipflow.spi.design.Chart.Style;
import org.dipflow.spi.param.Dimension;

/** The paper's figures of a design: each as a chart, and as an entry of the data. */
final class ArrayFigures {
  private static final int PIXELS = 81;
  private static final int SLOWNESSES = 101;
  private static final int MOST_OPERATORS = 6;
  private static final double FLOOR_DB = -40;

  private final ArrayDesign design;
  private final ArrayAnalysis analysis;
  private final String unit;
  private final Map<String, Object> data = new LinkedHashMap<>();
  private final List<Chart> charts = new ArrayList<>();

  /** Starts with no figures. Lengths are in {@code unit}. */
  ArrayFigures(ArrayDesign design, ArrayAnalysis analysis, String unit) {
    this.design = design;
    this.analysis = analysis;
    this.unit = unit;
  }

  Map<String, Object> data() {
    return data;
  }

  List<Chart> charts() {
    return charts;
  }

  /** A map of names and values in turn, which keeps their order. */
  static Map<String, Object> entries(Object... namesAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int k = 0; k < namesAndValues.length; k += 2) {
      map.put((String) namesAndValues[k], namesAndValues[k + 1]);
    }
    return map;
  }

  private static double[] steps(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> from + (to - from) * k / (count - 1))
        .toArray();
  }

  private static double decibels(double power) {
    return 10 * Math.log10(Math.max(power, 1e-12));
  }

  private void curves(String title, String x, String y, List<Series> series) {
    charts.add(new Chart.Curves(title, Axis.of(x), Axis.of(y), series));
  }

  void layout() {
    Receivers at = design.receivers();
    double[] origin = design.origin();
    Axis x = Axis.of("x (" + unit + ")", origin[0] - margin(), origin[0] + margin());
    Axis y = Axis.of("y (" + unit + ")", origin[1] - margin(), origin[1] + margin());
    List<Series> points =
        List.of(
            new Series("receivers", Style.POINTS, at.x(), at.y()),
            new Series("origin", Style.POINTS, new double[] {origin[0]}, new double[] {origin[1]}));
    charts.add(new Chart.Curves("The array", x, y, points));
  }

  private double margin() {
    return design.radius() > 0 ? 1.3 * design.radius() : 1;
  }

  /** The time operators of some receivers. */
  void operators(int[] receivers, IntFunction<String> name) {
    double[] times = analysis.times();
    List<double[]> samples = Arrays.stream(receivers).mapToObj(analysis::operator).toList();
    data.put("operators", entries("time", times, "groups", samples));
    int centre = times.length / 2;
    int half = (int) Math.min(centre, 4 + design.leastLength() / (times[1] - times[0]));
    UnaryOperator<double[]> middle =
        all -> Arrays.copyOfRange(all, centre - half, centre + half + 1);
    int shown = Math.min(MOST_OPERATORS, receivers.length);
    curves(
        "Time operators",
        "Time (s)",
        "Weight",
        IntStream.range(0, shown)
            .map(k -> k * receivers.length / shown)
            .mapToObj(
                k ->
                    new Series(
                        name.apply(receivers[k]),
                        Style.LINE,
                        middle.apply(times),
                        middle.apply(samples.get(k))))
            .toList());
  }

  /** The array's own response, and the filter's at some frequencies, out to a wavenumber. */
  void slices(List<Double> frequencies, double reach) {
    double[] k = steps(-reach, reach, PIXELS);
    data.put(
        "array-response", slice("The array's wavenumber response", analysis.stack(), k, List.of()));
    List<Object> slices = new ArrayList<>();
    for (double frequency : frequencies) {
      Map<String, Object> slice = entries("frequency", frequency);
      String title = "Response at " + Dimension.FREQUENCY.format(frequency);
      slice.putAll(slice(title, design.weights(frequency), k, edges(frequency, reach)));
      slices.add(slice);
    }
    data.put("slices", slices);
  }

  /** The ends of the pass and reject ranges, as wavenumbers in the picture. */
  private List<Double> edges(double frequency, double reach) {
    return Stream.concat(Stream.of(design.model().pass()), design.model().reject().stream())
        .flatMap(band -> Stream.of(frequency * band.min(), frequency * band.max()))
        .filter(k -> k > 0 && k <= reach)
        .toList();
  }

  private Map<String, Object> slice(
      String title, double[] weights, double[] k, List<Double> edges) {
    double[] ky = design.receivers().isArea() ? k : new double[1];
    float[][] levels = new float[k.length][ky.length];
    for (int i = 0; i < k.length; i++) {
      for (int j = 0; j < ky.length; j++) {
        levels[i][j] = (float) decibels(ArrayAnalysis.power(design.response(weights, k[i], ky[j])));
      }
    }
    Axis x = Axis.of("kx (cycles/" + unit + ")", k[0], k[k.length - 1]);
    if (design.receivers().isArea()) {
      Axis y = Axis.of("ky (cycles/" + unit + ")", k[0], k[k.length - 1]);
      List<Series> circles = edges.stream().map(ArrayFigures::circle).toList();
      charts.add(new Chart.Image(title, x, y, Axis.of("dB", FLOOR_DB, 0), levels, circles));
    } else {
      // A long line resolves far more than the pixels of a slice.
      double[] fine = steps(k[0], k[k.length - 1], 8 * PIXELS + 1);
      double[] curve =
          Arrays.stream(fine)
              .map(
                  kx ->
                      Math.max(
                          2 * FLOOR_DB,
                          decibels(ArrayAnalysis.power(design.response(weights, kx, 0)))))
              .toArray();
      charts.add(
          new Chart.Curves(
              title, x, Axis.of("dB"), List.of(new Series("", Style.LINE, fine, curve))));
    }
    return entries("kx", k, "ky", ky, "db", levels);
  }

  private static Series circle(double radius) {
    double[] angles = steps(0, 2 * Math.PI, PIXELS);
    return new Series(
        "",
        Style.DASHED,
        Arrays.stream(angles).map(angle -> radius * Math.cos(angle)).toArray(),
        Arrays.stream(angles).map(angle -> radius * Math.sin(angle)).toArray());
  }

  /** The responses to waves along x with some slownesses. */
  void planeWaves(List<Double> slownesses) {
    double[] frequencies = analysis.frequencies();
    List<Object> waves = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (double slowness : slownesses) {
      double[][] response = analysis.planeWave(slowness);
      double[] amplitude =
          Arrays.stream(response).mapToDouble(a -> Math.hypot(a[0], a[1])).toArray();
      double[] phase =
          Arrays.stream(response)
              .mapToDouble(a -> Math.toDegrees(Math.atan2(a[1], a[0])))
              .toArray();
      waves.add(
          entries(
              "slowness",
              slowness,
              "frequency",
              frequencies,
              "amplitude",
              amplitude,
              "phase",
              phase));
      String name =
          unit.equals("m")
              ? Dimension.VELOCITY.format(1 / slowness)
              : Dimension.DIP.format(slowness);
      series.add(new Series(name, Style.LINE, frequencies, amplitude));
    }
    data.put("plane-waves", waves);
    curves("Response to plane waves along x", "Frequency (Hz)", "Amplitude", series);
  }

  /** Resolution and signal-to-noise ratio out to a slowness, each beside the plain stack's. */
  void againstSlowness(double reach) {
    double[] slowness = steps(0, reach, SLOWNESSES);
    double[] filter = Arrays.stream(slowness).map(analysis::passed).toArray();
    double[] stack = Arrays.stream(slowness).map(analysis::passedByStack).toArray();
    beside("resolution", "Resolution", "Share of the power passed", slowness, filter, stack);
    double noise = analysis.passedNoise();
    int count = design.receivers().size();
    beside(
        "signal-to-noise",
        "Signal over uncorrelated noise",
        "Gain in power ratio",
        slowness,
        Arrays.stream(filter).map(power -> power / noise).toArray(),
        Arrays.stream(stack).map(power -> power * count).toArray());
  }

  private void beside(
      String key, String title, String label, double[] slowness, double[] filter, double[] stack) {
    data.put(key, entries("slowness", slowness, "filter", filter, "stack", stack));
    double[] millis = Arrays.stream(slowness).map(each -> 1e3 * each).toArray();
    boolean small = slowness[slowness.length - 1] < 0.1;
    curves(
        title,
        "Slowness along x (" + (small ? "ms/" : "s/") + unit + ")",
        label,
        List.of(
            new Series("filter", Style.LINE, small ? millis : slowness, filter),
            new Series("plain stack", Style.DASHED, small ? millis : slowness, stack)));
  }

  /** The expected error of operators cut to up to three times their least length. */
  void againstLength(double interval, double floor) {
    double longest =
        Math.min((analysis.times().length - 1) / 2.0, 4 + 1.5 * design.leastLength() / interval);
    int[] samples =
        Arrays.stream(steps(0, longest, 25))
            .mapToInt(half -> 2 * (int) half + 1)
            .distinct()
            .toArray();
    double[] lengths =
        Arrays.stream(samples).mapToDouble(count -> (count - 1) * interval).toArray();
    double[] errors = analysis.errors(samples);
    data.put(
        "error-against-length", entries("samples", samples, "length", lengths, "error", errors));
    double[] ends = {0, lengths[lengths.length - 1]};
    curves(
        "Expected error",
        "Operator length (s)",
        "Share of the signal's power",
        List.of(
            new Series("cut operators", Style.LINE, lengths, errors),
            new Series("floor", Style.DASHED, ends, new double[] {floor, floor})));
  }
}
