package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.spi.Context;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;

/** Shows the stencils of {@code dip-reject}, and their joint response. */
record DipRejectDesigner(List<Parameter<?>> parameters) implements Designer {
  @Override
  public Design design(Settings settings, Sampling sampling, Context context) {
    double interval = sampling.interval();
    var text = new StringBuilder();
    List<Map<String, Object>> stencils = new ArrayList<>();
    List<Chart> charts = new ArrayList<>();

    List<Slowness> velocities = settings.get(DipRejectStep.VELOCITY);
    double[] delays = new double[velocities.size()];
    double[][] response = FilterFigures.response(new float[][] {{1}});
    for (int v = 0; v < delays.length; v++) {
      Slowness velocity = velocities.get(v);
      delays[v] =
          DipRejectStep.delay(
              DipRejectStep.VELOCITY,
              velocity,
              FilterFigures.time(sampling),
              FilterFigures.geometry(sampling));

      float[][] stencil = new DipReject(delays[v]).stencil();
      double[][] own = FilterFigures.response(stencil);
      for (int k = 0; k < response.length; k++) {
        multiply(response[k], own[k]);
      }
      float[] flat = stencil[1].clone();
      flat[flat.length / 2] -= 2;
      text.append(describe(velocity, delays[v], interval, stencil, flat));
      stencils.add(
          new TreeMap<>(
              Map.of(
                  "velocity",
                  velocity.toString(),
                  "delay",
                  delays[v] * interval,
                  "delay-samples",
                  delays[v],
                  "stencil",
                  rows(stencil),
                  "flat-events",
                  flat)));
      charts.add(FilterFigures.coefficients("Stencil for " + velocity, stencil, interval));
    }

    List<Chart.Series> curves = new ArrayList<>();
    curves.add(FilterFigures.curve("stencil", FilterFigures.flat(response).clone(), interval));
    if (settings.get(DipRejectStep.RESTORE)) {
      var restoration =
          new FlatEventRestoration(
              DoubleStream.of(delays).mapToObj(DipReject::new).toList(),
              settings.get(DipRejectStep.DAMPING));
      for (int k = 0; k < response.length; k++) {
        for (int f = 0; f < FilterFigures.FREQUENCIES; f++) {
          response[k][f] *=
              Math.abs(restoration.gain(FilterFigures.frequency(f), FilterFigures.wavenumber(k)));
        }
      }
      curves.add(FilterFigures.curve("restored", FilterFigures.flat(response), interval));
    }
    charts.add(FilterFigures.fk("Response", response, interval, delays));
    charts.add(FilterFigures.gains("Flat events", curves));
    return new Design(
        text.toString(),
        new TreeMap<>(
            Map.of("interval", interval, "spacing", sampling.spacing(), "stencils", stencils)),
        charts);
  }

  private static void multiply(double[] values, double[] by) {
    Arrays.setAll(values, f -> values[f] * by[f]);
  }

  /** The stencil as it is printed, with time running down. */
  private static List<float[]> rows(float[][] stencil) {
    return IntStream.range(0, stencil[0].length)
        .mapToObj(t -> new float[] {stencil[0][t], stencil[1][t], stencil[2][t]})
        .toList();
  }

  private static String describe(
      Slowness velocity, double delay, double interval, float[][] stencil, float[] flat) {
    return String.format(
        Locale.ROOT,
        "%s: T = %s = %s samples\nStencil, time running down:\n%s\nFlat events are filtered by (%s)\n",
        velocity,
        Dimension.TIME.format(delay * interval),
        Dimension.NUMBER.format(delay),
        rows(stencil).stream().map(row -> join(row, "%10s", "")).collect(Collectors.joining("\n")),
        join(flat, "%s", ", "));
  }

  private static String join(float[] values, String format, String separator) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> Dimension.NUMBER.format(Math.rint(values[i] * 1e4) / 1e4))
        .map(number -> String.format(Locale.ROOT, format, number))
        .collect(Collectors.joining(separator));
  }
}
