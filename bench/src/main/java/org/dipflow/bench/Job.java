package org.dipflow.bench;

import java.util.Collections;

/**
 * A dipflow flow from SEG-Y to SEG-Y.
 *
 * @param step the entry between read and write, in YAML; empty for a copy
 */
record Job(String name, String step, Workload workload) {
  private static final Workload FULL = Workload.FULL;
  private static final String VELOCITY = "min-velocity: {0 s: 1650 m/s, 4 s: 2450 m/s}";
  private static final String RANGES = "{pass: [2000 m/s, inf], reject: [400 m/s, 1200 m/s]}";

  static final Job COPY = new Job("copy", "", FULL);
  static final Job TAU_P =
      new Job(
          "tau-p",
          "tau-p: {max-slowness: 0.6 ms/m, slopes: 241, min-tau: 0 s, max-tau: 3.998 s}",
          FULL);
  static final Job CLASSIC =
      new Job("classic", "hyperbolic-velocity: {method: classic, " + VELOCITY + "}", FULL);
  static final Job SPARSE =
      new Job(
          "sparse",
          "hyperbolic-velocity: {method: sparse, " + VELOCITY + "}",
          FULL.withGathers(10));

  /** Over the slopes that the peer models, which leave the ground roll out. */
  static final Job SPARSE_NARROW =
      new Job(
          "sparse-narrow",
          "hyperbolic-velocity: {method: sparse, max-slowness: 0.6 ms/m, " + VELOCITY + "}",
          FULL.withGathers(10));

  static final Job FK_FAN =
      new Job("fk-fan", "fk-fan: {pass-above: 1500 m/s, reject-below: 1000 m/s}", FULL);
  static final Job RECURSIVE_FAN =
      new Job("recursive-fan", "recursive-fan: {velocity: 1250 m/s, diagonals: false}", FULL);
  static final Job DIP_REJECT = new Job("dip-reject", "dip-reject: {velocity: 1500 m/s}", FULL);
  static final Job WIENER = new Job("wiener", "wiener", FULL);

  /** Lags of 5 to 11 samples on three traces, and of 10 and 11 on two more: 25 coefficients. */
  static final Job STEEP_DIP =
      new Job(
          "steep-dip",
          "steep-dip-decon: {velocity: 1300 m/s, gap: 10 ms, length: 22 ms, width: 5,"
              + " window: 500 ms, window-traces: 25}",
          FULL);

  static final Job OPTIMUM = new Job("optimum", "optimum-velocity: " + RANGES, FULL);
  static final Job OPTIMUM_JITTERED =
      new Job("optimum-jittered", OPTIMUM.step, FULL.withGathers(40).jittered());

  Job on(Workload other) {
    return new Job(name, step, other);
  }

  /** With the launcher's defaults. */
  Contender plain() {
    return run(name, "true", "\"$dipflow\" run -q flow.yaml");
  }

  Contender onOneThread() {
    return run("one thread", "true", plain().script() + " --threads 1");
  }

  Contender withJavaOptions(String options) {
    return run(
        name + " " + options, "true", "DIPFLOW_JAVA_OPTS='" + options + "' " + plain().script());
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
    return new Contender(label, workload, Form.SEGY, needs, flow, script);
  }
}
