package org.dipflow.app.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dipflow.app.audit.Diagnosis;
import org.dipflow.app.audit.Diagnosis.Kind;
import org.dipflow.app.audit.Planting;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.velocity.VelocityAnalysis;
import org.dipflow.app.waves.ApertureSample;
import org.dipflow.app.waves.PlaneWavePick;
import org.dipflow.app.waves.WaveFindings;
import org.dipflow.spi.param.Dimension;

/**
 * Proposes filters for what a diagnosis found. Every velocity and dip is a measured one, times a
 * margin. Whether a filter helps is left to its trial.
 */
final class Remedies {
  /** A range of noise reaches this factor past what was measured. */
  private static final double MARGIN = 1.2;

  /** The modes of a surface wave span about this factor in velocity. */
  private static final double MODES = 4;

  /** So many fitted waves show the range of the signal. */
  private static final int ENOUGH_PICKS = 20;

  /** The pass range shrinks to the signal by at most this factor, since weak signal goes unseen. */
  private static final double NARROWING = 3;

  /** The slownesses of some noise, in s/m or seconds a trace. */
  private record Span(double least, double greatest) {}

  private final Diagnosis found;
  private final WaveFindings waves;
  private final ApertureSample sample;

  private Remedies(Diagnosis found) {
    this.found = found;
    waves = found.waves();
    sample = waves.sample();
  }

  /**
   * One list for each kind of noise, in the order in which they are to be removed. The filters of a
   * list are rivals, and those that are likelier to do no harm come first.
   */
  static List<List<Remedy>> of(Diagnosis found, Planting planting) {
    var all = new Remedies(found);
    Stream<List<Remedy>> lists =
        switch (found.kind()) {
          case MOVEOUT, SHORT_SPREAD, OBSCURE ->
              Stream.of(all.slowWaves(), all.multiples(), all.randomNoise(planting));
          case FLATTENED -> Stream.of(all.residualMoveout());
          case WELL -> Stream.of(List.of(downgoing()));
          case NO_OFFSETS -> Stream.of(all.steepCone(), all.steepWaves());
          case STACK -> Stream.of(all.afterStack());
        };
    return lists.filter(list -> !list.isEmpty()).toList();
  }

  /** The waves that were found to be noise, with a margin. */
  private Optional<Span> measured() {
    var range =
        found.noise().stream()
            .flatMapToDouble(wave -> DoubleStream.of(wave.leastSlowness(), wave.greatestSlowness()))
            .summaryStatistics();
    return range.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Span(range.getMin() / MARGIN, range.getMax() * MARGIN));
  }

  private List<Remedy> slowWaves() {
    Optional<Span> measured = measured();
    List<Remedy> remedies = new ArrayList<>(waves.radial() ? groundRolls(measured) : List.of());
    if (measured.isPresent() && !isFromSource()) {
      if (found.kind() == Kind.OBSCURE && !sample.isArea()) {
        remedies.addAll(afterStack());
      } else {
        remedies.add(optimum(measured.get()));
      }
      remedies.addAll(fan(measured.get()));
    }
    return remedies;
  }

  /**
   * A weak or badly aliased mode shows as no wave at all, so the first range takes in all that can
   * be a surface wave. The second is what was seen.
   */
  private List<Remedy> groundRolls(Optional<Span> measured) {
    double least = 1 / found.fastestSurfaceWave();
    if (measured.isEmpty()) {
      // With no picks either, nothing would show that the filter aims beside the reflections.
      return found.velocities().filter(picks -> !picks.isMarine()).stream()
          .map(picks -> assumedRoll(least, "the picks"))
          .toList();
    }
    // The energy travels more slowly than the phase, so the cone tells the slow end.
    Span seen =
        found
            .cone()
            .map(cone -> reaching(measured.get(), 1 / cone.slowest()))
            .orElse(measured.get());
    if (found.isShortSpread()) {
      return onShortSpread(seen);
    }
    return least < seen.least / MARGIN
        ? List.of(groundRoll(new Span(least, seen.greatest)), groundRoll(seen))
        : List.of(groundRoll(seen));
  }

  private static Span reaching(Span span, double slowness) {
    return new Span(span.least, Math.max(span.greatest, Math.min(slowness, 2 * span.greatest)));
  }

  /** Whether most of the noise's energy spreads from the source. */
  private boolean isFromSource() {
    return waves.radial()
        && found.noise().stream().mapToDouble(wave -> wave.share() * (wave.forward() - 0.75)).sum()
            > 0;
  }

  private Remedy groundRoll(Span noise) {
    return groundRoll(
        noise,
        words(noise),
        "Slow noise spreads from the source. This estimates it, aliased or not, and subtracts it.",
        "its slowest and fastest wave");
  }

  /** Against surface waves that were not seen, from the least slowness that they can have. */
  private Remedy assumedRoll(double least, String basis) {
    var noise = new Span(least, MODES * least);
    return groundRoll(
        noise,
        "an assumed " + words(noise),
        "No wave this slow was measured. The range is what ground roll can have, judging by %s."
            .formatted(basis),
        "assumed, and confirmed by trial");
  }

  private Remedy groundRoll(Span noise, String aim, String reason, String hint) {
    Remedy remedy = new Remedy("ground-roll", aim, reason).with("noise", range(noise), hint);
    return found
        .velocities()
        .map(picks -> remedy.with("velocity", picks.table().value(), "the picked reflections"))
        .orElse(remedy);
  }

  private Remedy optimum(Span noise) {
    return new Remedy(
            "optimum-velocity",
            words(noise),
            "Slow waves cross the traces. This keeps the fast ones, on stations of any layout.")
        .with(
            "pass",
            List.of(waves.format(steepestSignal(noise)), sample.isMetric() ? "inf" : "0 ms/trace"),
            "the signal; the narrower, the more noise goes")
        .with("reject", range(noise), "the noise, with a margin")
        .with("adaptive", true, "learn the strengths of signal and noise from each gather");
  }

  /**
   * The greatest slowness to pass: half the noise's, or less where the signal was seen to need
   * less. Only a small area with no noise from a source shows that, since elsewhere reflections may
   * steepen beyond the part that was measured.
   */
  private double steepestSignal(Span noise) {
    double limit = noise.least / 2;
    List<PlaneWavePick> seen = waves.picks(pick -> pick.slowness() < limit);
    if (waves.radial() || !sample.isSmallArea() || seen.size() < ENOUGH_PICKS) {
      return limit;
    }
    double steepest = MARGIN * PlaneWavePick.quantile(seen, PlaneWavePick::slowness, 0.99);
    return Math.max(limit / NARROWING, Math.min(limit, steepest));
  }

  private List<Remedy> fan(Span noise) {
    return fan(noise.least / 2, noise.least, "The noise is steeper than the signal.");
  }

  /**
   * A short spread resolves dips poorly, so a range wider than was seen takes reflections too. But
   * those are so flat that a fan need pass only the steepest part of the earliest.
   */
  private List<Remedy> onShortSpread(Span noise) {
    List<Remedy> remedies = new ArrayList<>(List.of(groundRoll(noise)));
    double pass = found.steepestReflection();
    fan(pass, 2 * pass, "On so short a spread the reflections hardly dip.")
        .forEach(fan -> remedies.add(fan.asFallback()));
    remedies.add(
        groundRoll(noise)
            .with("method", "local", "sparse removes more, but cost reflections here")
            .asFallback("by the local method"));
    return remedies;
  }

  /** A fan between two slownesses, if the traces suit one. */
  private List<Remedy> fan(double pass, double reject, String reason) {
    if (sample.isArea() || !sample.isEven()) {
      return List.of();
    }
    return List.of(
        new Remedy("fk-fan", "all steeper than " + waves.format(reject), reason)
            .with("pass-above", waves.format(pass), "flatter events are kept")
            .with("reject-below", waves.format(reject), "steeper events are removed"));
  }

  private List<Remedy> multiples() {
    Optional<VelocityAnalysis> picks = found.velocities().filter(VelocityAnalysis::hasMultiples);
    if (picks.isEmpty() || found.isShortSpread()) {
      return List.of();
    }
    DoubleFunction<Remedy> below =
        margin ->
            new Remedy(
                    "hyperbolic-velocity",
                    "all " + Rounding.percent(margin) + " slower than the picks",
                    "Multiples and guided waves have the slopes of reflections, but a lower moveout velocity.")
                .with(
                    "min-velocity",
                    picks.get().bound(margin).value(),
                    "between the multiples and the picked primaries");
    return List.of(
        below.apply(VelocityAnalysis.USUAL_MARGIN),
        below.apply(2 * VelocityAnalysis.USUAL_MARGIN).asFallback());
  }

  /** Events that part by less than a period or two at the far trace cannot be told apart. */
  private List<Remedy> residualMoveout() {
    double period = 1 / found.frequency();
    return List.of(curvedBy(2 * period), curvedBy(4 * period).asFallback());
  }

  private Remedy curvedBy(double seconds) {
    String moveout = Rounding.quantity(Dimension.TIME, seconds);
    Remedy remedy =
        new Remedy(
                "hyperbolic-velocity",
                "more than " + moveout + " of residual moveout",
                "After NMO the primaries are flat, and multiples still curve down.")
            .with("max-moveout", moveout, "what curves more is removed")
            .with(
                "at-offset",
                Rounding.quantity(Dimension.LENGTH, found.sample().farthest()),
                "where that is measured");
    // The start lies a little early, to leave room for the option's taper.
    double from = 1.8 * found.firstFlatEvent();
    return from > 0 && from < sample.time().end()
        ? remedy.with(
            "time",
            List.of(Rounding.quantity(Dimension.TIME, from), "inf"),
            "no multiple comes before twice the time of the first reflection")
        : remedy;
  }

  private static Remedy downgoing() {
    return new Remedy(
            "flat-reject",
            "the downgoing waves",
            "The downgoing waves follow the first breaks, and the reflections run the other way.")
        .with("first-breaks", "auto", "or the header that holds your own picks");
  }

  /** Without offsets, the steep wave that was found may be the ground roll or the first breaks. */
  private List<Remedy> steepCone() {
    if (measured().isEmpty() || sample.isArea()) {
      return List.of();
    }
    Span seen = measured().get();
    double behind = MARGIN * seen.least / Diagnosis.SHEAR;
    return List.of(
        assumedRoll(behind, "the first breaks"),
        groundRoll(new Span(seen.least, 2 * seen.greatest)));
  }

  /**
   * No steep-dip-decon: it takes the ringing of real reflections, which planted ones lack, so its
   * trial would pass it where it harms.
   */
  private List<Remedy> steepWaves() {
    return measured()
        .map(noise -> sample.isArea() ? List.of(optimum(noise)) : fan(noise))
        .orElse(List.of());
  }

  /** Before stack, statics and uneven coupling would be smoothed away as if they were noise. */
  private List<Remedy> randomNoise(Planting planting) {
    return found.kind() == Kind.MOVEOUT && !sample.isArea() && planting.isSmooth()
        ? List.of(denoise("random noise").with("strength", 1, "less is gentler"))
        : List.of();
  }

  private static Remedy denoise(String aim) {
    return new Remedy(
        "fk-denoise", aim, "In a small window, reflections have a few dips and noise has all.");
  }

  private List<Remedy> afterStack() {
    if (measured().isEmpty()) {
      return List.of(denoise("random noise").with("strength", 1, "less is gentler"));
    }
    double least = measured().get().least;
    return List.of(
        denoise("random noise, and all steeper than " + waves.format(least))
            .with("max-dip", waves.format(least / 1.5), "the steepest dip of the signal"));
  }

  private List<String> range(Span noise) {
    String steep = waves.format(noise.greatest);
    String gentle = waves.format(noise.least);
    return sample.isMetric() ? List.of(steep, gentle) : List.of(gentle, steep);
  }

  private String words(Span noise) {
    return String.join(" to ", range(noise));
  }
}
