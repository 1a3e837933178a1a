package org.dipflow.bench;

import java.util.Optional;

/**
 * Synthetic shots of 2,000 samples at 2 ms, with receivers 12.5 m apart; or copies of a rough case.
 *
 * @param traces those of a synthetic shot
 * @param jitter the most that a receiver strays from its station in each shot, in metres
 * @param repeats how often the file is read in one run
 * @param roughCase the name of a gather with a known signal
 */
record Workload(int gathers, int traces, int jitter, int repeats, Optional<String> roughCase) {
  static final int SAMPLES = 2000;
  static final double INTERVAL = 0.002;
  static final double SPACING = 12.5;
  static final double FIRST_OFFSET = 25;
  static final Workload FULL = shots(200, 240);
  static final Workload LONG = shots(1000, 240);

  static Workload shots(int gathers, int traces) {
    return new Workload(gathers, traces, 0, 1, Optional.empty());
  }

  static Workload copiesOf(String roughCase, int gathers) {
    return new Workload(gathers, 0, 0, 1, Optional.of(roughCase));
  }

  Workload withGathers(int count) {
    return new Workload(count, traces, jitter, repeats, roughCase);
  }

  Workload jittered() {
    return new Workload(gathers, traces, 3, repeats, roughCase);
  }

  Workload repeated(int count) {
    return new Workload(gathers, traces, jitter, count, roughCase);
  }

  /** This share of the full workload's gathers, had that {@code full} of them; at least a pair. */
  Workload scaledTo(int full) {
    int pairs = (int) Math.ceil((double) gathers * full / FULL.gathers / 2);
    return gathers == 1 ? this : withGathers(2 * pairs);
  }

  int gathersRead() {
    return gathers * repeats;
  }

  /** The gather that is compared: the second, so that a slip between gathers shows. */
  int witness() {
    return Math.min(1, gathers - 1);
  }

  String name() {
    return gathers + "x" + roughCase.orElse(traces + (jitter > 0 ? "-jittered" : ""));
  }
}
