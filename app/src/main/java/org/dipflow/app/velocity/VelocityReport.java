package org.dipflow.app.velocity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.velocity.VelocityAnalysis.Place;
import org.dipflow.app.velocity.VelocityPicks.Pick;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Dimension;

/** A velocity analysis as words, values and pictures. */
public record VelocityReport(VelocityAnalysis analysis) {
  private static final int MOST_PICTURES = 6;

  /** The primaries in a few words, or why there are none. */
  public String summary() {
    if (!analysis.hasPicks()) {
      return analysis.isFlat()
          ? "the reflections are flat, because the spread is short or NMO is applied"
          : "no reflection stands out in the semblance";
    }
    List<Pick> picks = analysis.places().get(0).picks().primaries();
    return describe(picks.get(0))
        + " to "
        + describe(picks.get(picks.size() - 1))
        + (analysis.places().size() > 1
            ? " in " + analysis.places().get(0).label() + ", changing along the line"
            : "");
  }

  private static String describe(Pick pick) {
    return Rounding.quantity(Dimension.VELOCITY, pick.velocity())
        + " at "
        + Rounding.quantity(Dimension.TIME, pick.time());
  }

  /** The picks of each place, as a table for the terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    String row = "  %10s %12s %10s";
    for (Place place : analysis.places()) {
      lines.add("Primaries, " + place.label());
      lines.add(row.formatted("time", "velocity", "semblance"));
      for (Pick pick : place.picks().primaries()) {
        lines.add(
            row.formatted(
                Rounding.quantity(Dimension.TIME, pick.time()),
                Rounding.quantity(Dimension.VELOCITY, pick.velocity()),
                Rounding.share(pick.semblance())));
      }
      int multiples = place.picks().multiples().size();
      lines.add(
          multiples == 0
              ? "No slower events stand out."
              : "Slower events, taken for multiples: %d, with %s of the peaks' semblance."
                  .formatted(multiples, Rounding.percent(place.picks().multipleShare())));
      lines.add("");
    }
    return lines;
  }

  /** The same as maps and lists of plain values, in seconds and m/s. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("places", analysis.places().stream().map(VelocityReport::values).toList());
    values.put("multipleShare", Rounding.digits(analysis.multipleShare(), 3));
    return values;
  }

  private static Map<String, Object> values(Place place) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("gather", place.label());
    values.put(
        "primaries", place.picks().primaries().stream().map(VelocityReport::values).toList());
    values.put(
        "multiples", place.picks().multiples().stream().map(VelocityReport::values).toList());
    return values;
  }

  private static Map<String, Object> values(Pick pick) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("time", Rounding.digits(pick.time(), 4));
    values.put("velocity", Rounding.digits(pick.velocity(), 4));
    values.put("semblance", Rounding.digits(pick.semblance(), 3));
    return values;
  }

  /** The semblance panels, with the picks and the bound. */
  public List<Chart> charts() {
    return GatherSample.spread(analysis.places(), MOST_PICTURES).stream()
        .map(VelocityReport::chart)
        .toList();
  }

  private static Chart chart(Place place) {
    Semblance.Grid grid = place.panel().grid;
    List<Pick> primaries = place.picks().primaries();
    double slowest = grid.velocities().from();
    double fastest =
        Math.min(
            grid.velocities().to(),
            1.5 * primaries.stream().mapToDouble(Pick::velocity).max().orElse(Float.MAX_VALUE));
    float[][] semblance = place.panel().values();
    float[][] even = new float[2 * Semblance.COLUMNS][];
    for (int i = 0; i < even.length; i++) {
      double velocity = slowest + (fastest - slowest) * i / (even.length - 1);
      even[i] = semblance[(int) Math.round(grid.column(velocity))].clone();
      for (int row = 0; row < even[i].length; row++) {
        even[i][row] = (float) Math.sqrt(even[i][row]);
      }
    }
    TimeAxis rows = grid.rows();
    boolean radar = slowest > 1e6;
    double unit = radar ? 1e-9 : 1;
    ToDoubleFunction<Pick> velocity = pick -> pick.velocity() * unit;
    ToDoubleFunction<Pick> bound = pick -> pick.below(VelocityAnalysis.USUAL_MARGIN) * unit;
    return new Chart.Image(
        "Semblance, " + place.label(),
        Chart.Axis.of(radar ? "Velocity (m/ns)" : "Velocity (m/s)", slowest * unit, fastest * unit),
        Chart.Axis.of(radar ? "Time (ns)" : "Time (s)", rows.start() / unit, rows.end() / unit)
            .reverse(),
        Chart.Axis.of("Root of the semblance", 0, Double.NaN),
        even,
        List.of(
            series("primaries", Chart.Style.LINE, primaries, velocity, unit),
            series("bound", Chart.Style.DASHED, primaries, bound, unit),
            series("multiples", Chart.Style.POINTS, place.picks().multiples(), velocity, unit)));
  }

  private static Chart.Series series(
      String name, Chart.Style style, List<Pick> picks, ToDoubleFunction<Pick> x, double unit) {
    return new Chart.Series(
        name,
        style,
        picks.stream().mapToDouble(x).toArray(),
        picks.stream().mapToDouble(pick -> pick.time() / unit).toArray());
  }
}
