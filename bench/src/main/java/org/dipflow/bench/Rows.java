package org.dipflow.bench;

import static org.dipflow.bench.Check.containedIn;
import static org.dipflow.bench.Check.correlation;
import static org.dipflow.bench.Check.decibels;
import static org.dipflow.bench.Check.identical;
import static org.dipflow.bench.Check.memoryWithin;
import static org.dipflow.bench.Check.sameSignal;
import static org.dipflow.bench.Check.scoresAsWell;
import static org.dipflow.bench.Job.CLASSIC;
import static org.dipflow.bench.Job.CONVERT;
import static org.dipflow.bench.Job.COPY;
import static org.dipflow.bench.Job.DIP_REJECT;
import static org.dipflow.bench.Job.FK_FAN;
import static org.dipflow.bench.Job.LAND_ROUGH;
import static org.dipflow.bench.Job.MARINE_ROUGH;
import static org.dipflow.bench.Job.OPTIMUM;
import static org.dipflow.bench.Job.OPTIMUM_JITTERED;
import static org.dipflow.bench.Job.RECURSIVE_FAN;
import static org.dipflow.bench.Job.SPARSE;
import static org.dipflow.bench.Job.SPARSE_NARROW;
import static org.dipflow.bench.Job.STEEP_DIP;
import static org.dipflow.bench.Job.TAU_P;
import static org.dipflow.bench.Job.WIENER;
import static org.dipflow.bench.OutputCheck.keepsInput;
import static org.dipflow.bench.OutputCheck.plainStencil;
import static org.dipflow.bench.OutputCheck.quieter;
import static org.dipflow.bench.Row.alone;
import static org.dipflow.bench.Row.withItself;
import static org.dipflow.bench.Row.withPeer;
import static org.dipflow.bench.Target.NONE;
import static org.dipflow.bench.Target.ratio;

import java.util.List;
import java.util.stream.Stream;

/** Everything that is timed, with its target and its check. */
final class Rows {
  /** The rows of one table. */
  record Section(String title, List<Row> rows) {
    Section(String title, Stream<Row> rows) {
      this(title, rows.toList());
    }
  }

  private static final Job LONG_FK_FAN = FK_FAN.on(Workload.LONG);
  private static final Job LONG_TAU_P = TAU_P.on(Workload.LONG);

  static final List<Section> SECTIONS =
      List.of(
          new Section("The main jobs", mainJobs()),
          new Section(
              "The main jobs without AVX-512",
              mainJobs().map(row -> row.withJavaOptions("avx2", "-XX:UseAVX=2"))),
          new Section("Other steps and commands", Stream.concat(otherJobs(), start())),
          new Section("Threads", threads()),
          new Section("Ten times the data", size()),
          new Section("Narrower vectors", vectors()),
          new Section("Spark", spark()));

  static final List<Row> ALL = SECTIONS.stream().flatMap(section -> section.rows.stream()).toList();

  private Rows() {}

  private static Stream<Row> mainJobs() {
    return Stream.of(
        withPeer("land-rough", LAND_ROUGH, Peers.LAND_TRIAL, ratio(15), scoresAsWell(1)),
        withPeer("marine-rough", MARINE_ROUGH, Peers.MARINE_TRIAL, ratio(15), scoresAsWell(1)),
        withPeer("fk-fan", FK_FAN, Peers.SUDIPFILT, ratio(2.5), correlation(0.97)),
        withPeer("fk-fan-long", LONG_FK_FAN, Peers.SUDIPFILT, ratio(4), correlation(0.97)),
        withPeer("fk-scipy-long", LONG_FK_FAN, Peers.LONG_SCIPY_FK, ratio(1), decibels(90)),
        withPeer("tau-p", TAU_P, Peers.SUTAUP, ratio(4), correlation(0.99)),
        withPeer("tau-p-long", LONG_TAU_P, Peers.SUTAUP, ratio(6), correlation(0.99)),
        withPeer("convert", CONVERT, Peers.cp(Workload.LONG), ratio(0.75)));
  }

  private static Stream<Row> otherJobs() {
    return Stream.of(
        withPeer("copy", COPY, Peers.SEGY_PIPE, ratio(1.5), decibels(120)),
        withPeer("copy-cp", COPY, Peers.cp(Workload.FULL), NONE),
        withPeer("fk-scipy", FK_FAN, Peers.SCIPY_FK, NONE, correlation(0.97)),
        withPeer("fk-scipy-padded", FK_FAN, Peers.SCIPY_FK_PADDED, ratio(1), decibels(90)),
        withPeer("classic", CLASSIC, Peers.SUTAUP_AND_BACK, ratio(6), sameSignal(0.5)),
        withPeer("sparse", SPARSE, Peers.SFRADON, ratio(50), containedIn(0.85)).once(),
        withPeer("sparse-narrow", SPARSE_NARROW, Peers.SFRADON, ratio(50), containedIn(0.85))
            .once(),
        besideFk(RECURSIVE_FAN, sameSignal(0.9)),
        besideFk(DIP_REJECT, plainStencil(Workload.SPACING / 1500 / Workload.INTERVAL, 30)),
        besideFk(WIENER, keepsInput(0.98), quieter(6)),
        withPeer("steep-dip", STEEP_DIP, Peers.SFLOPEF, ratio(100), correlation(0.9)).once(),
        withPeer("optimum", OPTIMUM, Peers.SUDIPFILT, ratio(1), sameSignal(0.85)).once(),
        withPeer(
                "optimum-jittered", OPTIMUM_JITTERED, Peers.SCIPY_OPTIMUM, ratio(1.5), decibels(80))
            .once());
  }

  private static Row besideFk(Job job, Check... checks) {
    return withItself(job.name(), job.plain(), FK_FAN.plain(), ratio(1), checks);
  }

  private static Stream<Row> start() {
    return Stream.of(
        alone("start/fk-fan", FK_FAN.on(Workload.shots(1, 240)).plain(), NONE),
        alone("start/tau-p", TAU_P.on(Workload.shots(1, 240)).plain(), NONE),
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

  private static Stream<Row> threads() {
    return Stream.concat(
        Stream.of(LAND_ROUGH, MARINE_ROUGH, TAU_P, CLASSIC, SPARSE, STEEP_DIP, OPTIMUM_JITTERED)
            .map(job -> twoThreads("threads/" + job.name(), job, job.onOneThread())),
        Stream.of(
            twoThreads("threads/tau-p-long", LONG_TAU_P, LONG_TAU_P.onOneThread()),
            twoThreads("cores/fk-fan-long", LONG_FK_FAN, LONG_FK_FAN.onOneCore()),
            oneGather()));
  }

  private static Row oneGather() {
    Job job = SPARSE.on(Workload.shots(1, 480));
    return twoThreads("one-gather", job, job.onOneThread());
  }

  private static Row twoThreads(String name, Job job, Contender narrow) {
    return withItself(name, job.plain(), narrow, ratio(1.7), identical()).once();
  }

  private static Stream<Row> size() {
    String heap = "-Xmx512m";
    Job tenTimes = FK_FAN.on(Workload.FULL.repeated(10));
    return Stream.of(
        tenTimes(
            "ten-times",
            tenTimes.plain().withJavaOptions(heap),
            FK_FAN.plain().withJavaOptions(heap)),
        tenTimes("memory/ten-times", tenTimes.plain(), FK_FAN.plain()),
        tenTimes("memory/land-rough", LAND_ROUGH),
        tenTimes("memory/marine-rough", MARINE_ROUGH));
  }

  private static Row tenTimes(String name, Job job) {
    Workload few = job.workload().withGathers(6);
    return tenTimes(name, job.on(few.withGathers(60)).plain(), job.on(few).plain());
  }

  private static Row tenTimes(String name, Contender large, Contender small) {
    return withItself(
            name, large, small.named("a tenth"), ratio(10.0 / 11), decibels(120), memoryWithin(2))
        .once();
  }

  /** Sums of another width may round differently. */
  private static Stream<Row> vectors() {
    List<Job> jobs = List.of(FK_FAN, TAU_P, STEEP_DIP, OPTIMUM_JITTERED);
    return Stream.of(
            vectors("avx2", "-XX:UseAVX=2", List.of(STEEP_DIP, OPTIMUM_JITTERED)),
            vectors("128-bit", "-XX:MaxVectorSize=16", jobs),
            vectors("scalar", "-Ddipflow.vector=false", jobs))
        .flatMap(rows -> rows);
  }

  private static Stream<Row> vectors(String group, String options, List<Job> jobs) {
    return jobs.stream()
        .map(
            job ->
                withItself(
                    job.name(), job.plain(), job.plain().named("widest"), NONE, decibels(60)))
        .map(row -> row.withJavaOptions(group, options));
  }

  private static Stream<Row> spark() {
    return Stream.of(
            withItself("spark/light", FK_FAN.onSpark(), FK_FAN.plain(), NONE, identical()),
            withItself("spark/heavy", STEEP_DIP.onSpark(), STEEP_DIP.plain(), NONE, identical()))
        .map(Row::once);
  }
}
