package org.dipflow.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final float[][] NOISY = {{0, 1, 9}};
  private static final float[][] CLEAN = {{0, 1, 0}};
  private static final float[][] SILENT = {{0, 0, 0}};

  private static Result result(Contender contender, float[][] output, double... seconds) {
    var pair = new Result.Pair(NOISY, output);
    List<Result.Run> runs =
        DoubleStream.of(seconds).mapToObj(each -> new Result.Run(each, 2 * each, 100)).toList();
    return new Result(contender, runs, pair, pair, CLEAN, 0, 1);
  }

  private static Report report(float[][] ours, double least, Check check) {
    Row row = Row.withPeer("row", Job.CLASSIC, Peers.SUTAUP, Target.ratio(least), check);
    return Report.of(
        row, List.of(result(row.subject(), ours, 9, 1, 2), result(Peers.SUTAUP, CLEAN, 2, 4)));
  }

  @Test
  void theRatioIsOfMedianRatesThoughThePeerHadFewerGathers() {
    Report met = report(CLEAN, 2.5, Check.correlation(0.9));
    assertThat(met.cells()).containsSequence("200", "2", "4", "100", "sutaup × 2", "100", "3", "3");
    assertThat(met.misses()).isEmpty();
    assertThat(report(CLEAN, 4, Check.correlation(0.9)).misses())
        .containsExactly("3 ×, where the target is 4 ×");
  }

  @Test
  void aFilterThatDoesNothingOrRemovesEverythingFailsItsCheck() {
    for (Check check :
        List.of(
            Check.correlation(0.9),
            Check.decibels(60),
            Check.sameSignal(0.5),
            Check.containedIn(0.85),
            Check.scoresAsWell(1),
            OutputCheck.scores(10))) {
      assertThat(report(CLEAN, 1, check).sound()).isTrue();
      assertThat(report(NOISY, 1, check).sound()).isFalse();
      assertThat(report(SILENT, 1, check).sound()).isFalse();
    }
  }

  @Test
  void withoutItsPeerARowMissesNothingAndIsStillChecked() {
    Row row = Row.withPeer("row", Job.COPY, Peers.SEGY_PIPE, Target.ratio(2), Check.identical());
    Report report = Report.of(row, List.of(result(row.subject(), CLEAN, 1)));
    assertThat(report.cells())
        .hasSameSizeAs(Report.without(row, "", true).cells())
        .contains("1 †", "segyread, segywrite: not run", "**fails**: the input's bytes");
    assertThat(report.misses()).isEmpty();
    assertThat(report.sound()).isFalse();
  }
}
