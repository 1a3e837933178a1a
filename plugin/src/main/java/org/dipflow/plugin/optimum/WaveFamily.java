package org.dipflow.plugin.optimum;

/** A family of waves, as one array records them. Threads may share it. */
interface WaveFamily {
  /** Their covariance at a frequency in Hz, if all are equally likely. */
  Covariance at(double frequency);

  /** The covariance at a frequency, times x. */
  default ReceiverField times(double frequency, ReceiverField x) {
    return at(frequency).times(x);
  }

  /** Single waves that sample the family as finely as the array resolves it. */
  WavenumberLattice lattice(double frequency);
}
