package org.dipflow.app.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
public record Auditor(Planting planting, Loop loop) {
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

  /**
   * Audits each step; a run of none is audited as one that does nothing, at place −1. The noise
   * takes a further run, which may be left out.
   */
  public List<StepAudit> audit(InMemoryRun run, boolean noise) {
    List<PreparedStep> steps = run.steps().isEmpty() ? List.of(NOTHING) : run.steps();
    List<KeptShares> shares = steps.stream().map(step -> new KeptShares(planting)).toList();
    Result[] outcomes = new Result[steps.size()];
    for (PlantedGather site : planting.planted()) {
      SampledGather gather = site.gather();
      List<float[][]> added =
          Stream.of(
                  List.<PlantedEvent>of(),
                  site.reflections(),
                  site.noise().values().stream().flatMap(List::stream).toList())
              .limit(noise ? 3 : 2)
              .map(events -> PlantedEvent.sum(gather, events))
              .toList();
      Result[][] results = new Result[added.size()][];
      loop.run(added.size(), i -> results[i] = follow(run, plus(gather, added.get(i))));
      for (int step = 0; step < steps.size(); step++) {
        int k = step;
        List<float[][]> samples =
            Stream.of(results).flatMap(each -> each[k].samples.stream()).toList();
        if (samples.size() < added.size()) {
          outcomes[k] = new Result(Optional.empty(), GainUndoer.Effect.OTHER, 1);
          continue;
        }
        outcomes[k] = outcomes[k] == null ? results[0][k] : outcomes[k];
        shares.get(k).addData(gather, samples.get(0), results[0][k].factor);
        shares
            .get(k)
            .addReflections(site, added.get(1), difference(samples.get(1), samples.get(0)));
        if (noise) {
          shares.get(k).addNoise(site, added.get(2), difference(samples.get(2), samples.get(0)));
        }
      }
    }
    return judge(steps, shares, outcomes);
  }

  /** Tells after which steps the events still lie, or lie again, where they were planted. */
  private static List<StepAudit> judge(
      List<PreparedStep> steps, List<KeptShares> shares, Result[] outcomes) {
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

  private static float[][] difference(float[][] with, float[][] without) {
    return combined(with, without, -1);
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
