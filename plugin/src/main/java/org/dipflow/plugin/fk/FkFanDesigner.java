package org.dipflow.plugin.fk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.spi.Context;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/**
 * Shows the gain of {@code fk-fan} beside the untapered fan, its operator, and where it aliases.
 */
final class FkFanDesigner implements Designer {
  private static final int POINTS = 256;
  private static final int HALF_WIDTH = 32;
  private static final Chart.Axis GAIN = Chart.Axis.of("Gain", 0, 1);

  @Override
  public List<Parameter<?>> parameters() {
    return FkFanFactory.PARAMETERS;
  }

  @Override
  public Design design(Settings settings, Sampling sampling, Context context) {
    FkGrid grid = FkGrid.of(sampling);
    var response = new FkResponse(settings);
    FanGain fan = response.fan(grid);
    DoubleBinaryOperator gain = response.gain(grid);
    DoubleBinaryOperator ideal = (f, k) -> Math.rint(gain.applyAsDouble(f, k));
    double passed = mean(gain);
    double error =
        Math.sqrt(
            mean((f, k) -> Math.pow(gain.applyAsDouble(f, k) - ideal.applyAsDouble(f, k), 2)));

    var text = new StringBuilder();
    List<Map<String, Object>> edges = new ArrayList<>();
    for (double slope : fan.edges()) {
      if (slope > 0) {
        edges.add(describeEdge(slope, grid, text));
      }
    }
    text.append(
        String.format(
            Locale.ROOT,
            "Passes %.1f %% of the f-k plane.\nRMS error against the ideal with no taper: %.4f\n",
            100 * passed,
            error));
    float[][] operator = operator(settings, grid, fan);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("edges", edges);
    data.put("passedFraction", passed);
    data.put("rmsError", error);
    data.put("operator", operator);
    return new Design(
        text.toString(),
        data,
        List.of(
            grid.chart("Response", GAIN, gain),
            grid.chart("Ideal, with no taper", GAIN, ideal),
            grid.chart("Operator", operator)));
  }

  private static Map<String, Object> describeEdge(double slope, FkGrid grid, StringBuilder text) {
    double dip = slope * grid.interval();
    double velocity = grid.geometry().spacing() / dip;
    text.append(
        String.format(
            Locale.ROOT,
            "Half gain at %s: %s, or %.3g samples a trace. %s.\n",
            Dimension.VELOCITY.format(velocity),
            Dimension.DIP.format(dip),
            slope,
            slope > 1
                ? "Events there alias above " + Dimension.FREQUENCY.format(0.5 / dip)
                : "Events there do not alias"));
    return new TreeMap<>(
        Map.of("velocity", velocity, "samplesPerTrace", slope, "aliasFrequency", 0.5 / dip));
  }

  private static double mean(DoubleBinaryOperator function) {
    double sum = 0;
    for (int f = 0; f < POINTS; f++) {
      for (int k = 0; k < POINTS; k++) {
        sum += function.applyAsDouble((f + 0.5) / (2 * POINTS), (k + 0.5) / POINTS - 0.5);
      }
    }
    return sum / (POINTS * POINTS);
  }

  /** The middle of the impulse response, {@code [trace][time]}. */
  private static float[][] operator(Settings settings, FkGrid grid, FanGain fan) {
    double steepest = Arrays.stream(fan.edges()).max().orElse(1);
    int halfLength = (int) (HALF_WIDTH * Math.max(1, Math.min(steepest, 8)));
    float[][] impulse = new float[2 * HALF_WIDTH + 1][2 * halfLength + 1];
    impulse[HALF_WIDTH][halfLength] = 1;
    new FkFan(settings).filter(grid, impulse.length, impulse[0].length).apply(impulse);
    return impulse;
  }
}
