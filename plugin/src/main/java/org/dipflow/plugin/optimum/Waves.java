package org.dipflow.plugin.optimum;

/** A family of waves, as one array records them. Threads may share it. */
interface Waves {
  /** Their covariance at a frequency in Hz, if all are equally likely. */
  Covariance at(double frequency);

  /** The covariance at a frequency, times x. */
  default Field times(double frequency, Field x) {
    return at(frequency).times(x);
  }

  /** Single waves that sample the family as finely as the array resolves it. */
  Lattice lattice(double frequency);
}
