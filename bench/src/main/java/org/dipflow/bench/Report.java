package org.dipflow.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row's line in the speed table.
 *
 * @param sound whether all ran and the outputs agree
 */
record Report(List<String> cells, boolean sound) {
  private static final String[] TITLES = {
    "row",
    "gathers",
    "runs",
    "median s",
    "Msamples/s",
    "peak MB",
    "against",
    "gathers",
    "median s",
    "Msamples/s",
    "ratio",
    "target",
    "check"
  };

  static final String HEAD = Table.head(TITLES);

  /** From the subject's result, and the baseline's if it ran. */
  static Report of(Row row, List<Result> results) {
    Result subject = results.get(0);
    List<String> cells = new ArrayList<>();
    cells.add(row.name());
    cells.add(gathers(subject));
    cells.add(String.valueOf(subject.seconds().size()));
    cells.add(Table.number(subject.median()));
    cells.add(isSized(subject) ? Table.number(subject.rate()) : "");
    cells.add(Table.number(subject.peakMegabytes()));
    if (results.size() == 1) {
      cells.add(row.baseline().map(absent -> absent.label() + ": not run").orElse(""));
      cells.addAll(List.of("", "", "", "", row.target().verdict(subject, Double.NaN), ""));
      return new Report(cells, true);
    }
    Result baseline = results.get(1);
    double ratio = subject.rate() / baseline.rate();
    List<Check.Finding> findings =
        row.checks().stream().map(check -> check.compare(subject, baseline)).toList();
    cells.add(baseline.contender().label());
    cells.add(gathers(baseline));
    cells.add(Table.number(baseline.median()));
    cells.add(Table.number(baseline.rate()));
    cells.add(Table.number(ratio));
    cells.add(row.target().verdict(subject, ratio));
    cells.add(
        findings.stream()
            .map(finding -> (finding.passed() ? "" : "**fails**: ") + finding.text())
            .collect(Collectors.joining("; ")));
    return new Report(cells, findings.stream().allMatch(Check.Finding::passed));
  }

  /** For a row with no figures. */
  static Report without(Row row, String why, boolean sound) {
    List<String> cells = new ArrayList<>(Collections.nCopies(TITLES.length, ""));
    cells.set(0, row.name());
    cells.set(TITLES.length - 1, why);
    return new Report(cells, sound);
  }

  private static boolean isSized(Result result) {
    return result.contender().form() != Form.NONE;
  }

  private static String gathers(Result result) {
    return isSized(result) ? String.valueOf(result.contender().workload().gathersRead()) : "";
  }
}
