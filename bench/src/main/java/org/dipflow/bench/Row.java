package org.dipflow.bench;

import java.util.List;
import java.util.Optional;

/**
 * A line of the speed table.
 *
 * @param name a name, or a group and a name parted by a slash
 * @param isPeer whether the baseline is another product
 * @param runs how often each side runs, unless the command line says
 */
record Row(
    String name,
    Contender subject,
    Optional<Contender> baseline,
    boolean isPeer,
    Target target,
    List<Check> checks,
    int runs) {
  private static final int USUAL_RUNS = 3;

  static Row alone(String name, Contender subject, Target target) {
    return new Row(name, subject, Optional.empty(), false, target, List.of(), USUAL_RUNS);
  }

  static Row withPeer(String name, Job job, Contender peer, Target target, Check... checks) {
    return new Row(name, job.plain(), Optional.of(peer), true, target, List.of(checks), USUAL_RUNS);
  }

  static Row withItself(
      String name, Contender subject, Contender baseline, Target target, Check... checks) {
    return new Row(
        name, subject, Optional.of(baseline), false, target, List.of(checks), USUAL_RUNS);
  }

  /** For a row that takes long, and whose verdict no noise would turn. */
  Row once() {
    return new Row(name, subject, baseline, isPeer, target, checks, 1);
  }

  /** Whether a word of the command line is this row's name or group. */
  boolean answersTo(String word) {
    return name.equals(word) || name.startsWith(word + "/");
  }
}
