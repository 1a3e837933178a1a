package org.dipflow.app.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Slowness;

/**
 * Power over frequency and wavenumber, P(f, k) = |Σ X(f, x)·exp(2πi·k·x)|², summed over the lines
 * of gathers. The sum runs over the traces' true positions, so gaps and uneven spacing do not bend
 * events. One that arrives later at larger x lies at positive k.
 */
public final class FkSpectrum {
  /** The range of a display, in decibels. */
  public static final double DEPTH = 50;

  /** Wavenumbers on each side of zero. */
  private static final int HALF = 160;

  /** The longest piece of a line, in spacings, that so many wavenumbers can show. */
  private static final int PIECE = 280;

  private static final int MOST_PIECES = 12;
  private static final int MOST_ROWS = 400;

  private final RealFft fft;
  private final double step;
  private final int first;
  private final int pool;
  private final Geometry geometry;
  private final double[][] power;

  /** An empty spectrum over a band in hertz, out to the Nyquist wavenumber of a geometry. */
  public FkSpectrum(TimeAxis time, Range<Double> band, Geometry geometry) {
    this.geometry = geometry;
    fft = new RealFft(RealFft.fastLength(Math.max(512, time.count())));
    step = 1 / (fft.length() * time.interval());
    first = (int) Math.min(fft.bins() - 2, band.from() / step);
    int bins = (int) Math.min(fft.bins() - 1, Math.ceil(band.to() / step)) - first + 1;
    pool = (bins + MOST_ROWS - 1) / MOST_ROWS;
    power = new double[2 * HALF + 1][bins / pool];
  }

  /** Adds a gather. Of very many lines, or pieces of a long line, an even sample is taken. */
  public void add(float[][] traces, Geometry where) {
    double[] along = where.along();
    List<int[]> pieces = new ArrayList<>();
    for (int[] line : where.lines()) {
      int parts = (line.length + PIECE - 1) / PIECE;
      for (long part = 0; part < parts; part++) {
        int from = (int) (part * line.length / parts);
        pieces.add(Arrays.copyOfRange(line, from, (int) ((part + 1) * line.length / parts)));
      }
    }
    int count = Math.min(MOST_PIECES, pieces.size());
    for (int i = 0; i < count; i++) {
      int[] piece = pieces.get((int) ((i + 0.5) * pieces.size() / count));
      add(
          Arrays.stream(piece).mapToObj(trace -> traces[trace]).toArray(float[][]::new),
          Arrays.stream(piece)
              .mapToDouble(trace -> (along[trace] - along[piece[0]]) / geometry.spacing())
              .toArray());
    }
  }

  private void add(float[][] traces, double[] positions) {
    double peak = Double.MIN_NORMAL;
    for (float[] trace : traces) {
      for (float sample : trace) {
        peak = Math.max(peak, Math.abs(sample));
      }
    }
    int length = 2 * pool * power[0].length;
    float[][] spectra = new float[traces.length][];
    for (int i = 0; i < traces.length; i++) {
      double weight =
          PowerSpectrum.taper(positions[i] + 0.5, positions[traces.length - 1] + 1, 0.15);
      float[] bins = fft.forward(PowerSpectrum.tapered(traces[i], weight / peak));
      spectra[i] = Arrays.copyOfRange(bins, 2 * first, 2 * first + length);
    }
    for (int k = 0; k <= HALF; k++) {
      // The sums under a cosine and under a sine give both k and −k.
      float[] even = new float[length];
      float[] odd = new float[length];
      for (int i = 0; i < traces.length; i++) {
        double phase = Math.PI * k / HALF * positions[i];
        addScaled(even, (float) Math.cos(phase), spectra[i]);
        addScaled(odd, (float) Math.sin(phase), spectra[i]);
      }
      addPower(power[HALF + k], even, odd, 1, peak * peak);
      if (k > 0) {
        addPower(power[HALF - k], even, odd, -1, peak * peak);
      }
    }
  }

  private static void addScaled(float[] sum, float scale, float[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * values[i];
    }
  }

  private void addPower(double[] column, float[] even, float[] odd, int sign, double scale) {
    for (int f = 0; f < even.length / 2; f++) {
      double real = even[2 * f] - sign * odd[2 * f + 1];
      double imaginary = even[2 * f + 1] + sign * odd[2 * f];
      column[f / pool] += scale * (real * real + imaginary * imaginary);
    }
  }

  /** The highest power, apart from the lowest frequency, where a bias would hide all else. */
  public double peak() {
    return Arrays.stream(power)
        .flatMapToDouble(column -> Arrays.stream(column).skip(first == 0 ? 1 : 0))
        .max()
        .orElse(0);
  }

  /** The spectrum in decibels relative to a power, the lowest frequency first. */
  public Raster raster(double reference) {
    float[][] decibels = new float[power.length][power[0].length];
    for (int k = 0; k < power.length; k++) {
      for (int f = 0; f < power[k].length; f++) {
        decibels[k][f] =
            (float) (10 * Math.log10(power[k][f] / Math.max(reference, Double.MIN_NORMAL)));
      }
    }
    return new Raster(decibels, Palette.VIRIDIS, -DEPTH, 0, true, true);
  }

  /** The horizontal axis. */
  public AxisScale wavenumbers() {
    String unit = !geometry.isMetric() ? "trace" : wavenumberUnit() == 1 ? "m" : "km";
    double nyquist = 0.5 / geometry.spacing() / wavenumberUnit();
    return AxisScale.ofCells("Wavenumber (cycles/" + unit + ")", -nyquist, nyquist, power.length);
  }

  private double wavenumberUnit() {
    return geometry.isMetric() && geometry.spacing() > 4 ? 1e-3 : 1;
  }

  /** The vertical axis. */
  public AxisScale frequencies() {
    AxisUnit unit = AxisUnit.ofFrequency(top());
    return AxisScale.of(
        unit.label("Frequency"), (first - 0.5) * step / unit.size(), top() / unit.size());
  }

  private double top() {
    return (first + pool * power[0].length - 0.5) * step;
  }

  /**
   * The lines k = f·p in the units of the axes, dashed where they go on after aliasing. A velocity
   * has none if the positions are not in metres.
   */
  public List<Chart.Series> lines(List<Slowness> slownesses) {

    List<Chart.Series> lines = new ArrayList<>();
    for (Slowness slowness : slownesses) {
      String name = new Slowness(Math.abs(slowness.value()), slowness.isPerTrace()).toString();
      lines.addAll(line(name, slowness));
    }
    return lines;
  }

  private List<Chart.Series> line(String name, Slowness slowness) {
    if (!Double.isFinite(slowness.value()) || !(geometry.isMetric() || slowness.isPerTrace())) {
      return List.of();
    }
    double dip = slowness.perTrace(geometry);
    double scale = Math.copySign(1, dip) / geometry.spacing() / wavenumberUnit();
    double unit = AxisUnit.ofFrequency(top()).size();
    double cycles = Math.abs(dip) * top();
    List<Chart.Series> parts = new ArrayList<>();
    // More wraps than these would hide the spectrum.
    for (int wrap = 0; wrap <= 2 && wrap - 0.5 < cycles; wrap++) {
      double from = Math.max(0, wrap - 0.5);
      double to = Math.min(cycles, wrap + 0.5);
      parts.add(
          new Chart.Series(
              name,
              wrap == 0 ? Chart.Style.LINE : Chart.Style.DASHED,
              new double[] {(from - wrap) * scale, (to - wrap) * scale},
              new double[] {
                wrap == 0 ? 0 : from / cycles * top() / unit,
                (to == cycles ? 1 : to / cycles) * top() / unit
              }));
    }
    return parts;
  }

  /** The spectrum as a panel. An empty label leaves out the colour bar. */
  public Figure figure(String title, double reference, String label, List<Slowness> slownesses) {
    return new Figure(title, wavenumbers(), frequencies())
        .showing(raster(reference), false, label)
        .with(
            lines(
                slownesses.stream()
                    .flatMap(
                        slowness ->
                            slowness.value() < 0
                                ? Stream.of(slowness)
                                : slowness.bothWays().stream())
                    .toList()));
  }
}
