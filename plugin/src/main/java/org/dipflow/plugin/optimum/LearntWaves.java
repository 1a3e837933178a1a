package org.dipflow.plugin.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.simd.MatrixKernels;

/**
 * The spectrum of a family of waves at one frequency, as far as it has been learnt: a flat floor,
 * and peaks on a {@link WavenumberLattice}.
 */
final class LearntWaves {
  private final WaveFamily family;
  private final double frequency;
  private final Covariance flat;
  private final Optional<WavenumberLattice> lattice;
  private final double leastFlat;
  private double power;
  private double flatPower;
  private final double[] peaks;
  // Each peak's wave, times the root of its power.
  private final List<ReceiverField> waves = new ArrayList<>();

  /**
   * Starts from a flat spectrum.
   *
   * @param spectrum false if only the total power is to be learnt
   * @param leastFlat the share of the power that stays flat, for what the data has not yet shown
   */
  LearntWaves(
      WaveFamily family, double frequency, boolean spectrum, double power, double leastFlat) {
    this.family = family;
    this.frequency = frequency;
    flat = family.at(frequency);
    lattice =
        spectrum
            ? Optional.of(family.lattice(frequency)).filter(each -> each.size() > 0)
            : Optional.empty();
    this.leastFlat = leastFlat;
    this.power = power;
    flatPower = power;
    peaks = new double[lattice.map(WavenumberLattice::size).orElse(0)];
  }

  boolean isReal() {
    return flat.isReal() && waves.isEmpty();
  }

  void addTo(NormalMatrix matrix) {
    matrix.add(flatPower, flat);
    matrix.add(waves);
  }

  /**
   * The power that makes the data most likely (MacKay's rule): the present one, times xᴴ·C·x over
   * what that would be if the model were true.
   *
   * @param probe a draw of x under the model
   */
  double likeliestPower(ReceiverField x, ReceiverField estimate, ReceiverField probe) {
    return power * Math.max(0, x.dot(estimate)) / Math.max(1e-12, probe.dot(estimate(probe)));
  }

  /** The Wiener estimate C·x of these waves, where x solves the equations for the data. */
  ReceiverField estimate(ReceiverField x) {
    MatrixKernels kernels = MatrixKernels.BEST;
    int to = x.length();
    ReceiverField sum = ReceiverField.zeros(to);
    sum.add(flatPower, family.times(frequency, x));
    for (ReceiverField wave : waves) {
      double re = kernels.dot(wave.re(), x.re(), 0, to) + kernels.dot(wave.im(), x.im(), 0, to);
      double im = kernels.dot(wave.re(), x.im(), 0, to) - kernels.dot(wave.im(), x.re(), 0, to);
      sum.add(re, wave);
      kernels.combine(1, sum.re(), -im, wave.im(), 0, to);
      kernels.combine(1, sum.im(), im, wave.re(), 0, to);
    }
    return sum;
  }

  /** Shares out a new total power as the waves' estimated amplitudes, γ·waveᴴ·x, suggest. */
  void learn(ReceiverField x, double newPower) {
    power = newPower;
    if (lattice.isEmpty()) {
      flatPower = power;
      return;
    }
    WavenumberLattice all = lattice.get();
    double floor = flatPower / IntStream.range(0, all.size()).mapToDouble(all::power).sum();
    double[] found = all.periodogram(x);
    double total = Double.MIN_NORMAL;
    for (int k = 0; k < found.length; k++) {
      found[k] *= (floor + peaks[k]) * (floor + peaks[k]);
      total += found[k] * all.power(k);
    }
    // Lowering the peaks by the threshold keeps the result continuous in the data.
    double threshold = threshold(found, flat.size() / 2);
    flatPower = power;
    waves.clear();
    for (int k = 0; k < found.length; k++) {
      peaks[k] = Math.max(0, found[k] - threshold) / total * power * (1 - leastFlat);
      if (peaks[k] > 0) {
        flatPower -= peaks[k] * all.power(k);
        waves.add(all.wave(k, Math.sqrt(peaks[k])));
      }
    }
  }

  /** The value that {@code count} others exceed. */
  private static double threshold(double[] values, int count) {
    if (count >= values.length) {
      return 0;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[values.length - 1 - count];
  }
}
