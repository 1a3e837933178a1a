package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/**
 * Shows the mask of {@code steep-dip-decon}. Its response depends on the data, so the filter is
 * fitted to the dataset, or else to two slow waves that cross.
 */
record SteepDipDesigner(List<Parameter<?>> parameters) implements Designer {
  /** The dip of the made-up waves, in dips of the velocity. */
  private static final double STEEPER = 1.5;

  @Override
  public Design design(Settings settings, Sampling sampling, Context context) {
    var cone = new ConeOptions(settings);
    TimeAxis time = FilterFigures.time(sampling);
    double interval = time.interval();
    double dip = cone.dip(time, FilterFigures.geometry(sampling));
    Optional<LineGrid> grid = sampling.panel().map(LineGrid::of);
    int width = grid.map(g -> cone.width(g.spread())).orElse(2 * cone.halfWidth() + 1);
    List<Mask> masks = cone.masks(time, dip, width, grid.map(LineGrid::lineDistance).orElse(1.0));
    double damping = settings.get(SteepDipStep.DAMPING);
    Mask mask =
        grid.map(g -> LengthTrial.choose(masks, g.spread(), damping, context::parallel))
            .orElse(masks.get(0));
    Map<String, Object> data = FilterFigures.data(mask, interval);
    var text = new StringBuilder(describe(mask, interval));
    if (masks.size() > 1) {
      text.append("With no length given, each gather takes the shortest that works of ")
          .append(
              masks.stream()
                  .map(each -> Dimension.TIME.format(each.length() * interval))
                  .collect(Collectors.joining(", ")))
          .append(".\n");
    }
    List<Chart> charts = new ArrayList<>(List.of(FilterFigures.mask(mask, interval)));

    Mask onLine = mask.halfLines() == 0 ? mask : Mask.parse(mask.draw());
    double wave = STEEPER * (dip > 0 ? dip : Math.min(mask.gap(0, 1), mask.length()));
    String source =
        sampling.panel().isPresent()
            ? "the first gather"
            : "waves of ±" + Dimension.DIP.format(wave * interval);
    GriddedTraces line =
        sampling
            .panel()
            .map(FilterFigures::longestLine)
            .orElseGet(() -> crossingWaves(onLine, wave));
    Optional<float[][]> fitted =
        new SteepDipDecon(
                onLine,
                SteepDipStep.damping(settings, time, FilterFigures.geometry(sampling), 0),
                1,
                1,
                0)
            .fit(line);
    if (fitted.isPresent()) {
      float[][] filter = fitted.get();
      double[] dips = dip > 0 ? new double[] {dip} : new double[0];
      data.put("fitted-to", source);
      data.put("filter", filter);
      text.append("The filter and its response are those fitted to ").append(source).append(".\n");
      charts.add(FilterFigures.coefficients("Fitted to " + source, filter, interval));
      charts.add(FilterFigures.fk("Response", FilterFigures.response(filter), interval, dips));
    } else {
      context.warn(
          "the first gather is too small to fit this filter, so it has no response to show");
    }
    return new Design(text.toString(), data, charts);
  }

  static String describe(Mask mask, double interval) {
    var text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%d coefficients on %d traces by %d samples of %s; the longest lag is %s\n",
                mask.size(),
                2 * mask.halfWidth() + 1,
                mask.draw().size(),
                Dimension.TIME.format(interval),
                Dimension.TIME.format(mask.length() * interval)));
    for (int line = 0; line <= mask.halfLines(); line++) {
      text.append(line == 0 ? "" : "On the lines ±" + line + ":\n");
      mask.draw(line).forEach(row -> text.append("    ").append(row).append('\n'));
    }
    return text.toString();
  }

  /** Broad-band random waves in both directions, 30 dB above white noise. */
  private static GriddedTraces crossingWaves(Mask mask, double dip) {
    var random = new Random(1);
    int length = RealFft.fastLength(Math.max(512, 4 * mask.length()));
    var fft = new RealFft(length);
    double[] phases = random.doubles(2L * fft.bins(), 0, 2 * Math.PI).toArray();
    float[][] traces = new float[2 * mask.halfWidth() + 24][];
    for (int x = 0; x < traces.length; x++) {
      float[] spectrum = new float[2 * fft.bins()];
      for (int f = 0; f < fft.bins(); f++) {
        double shift = 2 * Math.PI * f * dip * x / length;
        double one = phases[2 * f] - shift;
        double other = phases[2 * f + 1] + shift;
        spectrum[2 * f] = (float) (Math.cos(one) + Math.cos(other) + 0.03 * random.nextGaussian());
        spectrum[2 * f + 1] =
            (float) (Math.sin(one) + Math.sin(other) + 0.03 * random.nextGaussian());
      }
      traces[x] = fft.inverse(spectrum, length);
    }
    return GriddedTraces.of(traces);
  }
}
