package org.dipflow.plugin.optimum;

import java.util.Optional;

/**
 * What an array records: signal plane waves of unit power, coherent noise, and noise that is
 * uncorrelated between receivers.
 *
 * @param pass the signal's slownesses
 * @param reject the coherent noise's slownesses, if there is any
 * @param coherentWeight η, the coherent noise's power
 * @param randomWeight ν, the uncorrelated noise's power. It is raised to 1e-5·(1 + η) if it is
 *     less, since the equations are singular without it.
 */
public record WaveModel(
    Band pass, Optional<Band> reject, double coherentWeight, double randomWeight) {
  /** The least share of uncorrelated noise in the total power. */
  static final double LEAST_RANDOM = 1e-5;

  /** Checks the model. */
  public WaveModel {
    if (!(coherentWeight >= 0 && randomWeight >= 0)
        || Double.isInfinite(coherentWeight + randomWeight)) {
      throw new IllegalArgumentException("weights must be finite and not negative");
    }
    if (reject.isPresent() && reject.get().overlaps(pass)) {
      throw new IllegalArgumentException(pass + " overlaps " + reject.get());
    }
    coherentWeight = reject.isPresent() ? coherentWeight : 0;
    randomWeight = Math.max(randomWeight, LEAST_RANDOM * (1 + coherentWeight));
  }

  /** Signal and uncorrelated noise alone. */
  public static WaveModel of(Band pass, double randomWeight) {
    return new WaveModel(pass, Optional.empty(), 0, randomWeight);
  }

  /** The largest slowness of signal and noise. */
  double maxSlowness() {
    return Math.max(pass.max(), reject.map(Band::max).orElse(0.0));
  }

  /** The frequency from which the slowest wave has under two receivers to a wavelength. */
  double aliasFrequency(double spacing) {
    return 1 / (2 * maxSlowness() * spacing);
  }

  /** Slownesses spread evenly from {@code min} to {@code max}, in seconds per unit of length. */
  public record Band(double min, double max) {
    /** Checks the range. */
    public Band {
      if (!(min >= 0 && max >= min) || Double.isInfinite(max)) {
        throw new IllegalArgumentException("slownesses from " + min + " to " + max);
      }
    }

    /** Whether they share more than an end. */
    boolean overlaps(Band other) {
      // Ends that were meant to touch may differ by the rounding of their units.
      double slack = 1 - 1e-9;
      return equals(other) || (min < slack * other.max && other.min < slack * max);
    }

    double width() {
      return max - min;
    }

    double centre() {
      return (min + max) / 2;
    }
  }
}
