package org.dipflow.app.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dipflow.app.audit.Auditor.StepAudit;
import org.dipflow.app.audit.KeptShares.Zone;
import org.dipflow.app.sample.LabelledRows;
import org.dipflow.app.sample.Rounding;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Dimension;

/** An audit as words, values and pictures. */
public record AuditReport(FlowAudit audit) {
  /** Keeping less of the reflections than this is worth a warning. */
  public static final double ENOUGH = 0.8;

  /** A coordinate over which the share is told. */
  private record Coordinate(
      String name, Dimension dimension, Function<KeptShares, List<Zone>> zones) {
    String describe(double from, double to) {
      return dimension == Dimension.NUMBER
          ? Math.round(from) + " to " + Math.round(to)
          : Rounding.quantity(dimension, from) + " to " + Rounding.quantity(dimension, to);
    }
  }

  private List<Coordinate> coordinates() {
    boolean offsets = audit.planting().planted().get(0).gather().hasOffsets();
    return List.of(
        new Coordinate("time", Dimension.TIME, KeptShares::byTime),
        new Coordinate(
            offsets ? "offset" : "trace",
            offsets ? Dimension.LENGTH : Dimension.NUMBER,
            KeptShares::byOffset),
        new Coordinate("frequency", Dimension.FREQUENCY, KeptShares::byFrequency));
  }

  /** What was planted, in a sentence. */
  public String planted() {
    return audit.planting().describe();
  }

  /** Where too little is kept after the last step that could be audited. */
  public List<String> warnings() {
    if (audit.handsOnNoise()) {
      return List.of();
    }
    StepAudit last = audit.last();
    KeptShares shares = last.shares().orElseThrow();
    double enough = ENOUGH * Math.abs(last.factor());
    double sign = Math.signum(last.factor());
    List<String> warnings = new ArrayList<>();
    if (sign * shares.kept() < enough) {
      warnings.add(
          "the flow keeps only %s of the planted reflections%s"
              .formatted(Rounding.share(shares.kept() / last.factor()), culprit()));
      return warnings;
    }
    for (Coordinate coordinate : coordinates()) {
      List<Zone> poor = new ArrayList<>();
      for (Zone zone : coordinate.zones.apply(shares)) {
        double kept = zone.kept() / last.factor();
        if (Rounding.digits(kept, 2) < ENOUGH) {
          boolean joins = !poor.isEmpty() && poor.get(poor.size() - 1).to() == zone.from();
          Zone start = joins ? poor.remove(poor.size() - 1) : new Zone(zone.from(), 0, kept);
          poor.add(new Zone(start.from(), zone.to(), Math.min(start.kept(), kept)));
        }
      }
      for (Zone zone : poor) {
        warnings.add(
            "the flow keeps as little as %s of the planted reflections at %s %s"
                .formatted(
                    Rounding.share(zone.kept()),
                    coordinate.name,
                    coordinate.describe(zone.from(), zone.to())));
      }
    }
    return warnings;
  }

  /** Names the step that loses most, if there are several. */
  private String culprit() {
    Map<StepAudit, Double> losses = new LinkedHashMap<>();
    double before = 1;
    for (StepAudit step : audit.measured()) {
      double after = step.shares().orElseThrow().kept() / step.factor();
      losses.put(step, before - after);
      before = after;
    }
    StepAudit worst = losses.keySet().stream().max(Comparator.comparing(losses::get)).orElseThrow();
    return losses.size() < 2 ? "" : "; most is lost in step " + label(worst);
  }

  private static String label(StepAudit step) {
    return step.place() < 0 ? step.name() : (step.place() + 1) + ". " + step.name();
  }

  /** What is left of each kind of planted noise, as in "linear 0.08, random 0.97". */
  public static String noise(KeptShares shares) {
    return shares.noiseLeft().entrySet().stream()
        .map(each -> word(each.getKey()) + " " + Rounding.share(each.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String word(Planting.Noise kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** The gain in decibels, with its sign. */
  public static String gain(KeptShares shares) {
    return Double.isFinite(shares.gain())
        ? String.format(Locale.ROOT, "%+.1f dB", Math.round(10 * shares.gain()) / 10.0)
        : "none";
  }

  /** The audit for the terminal. */
  public List<String> lines() {
    KeptShares shares = audit.last().shares().orElseThrow();
    List<String> lines = new ArrayList<>();
    lines.addAll(LabelledRows.of("sampled", audit.extent()));
    lines.addAll(LabelledRows.of("planted", planted()));
    lines.addAll(
        LabelledRows.of("kept", Rounding.share(shares.kept()) + " of the reflections' amplitude"));
    lines.addAll(LabelledRows.of("noise left", noise(shares)));
    lines.addAll(LabelledRows.of("gain", gain(shares) + " in the reflections' part of the energy"));
    audit.notes().forEach(note -> lines.addAll(LabelledRows.of("note", note)));
    int width = audit.steps().stream().mapToInt(step -> label(step).length()).max().orElse(0);
    String row = "  %-" + Math.max(width, 10) + "s %6s %8s %9s  %s";
    lines.add("");
    lines.add(row.formatted("after step", "kept", "removed", "gain", "noise left"));
    for (StepAudit step : audit.steps()) {
      String remark = step.remark().isEmpty() ? "" : " (" + step.remark() + ")";
      lines.add(
          step.shares()
              .map(
                  each ->
                      row.formatted(
                          label(step),
                          Rounding.share(each.kept()),
                          Rounding.percent(each.removed()),
                          gain(each),
                          noise(each) + remark))
              .orElse(row.formatted(label(step), "-", "-", "-", remark.strip())));
    }
    for (Coordinate coordinate : coordinates()) {
      lines.add("");
      lines.add("  %-24s %6s".formatted(coordinate.name, "kept"));
      for (Zone zone : coordinate.zones.apply(shares)) {
        lines.add(
            "  %-24s %6s"
                .formatted(
                    coordinate.describe(zone.from(), zone.to()), Rounding.share(zone.kept())));
      }
    }
    return lines;
  }

  /** The same for programs: maps and lists of plain values, in SI units. */
  public Map<String, Object> values() {
    KeptShares shares = audit.last().shares().orElseThrow();
    Map<String, Object> values = values(shares);
    values.put("steps", audit.steps().stream().map(AuditReport::values).toList());
    for (Coordinate coordinate : coordinates()) {
      values.put(
          "by" + Character.toUpperCase(coordinate.name.charAt(0)) + coordinate.name.substring(1),
          coordinate.zones.apply(shares).stream().map(AuditReport::values).toList());
    }
    values.put("frequency", Rounding.digits(audit.planting().frequency(), 4));
    values.put("statics", Rounding.digits(audit.planting().statics(), 3));
    values.put("planted", planted());
    values.put("warnings", warnings());
    values.put("notes", audit.notes());
    return values;
  }

  /** The overall shares. Any that is undefined is left out. */
  public static Map<String, Object> values(KeptShares shares) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Object> noise = new LinkedHashMap<>();
    shares.noiseLeft().forEach((kind, left) -> noise.put(word(kind), Rounding.digits(left, 3)));
    values.put("kept", Rounding.digits(shares.kept(), 3));
    values.put("noiseLeft", noise);
    values.put("removed", Rounding.digits(shares.removed(), 3));
    values.put("gain", Rounding.digits(shares.gain(), 3));
    values.values().removeIf(value -> value instanceof Double number && !Double.isFinite(number));
    return values;
  }

  private static Map<String, Object> values(StepAudit step) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("step", step.place() + 1);
    values.put("name", step.name());
    step.shares().ifPresent(shares -> values.putAll(values(shares)));
    if (!step.remark().isEmpty()) {
      values.put("remark", step.remark());
    }
    return values;
  }

  private static Map<String, Object> values(Zone zone) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("from", Rounding.digits(zone.from(), 4));
    values.put("to", Rounding.digits(zone.to(), 4));
    values.put("kept", Rounding.digits(zone.kept(), 3));
    return values;
  }

  /** The share kept over time, offset and frequency, with a curve for each of some steps. */
  public List<Chart.Curves> charts(List<StepAudit> steps) {
    return coordinates().stream().map(coordinate -> chart(coordinate, steps)).toList();
  }

  private static Chart.Curves chart(Coordinate coordinate, List<StepAudit> steps) {
    List<Zone> all = coordinate.zones.apply(steps.get(0).shares().orElseThrow());
    double from = all.isEmpty() ? 0 : all.get(0).from();
    double to = all.isEmpty() ? 1 : all.get(all.size() - 1).to();
    String words = coordinate.dimension.format(to).replaceFirst("^\\S+ ?", "");
    double unit = coordinate.dimension.sizeOf(words).orElse(1);
    List<Chart.Series> series = new ArrayList<>();
    for (StepAudit step : steps) {
      List<Zone> zones = coordinate.zones.apply(step.shares().orElseThrow());
      series.add(
          new Chart.Series(
              steps.size() == 1 ? "" : "after " + label(step),
              Chart.Style.LINE,
              zones.stream()
                  .flatMapToDouble(z -> DoubleStream.of(z.from() / unit, z.to() / unit))
                  .toArray(),
              zones.stream()
                  .mapToDouble(zone -> zone.kept() / step.factor())
                  .flatMap(kept -> DoubleStream.of(kept, kept))
                  .toArray()));
    }
    var range =
        series.stream().flatMapToDouble(each -> DoubleStream.of(each.y())).summaryStatistics();
    series.add(
        new Chart.Series(
            "",
            Chart.Style.DASHED,
            new double[] {from / unit, to / unit},
            new double[] {ENOUGH, ENOUGH}));
    String name = Character.toUpperCase(coordinate.name.charAt(0)) + coordinate.name.substring(1);
    return new Chart.Curves(
        "Kept, by " + coordinate.name,
        Chart.Axis.of(words.isEmpty() ? name : name + " (" + words + ")", from / unit, to / unit),
        Chart.Axis.of(
            "Share of the amplitude", Math.min(0, range.getMin()), Math.max(1.1, range.getMax())),
        series);
  }
}
