package org.dipflow.app.opendtect;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.InMemoryRun;
import org.dipflow.flows.internal.run.Pipeline;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Value;

/** The processing steps of a flow file, held to what an attribute on stacked traces can do. */
final class AttributeFlow {
  // The dialog is filled before the survey is known, so the steps are tried on the usual samplings.
  private static final List<Double> TRIAL_INTERVALS = List.of(4e-3, 2e-3, 1e-3, 1e-4, 1e-5, 1e-9);
  private static final int TRIAL_SAMPLES = 8000;

  private final Path file;
  private final PluginRegistry registry;
  private final FlowFile.Processing flow;

  /** Reads a flow, with some variables overridden. Every path counts from the flow's folder. */
  AttributeFlow(Path file, PluginRegistry registry, Map<String, Value> variables) {
    this.file = file;
    this.registry = registry;
    Path folder = Objects.requireNonNull(file.toAbsolutePath().resolveSibling("."));
    flow = FlowFile.processing(FlowFile.text(file), file.toString(), folder, folder, variables);
  }

  /** The variables that the steps use, with their values. */
  Map<String, Value> variables() {
    return flow.variables();
  }

  /**
   * The steps' reach.
   *
   * @throws UsageException if the host cannot run them
   */
  Pipeline.Stepout survey() {
    UsageException first = null;
    for (double interval : TRIAL_INTERVALS) {
      var time = new TimeAxis(TRIAL_SAMPLES, interval, 0);
      try (InMemoryRun run = prepare(time, true, Log.SILENT)) {
        return run.stepout();
      } catch (UsageException e) {
        first = Objects.requireNonNullElse(first, e);
      }
    }
    throw Objects.requireNonNull(first);
  }

  /** The steps, ready for pieces of a cube or of a section. */
  InMemoryRun prepare(TimeAxis time, boolean cube, Log log) {
    for (StepSpec step : flow.steps()) {
      for (String option : List.of("nmo", "lmo")) {
        if (step.values().containsKey(option)) {
          throw refusal(step, "its " + option + " needs offsets");
        }
      }
    }
    Layout layout =
        Layout.of(time)
            .withGrouping(
                cube ? Layout.Grouping.CUBE : Layout.Grouping.SECTION,
                cube ? List.of(HeaderKey.ILINE) : List.of());
    InMemoryRun run;
    try {
      run = InMemoryRun.upToRearrangement(flow.steps(), registry, layout, 1, log);
    } catch (UsageException e) {
      throw needOfGathers(time).orElse(e);
    }
    try {
      check(run, time);
    } catch (UsageException e) {
      run.close();
      throw e;
    }
    return run;
  }

  /** A step that refuses stacked traces gives advice that the host's user cannot follow. */
  private Optional<UsageException> needOfGathers(TimeAxis time) {
    try (var run =
        InMemoryRun.upToRearrangement(flow.steps(), registry, Layout.of(time), 1, Log.SILENT)) {
      return needOfGathers(run);
    } catch (UsageException e) {
      return Optional.empty();
    }
  }

  private Optional<UsageException> needOfGathers(InMemoryRun run) {
    return run.steps().stream()
        .filter(step -> step.reach().kind() == Reach.Kind.GATHER)
        .findFirst()
        .map(step -> refusal(flow.steps().get(step.place()), "it needs whole gathers"));
  }

  private void check(InMemoryRun run, TimeAxis time) {
    Optional<UsageException> need = needOfGathers(run);
    if (need.isPresent()) {
      throw need.get();
    }
    if (run.rearrangement().isPresent()) {
      throw refusal(run.rearrangement().get(), "it needs the traces in another order");
    }
    if (run.steps().isEmpty() || !run.output().time().equals(time)) {
      throw new UsageException(
          file
              + (run.steps().isEmpty()
                  ? " has no step that processes traces"
                  : " changes the time axis, which an attribute must keep"));
    }
  }

  private static UsageException refusal(StepSpec step, String cause) {
    return step.blame(
        new UsageException(
            "cannot run as an OpendTect attribute: "
                + cause
                + ", and the host sends only stacked traces, a few at a time;"
                + " use its Madagascar link, or dipflow run"));
  }
}
