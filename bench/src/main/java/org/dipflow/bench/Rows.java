package org.dipflow.bench;

import static org.dipflow.bench.Check.containedIn;
import static org.dipflow.bench.Check.correlation;
import static org.dipflow.bench.Check.decibels;
import static org.dipflow.bench.Check.identical;
import static org.dipflow.bench.Check.keepsInput;
import static org.dipflow.bench.Check.quieter;
import static org.dipflow.bench.Check.sameSignal;
import static org.dipflow.bench.Check.stencil;
import static org.dipflow.bench.Job.CLASSIC;
import static org.dipflow.bench.Job.COPY;
import static org.dipflow.bench.Job.DIP_REJECT;
import static org.dipflow.bench.Job.FK_FAN;
import static org.dipflow.bench.Job.OPTIMUM;
import static org.dipflow.bench.Job.OPTIMUM_JITTERED;
import static org.dipflow.bench.Job.RECURSIVE_FAN;
import static org.dipflow.bench.Job.SPARSE;
import static org.dipflow.bench.Job.SPARSE_NARROW;
import static org.dipflow.bench.Job.STEEP_DIP;
import static org.dipflow.bench.Job.TAU_P;
import static org.dipflow.bench.Job.WIENER;
import static org.dipflow.bench.Row.alone;
import static org.dipflow.bench.Row.withItself;
import static org.dipflow.bench.Row.withPeer;
import static org.dipflow.bench.Target.NONE;
import static org.dipflow.bench.Target.ratio;

import java.util.List;
import java.util.stream.Stream;

/** Everything that is timed, with its target and its check. */
final class Rows {
  static final List<Row> ALL =
      Stream.of(
              peers(),
              threads(),
              size(),
              start(),
              vectors("scalar", "-Ddipflow.vector=false"),
              vectors("avx2", "-XX:UseAVX=2"),
              vectors("128-bit", "-XX:MaxVectorSize=16"),
              spark())
          .flatMap(rows -> rows)
          .toList();

  private Rows() {}

  private static Stream<Row> peers() {
    return Stream.of(
        withPeer("copy", COPY, Peers.SEGY_PIPE, ratio(1.5), decibels(120)),
        withPeer("copy-cp", COPY, Peers.CP, NONE, identical()),
        withPeer("tau-p", TAU_P, Peers.SUTAUP, ratio(6), correlation(0.99)),
        withPeer("classic", CLASSIC, Peers.SUTAUP_AND_BACK, ratio(6), sameSignal(0.5)),
        withPeer("sparse", SPARSE, Peers.SFRADON, ratio(50), containedIn(0.85)).once(),
        withPeer("sparse-narrow", SPARSE_NARROW, Peers.SFRADON, ratio(50), containedIn(0.85))
            .once(),
        withPeer("fk-fan", FK_FAN, Peers.SUDIPFILT, ratio(2.5), correlation(0.97)),
        withPeer("fk-scipy", FK_FAN, Peers.SCIPY_FK, NONE, correlation(0.97)),
        withPeer("fk-scipy-padded", FK_FAN, Peers.SCIPY_FK_PADDED, ratio(1), decibels(90)),
        noSlowerThanFk(RECURSIVE_FAN, sameSignal(0.9)),
        noSlowerThanFk(DIP_REJECT, stencil(12.5 / 1500 / 0.002, 30)),
        noSlowerThanFk(WIENER, keepsInput(0.98), quieter(6)),
        withPeer("steep-dip", STEEP_DIP, Peers.SFLOPEF, ratio(100), correlation(0.9)),
        withPeer("optimum", OPTIMUM, Peers.SUDIPFILT, ratio(1), sameSignal(0.85)),
        withPeer(
            "optimum-jittered", OPTIMUM_JITTERED, Peers.SCIPY_OPTIMUM, ratio(1.5), decibels(80)));
  }

  private static Row noSlowerThanFk(Job job, Check... checks) {
    return withItself(job.name(), job.plain(), FK_FAN.plain(), ratio(1), checks);
  }

  private static Stream<Row> threads() {
    return Stream.concat(
        Stream.of(TAU_P, CLASSIC, SPARSE, STEEP_DIP, OPTIMUM_JITTERED)
            .map(job -> twoThreads("threads/" + job.name(), job)),
        Stream.of(
            twoThreads("threads/tau-p-five-times", TAU_P.on(Workload.FULL.repeated(5))).once(),
            twoThreads("one-gather", SPARSE.on(new Workload(1, 480, 0, 1))).once()));
  }

  private static Row twoThreads(String name, Job job) {
    return withItself(name, job.plain(), job.onOneThread(), ratio(1.7), identical());
  }

  private static Stream<Row> size() {
    String heap = "-Xmx512m";
    Job tenTimes = FK_FAN.on(Workload.FULL.repeated(10));
    Target gigabyte = Target.megabytes(1000);
    return Stream.concat(
            Stream.of(
                withItself(
                    "ten-times",
                    tenTimes.withJavaOptions(heap),
                    FK_FAN.withJavaOptions(heap),
                    ratio(10.0 / 11),
                    decibels(120)),
                alone("memory/ten-times", tenTimes.plain(), gigabyte)),
            Stream.of(FK_FAN, TAU_P, CLASSIC, SPARSE, STEEP_DIP, OPTIMUM, OPTIMUM_JITTERED)
                .map(job -> alone("memory/" + job.name(), job.plain(), gigabyte)))
        .map(Row::once);
  }

  private static Stream<Row> start() {
    return Stream.of(
        small("info", "true", "info \"$in\"", 0.5),
        small(
            "viking",
            "test -f \"$viking\"",
            "run -q \"$root/bench/flows/viking.yaml\" input=\"$viking\" output=\"$PWD/out/v.sgy\"",
            2));
  }

  private static Row small(String name, String needs, String arguments, double seconds) {
    Workload few = Workload.FULL.withGathers(2);
    return alone(
        name,
        new Contender(name, few, Form.NONE, needs, "", "\"$dipflow\" " + arguments),
        Target.seconds(seconds));
  }

  /** Sums of another width may round differently. */
  private static Stream<Row> vectors(String group, String options) {
    return Stream.of(FK_FAN, TAU_P, STEEP_DIP, OPTIMUM_JITTERED)
        .map(
            job ->
                withItself(
                        group + "/" + job.name(),
                        job.withJavaOptions(options),
                        job.plain(),
                        NONE,
                        decibels(60))
                    .once());
  }

  private static Stream<Row> spark() {
    return Stream.of(
            withItself("spark/light", FK_FAN.onSpark(), FK_FAN.plain(), NONE, identical()),
            withItself("spark/heavy", STEEP_DIP.onSpark(), STEEP_DIP.plain(), NONE, identical()))
        .map(Row::once);
  }
}
