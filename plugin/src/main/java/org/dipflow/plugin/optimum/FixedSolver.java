package org.dipflow.plugin.optimum;

import java.util.Optional;

/**
 * The paper's filter at every receiver of a tile: Φpass·(Φpass + η·Φreject + ν·I)⁻¹·d. Its design
 * at a frequency is an array of floats, which can be kept for the next tile of the same layout.
 */
interface FixedSolver {
  /** The solver for receivers of which the first {@code recorded} have data. */
  static FixedSolver of(Wavefield wavefield, Receivers at, int recorded) {
    WaveFamily signal = wavefield.signal(at);
    Optional<WaveFamily> noise = wavefield.noise(at, i -> 1);
    boolean real = noise.map(waves -> waves.at(0).isReal()).orElse(true);
    return real && recorded == at.size() && MirrorSolver.suits(at)
        ? new MirrorSolver(wavefield.model(), signal, noise, at.size())
        : new FullSolver(wavefield.model(), signal, noise, at.size(), recorded, real);
  }

  /** The length of a design. */
  int floats();

  /** Fills an array with the design at a frequency. */
  void design(double frequency, float[] design);

  /** The signal in the data of that frequency. */
  ReceiverField estimate(double frequency, float[] design, ReceiverField data);
}
