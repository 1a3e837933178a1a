package org.dipflow.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A line of a speed table.
 *
 * @param name a name, or a group and a name parted by a slash
 * @param isPeer whether the baseline is another product
 * @param runs how often each side runs if it is quick, unless the command line says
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

  static Row alone(String name, Contender subject, Target target, Check... checks) {
    return new Row(name, subject, Optional.empty(), false, target, List.of(checks), USUAL_RUNS);
  }

  static Row withPeer(String name, Job job, Contender peer, Target target, Check... checks) {
    List<Check> all = Stream.concat(job.checks().stream(), Stream.of(checks)).toList();
    return new Row(name, job.plain(), Optional.of(peer), true, target, all, USUAL_RUNS);
  }

  static Row withItself(
      String name, Contender subject, Contender baseline, Target target, Check... checks) {
    return new Row(
        name, subject, Optional.of(baseline), false, target, List.of(checks), USUAL_RUNS);
  }

  /** For a row that matters less than the time that more runs would take. */
  Row once() {
    return new Row(name, subject, baseline, isPeer, target, checks, 1);
  }

  /** The same comparison in a group of rows, with flags for the JVM. */
  Row withJavaOptions(String group, String options) {
    return new Row(
        group + "/" + name, subject.withJavaOptions(options), baseline, isPeer, target, checks, 1);
  }

  /** The same job against another build of dipflow, which it must not fall behind. */
  Row beside(Path launcher) {
    return new Row(
        name,
        subject,
        Optional.of(subject.withLauncher(launcher)),
        false,
        Target.ratio(1),
        checks.stream().filter(OutputCheck.class::isInstance).toList(),
        runs);
  }

  /** Whether a word of the command line is this row's name or group. */
  boolean answersTo(String word) {
    return name.equals(word) || name.startsWith(word + "/");
  }
}
