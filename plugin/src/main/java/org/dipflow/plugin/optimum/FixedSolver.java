package org.dipflow.plugin.optimum;

import java.util.Optional;

/** The paper's filter at every receiver of a tile: Φpass·(Φpass + η·Φreject + ν·I)⁻¹·d. */
final class FixedSolver {
  /**
   * Uncorrelated noise so strong that a receiver has no say: a place where nothing was recorded.
   */
  static final double UNRECORDED = 1e14;

  // Below this share of uncorrelated noise, a factor in single precision needs help.
  private static final double WELL_POSED = 0.01;

  private final WaveModel model;
  private final Waves signal;
  private final Optional<Waves> noise;
  private final int recorded;

  /** A solver for receivers of which the first {@code recorded} have data. */
  FixedSolver(Wavefield wavefield, Receivers at, int recorded) {
    this.recorded = recorded;
    model = wavefield.model();
    signal = wavefield.signal(at);
    noise = wavefield.noise(at, i -> 1);
  }

  boolean isReal() {
    return noise.map(waves -> waves.at(0).isReal()).orElse(true);
  }

  private double random(int i) {
    return i < recorded ? model.randomWeight() : UNRECORDED;
  }

  /** Factors the equations of a frequency, in a work space that also holds the result. */
  Factor factor(double frequency, NormalMatrix matrix) {
    Optional<Covariance> reject = noise.map(waves -> waves.at(frequency));
    matrix.reset(reject.map(Covariance::isReal).orElse(true), this::random);
    matrix.add(1, signal.at(frequency));
    reject.ifPresent(covariance -> matrix.add(model.coherentWeight(), covariance));
    return matrix.factor();
  }

  /** The signal in the data of a frequency. */
  Field estimate(double frequency, Factor factor, Field data) {
    Field x = factor.solve(data);
    if (model.randomWeight() < WELL_POSED * (1 + model.coherentWeight())) {
      Field residual = lessNoise(frequency, data, x);
      residual.add(-1, signal.at(frequency).times(x));
      x.add(1, factor.solve(residual));
    }
    return noise.isEmpty() ? lessNoise(frequency, data, x) : signal.at(frequency).times(x);
  }

  /** d − (η·Φreject + ν·I)·x. */
  private Field lessNoise(double frequency, Field data, Field x) {
    Field rest = Field.zeros(data.length());
    for (int i = 0; i < rest.length(); i++) {
      rest.re()[i] = data.re()[i] - random(i) * x.re()[i];
      rest.im()[i] = data.im()[i] - random(i) * x.im()[i];
    }
    noise.ifPresent(waves -> rest.add(-model.coherentWeight(), waves.at(frequency).times(x)));
    return rest;
  }
}
