package org.dipflow.plugin.optimum;

import java.util.Optional;
import org.dipflow.internal.dsp.WorkspacePool;

/** Solves for the data, on any array. A design is the Cholesky factor of the equations. */
final class FullSolver implements FixedSolver {
  /**
   * Uncorrelated noise so strong that a receiver has no say: a place where nothing was recorded.
   */
  static final double UNRECORDED = 1e14;

  // Below this share of uncorrelated noise, a factor in single precision needs help.
  private static final double WELL_POSED = 0.01;

  private final WaveModel model;
  private final Waves signal;
  private final Optional<Waves> noise;
  private final int size;
  private final int recorded;
  private final boolean real;
  private final WorkspacePool<NormalMatrix> matrices;

  FullSolver(
      WaveModel model, Waves signal, Optional<Waves> noise, int size, int recorded, boolean real) {
    this.model = model;
    this.signal = signal;
    this.noise = noise;
    this.size = size;
    this.recorded = recorded;
    this.real = real;
    matrices = new WorkspacePool<>(() -> new NormalMatrix(size));
  }

  @Override
  public int floats() {
    return Factor.floats(size, real);
  }

  private double random(int i) {
    return i < recorded ? model.randomWeight() : UNRECORDED;
  }

  @Override
  public void design(double frequency, float[] design) {
    NormalMatrix matrix = matrices.borrow();
    matrix.reset(real, this::random);
    matrix.add(1, signal.at(frequency));
    noise.ifPresent(waves -> matrix.add(model.coherentWeight(), waves.at(frequency)));
    matrix.factor(design);
    matrices.release(matrix);
  }

  @Override
  public Field estimate(double frequency, float[] design, Field data) {
    var factor = new Factor(size, real, design);
    Field x = factor.solve(data);
    if (model.randomWeight() < WELL_POSED * (1 + model.coherentWeight())) {
      Field residual = lessNoise(frequency, data, x);
      residual.add(-1, signal.times(frequency, x));
      x.add(1, factor.solve(residual));
    }
    return noise.isEmpty() ? lessNoise(frequency, data, x) : signal.times(frequency, x);
  }

  /** d − (η·Φreject + ν·I)·x. */
  private Field lessNoise(double frequency, Field data, Field x) {
    Field rest = Field.zeros(data.length());
    for (int i = 0; i < rest.length(); i++) {
      rest.re()[i] = data.re()[i] - random(i) * x.re()[i];
      rest.im()[i] = data.im()[i] - random(i) * x.im()[i];
    }
    noise.ifPresent(waves -> rest.add(-model.coherentWeight(), waves.times(frequency, x)));
    return rest;
  }
}
