package org.dipflow.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row's line in a speed table.
 *
 * @param sound whether all ran and the outputs are right
 * @param misses the targets that were not met
 */
record Report(List<String> cells, boolean sound, List<String> misses) {
  private static final String[] TITLES = {
    "row", "gathers", "s", "CPU s", "MB", "against", "gathers", "s", "ratio", "check"
  };

  static final String HEAD = Table.head(TITLES);

  /** From the subject's result, and the baseline's if it ran. */
  static Report of(Row row, List<Result> results) {
    Result subject = results.get(0);
    Result baseline = results.get(results.size() - 1);
    boolean compared = results.size() > 1;
    double ratio = compared ? subject.speedOver(baseline) : Double.NaN;
    List<Check.Finding> findings =
        row.checks().stream()
            .filter(check -> compared || check instanceof OutputCheck)
            .map(check -> check.compare(subject, baseline))
            .toList();
    List<String> cells =
        List.of(
            row.name(),
            gathers(subject),
            seconds(subject),
            Table.number(subject.cpuSeconds()),
            Table.number(subject.peakMegabytes()),
            row.baseline().map(other -> other.label() + (compared ? "" : ": not run")).orElse(""),
            compared ? gathers(baseline) : "",
            compared ? seconds(baseline) : "",
            Table.number(ratio),
            findings.stream()
                .map(finding -> (finding.passed() ? "" : "**fails**: ") + finding.text())
                .collect(Collectors.joining("; ")));
    return new Report(
        cells,
        findings.stream().allMatch(Check.Finding::passed),
        row.target().misses(subject, ratio));
  }

  /** For a row with no figures. */
  static Report without(Row row, String why, boolean sound) {
    List<String> cells = new ArrayList<>(Collections.nCopies(TITLES.length, ""));
    cells.set(0, row.name());
    cells.set(TITLES.length - 1, why);
    return new Report(cells, sound, List.of());
  }

  private static String seconds(Result result) {
    return Table.number(result.seconds()) + (result.runs().size() == 1 ? " †" : "");
  }

  private static String gathers(Result result) {
    return result.contender().form() == Form.NONE ? "" : String.valueOf(result.gathers());
  }
}
