package org.dipflow.flows.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.Tile;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.stage.FilterStage;
import org.dipflow.flows.internal.stage.TransformStage;
import org.dipflow.flows.internal.stage.WorkUnit;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;

/**
 * A flow's processing steps, prepared once and then run on gathers that are held in memory. The
 * step that brings in data and all writes are left out, and need not be there. The stages are those
 * of a run on files, so the results are the same. Threads may share it.
 */
public final class InMemoryRun implements AutoCloseable {
  /**
   * A prepared step.
   *
   * @param place its zero-based place among the steps given
   * @param filter whether it runs as a filter, and so keeps the gather's shape and headers
   * @param keepsSamples whether it only chooses traces or changes headers
   */
  public record PreparedStep(
      int place, String name, boolean filter, boolean keepsSamples, Reach reach) {}

  private final Grouping grouping;
  private final Workers workers;
  private final MessageLog messages;
  private final Pipeline pipeline;

  private InMemoryRun(List<DeclaredStep> steps, Layout input, int threads, Log log) {
    grouping = Grouping.of(input);
    workers = new Workers(threads);
    messages = new MessageLog(log);
    // The threads start only when needed, so a failure here leaves none behind.
    pipeline =
        new Pipeline(
            steps, 0, input, true, new Pipeline.Services(workers, messages, RunObserver.NONE));
  }

  /**
   * Prepares all steps for gathers of a layout.
   *
   * @param threads how many may work on one gather; 1 keeps the work on the caller's
   * @throws UsageException for a mistake in a step, or if the traces must be arranged anew on the
   *     way, as by a sort
   */
  public static InMemoryRun of(
      List<StepSpec> steps, PluginRegistry registry, Layout input, int threads, Log log) {
    InMemoryRun run = upToRearrangement(steps, registry, input, threads, log);
    Optional<StepSpec> stop = run.rearrangement();
    if (stop.isPresent()) {
      run.close();
      throw stop.get()
          .blame(
              new UsageException(
                  "needs the traces collected and arranged anew, which only a run on files can do"));
    }
    return run;
  }

  /** As {@link #of}, but leaves out the steps from the {@link #rearrangement} on. */
  public static InMemoryRun upToRearrangement(
      List<StepSpec> steps, PluginRegistry registry, Layout input, int threads, Log log) {
    List<DeclaredStep> declared = new ArrayList<>();
    for (int place = 0; place < steps.size(); place++) {
      StepSpec spec = steps.get(place);
      if (spec.name().equals("sort")) {
        declared.add(DeclaredStep.ofSort(place, spec));
      } else if (!PluginRegistry.BUILT_IN.contains(spec.name())) {
        StepFactory factory = CheckedFlow.find(spec, registry);
        if (factory.info().kind() != StepInfo.Kind.SOURCE) {
          declared.add(DeclaredStep.ofPlugin(place, spec, factory));
        }
      }
    }
    return new InMemoryRun(declared, input, threads, log);
  }

  /** The first step that needs the traces arranged anew, if there is one. */
  public Optional<StepSpec> rearrangement() {
    return pipeline.end().map(end -> end.cause().spec);
  }

  /** The steps that run, in order. */
  public List<PreparedStep> steps() {
    return pipeline.links().stream()
        .map(
            link ->
                new PreparedStep(
                    link.step().place,
                    link.step().spec.name(),
                    link.stage() instanceof FilterStage,
                    link.stage() instanceof TransformStage stage
                        && stage.transform().keepsSamples(),
                    link.stage().reach()))
        .toList();
  }

  /** The steps' combined reach. */
  public Pipeline.Stepout stepout() {
    return pipeline.stepout();
  }

  /** What the results are like. */
  public Layout output() {
    return pipeline.layout();
  }

  /**
   * Carries one gather, or a piece of a section or cube, through the steps. Its arrays are not
   * written into, though a trace that no step changed shares its array with the result. A trace
   * with a sample that is not finite is killed first, as when it is read from a file.
   */
  public Gather run(Gather gather) {
    return run(gather, (result, step) -> {});
  }

  /** As {@link #run(Gather)}, showing the result of each step with its index in {@link #steps}. */
  public Gather run(Gather gather, ObjIntConsumer<Gather> afterStep) {
    if (gather.size() == 0) {
      return Gather.of(output().time(), List.of());
    }
    var work =
        new WorkUnit(0, -1, () -> grouping.label(gather.traces().get(0).header()), List.of());
    Tile tile =
        pipeline.screened(Tile.of(gather), Tile.of(gather), place -> "trace " + (place + 1));
    List<Pipeline.Link> links = pipeline.links();
    for (int step = 0; step < links.size(); step++) {
      if (tile.gather().size() > 0) {
        tile = pipeline.apply(links.get(step), tile, work);
      }
      afterStep.accept(tile.gather(), step);
    }
    return tile.gather();
  }

  @Override
  public void close() {
    try (workers;
        pipeline) {
      pipeline.warnOfMisses(false);
      messages.flush();
    }
  }
}
