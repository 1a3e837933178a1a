package org.dipflow.plugin.wiener;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.Context;
import org.dipflow.spi.DataException;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Chart.Axis;
import org.dipflow.spi.design.Chart.Series;
import org.dipflow.spi.design.Chart.Style;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;

/** Fits a sub-optimum filter to a transfer function, and shows the steps and both operators. */
final class WienerDesigner implements Designer {
  private static final Parameter<TransferFunction> FILE =
      Parameter.optional(
          "file",
          Types.table().map(TransferFunction::of),
          "A transfer function to fit: rows of frequency in Hz and gain. Default: an estimate from"
              + " the dataset, or else from a made-up gate.");
  private static final Parameter<List<Double>> START =
      Parameter.optional(
          "start",
          Type.of(
                  "[α1, α2, α3] for each peak",
                  Types.list(Types.number()).schema(),
                  Types.list(Types.quantity(Dimension.FREQUENCY))::parse)
              .where(
                  "three numbers for each of up to 6 peaks",
                  a -> a.size() % 3 == 0 && a.size() <= 18),
          "Where the fit starts: height, sharpness in 1/Hz² and centre in Hz. Default: from the"
              + " spectrum's moments.");

  private static final double TOLERANCE = 1e-9;
  private static final int POINTS = 1000;

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.<Parameter<?>>concat(WienerStep.PARAMETERS.stream(), Stream.of(FILE, START))
        .toList();
  }

  @Override
  public Design design(Settings settings, Sampling sampling, Context context) {
    var step = new WienerStep(settings);
    TransferFunction raw = settings.find(FILE).orElseGet(() -> estimate(step, sampling));
    double[] times = new double[2 * POINTS + 1];
    Arrays.setAll(times, i -> (i - POINTS) / (2.0 * POINTS * raw.step()));
    double rawLength = length(raw::operator, raw);
    List<Series> gains =
        new ArrayList<>(List.of(new Series("raw", Style.POINTS, raw.hertz(), raw.gain())));
    List<Series> operators = new ArrayList<>(List.of(series("raw", times, raw::operator)));
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("source", raw.source());
    data.put("raw-length", rawLength);
    var text =
        new StringBuilder(
            "Transfer function from " + raw.source() + ", " + raw.hertz().length + " points\n");
    String lengths = "raw " + Dimension.TIME.format(rawLength);

    if (settings.get(WienerStep.FIT) == WienerFilter.Fit.GAUSSIAN) {
      var form = new GaussianPairs(raw.step() / 2);
      CurveFit fit = fit(form, raw, settings, context);
      double[] alpha = fit.parameters();
      double length = length(t -> GaussianPairs.operator(alpha, t), raw);
      data.put("alpha", alpha);
      data.put("sum-of-squares", fit.squares());
      data.put("converged", fit.converged());
      data.put("fitted-length", length);
      data.put("iterations", fit.iterations().stream().map(WienerDesigner::row).toList());
      text.append("S(f) = Σ α1 [exp(−α2 (f − α3)²) + exp(−α2 (f + α3)²)]\n").append(table(fit));
      lengths +=
          String.format(
              Locale.ROOT,
              ", fitted %s (%.1f times shorter)",
              Dimension.TIME.format(length),
              rawLength / length);
      double[] hertz =
          IntStream.rangeClosed(0, POINTS).mapToDouble(i -> raw.highest() * i / POINTS).toArray();
      gains.add(new Series("fitted", Style.LINE, hertz, form.response(alpha, hertz)));
      operators.add(series("fitted", times, t -> GaussianPairs.operator(alpha, t)));
    }
    text.append("Operator lengths, down to 1% of the peak: ").append(lengths).append('\n');
    return new Design(
        text.toString(),
        data,
        List.of(
            new Chart.Curves(
                "Transfer function", Axis.of("Frequency (Hz)"), Axis.of("Gain"), gains),
            new Chart.Curves(
                "Operator", Axis.of("Time (s)"), Axis.of("Amplitude (1/s)"), operators)));
  }

  private static CurveFit fit(
      GaussianPairs form, TransferFunction raw, Settings settings, Context context) {
    Function<double[], CurveFit> from =
        start -> CurveFit.of(form, raw.hertz(), raw.gain(), raw.weights(), start, TOLERANCE);
    Optional<double[]> start =
        settings.find(START).map(list -> list.stream().mapToDouble(a -> a).toArray());
    int peaks = start.map(alpha -> alpha.length / 3).orElse(settings.get(WienerStep.PEAKS));
    if (settings.isGiven(WienerStep.PEAKS) && peaks != settings.get(WienerStep.PEAKS)) {
      throw new UsageException(START, "needs three numbers for each of the peaks");
    }
    if (start.isPresent() && !form.allows(start.get())) {
      throw new UsageException(
          START,
          "α1 must be above 0, and α2 above 0 and at most "
              + Dimension.NUMBER.format(2 / (raw.step() * raw.step()))
              + ", which is a peak one frequency step wide");
    }
    CurveFit fit = from.apply(form.start(raw.hertz(), raw.gain(), peaks));
    if (start.isPresent()) {
      CurveFit own = from.apply(start.get());
      if (own.squares() <= 1.01 * fit.squares() + TOLERANCE) {
        fit = own;
      } else {
        context.warn(
            "the fit from that start failed, at a sum of squares of "
                + Dimension.NUMBER.format(own.squares())
                + ", so it falls back to a start from the spectrum's moments; α3 is in Hz");
      }
    }
    if (!fit.converged()) {
      context.warn(
          "the fit did not settle, so its last step is shown; try other peaks or another start");
    }
    return fit;
  }

  /** Twice the last time at which an operator exceeds a fraction of its value at 0. */
  private static double length(DoubleUnaryOperator operator, TransferFunction raw) {
    int count = (int) Math.min(4 * POINTS, Math.ceil(8 * raw.highest() / raw.step()));
    double step = 0.5 / raw.step() / count;
    double least = OperatorBuilder.END * Math.abs(operator.applyAsDouble(0));
    int last = count;
    while (last > 1 && Math.abs(operator.applyAsDouble(last * step)) <= least) {
      last--;
    }
    return 2 * last * step;
  }

  private static Series series(String name, double[] times, DoubleUnaryOperator operator) {
    return new Series(name, Style.LINE, times, DoubleStream.of(times).map(operator).toArray());
  }

  private static Map<String, Object> row(CurveFit.Iteration iteration) {
    return new TreeMap<>(
        Map.of(
            "alpha", iteration.parameters(),
            "sum-of-squares", iteration.squares(),
            "damping", iteration.damping()));
  }

  private static String table(CurveFit fit) {
    var text = new StringBuilder("step");
    text.append("          α1  α2 (1/Hz²)     α3 (Hz)".repeat(fit.parameters().length / 3));
    text.append("  sum of squares   damping\n");
    for (int k = 0; k < fit.iterations().size(); k++) {
      CurveFit.Iteration iteration = fit.iterations().get(k);
      double[] alpha = iteration.parameters();
      text.append(String.format(Locale.ROOT, "%4d", k));
      for (int p = 0; p < alpha.length; p += 3) {
        text.append(
            String.format(
                Locale.ROOT, " %11.6g %11.6g %11.7g", alpha[p], alpha[p + 1], alpha[p + 2]));
      }
      String damping = Dimension.NUMBER.format(iteration.damping());
      text.append(String.format(Locale.ROOT, " %15.6g %9s\n", iteration.squares(), damping));
    }
    return text.toString();
  }

  private static TransferFunction estimate(WienerStep step, Sampling sampling) {
    Panel panel = sampling.panel().orElseGet(() -> madeUp(sampling.interval()));
    SignalShare estimate =
        step.filter(sampling.interval())
            .middleEstimate(panel)
            .orElseThrow(
                () ->
                    new DataException(
                        "no neighbouring traces of the first gather share any signal"));
    String source =
        sampling.panel().isPresent() ? "the middle of the first gather" : "a made-up gate";
    return TransferFunction.of(source, estimate, sampling.interval());
  }

  /** A random signal round a quarter of Nyquist, on every trace, in white noise. */
  private static Panel madeUp(double interval) {
    var random = new Random(1);
    var fft = new RealFft(2048);
    float[] spectrum = new float[2 * fft.bins()];
    for (int k = 0; k < spectrum.length; k++) {
      double off = (4.0 * k / spectrum.length - 1) / 0.4;
      spectrum[k] =
          (float) (2 * Math.sqrt(fft.bins()) * Math.exp(-off * off) * random.nextGaussian());
    }
    float[] signal = fft.inverse(spectrum, fft.length());
    float[][] traces = new float[32][signal.length];
    for (float[] trace : traces) {
      for (int t = 0; t < trace.length; t++) {
        trace[t] = signal[t] + (float) random.nextGaussian();
      }
    }
    Geometry line = Geometry.line(new double[traces.length], 1);
    return Panel.of(new TimeAxis(signal.length, interval, 0), traces, line);
  }
}
