package org.dipflow.plugin.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.WorkspacePool;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The filter of one tile, redesigned from its own output. At each frequency, a pass splits the data
 * into signal, coherent noise and the rest; their powers and spectra make the next pass's model.
 */
final class AdaptiveSolver {

  private static final double FLAT_SIGNAL = 0.3;
  private static final double FLAT_NOISE = 0.01;
  // A receiver whose residual has more than this many times the usual power is trusted less.
  private static final double OUTLIER = 6;
  // Bounds on a learnt power, as shares of the data's.
  private static final double LEAST_POWER = 1e-8;
  private static final double MOST_POWER = 4;

  private final WaveModel model;
  private final WaveFamily signal;
  private final Optional<WaveFamily> noise;
  private final int size;
  private final int recorded;
  private final int iterations;
  private final double[] powers;
  private final double background;
  private final double faint;
  private final WorkspacePool<SolverScratch> spaces;

  private record SolverScratch(NormalMatrix matrix, float[] factor) {}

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
      IntFunction<ReceiverField> data,
      int bins) {
    this.recorded = recorded;
    this.iterations = iterations;
    model = wavefield.model();
    size = at.size();
    spaces =
        new WorkspacePool<>(
            () ->
                new SolverScratch(
                    new NormalMatrix(size), new float[PackedFactor.floats(size, false)]));
    powers = new double[bins];
    double[] energies = new double[recorded];
    for (int bin = 0; bin < bins; bin++) {
      ReceiverField field = data.apply(bin);
      powers[bin] = field.energy() / recorded;
      Arrays.setAll(energies, i -> energies[i] + field.power(i));
    }
    double[] sorted = Arrays.stream(powers).sorted().toArray();
    // The level of the quietest frequencies, if they are much quieter than the loudest.
    background = Math.min(sorted[bins / 10], 0.01 * sorted[bins - 1]);
    faint = Math.max(2 * background, 1e-5 * sorted[bins - 1]);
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
  ReceiverField estimate(int bin, double frequency, ReceiverField data) {
    ReceiverField estimate = ReceiverField.zeros(size);
    if (powers[bin] > 0) {
      double scale = Math.sqrt(powers[bin]);
      ReceiverField unit = ReceiverField.zeros(size);
      unit.add(1 / scale, data);
      SolverScratch space = spaces.borrow();
      estimate.add(scale, learn(frequency, space, unit, powers[bin]));
      spaces.release(space);
    }
    return estimate;
  }

  /** Filters data that has been scaled from some power to 1. */
  private ReceiverField learn(
      double frequency, SolverScratch space, ReceiverField data, double power) {
    // The background starts as uncorrelated noise: at one frequency, aliased waves look the same.
    double quiet = Math.min(0.9, background / power);
    // Where the data is faint, learning the three powers once is all that is worth the time.
    boolean spectra = power > faint;
    double share = (1 - quiet) / (1 + model.coherentWeight() + model.randomWeight());
    List<LearntWaves> parts = new ArrayList<>();
    parts.add(new LearntWaves(signal, frequency, spectra, share, FLAT_SIGNAL));
    noise.ifPresent(
        waves ->
            parts.add(
                new LearntWaves(
                    waves, frequency, spectra, share * model.coherentWeight(), FLAT_NOISE)));
    double[] random = new double[size];
    Arrays.fill(random, FullSolver.UNRECORDED);
    Arrays.fill(random, 0, recorded, quiet + share * model.randomWeight());
    NormalMatrix matrix = space.matrix();
    for (int pass = 0; ; pass++) {
      matrix.reset(parts.stream().allMatch(LearntWaves::isReal), i -> random[i]);
      parts.forEach(part -> part.addTo(matrix));
      PackedFactor factor = matrix.factor(space.factor());
      ReceiverField x = factor.solve(data);
      ReceiverField wanted = parts.get(0).estimate(x);
      if (pass == (spectra ? iterations : 1)) {
        return wanted;
      }
      ReceiverField probe = factor.colour(white(pass));
      // The likeliest power is slow to fall from a first guess that is too high, and the estimate's
      // own power is always too low. Between them, the signal is neither lost nor invaded.
      double likeliest = parts.get(0).likeliestPower(x, wanted, probe);
      parts.get(0).learn(x, bounded(Math.sqrt(likeliest * wanted.energy() / size)));
      for (LearntWaves part : parts.subList(1, parts.size())) {
        part.learn(x, bounded(part.likeliestPower(x, part.estimate(x), probe)));
      }
      learnRandom(random, x, probe);
    }
  }

  private static double bounded(double power) {
    return Math.min(MOST_POWER, power + LEAST_POWER);
  }

  /** Unit phasors at random, the same every time. */
  private ReceiverField white(int seed) {
    var random = new Random(seed);
    ReceiverField white = ReceiverField.zeros(size);
    for (int i = 0; i < recorded; i++) {
      FastPhasor.set(2 * Math.PI * random.nextDouble(), white.re(), white.im(), i);
    }
    return white;
  }

  /** The residual is ν·x. The probe tells how many of its degrees of freedom the waves left. */
  private void learnRandom(double[] random, ReceiverField x, ReceiverField probe) {
    double free =
        IntStream.range(0, recorded).mapToDouble(i -> random[i] * probe.power(i)).sum() / recorded;
    double[] residuals = new double[recorded];
    Arrays.setAll(residuals, i -> random[i] * random[i] * x.power(i) / free);
    double median = Arrays.stream(residuals).sorted().toArray()[recorded / 2];
    double usual =
        Arrays.stream(residuals).map(each -> Math.min(each, OUTLIER * median)).sum() / recorded;
    for (int i = 0; i < recorded; i++) {
      random[i] = Math.max(WaveModel.LEAST_RANDOM, Math.max(usual, residuals[i] / OUTLIER));
    }
  }
}
