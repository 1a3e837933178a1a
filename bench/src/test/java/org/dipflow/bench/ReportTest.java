package org.dipflow.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final float[][] NOISY = {{1, 9, 0}};
  private static final float[][] CLEAN = {{1, 0, 0}};
  private static final float[][] SILENT = {{0, 0, 0}};

  private static Result result(Contender contender, float[][] output, Double... seconds) {
    return new Result(contender, List.of(seconds), 100, NOISY, output, 0);
  }

  private static Report report(float[][] ours, double least, Check check) {
    Row row = Row.withPeer("row", Job.TAU_P, Peers.SUTAUP, Target.ratio(least), check);
    return Report.of(
        row,
        List.of(result(row.subject(), ours, 9.0, 1.0, 2.0), result(Peers.SUTAUP, CLEAN, 2.0, 4.0)));
  }

  @Test
  void theRatioIsOfMedianRatesThoughThePeerHadFewerGathers() {
    assertThat(report(CLEAN, 6, Check.correlation(0.9)).cells())
        .containsSubsequence("200", "3", "2", "48", "40", "3", "6.4", "7.5", "≥ 6 ×: met");
    assertThat(report(CLEAN, 8, Check.correlation(0.9)).cells()).contains("≥ 8 ×: **missed**");
  }

  @Test
  void aFilterThatDoesNothingOrRemovesEverythingFailsItsCheck() {
    for (Check check :
        List.of(
            Check.correlation(0.9),
            Check.decibels(60),
            Check.sameSignal(0.5),
            Check.containedIn(0.85))) {
      assertThat(report(CLEAN, 1, check).sound()).isTrue();
      assertThat(report(NOISY, 1, check).sound()).isFalse();
      assertThat(report(SILENT, 1, check).sound()).isFalse();
    }
  }

  @Test
  void aRatioWithoutItsPeerIsNeitherMetNorMissed() {
    Row row = Row.withPeer("row", Job.COPY, Peers.CP, Target.ratio(2));
    assertThat(Report.of(row, List.of(result(row.subject(), CLEAN, 1.0))).cells())
        .hasSameSizeAs(Report.without(row, "", true).cells())
        .contains("cp: not run", "≥ 2 ×: not measured");
  }
}
