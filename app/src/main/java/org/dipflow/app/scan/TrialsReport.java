package org.dipflow.app.scan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dipflow.app.audit.AuditReport;
import org.dipflow.app.audit.KeptShares;
import org.dipflow.app.sample.LabelledRows;
import org.dipflow.app.sample.Rounding;

/** The trials and the advice, as words and as values. */
record TrialsReport(Trials trials) {
  private static final String ROW = "  %5s %8s %9s  %-18s %s";

  /** A table of all that was tried. */
  List<String> table() {
    if (trials.all().isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(LabelledRows.of("planted", trials.planting().describe()));
    lines.add("");
    lines.add(ROW.formatted("kept", "removed", "gain", "", "flow tried"));
    for (Trial trial : trials.all()) {
      String flow = brief(trial.steps());
      lines.add(
          trial
              .shares()
              .map(
                  shares ->
                      ROW.formatted(
                          Rounding.share(shares.kept()),
                          Rounding.percent(shares.removed()),
                          AuditReport.gain(shares),
                          isBest(trial) ? "best" : trial.objection(),
                          flow))
              .orElse(
                  ROW.formatted("-", "-", "-", "cannot be tried", flow + ": " + trial.fault())));
      trial
          .harm()
          .ifPresent(harm -> lines.add(ROW.formatted("", "", "", "  " + harm, "").stripTrailing()));
    }
    lines.add("");
    return lines;
  }

  /** The earlier steps have had their own rows, so their names are enough. */
  private static String brief(List<Remedy> steps) {
    return Stream.concat(
            steps.stream().limit(steps.size() - 1).map(Remedy::step),
            Stream.of(steps.get(steps.size() - 1).describe()))
        .collect(Collectors.joining(", then "));
  }

  private boolean isBest(Trial trial) {
    return trials.best().filter(trial::equals).isPresent();
  }

  /** The advice, with what it keeps and removes. */
  List<String> advice() {
    if (trials.best().isEmpty()) {
      return LabelledRows.of(
          "filter",
          trials.all().isEmpty()
              ? "none: nothing was found that is clearly noise"
              : "none: no flow that was tried gains enough to pay for what it loses");
    }
    Trial best = trials.best().get();
    KeptShares shares = best.shares().orElseThrow();
    List<String> lines = new ArrayList<>(LabelledRows.of("filter", best.describe()));
    lines.addAll(
        LabelledRows.of(
            "  keeps",
            "%s of the planted reflections' amplitude, and %s of the worst one's"
                .formatted(Rounding.share(shares.kept()), Rounding.share(shares.least()))));
    lines.addAll(
        LabelledRows.of(
            "  removes",
            "%s of the energy, for a gain of %s"
                .formatted(Rounding.percent(shares.removed()), AuditReport.gain(shares))));
    lines.addAll(LabelledRows.of("  noise left", AuditReport.noise(shares)));
    return lines;
  }

  /** The same for programs. */
  Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("filter", trials.advice().stream().map(Remedy::step).findFirst().orElse("none"));
    values.put("steps", trials.advice().stream().map(Remedy::step).toList());
    trials.best().flatMap(Trial::shares).map(AuditReport::values).ifPresent(values::putAll);
    values.put("tried", trials.all().stream().map(this::values).toList());
    return values;
  }

  private Map<String, Object> values(Trial trial) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("flow", trial.describe());
    values.put("best", isBest(trial));
    trial.shares().map(AuditReport::values).ifPresent(values::putAll);
    values.remove("noiseLeft");
    if (!trial.helps()) {
      values.put("objection", trial.objection());
    }
    trial.harm().ifPresent(harm -> values.put("harm", harm));
    return values;
  }
}
