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
  private final WaveFamily signal;
  private final Optional<WaveFamily> noise;
  private final int size;
  private final int recorded;
  private final boolean real;
  private final WorkspacePool<NormalMatrix> matrices;

  FullSolver(
      WaveModel model,
      WaveFamily signal,
      Optional<WaveFamily> noise,
      int size,
      int recorded,
      boolean real) {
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
    return PackedFactor.floats(size, real);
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
  public ReceiverField estimate(double frequency, float[] design, ReceiverField data) {
    var factor = new PackedFactor(size, real, design);
    ReceiverField x = factor.solve(data);
    if (model.randomWeight() < WELL_POSED * (1 + model.coherentWeight())) {
      ReceiverField residual = lessNoise(frequency, data, x);
      residual.add(-1, signal.times(frequency, x));
      x.add(1, factor.solve(residual));
    }
    return noise.isEmpty() ? lessNoise(frequency, data, x) : signal.times(frequency, x);
  }

  /** d − (η·Φreject + ν·I)·x. */
  private ReceiverField lessNoise(double frequency, ReceiverField data, ReceiverField x) {
    ReceiverField rest = ReceiverField.zeros(data.length());
    for (int i = 0; i < rest.length(); i++) {
      rest.re()[i] = data.re()[i] - random(i) * x.re()[i];
      rest.im()[i] = data.im()[i] - random(i) * x.im()[i];
    }
    noise.ifPresent(waves -> rest.add(-model.coherentWeight(), waves.times(frequency, x)));
    return rest;
  }
}
