package org.dipflow.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What the runs of a contender took and gave.
 *
 * @param witness the gather that is compared with another program's
 * @param last the last gather, which the fully compiled code has made
 * @param signal the known signal of a rough case, or nothing
 * @param digest a checksum of all traces of a SEG-Y result
 * @param inputDigest the same of the input
 */
record Result(
    Contender contender,
    List<Run> runs,
    Pair witness,
    Pair last,
    float[][] signal,
    long digest,
    long inputDigest) {

  /**
   * What one run took. The last two are NaN without GNU time.
   *
   * @param cpuSeconds of all threads and processes
   * @param megabytes the largest resident size of a process
   */
  record Run(double seconds, double cpuSeconds, double megabytes) {}

  /** A gather before and after, {@code [trace][time]}. */
  record Pair(float[][] input, float[][] output) {}

  Result with(Run run) {
    List<Run> all = Stream.concat(runs.stream(), Stream.of(run)).toList();
    return new Result(contender, all, witness, last, signal, digest, inputDigest);
  }

  float[][] input() {
    return witness.input;
  }

  float[][] output() {
    return witness.output;
  }

  int gathers() {
    return contender.workload().gathersRead();
  }

  double seconds() {
    return median(Run::seconds);
  }

  double cpuSeconds() {
    return median(Run::cpuSeconds);
  }

  double peakMegabytes() {
    return runs.stream().mapToDouble(Run::megabytes).max().orElse(Double.NaN);
  }

  private double median(ToDoubleFunction<Run> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** How many times as many gathers a second this does as the other. */
  double speedOver(Result other) {
    return gathers() / seconds() / (other.gathers() / other.seconds());
  }
}
