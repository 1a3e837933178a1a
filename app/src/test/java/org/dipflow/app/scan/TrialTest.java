package org.dipflow.app.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.app.audit.KeptShares.Zone;
import org.junit.jupiter.api.Test;

class TrialTest {
  private static List<Zone> seconds(double... kept) {
    return IntStream.range(0, kept.length).mapToObj(i -> new Zone(i + 1, i + 2, kept[i])).toList();
  }

  @Test
  void namesTheShareThatFails() {
    assertThat(Trial.harm(0.75, seconds(0.75, 0.75))).contains("keeps 0.75 in all");
    assertThat(Trial.harm(0.85, seconds(1, 0.45, 1, 1))).contains("keeps 0.45 from 2 s to 3 s");
    assertThat(Trial.harm(0.85, seconds(1, 1, 0.6, 0.7))).contains("keeps 0.65 from 3 s to 5 s");
    assertThat(Trial.harm(0.85, seconds(1, 0.6, 0.9, 0.9))).isEmpty();
  }
}
