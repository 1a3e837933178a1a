package org.dipflow.app.scan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.app.audit.AuditReport;
import org.dipflow.app.audit.KeptShares;
import org.dipflow.app.audit.KeptShares.Zone;
import org.dipflow.app.sample.Rounding;
import org.dipflow.spi.param.Dimension;

/**
 * A candidate flow, and what became of the reflections that were planted for it.
 *
 * @param shares none if it could not run on this data
 * @param fault why not; or else empty
 */
record Trial(List<Remedy> steps, Optional<KeptShares> shares, String fault) {
  /** A flow that gains fewer decibels is not worth its risk. */
  private static final double WORTH = 0.3;

  /** Each percent of the reflections that is lost must be paid for by so many more decibels. */
  private static final double PRICE = 0.05;

  // The least share in one zone of time, and in two neighbouring ones. A zone may hold a single
  // event, and so is less sure than the mean.
  private static final double ENOUGH_IN_ONE = 0.5;
  private static final double ENOUGH_IN_TWO = 0.7;

  // Audits with the same events differ by chance by less than so many decibels: of rival filters,
  // and of the same filters with and without a further one.
  private static final double DOUBT = 0.25;
  private static final double DOUBT_OF_FURTHER = 0.05;

  /** Whether it keeps the reflections of every time, and takes out more than it costs. */
  boolean helps() {
    return objection().isEmpty();
  }

  /** Why it is not to be advised; empty if nothing speaks against it. */
  String objection() {
    if (shares.isEmpty()) {
      return fault;
    }
    return harms() ? "harms reflections" : merit() >= WORTH ? "" : "gains too little";
  }

  /** Whether too little is kept, in all or at some times. */
  boolean harms() {
    return harm().isPresent();
  }

  /** The share that is too small, and where, in words. */
  Optional<String> harm() {
    return shares.flatMap(all -> harm(all.kept(), all.byTime()));
  }

  static Optional<String> harm(double kept, List<Zone> zones) {
    if (kept < AuditReport.ENOUGH) {
      return Optional.of("keeps " + Rounding.share(kept) + " in all");
    }
    Stream<Zone> pairs =
        IntStream.range(1, zones.size()).mapToObj(i -> joined(zones.get(i - 1), zones.get(i)));
    return Stream.concat(
            zones.stream().filter(zone -> zone.kept() < ENOUGH_IN_ONE),
            pairs.filter(zone -> zone.kept() < ENOUGH_IN_TWO))
        .min(Comparator.comparingDouble(Zone::kept))
        .map(
            zone ->
                "keeps %s from %s to %s"
                    .formatted(
                        Rounding.share(zone.kept()),
                        Rounding.quantity(Dimension.TIME, zone.from()),
                        Rounding.quantity(Dimension.TIME, zone.to())));
  }

  private static Zone joined(Zone first, Zone second) {
    return new Zone(first.from(), second.to(), (first.kept() + second.kept()) / 2);
  }

  /** Whether it is clearly better than another. Both must have run. */
  boolean beats(Trial other) {
    return merit() > other.merit() + (steps.size() > other.steps.size() ? DOUBT_OF_FURTHER : DOUBT);
  }

  /** Its gain in decibels, less the price of what it loses. */
  private double merit() {
    KeptShares kept = shares.orElseThrow();
    return kept.gain() - PRICE * 100 * Math.abs(1 - kept.kept());
  }

  String describe() {
    return steps.stream().map(Remedy::describe).collect(Collectors.joining(", then "));
  }
}
