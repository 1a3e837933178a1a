package org.dipflow.app.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.app.audit.Planting.PlantedGather;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.flows.internal.run.InMemoryRun;
import org.dipflow.flows.internal.run.InMemoryRun.PreparedStep;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Trace;

/** Runs prepared steps with and without planted events, and compares the results after each. */
public final class Auditor {
  private static final PreparedStep NOTHING =
      new PreparedStep(-1, "no step", true, true, Reach.trace());

  /**
   * One step's outcome.
   *
   * @param place the step's zero-based place in the flow
   * @param shares after all steps so far; none where the events cannot be followed
   * @param factor by which the steps so far have multiplied all samples
   * @param remark why there are no shares, or how they were measured; may be empty
   */
  public record StepAudit(
      int place, String name, Optional<KeptShares> shares, double factor, String remark) {}

  /** The samples after a step, without any gain; none if the gather's shape has changed. */
  private record Result(Optional<float[][]> samples, GainUndoer.Effect effect, double factor) {}

  private final Planting planting;
  private final InMemoryRun run;
  private final Loop loop;
  private final List<PreparedStep> steps;
  private final List<KeptShares> shares;
  private final Result[] outcomes;

  /** Each gather's results without any event, from {@link #plantReflections}. */
  private final List<Result[]> plain = new ArrayList<>();

  /** A run of no steps is audited as one step that does nothing, at place −1. */
  public Auditor(Planting planting, InMemoryRun run, Loop loop) {
    this.planting = planting;
    this.run = run;
    this.loop = loop;
    steps = run.steps().isEmpty() ? List.of(NOTHING) : run.steps();
    shares = steps.stream().map(step -> new KeptShares(planting)).toList();
    outcomes = new Result[steps.size()];
  }

  /** Plants reflections and noise, in three runs of each gather. It holds one gather at a time. */
  void plantAll() {
    planting.planted().forEach(site -> plantNoise(site, plantReflections(site)));
  }

  /** Plants the reflections, in two runs of each gather, and holds on to the results. */
  public void plantReflections() {
    planting.planted().forEach(site -> plain.add(plantReflections(site)));
  }

  /** After {@link #plantReflections}, plants the noise in one more run. */
  public void plantNoise() {
    for (int g = 0; g < plain.size(); g++) {
      plantNoise(planting.planted().get(g), plain.get(g));
    }
  }

  /** After {@link #plantReflections}, a gather's samples behind the last step. */
  public Optional<float[][]> output(int gather) {
    return plain.get(gather)[steps.size() - 1].samples;
  }

  private Result[] plantReflections(PlantedGather site) {
    SampledGather gather = site.gather();
    float[][] events = PlantedEvent.sum(gather, site.reflections());
    Result[][] results = new Result[2][];
    loop.run(2, i -> results[i] = follow(run, i == 0 ? gather.gather() : plus(gather, events)));
    for (int k = 0; k < steps.size(); k++) {
      Result without = results[0][k];
      Optional<float[][]> change = change(results[1][k], without);
      if (change.isEmpty()) {
        outcomes[k] = new Result(Optional.empty(), GainUndoer.Effect.OTHER, 1);
      } else {
        outcomes[k] = outcomes[k] == null ? without : outcomes[k];
        shares.get(k).addData(gather, without.samples.orElseThrow(), without.factor);
        shares.get(k).addReflections(site, events, change.get());
      }
    }
    return results[0];
  }

  private void plantNoise(PlantedGather site, Result[] without) {
    float[][] events =
        PlantedEvent.sum(
            site.gather(), site.noise().values().stream().flatMap(List::stream).toList());
    Result[] with = follow(run, plus(site.gather(), events));
    for (int k = 0; k < steps.size(); k++) {
      KeptShares after = shares.get(k);
      change(with[k], without[k]).ifPresent(change -> after.addNoise(site, events, change));
    }
  }

  private static Optional<float[][]> change(Result with, Result without) {
    return with.samples.flatMap(a -> without.samples.map(b -> combined(a, b, -1)));
  }

  /** Each step's outcome. It has shares if the events still, or again, lie where they were put. */
  public List<StepAudit> steps() {
    List<StepAudit> audits = new ArrayList<>();
    String lost = "";
    boolean forGood = false;
    var before = new KeptShares.Response(1, 1);
    for (int k = 0; k < steps.size(); k++) {
      PreparedStep step = steps.get(k);
      Result outcome = outcomes[k];
      KeptShares.Response after = shares.get(k).response(outcome.factor);
      // A gain on moved events cannot be divided out once they are back.
      forGood |= outcome.effect == GainUndoer.Effect.GAIN && !lost.isEmpty();
      if (outcome.samples.isEmpty()) {
        lost = lost.isEmpty() ? step.name() + " changes the gather's shape" : lost;
        after = new KeptShares.Response(0, 0);
      } else if (!step.filter() && outcome.effect == GainUndoer.Effect.OTHER) {
        if (lost.isEmpty() && after.isMovedFrom(before)) {
          lost = step.name() + " moves the events or changes their phase";
        } else if (!forGood && after.inPlace() > 1.1 * before.inPlace() + 0.02) {
          lost = "";
        }
      }
      audits.add(
          new StepAudit(
              step.place(),
              step.name(),
              lost.isEmpty() ? Optional.of(shares.get(k)) : Optional.empty(),
              outcome.factor,
              lost.isEmpty() ? remark(outcome) : lost));
      before = after;
    }
    return audits;
  }

  private static String remark(Result outcome) {
    return switch (outcome.effect) {
      case GAIN -> "its gain is divided out";
      case FACTOR -> outcome.factor == 1 ? "" : "all samples are scaled alike, which is no loss";
      case OTHER -> "";
    };
  }

  private static Result[] follow(InMemoryRun run, Gather input) {
    var undoer = new GainUndoer();
    List<PreparedStep> steps = run.steps();
    Result[] results = new Result[Math.max(1, steps.size())];
    results[0] = new Result(Optional.of(samples(input)), GainUndoer.Effect.OTHER, 1);
    Gather[] last = {input};
    run.run(
        input,
        (output, step) -> {
          boolean same = hasShapeOf(input, output);
          GainUndoer.Effect effect =
              same && hasShapeOf(input, last[0]) && !steps.get(step).filter()
                  ? undoer.follow(samples(last[0]), samples(output))
                  : GainUndoer.Effect.OTHER;
          results[step] =
              new Result(
                  same ? Optional.of(undoer.undo(samples(output))) : Optional.empty(),
                  effect,
                  undoer.factor());
          last[0] = output;
        });
    return results;
  }

  private static boolean hasShapeOf(Gather input, Gather output) {
    return output.size() == input.size()
        && output.time().count() == input.time().count()
        && output.time().interval() == input.time().interval();
  }

  private static float[][] samples(Gather gather) {
    return gather.traces().stream().map(Trace::samples).toArray(float[][]::new);
  }

  private static Gather plus(SampledGather gather, float[][] events) {
    List<Trace> traces = gather.gather().traces();
    float[][] sum = combined(samples(gather.gather()), events, 1);
    return gather
        .gather()
        .withTraces(
            IntStream.range(0, sum.length)
                .mapToObj(i -> traces.get(i).withSamples(sum[i]))
                .toList());
  }

  private static float[][] combined(float[][] a, float[][] b, float weight) {
    float[][] sum = new float[a.length][];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i].clone();
      Kernels.BEST.addScaled(sum[i], 0, sum[i].length, weight, b[i], 0);
    }
    return sum;
  }
}
