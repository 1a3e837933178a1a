package org.dipflow.bench;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the runs of a contender took and gave.
 *
 * @param seconds the wall time of each run
 * @param peakMegabytes the largest resident size of a process, or NaN without GNU time
 * @param input the witness gather as it was read, {@code [trace][time]}
 * @param output that gather of the result
 * @param digest a checksum of all traces of a SEG-Y result
 */
record Result(
    Contender contender,
    List<Double> seconds,
    double peakMegabytes,
    float[][] input,
    float[][] output,
    long digest) {

  Result withRun(double moreSeconds, double megabytes) {
    List<Double> all = Stream.concat(seconds.stream(), Stream.of(moreSeconds)).toList();
    return new Result(contender, all, Math.max(peakMegabytes, megabytes), input, output, digest);
  }

  double median() {
    double[] sorted = seconds.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Millions of input samples a second. */
  double rate() {
    return contender.workload().megasamples() / median();
  }
}
