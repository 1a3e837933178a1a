package org.dipflow.plugin.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The filter of one tile, redesigned from its own output. At each frequency, a pass splits the data
 * into signal, coherent noise and the rest; their powers and spectra make the next pass's model.
 */
final class AdaptiveSolver {

  private static final double FLAT_SIGNAL = 0.3;
  private static final double FLAT_NOISE = 0.01;
  // Student's degrees of freedom, with which a receiver that fits badly is trusted less.
  private static final double TAIL = 30;

  private final WaveModel model;
  private final Waves signal;
  private final Optional<Waves> noise;
  private final int size;
  private final int recorded;
  private final int iterations;
  private final double[] powers;
  private final double background;

  /**
   * A solver for receivers of which the first {@code recorded} have data.
   *
   * @param data the tile's values at each frequency below {@code bins}
   */
  AdaptiveSolver(
      Wavefield wavefield,
      Receivers at,
      int recorded,
      int iterations,
      IntFunction<Field> data,
      int bins) {
    this.recorded = recorded;
    this.iterations = iterations;
    model = wavefield.model();
    size = at.size();
    powers = new double[bins];
    double[] energies = new double[recorded];
    for (int bin = 0; bin < bins; bin++) {
      Field field = data.apply(bin);
      powers[bin] = field.energy() / recorded;
      Arrays.setAll(energies, i -> energies[i] + field.power(i));
    }
    double[] sorted = Arrays.stream(powers).sorted().toArray();
    background = Math.min(2 * sorted[bins / 10], 0.01 * sorted[bins - 1]);
    double[] envelope = envelope(at.range(), energies);
    signal = wavefield.signal(at);
    noise = wavefield.noise(at, i -> envelope[i % recorded]);
  }

  /** Fits amplitudes with spreading and absorption, c·(h + h0)^p·exp(q·h); the mean square is 1. */
  private static double[] envelope(double[] range, double[] energies) {
    int count = energies.length;
    double far = Arrays.stream(range).max().orElseThrow() + Float.MIN_NORMAL;
    double mean = Arrays.stream(energies).average().orElseThrow() + Double.MIN_NORMAL;
    var terms = new DMatrixRMaj(count, 3);
    var logs = new DMatrixRMaj(count, 1);
    for (int i = 0; i < count; i++) {
      terms.set(i, 0, 1);
      terms.set(i, 1, range[i] / far);
      terms.set(i, 2, StrictMath.log(range[i] / far + 0.05));
      logs.set(i, StrictMath.log(energies[i] / mean + 1e-6));
    }
    DMatrixRMaj normal = CommonOps_DDRM.multTransA(terms, terms, null);
    CommonOps_DDRM.addEquals(normal, 1e-3, CommonOps_DDRM.identity(3));
    var fit = new DMatrixRMaj(3, 1);
    CommonOps_DDRM.solve(normal, CommonOps_DDRM.multTransA(terms, logs, null), fit);
    double[] fitted =
        Arrays.stream(CommonOps_DDRM.mult(terms, fit, null).data).map(StrictMath::exp).toArray();
    double scale = Arrays.stream(fitted).average().orElseThrow();
    return Arrays.stream(fitted).map(energy -> Math.sqrt(energy / scale)).toArray();
  }

  /** The signal in the data of a frequency. */
  Field estimate(int bin, double frequency, NormalMatrix matrix, Field data) {
    Field estimate = Field.zeros(size);
    if (powers[bin] > 0) {
      double scale = Math.sqrt(powers[bin]);
      Field unit = Field.zeros(size);
      unit.add(1 / scale, data);
      // Where there is only background noise, its spectrum is not worth the time.
      estimate.add(scale, learn(frequency, matrix, unit, powers[bin] > background));
    }
    return estimate;
  }

  private Field learn(double frequency, NormalMatrix matrix, Field data, boolean spectra) {
    double share = 1 / (1 + model.coherentWeight() + model.randomWeight());
    List<LearntWaves> parts = new ArrayList<>();
    parts.add(start(signal, frequency, spectra, share, FLAT_SIGNAL));
    noise.ifPresent(
        waves ->
            parts.add(
                start(waves, frequency, spectra, share * model.coherentWeight(), FLAT_NOISE)));
    double[] random = new double[size];
    Arrays.fill(random, FixedSolver.UNRECORDED);
    Arrays.fill(random, 0, recorded, share * model.randomWeight());
    for (int pass = 0; ; pass++) {
      matrix.reset(parts.stream().allMatch(LearntWaves::isReal), i -> random[i]);
      parts.forEach(part -> part.addTo(matrix));
      Factor factor = matrix.factor();
      Field x = factor.solve(data);
      if (pass == iterations) {
        return parts.get(0).estimate(x);
      }
      for (LearntWaves part : parts) {
        part.learn(x, part.estimate(x).energy() / size + 1e-8);
      }
      learnRandom(random, factor, x);
    }
  }

  private static LearntWaves start(
      Waves waves, double frequency, boolean spectrum, double power, double leastFlat) {
    return new LearntWaves(
        waves.at(frequency),
        spectrum ? Optional.of(waves.lattice(frequency)) : Optional.empty(),
        power,
        leastFlat);
  }

  /** The residual is ν·x. The pivots tell how many of its degrees of freedom the waves left. */
  private void learnRandom(double[] random, Factor factor, Field x) {
    double energy = 0;
    double freedom = 0;
    for (int i = 0; i < recorded; i++) {
      energy += random[i] * random[i] * x.power(i);
      freedom += random[i] / factor.innovation(i);
    }

    for (int i = 0; i < recorded; i++) {
      double own = random[i] * random[i] * x.power(i) * recorded / freedom;
      random[i] = Math.max(WaveModel.LEAST_RANDOM, (TAIL * energy / freedom + own) / (TAIL + 1));
    }
  }
}
