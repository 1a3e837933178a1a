package org.dipflow.plugin.wiener;

import java.util.Arrays;
import java.util.Optional;
import org.dipflow.internal.dsp.RealFft;

/**
 * Turns estimates into zero-phase operators, each held from its centre on. Frequencies are in
 * cycles a sample.
 */
final class OperatorBuilder {
  /** An operator ends where it has fallen to this fraction of its peak. */
  static final double END = 0.01;

  /** Smaller gains are lost in the estimate's own scatter. */
  private static final double TOLERANCE = 0.01;

  /** A fit fails if it misses this fraction of the power passed, beyond what scatter explains. */
  private static final double MISSED = 0.15;

  private static final double SCATTERS = 3;

  private final RealFft fft;
  private final GaussianPairs form;
  private final double[] everyFrequency;

  OperatorBuilder(int length) {
    fft = new RealFft(length);
    everyFrequency = FrequencyBands.single(length).centres();
    // The gate resolves no narrower peak.
    form = new GaussianPairs(1.25 / fft.length());
  }

  /** The inverse transform of a gain, as long as the gate. */
  float[] transform(double[] gain) {
    float[] spectrum = new float[2 * gain.length];
    for (int f = 0; f < gain.length; f++) {
      spectrum[2 * f] = (float) gain[f];
    }
    float[] half = fft.inverse(spectrum, gain.length);
    // The last lag stands for both ends.
    half[half.length - 1] /= 2;
    return half;
  }

  /**
   * Fits Gaussian pairs. Using a filter S in place of the optimum W adds Σ P·(S − W)² to the
   * output's error, so the points are weighted by the power P.
   */
  private CurveFit fit(SignalShare estimate, int peaks) {
    double[] f = estimate.bands().centres();
    double[] start = form.start(f, estimate.gain(), peaks);
    return CurveFit.of(form, f, estimate.gain(), estimate.power(), start, TOLERANCE);
  }

  /** The sub-optimum operator; absent if the fit fails. */
  Optional<float[]> fitted(SignalShare estimate, int peaks) {
    double passed = estimate.passed();
    if (!(passed > 0)) {
      return Optional.of(new float[1]);
    }
    CurveFit fit = fit(estimate, peaks);
    if (!(fit.squares() <= MISSED * passed + SCATTERS * estimate.scatter())) {
      return Optional.empty();
    }
    double[] alpha = fit.parameters();
    if (reachesNyquist(alpha)) {
      return Optional.of(trim(transform(form.response(alpha, everyFrequency))));
    }
    float[] half = new float[(int) Math.min(fft.bins(), GaussianPairs.decayTime(alpha, END) + 1.5)];
    for (int t = 0; t < half.length; t++) {
      half[t] = (float) GaussianPairs.operator(alpha, t);
    }
    return Optional.of(half);
  }

  /** Samples of the closed form would then be aliased. */
  private static boolean reachesNyquist(double[] alpha) {
    for (int p = 0; p < alpha.length; p += 3) {
      double room = 0.5 - Math.abs(alpha[p + 2]);
      if (room < 0 || alpha[p + 1] * room * room < -Math.log(END)) {
        return true;
      }
    }
    return false;
  }

  /** Cuts later than {@link #END}, because a slowly decaying tail adds up. */
  static float[] trim(float[] half) {
    int length = half.length;
    while (length > 1 && Math.abs(half[length - 1]) <= END / 10 * half[0]) {
      length--;
    }
    return Arrays.copyOf(half, length);
  }
}
