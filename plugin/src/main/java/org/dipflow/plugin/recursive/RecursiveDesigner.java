package org.dipflow.plugin.recursive;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.spi.Context;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Shows a recursive step's coefficients, and its response beside the ideal. */
record RecursiveDesigner(RecursiveMethod method) implements Designer {
  // Unequal, so that the points do not line up with the edge of a fan.
  private static final int FREQUENCIES = 500;
  private static final int WAVENUMBERS = 512;
  private static final Chart.Axis GAIN = Chart.Axis.of("Gain", -0.2, 1.2);

  @Override
  public List<Parameter<?>> parameters() {
    return method.parameters();
  }

  @Override
  public Design design(Settings settings, Sampling sampling, Context context) {
    FkGrid grid = FkGrid.of(sampling);
    GridScheme scheme = method.scheme(settings, grid, new RecursiveDesigns());
    double[] f = centres(FREQUENCIES);
    double[] k = centres(WAVENUMBERS);
    double[][] response = scheme.operator().response(f, k);
    double squares = 0;
    double largest = 0;
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < k.length; j++) {
        double error = response[i][j] - scheme.ideal().applyAsDouble(f[i], k[j]);
        squares += error * error;
        largest = Math.max(largest, Math.abs(response[i][j]));
      }
    }
    double error = Math.sqrt(squares / (f.length * k.length));

    var text = new StringBuilder();
    List<Map<String, Object>> stages =
        scheme.stages().stream().map(stage -> describe(stage, text)).toList();
    text.append(
        String.format(
            Locale.ROOT,
            "RMS error against the ideal, over the whole f-k plane: %.4f\nLargest gain: %.4g\n",
            error,
            largest));
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("rmsError", error);
    data.put("largestGain", largest);
    data.put("stages", stages);
    return new Design(text.toString(), data, charts(scheme, grid, response));
  }

  private static double[] centres(int count) {
    return IntStream.range(0, count).mapToDouble(i -> 0.5 * (i + 0.5) / count).toArray();
  }

  private static int cell(double cycles, int count) {
    return Math.min(count - 1, (int) (2 * Math.abs(cycles) * count));
  }

  private static List<Chart> charts(GridScheme scheme, FkGrid grid, double[][] response) {
    DoubleBinaryOperator gain = (f, k) -> response[cell(f, FREQUENCIES)][cell(k, WAVENUMBERS)];
    DoubleBinaryOperator ideal = (f, k) -> scheme.ideal().applyAsDouble(f, Math.abs(k));
    return List.of(
        grid.chart("Response", GAIN, gain),
        grid.chart("Ideal", GAIN, ideal),
        grid.chart(
            "Response less ideal",
            Chart.Axis.of("Error", -0.2, 0.2),
            (f, k) -> gain.applyAsDouble(f, k) - ideal.applyAsDouble(f, k)),
        profile(scheme, grid, response));
  }

  /** The gain over frequency at an eighth of a cycle a trace, or at 0 if nothing changes there. */
  private static Chart profile(GridScheme scheme, FkGrid grid, double[][] response) {
    boolean crosses =
        scheme.ideal().applyAsDouble(0, 0.125) != scheme.ideal().applyAsDouble(0.5, 0.125);
    double k = crosses ? 0.125 : 0;
    double[] f = centres(FREQUENCIES);
    double[] hertz = MathArrays.scale(1 / grid.interval(), f);
    double[] found =
        Arrays.stream(response).mapToDouble(row -> row[cell(k, WAVENUMBERS)]).toArray();
    double[] wanted = Arrays.stream(f).map(each -> scheme.ideal().applyAsDouble(each, k)).toArray();
    return new Chart.Curves(
        "At " + Dimension.WAVENUMBER.format(k / grid.geometry().spacing()),
        Chart.Axis.of("Frequency (Hz)"),
        GAIN,
        List.of(
            new Chart.Series("Response", Chart.Style.LINE, hertz, found),
            new Chart.Series("Ideal", Chart.Style.DASHED, hertz, wanted)));
  }

  /** Tells of a stage in the user's axes, whichever way it runs. */
  private static Map<String, Object> describe(GridScheme.GridStage stage, StringBuilder text) {
    RecursiveFilter filter = stage.filter();
    boolean transposed = stage.transposed();
    double[][] numerator =
        transposed
            ? MatrixUtils.createRealMatrix(filter.numerator()).transpose().getData()
            : filter.numerator();
    text.append(
        String.format(
            Locale.ROOT,
            "Stage '%s': numerator %d x %d (time x space)",
            stage.name(),
            numerator[0].length,
            numerator.length));
    if (stage.decimation() > 1) {
      text.append(", on one ")
          .append(transposed ? "trace" : "sample")
          .append(" in ")
          .append(stage.decimation());
    }
    text.append('\n');
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", stage.name());
    data.put("sampleStep", transposed ? 1 : stage.decimation());
    data.put("traceStep", transposed ? stage.decimation() : 1);
    factor("time", transposed ? filter.spaceFactor() : filter.timeFactor(), data, text);
    factor("space", transposed ? filter.timeFactor() : filter.spaceFactor(), data, text);
    factor("diagonal", filter.diagonalFactor(), data, text);
    data.put("numerator", numerator);
    text.append("  numerator from its centre, time down and traces across:\n");
    for (int t = numerator[0].length / 2; t < numerator[0].length; t++) {
      text.append("  ");
      for (int x = numerator.length / 2; x < numerator.length; x++) {
        text.append(String.format(Locale.ROOT, " %10.6f", numerator[x][t]));
      }
      text.append('\n');
    }
    return data;
  }

  private static void factor(
      String name, double[] c, Map<String, Object> data, StringBuilder text) {
    data.put(name + "Factor", c);
    if (c.length > 1) {
      text.append("  ").append(name).append(" factor: 1");
      for (int j = 1; j < c.length; j++) {
        if (Math.abs(c[j]) >= 5e-7) {
          text.append(
              String.format(
                  Locale.ROOT,
                  " %s %.6f Z%s",
                  c[j] < 0 ? "-" : "+",
                  Math.abs(c[j]),
                  j > 1 ? "^" + j : ""));
        }
      }
      text.append('\n');
    }
  }
}
