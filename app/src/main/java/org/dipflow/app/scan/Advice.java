package org.dipflow.app.scan;

import java.util.List;
import java.util.Optional;
import org.dipflow.app.waves.ApertureSample;
import org.dipflow.app.waves.CoherentWave;
import org.dipflow.app.waves.PlaneWavePick;
import org.dipflow.app.waves.WaveFindings;

/**
 * The filter to start with.
 *
 * @param reason why, in sentences
 * @param settings the filter's parameters, in order
 */
record Advice(String step, String reason, List<Advice.Setting> settings) {
  /** A parameter, its value in YAML, and a hint for whoever tunes it. */
  record Setting(String name, String value, String hint) {}

  private static final Setting ADAPTIVE =
      new Setting("adaptive", "true", "learn the strengths of signal and noise from each gather");

  // Velocities in m/s.
  private static final double WATER = 1500;
  private static final double SLOWEST_IN_WATER = 1350;
  private static final double FASTEST_GUIDED = 2300;
  private static final double FASTEST_NOISE = 7000;

  /** A wave with less of the energy is not worth a filter. */
  private static final double WORTH = 0.05;

  /** The reject range reaches this factor past what was measured. */
  private static final double MARGIN = 1.2;

  /** So many fitted waves show the range of the signal. */
  private static final int ENOUGH_PICKS = 20;

  /** The pass range shrinks to the signal by at most this factor, since weak signal goes unseen. */
  private static final double NARROWING = 3;

  static Advice of(WaveFindings found) {
    Optional<CoherentWave> noise = noise(found);
    if (noise.isEmpty()) {
      return gentle(found);
    }
    CoherentWave wave = noise.get();
    ApertureSample sample = found.sample();
    boolean outgoing = found.radial() && wave.goesForward();
    double velocity = 1 / wave.slowness();
    if (outgoing && !sample.isArea() && velocity > SLOWEST_IN_WATER && velocity < FASTEST_GUIDED) {
      return hyperbolic(found, wave);
    }
    List<CoherentWave> modes = removed(found);
    double fastest =
        modes.stream().mapToDouble(CoherentWave::leastSlowness).min().orElseThrow() / MARGIN;
    double slowest =
        modes.stream().mapToDouble(CoherentWave::greatestSlowness).max().orElseThrow() * MARGIN;
    double pass = signal(found, fastest / (isGroundRoll(found, wave) ? 2 : 1.4));
    String caution =
        sample.isMetric() && velocity >= FASTEST_GUIDED
            ? " A wave this fast may be first breaks or the flanks of reflections, so look at what is removed."
            : "";
    if (outgoing) {
      return optimum(
          found,
          pass,
          fastest,
          slowest,
          true,
          "The noise spreads from the source, and a filter that knows so can remove it even where it is aliased."
              + caution);
    } else if (sample.isArea()
        || !sample.isEven()
        || modes.stream().anyMatch(CoherentWave::isAliased)) {
      String cause =
          sample.isArea()
              ? "The traces cover an area"
              : sample.isEven() ? "The noise is aliased" : "The traces are unevenly spaced";
      return optimum(
          found,
          pass,
          fastest,
          slowest,
          false,
          cause + ", which rules out a plain f-k fan." + caution);
    }
    return fan(
        found,
        pass,
        fastest,
        "The traces are evenly spaced and the noise is not aliased, so a fan is enough." + caution);
  }

  /**
   * The greatest slowness to pass: the limit that the noise sets, or less where the signal was seen
   * to need less. Only a small area with no noise from a source shows that, since elsewhere
   * reflections may steepen beyond the part that was measured.
   */
  private static double signal(WaveFindings found, double limit) {
    List<PlaneWavePick> seen = found.picks(pick -> pick.slowness() < limit);
    if (found.radial() || !found.sample().isSmallArea() || seen.size() < ENOUGH_PICKS) {
      return limit;
    }
    double steepest = MARGIN * PlaneWavePick.quantile(seen, PlaneWavePick::slowness, 0.99);
    return Math.max(limit / NARROWING, Math.min(limit, steepest));
  }

  /** The waves that the filter is aimed at: the noise, its other modes, and all that is slower. */
  static List<CoherentWave> removed(WaveFindings found) {
    // Ground roll has several modes, but just above a fast wave there are reflections.
    double limit =
        noise(found)
            .map(
                wave ->
                    isGroundRoll(found, wave)
                        ? Math.max(wave.slowness() / 3, 1 / SLOWEST_IN_WATER)
                        : wave.slowness() / 1.3)
            .orElse(Double.POSITIVE_INFINITY);
    return found.waves().stream().filter(each -> each.slowness() >= limit).toList();
  }

  private static boolean isGroundRoll(WaveFindings found, CoherentWave wave) {
    return found.sample().isMetric() && wave.slowness() > 1 / SLOWEST_IN_WATER;
  }

  /** The wave to remove: the strongest that is too slow to be signal, or else the strongest. */
  static Optional<CoherentWave> noise(WaveFindings found) {
    ApertureSample sample = found.sample();
    List<CoherentWave> strong =
        found.waves().stream()
            .filter(wave -> wave.share() >= WORTH)
            .filter(
                wave ->
                    !sample.isMetric()
                        || wave.slowness() > 1 / FASTEST_GUIDED
                        || isFastNoise(found, wave))
            .filter(wave -> !sample.isStacked() || cutsAcross(found, wave))
            .toList();
    return strong.stream()
        .filter(wave -> sample.isMetric() && wave.slowness() > 1 / FASTEST_GUIDED)
        .findFirst()
        .or(() -> strong.stream().findFirst());
  }

  /** Reflections spread over many apparent velocities, while a refraction stands out at one. */
  private static boolean isFastNoise(WaveFindings found, CoherentWave wave) {
    return wave.equals(found.waves().get(0))
        && wave.slowness() > 1 / FASTEST_NOISE
        && wave.greatestSlowness() < 1.3 * wave.leastSlowness()
        && found.isDominatedByDip();
  }

  /** After stack a dip is geology, unless it is steep and much else is far gentler. */
  private static boolean cutsAcross(WaveFindings found, CoherentWave wave) {

    return wave.frequency() > 0.3 * wave.aliasFrequency()
        && found.share(pick -> pick.slowness() < wave.slowness() / 4) > 0.15;
  }

  private static Advice gentle(WaveFindings found) {
    List<PlaneWavePick> picks = found.picks(pick -> true);
    double aliasing = 0.5 / (found.sample().spacing() * found.highestFrequency());
    double steepest =
        picks.isEmpty() ? aliasing : PlaneWavePick.quantile(picks, PlaneWavePick::slowness, 0.95);
    double pass = Math.max(MARGIN * steepest, aliasing / 4);
    String reason =
        "Nothing here is clearly coherent noise, so this filter keeps the dips that were found and removes only steeper ones.";
    return found.sample().isArea() || !found.sample().isEven()
        ? new Advice("optimum-velocity", reason, List.of(pass(found, pass), ADAPTIVE))
        : fan(found, pass, 1.5 * pass, reason);
  }

  private static Advice hyperbolic(WaveFindings found, CoherentWave wave) {
    // Guided waves outrun the water that guides them.
    double slowest = 1 / wave.greatestSlowness();
    double floor = slowest < 1.2 * WATER ? Math.min(WATER, slowest) : slowest;
    String table =
        "{0 s: %s, 4 s: %s}"
            .formatted(found.format(1 / (1.13 * floor)), found.format(1 / (1.67 * floor)));
    return new Advice(
        "hyperbolic-velocity",
        "Noise of this velocity, such as guided waves and water-layer multiples, has the slopes of"
            + " reflections, but a lower moveout velocity.",
        List.of(
            new Setting(
                "min-velocity", table, "a guess: put it halfway between noise and primaries")));
  }

  private static Advice optimum(
      WaveFindings found,
      double pass,
      double fastest,
      double slowest,
      boolean fromSource,
      String reason) {
    return new Advice(
        "optimum-velocity",
        reason,
        List.of(
            pass(found, pass),
            new Setting(
                "reject",
                "[%s, %s]".formatted(found.format(slowest), found.format(fastest)),
                "the noise, with a margin"),
            new Setting(
                "noise-from",
                fromSource ? "source" : "any",
                fromSource ? "any, if much of it is scattered" : "plane waves of any direction"),
            ADAPTIVE));
  }

  private static Setting pass(WaveFindings found, double slowness) {
    String flat = found.sample().isMetric() ? "inf" : "0 ms/trace";
    return new Setting(
        "pass",
        "[%s, %s]".formatted(found.format(slowness), flat),
        "the signal; the narrower, the more noise goes");
  }

  private static Advice fan(WaveFindings found, double pass, double reject, String reason) {
    return new Advice(
        "fk-fan",
        reason,
        List.of(
            new Setting("pass-above", found.format(pass), "flatter events are kept"),
            new Setting("reject-below", found.format(reject), "steeper events are removed")));
  }
}
