package org.dipflow.app.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.dipflow.app.audit.Auditor;
import org.dipflow.app.audit.Diagnosis;
import org.dipflow.app.audit.KeptShares;
import org.dipflow.app.audit.Planting;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.FaultMessages;
import org.dipflow.flows.internal.run.InMemoryRun;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;

/**
 * The audits of some candidate flows on the same gathers with the same planted events, and the
 * choice among them.
 *
 * @param all in the order in which they were tried
 * @param best none if nothing helps
 * @param shown one of the gathers
 * @param filtered its samples after the best flow
 */
record Trials(
    Planting planting,
    List<Trial> all,
    Optional<Trial> best,
    SampledGather shown,
    Optional<float[][]> filtered) {
  /** About how many samples each candidate is run on. It bounds the time that a scan takes. */
  private static final long VOLUME = 300_000;

  /** The joint fit for short spreads takes about so many times as long as other filters. */
  private static final long SPARSE_COST = 4;

  /** The filter for areal arrays takes a time that grows as the cube of their traces. */
  private static final long ARRAY_TRACES = 256;

  /**
   * Goes through the kinds of noise in turn. Each rival remedy is tried behind those that have been
   * chosen so far, and joins them if it is the best.
   */
  static Trials of(
      Diagnosis found, OptionalDouble spacing, PluginRegistry registry, Workers workers) {
    List<SampledGather> gathers = found.sample().within(volume(found));
    var planting = new Planting(found, gathers, Optional.empty(), OptionalDouble.empty());
    try (var bench = new Bench(planting, found.sample().layout(), registry, workers)) {
      for (List<Remedy> rivals : Remedies.of(found, planting)) {
        bench.contest(rivals.stream().map(rival -> spaced(rival, spacing)).toList());
      }
      bench.ofBest.ifPresent(Auditor::plantNoise);
      int middle = gathers.size() / 2;
      return new Trials(
          planting,
          bench.all,
          bench.best,
          gathers.get(middle),
          bench.ofBest.flatMap(auditor -> auditor.output(middle)));
    }
  }

  private static Remedy spaced(Remedy remedy, OptionalDouble spacing) {
    return spacing.isEmpty()
        ? remedy
        : remedy.with("spacing", spacing.getAsDouble() + " m", "as given to scan");
  }

  private static long volume(Diagnosis found) {
    SampledGather gather = found.sample().first();
    boolean array =
        gather.geometry().isArea() && !found.waves().radial() && !found.sample().isStacked();
    if (found.isShortSpread()) {
      return VOLUME / SPARSE_COST;
    }
    return array ? Math.min(VOLUME, ARRAY_TRACES * gather.gather().time().count()) : VOLUME;
  }

  /** The steps to advise; none if nothing helps. */
  List<Remedy> advice() {
    return best.map(Trial::steps).orElse(List.of());
  }

  /** Runs candidates, and holds on to the best. */
  private static final class Bench implements AutoCloseable {
    private final Planting planting;
    private final Layout layout;
    private final PluginRegistry registry;
    private final Workers workers;
    private final List<InMemoryRun> runs = new ArrayList<>();
    private final List<Trial> all = new ArrayList<>();
    private Optional<Trial> best = Optional.empty();
    private Optional<Auditor> ofBest = Optional.empty();

    Bench(Planting planting, Layout layout, PluginRegistry registry, Workers workers) {
      this.planting = planting;
      this.layout = layout;
      this.registry = registry;
      this.workers = workers;
    }

    /** Tries rivals behind the best steps so far, and alone if together they harm. */
    void contest(List<Remedy> rivals) {
      List<Remedy> chosen = best.map(Trial::steps).orElse(List.of());
      boolean harmed = false;
      for (Remedy rival : rivals) {
        if (harmed || !rival.fallback()) {
          attempt(Stream.concat(chosen.stream(), Stream.of(rival)).toList());
          harmed = all.get(all.size() - 1).harms();
          if (harmed && !chosen.isEmpty() && !rival.fallback()) {
            attempt(List.of(rival));
          }
        }
      }
    }

    private void attempt(List<Remedy> steps) {
      try {
        InMemoryRun run =
            InMemoryRun.of(
                steps.stream().map(Remedy::spec).toList(),
                registry,
                layout,
                workers.threads(),
                Log.SILENT);
        runs.add(run);
        var auditor = new Auditor(planting, run, workers::parallel);
        auditor.plantReflections();
        Optional<KeptShares> shares =
            auditor.steps().get(steps.size() - 1).shares().filter(s -> Double.isFinite(s.kept()));
        var trial = new Trial(steps, shares, shares.isEmpty() ? "no room to plant events" : "");
        all.add(trial);
        if (trial.helps() && best.map(trial::beats).orElse(true)) {
          best = Optional.of(trial);
          ofBest = Optional.of(auditor);
        }
      } catch (UsageException | DataException e) {
        all.add(new Trial(steps, Optional.empty(), FaultMessages.describe(e)));
      }
    }

    @Override
    public void close() {
      runs.forEach(InMemoryRun::close);
    }
  }
}
