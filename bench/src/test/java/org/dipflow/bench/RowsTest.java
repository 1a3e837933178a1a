package org.dipflow.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RowsTest {
  @Test
  void namesAreUniqueAndEveryComparisonIsChecked() {
    assertThat(Rows.ALL).extracting(Row::name).doesNotHaveDuplicates();
    assertThat(Rows.ALL)
        .filteredOn(row -> row.baseline().isPresent())
        .allSatisfy(row -> assertThat(row.checks()).isNotEmpty());
  }

  @Test
  void aWordPicksARowOrAGroup() {
    assertThat(Rows.ALL.stream().filter(row -> row.answersTo("copy")).map(Row::name))
        .containsExactly("copy");
    assertThat(Rows.ALL.stream().filter(row -> row.answersTo("spark")).map(Row::name))
        .containsExactly("spark/light", "spark/heavy");
  }

  @Test
  void aSmallerWorkloadStillHasAGatherForEachCore() {
    assertThat(Workload.FULL.scaledTo(200).gathers()).isEqualTo(200);
    assertThat(Workload.FULL.withGathers(40).scaledTo(50).gathers()).isEqualTo(10);
    assertThat(Workload.FULL.withGathers(10).scaledTo(4).gathers()).isEqualTo(2);
    assertThat(Workload.FULL.withGathers(1).scaledTo(400).gathers()).isEqualTo(1);
  }
}
