package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/** {@code dipflow design optimum-velocity}: the paper's design of one array, and its analyses. */
final class OptimumDesigner implements Designer {
  private static final int TABLE_ROWS = 24;

  private static final Parameter<List<Double>> FREQUENCIES =
      Parameter.optional(
          "frequencies",
          Types.list(Types.frequency().where("finite", Double::isFinite)),
          "Where weights and responses are shown. Default: a quarter, a half and all of Nyquist.");
  private static final Parameter<List<Slowness>> WAVES =
      Parameter.optional(
          "waves",
          Types.list(
              Types.apparentVelocity()
                  .where("faster than 0", each -> Double.isFinite(each.value()))),
          "The plane waves whose responses are shown. Default: some inside and outside the pass range.");

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(
            OptimumOptions.ALL.stream(),
            Stream.of(
                DesignSite.ARRAY, DesignSite.SIZE, DesignSite.COORDINATES, FREQUENCIES, WAVES))
        .toList();
  }

  @Override
  public Design design(Settings settings, Sampling sampling, Context context) {
    var options = new OptimumOptions(settings);
    if (!options.isPaper()) {
      context.warn(
          "this is the paper's fixed design for noise from any direction; adaptive, noise-from and azimuth act only on data");
    }
    DesignSite site = DesignSite.of(settings, sampling);
    Geometry geometry = site.geometry();
    double interval = sampling.interval();
    WaveModel model = options.model(slowness -> slowness.perUnit(geometry));
    options.warnOfAliasing(model, geometry.spacing(), interval, context);
    Point origin = ReceiverPlacement.origin(options.origin(), geometry, site.receivers());
    int most =
        settings.isGiven(DesignSite.SIZE) ? OptimumOptions.MAX_TILE : options.tiling().whole();
    Receivers receivers =
        site.receivers().pick(ReceiverPlacement.nearest(site.receivers(), origin, most, context));
    var design = new ArrayDesign(model, receivers, origin);
    var analysis = new ArrayAnalysis(design, interval, context::parallel);
    List<Double> frequencies =
        settings
            .find(FREQUENCIES)
            .orElse(List.of(0.125 / interval, 0.25 / interval, 0.5 / interval));
    int[] leaders = leaders(design);
    double error = analysis.expectedError();

    var figures = new ArrayFigures(design, analysis, geometry.isMetric() ? "m" : "trace");
    figures.data().putAll(facts(design, geometry, interval, error));
    figures.data().put("groups", groups(design, leaders));
    figures
        .data()
        .put("weights", frequencies.stream().map(f -> weights(design, leaders, f)).toList());
    figures.layout();
    figures.operators(leaders, i -> place(design, i));
    figures.againstLength(interval, error);
    figures.slices(frequencies, 0.5 / geometry.spacing());
    double reach = model.maxSlowness() > 0 ? model.maxSlowness() : interval / geometry.spacing();
    figures.planeWaves(
        settings
            .find(WAVES)
            .map(waves -> waves.stream().map(wave -> wave.perUnit(geometry)).toList())
            .orElse(
                Stream.of(
                        model.pass().min(),
                        model.pass().centre(),
                        model.pass().max(),
                        model.reject().map(WaveModel.Band::centre).orElse(2 * reach))
                    .distinct()
                    .toList()));
    figures.againstSlowness(model.reject().isPresent() ? 1.25 * reach : 2 * reach);
    String text = summary(design, geometry, error) + table(design, leaders, frequencies);
    return new Design(text, figures.data(), figures.charts());
  }

  /** One receiver of each group, the one farthest along x and then y, from the origin outwards. */
  private static int[] leaders(ArrayDesign design) {
    Receivers at = design.receivers();
    Integer[] leaders = new Integer[design.unknowns()];
    IntStream.range(0, at.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(i -> (float) east(design, i))
                .thenComparingDouble(i -> at.y()[i]))
        .forEach(i -> leaders[design.groups()[i]] = i);
    return Stream.of(leaders)
        .sorted(Comparator.comparingDouble(i -> Math.hypot(east(design, i), north(design, i))))
        .mapToInt(i -> i)
        .toArray();
  }

  private static double east(ArrayDesign design, int receiver) {
    return design.receivers().x()[receiver] - design.origin()[0];
  }

  private static double north(ArrayDesign design, int receiver) {
    return design.receivers().y()[receiver] - design.origin()[1];
  }

  private static String place(ArrayDesign design, int receiver) {
    DoubleFunction<String> text =
        value -> Dimension.NUMBER.format(Math.abs(value) < 1e-9 * design.radius() ? 0 : value);
    return "("
        + text.apply(east(design, receiver))
        + ", "
        + text.apply(north(design, receiver))
        + ")";
  }

  private static int[] members(ArrayDesign design, int leader) {
    int[] groups = design.groups();
    return IntStream.range(0, groups.length).filter(i -> groups[i] == groups[leader]).toArray();
  }

  private static Map<String, Object> facts(
      ArrayDesign design, Geometry geometry, double interval, double error) {
    Receivers at = design.receivers();
    Point origin =
        ReceiverPlacement.onMap(new Point(design.origin()[0], design.origin()[1]), geometry);
    Point best = ReceiverPlacement.onMap(Point.centreOf(at), geometry);
    Map<String, Object> facts =
        ArrayFigures.entries(
            "geometry", at.isArea() ? "area" : "line",
            "interval", interval,
            "spacing", geometry.spacing(),
            "receivers", ArrayFigures.entries("x", at.x(), "y", at.y()),
            "origin", List.of(origin.x(), origin.y()),
            "best-origin", List.of(best.x(), best.y()),
            "radius", design.radius(),
            "least-length", design.leastLength(),
            "unknowns", design.unknowns(),
            "expected-error", error);
    if (design.model().maxSlowness() > 0) {
      facts.put("aliasing-frequency", design.model().aliasFrequency(geometry.spacing()));
    }
    return facts;
  }

  private static List<Map<String, Object>> groups(ArrayDesign design, int[] leaders) {
    return Arrays.stream(leaders)
        .mapToObj(
            i ->
                ArrayFigures.entries(
                    "x", east(design, i), "y", north(design, i), "receivers", members(design, i)))
        .toList();
  }

  private static Map<String, Object> weights(ArrayDesign design, int[] leaders, double frequency) {
    double[] weights = design.weights(frequency);
    return ArrayFigures.entries(
        "frequency",
        frequency,
        "error",
        design.errors(frequency, weights)[0],
        "groups",
        Arrays.stream(leaders)
            .mapToObj(
                i ->
                    ArrayFigures.entries(
                        "x", east(design, i), "y", north(design, i), "weight", weights[i]))
            .toList(),
        "receivers",
        weights);
  }

  private static String summary(ArrayDesign design, Geometry geometry, double error) {
    Receivers at = design.receivers();
    return String.format(
        Locale.ROOT,
        """
        %d receivers on %s, with %d different weights
        origin          %s, at most %s from a receiver
        best origin     %s
        least length    %s
        expected error  %.4f of the signal's power

        """,
        at.size(),
        at.isArea() ? "an area" : "a line",
        design.unknowns(),
        ReceiverPlacement.onMap(new Point(design.origin()[0], design.origin()[1]), geometry),
        Dimension.NUMBER.format(design.radius()) + (geometry.isMetric() ? " m" : " traces"),
        ReceiverPlacement.onMap(Point.centreOf(at), geometry),
        Dimension.TIME.format(design.leastLength()),
        error);
  }

  private static String table(ArrayDesign design, int[] leaders, List<Double> frequencies) {
    var text =
        new StringBuilder(String.format(Locale.ROOT, "%-20s %9s", "from the origin", "receivers"));
    frequencies.forEach(
        f -> text.append(String.format(Locale.ROOT, " %11s", Dimension.FREQUENCY.format(f))));
    List<double[]> weights = frequencies.stream().map(design::weights).toList();
    for (int i : Arrays.copyOf(leaders, Math.min(TABLE_ROWS, leaders.length))) {
      text.append(
          String.format(Locale.ROOT, "\n%-20s %9d", place(design, i), members(design, i).length));
      weights.forEach(row -> text.append(String.format(Locale.ROOT, " %11.6f", row[i])));
    }
    if (leaders.length > TABLE_ROWS) {
      text.append("\nand ").append(leaders.length - TABLE_ROWS).append(" more; --json gives all");
    }
    return text.append('\n').toString();
  }
}
