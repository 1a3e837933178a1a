package org.dipflow.bench;

/**
 * Synthetic shots of 2,000 samples at 2 ms, with receivers 12.5 m apart.
 *
 * @param jitter the most that a receiver strays from its station in each shot, in metres
 * @param repeats how often the file is read in one run
 */
record Workload(int gathers, int traces, int jitter, int repeats) {
  static final int SAMPLES = 2000;
  static final Workload FULL = new Workload(200, 240, 0, 1);

  Workload withGathers(int count) {
    return new Workload(count, traces, jitter, repeats);
  }

  Workload jittered() {
    return new Workload(gathers, traces, 3, repeats);
  }

  Workload repeated(int count) {
    return new Workload(gathers, traces, jitter, count);
  }

  /** This share of the full workload's gathers, had that {@code full} of them; at least a pair. */
  Workload scaledTo(int full) {
    int pairs = (int) Math.ceil((double) gathers * full / FULL.gathers / 2);
    return gathers == 1 ? this : withGathers(2 * pairs);
  }

  int gathersRead() {
    return gathers * repeats;
  }

  double megasamples() {
    return 1e-6 * gathersRead() * traces * SAMPLES;
  }

  /** The gather that is compared: the second, so that a slip between gathers shows. */
  int witness() {
    return Math.min(1, gathers - 1);
  }

  String name() {
    return gathers + "x" + traces + (jitter > 0 ? "-jittered" : "");
  }
}
