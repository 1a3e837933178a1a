package org.dipflow.bench;

import java.util.Collections;
import java.util.List;

/**
 * Work for dipflow, from SEG-Y to SEG-Y.
 *
 * @param step the entry between read and write in {@code flow.yaml}; empty for none
 * @param arguments those of the launcher
 * @param checks what any output of it must pass
 */
record Job(String name, String step, String arguments, Workload workload, List<Check> checks) {
  private static final Workload FULL = Workload.FULL;
  private static final String VELOCITY = "min-velocity: {0 s: 1650 m/s, 4 s: 2450 m/s}";
  private static final String RANGES = "{pass: [2000 m/s, inf], reject: [400 m/s, 1200 m/s]}";

  static final Job LAND_ROUGH = rough("land-rough", 10);
  static final Job MARINE_ROUGH = rough("marine-rough", 20);

  static final Job COPY = flow("copy", "", FULL, OutputCheck.unchanged());
  static final Job CONVERT =
      new Job("convert", "", "convert -q \"$in\" out/all.sgy", Workload.LONG, COPY.checks);
  static final Job TAU_P =
      flow(
          "tau-p",
          "tau-p: {max-slowness: 0.6 ms/m, slopes: 241, min-tau: 0 s, max-tau: 3.998 s}",
          FULL,
          OutputCheck.plainSlantStack(0.6e-3));
  static final Job CLASSIC =
      flow("classic", "hyperbolic-velocity: {method: classic, " + VELOCITY + "}", FULL);
  static final Job SPARSE =
      flow(
          "sparse",
          "hyperbolic-velocity: {method: sparse, " + VELOCITY + "}",
          FULL.withGathers(10));

  /** Over the slopes that the peer models, which leave the ground roll out. */
  static final Job SPARSE_NARROW =
      flow(
          "sparse-narrow",
          "hyperbolic-velocity: {method: sparse, max-slowness: 0.6 ms/m, " + VELOCITY + "}",
          FULL.withGathers(10));

  static final Job FK_FAN =
      flow(
          "fk-fan",
          "fk-fan: {pass-above: 1500 m/s, reject-below: 1000 m/s}",
          FULL,
          OutputCheck.plainFan(1500, 1000, 384, 2700));
  static final Job RECURSIVE_FAN =
      flow("recursive-fan", "recursive-fan: {velocity: 1250 m/s, diagonals: false}", FULL);
  static final Job DIP_REJECT = flow("dip-reject", "dip-reject: {velocity: 1500 m/s}", FULL);
  static final Job WIENER = flow("wiener", "wiener", FULL);

  /** Lags of 5 to 11 samples on three traces, and of 10 and 11 on two more: 25 coefficients. */
  static final Job STEEP_DIP =
      flow(
          "steep-dip",
          "steep-dip-decon: {velocity: 1300 m/s, gap: 10 ms, length: 22 ms, width: 5,"
              + " window: 500 ms, window-traces: 25}",
          FULL);

  static final Job OPTIMUM = flow("optimum", "optimum-velocity: " + RANGES, FULL);
  static final Job OPTIMUM_JITTERED =
      flow("optimum-jittered", OPTIMUM.step, FULL.withGathers(40).jittered());

  private static Job flow(String name, String step, Workload workload, Check... checks) {
    return new Job(name, step, "run -q flow.yaml", workload, List.of(checks));
  }

  /** The scored flow of a rough case. */
  private static Job rough(String name, double leastScore) {
    return new Job(
        name,
        "",
        "run -q \"$root/bench/flows/" + name + ".yaml\" input=\"$in\" output=\"$PWD/out/all.sgy\"",
        Workload.copiesOf(name, 24),
        List.of(OutputCheck.scores(leastScore)));
  }

  Job on(Workload other) {
    return new Job(name, step, arguments, other, checks);
  }

  /** With the launcher's defaults. */
  Contender plain() {
    return run("our " + name, "true", "\"$dipflow\" " + arguments);
  }

  /** The compilers, the collector and the writer may still use other cores. */
  Contender onOneThread() {
    return run("one thread", "true", plain().script() + " --threads 1");
  }

  Contender onOneCore() {
    return run("one core", "taskset -c 0 true", "taskset -c 0 " + plain().script());
  }

  Contender onSpark() {
    return run(
        name + " on Spark",
        "test -f \"$root/spark/target/dipflow-spark.jar\" # mvn -DskipTests -pl spark -am package",
        "\"$scripts/submit\" flow.yaml");
  }

  private Contender run(String label, String needs, String script) {
    String flow =
        "cat > flow.yaml <<END\nsteps:\n  - read: {path: [%s]}\n%s  - write: out/all.sgy\nEND"
            .formatted(
                String.join(", ", Collections.nCopies(workload.repeats(), "'$in'")),
                step.isEmpty() ? "" : "  - " + step + "\n");
    String data =
        workload
            .roughCase()
            .map(name -> "test -f \"$shared/cases/" + name + ".sgy\"")
            .orElse(needs);
    return new Contender(label, workload, Form.SEGY, data, flow, script);
  }
}
