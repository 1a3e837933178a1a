package org.dipflow.plugin.wiener;

import java.util.Arrays;

/**
 * S/(S+N) in each band, for one gate of some traces.
 *
 * @param raw |C|/P as it comes, from 0 to 1
 * @param gain the same, less what chance gives; where there is only noise it scatters round 0
 * @param power S + N, in any unit
 * @param passed Σ power·gain² over the positive gains: what such a filter passes
 * @param scatter Σ power·var gain: how far the estimate is expected to lie from the truth
 */
record SignalShare(
    FrequencyBands bands,
    double[] raw,
    double[] gain,
    double[] power,
    double passed,
    double scatter) {
  /** Shrinks the gains below chance, so that those of pure noise average 0. */
  private static final double BELOW_CHANCE = 0.7;

  /**
   * Signal is what neighbours share, so S = |C| for their cross-spectrum C; its phase is only the
   * dip. Noise alone leaves |C|² = P²/n in a sum of n, which is taken out.
   *
   * @param pairs how many pairs of traces were summed
   */
  static SignalShare of(
      FrequencyBands bands, double[] crossRe, double[] crossIm, double[] power, int pairs) {
    double[] gain = new double[power.length];
    double[] raw = new double[power.length];
    double passed = 0;
    double scatter = 0;
    for (int b = 0; b < gain.length; b++) {
      if (power[b] > 0) {
        double chance = 1 / Math.max(2, pairs * bands.independent(b));
        double coherence =
            (crossRe[b] * crossRe[b] + crossIm[b] * crossIm[b]) / (power[b] * power[b]);
        raw[b] = Math.sqrt(Math.min(1, coherence));
        double excess = (Math.min(1, coherence) - chance) / (1 - chance);
        double shared = Math.max(0, excess);
        gain[b] = Math.sqrt(Math.abs(excess)) * (excess < 0 ? -BELOW_CHANCE : 1);
        passed += power[b] * shared;
        scatter += power[b] * (1 - shared) * (1 - shared) * chance / 2;
      }
    }
    return new SignalShare(bands, raw, gain, power, passed, scatter);
  }

  /** The gain at every frequency, cut off at 0. */
  double[] interpolated() {
    double[] all = bands.interpolate(gain);
    Arrays.setAll(all, k -> Math.max(0, all[k]));
    return all;
  }
}
