package org.dipflow.app.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.dipflow.app.audit.Auditor.StepAudit;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.CheckedFlow;
import org.dipflow.flows.internal.run.InMemoryRun;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.param.Value;
import org.dipflow.spi.param.VelocityField;

/**
 * The audit of a whole flow on a sample of its own input.
 *
 * @param extent what was sampled, in words
 * @param steps those that change samples, as far as they could be run
 * @param notes what was left out or assumed
 * @param handsOnNoise whether a filter's output is what it took out
 * @param files all that the flow reads or writes
 */
public record FlowAudit(
    String extent,
    Planting planting,
    List<StepAudit> steps,
    List<String> notes,
    boolean handsOnNoise,
    List<Path> files) {
  /** Each step's results are held at once, so their number is bounded. */
  private static final int MOST_STEPS = 24;

  /** Holds a step's place in a run in memory, which leaves writes out. */
  private static final StepSpec LEFT_OUT = StepSpec.typed("write", Map.of());

  /** What the user says of the reflections. */
  public record Reflections(Optional<VelocityField> velocity, OptionalDouble frequency) {
    /** Nothing, so that all is measured. */
    public static final Reflections UNKNOWN =
        new Reflections(Optional.empty(), OptionalDouble.empty());
  }

  /**
   * How to audit.
   *
   * @param volume about how many samples the flow is run on, three times over
   * @param reflections given the input's layout, against which the user's values are checked
   */
  public record Request(int places, long volume, Function<Layout, Reflections> reflections) {
    /** A few gathers with all measured: enough for a report. */
    public static final Request BRIEF = new Request(6, 500_000, layout -> Reflections.UNKNOWN);
  }

  /**
   * Audits a flow. Nothing is written.
   *
   * @throws UsageException for a mistake in the flow, or if it cannot be audited
   */
  public static FlowAudit of(
      FlowSpec flow, Request request, PluginRegistry registry, Workers workers, Log log)
      throws IOException {
    var checked = new CheckedFlow(flow, registry);
    if (checked.readsPipe()) {
      throw refusal("it reads standard input, which can be read only once; give it a file");
    }
    List<StepSpec> specs = sortedByTheReader(flow.steps());
    try (TraceFeed feed =
        specs.get(0).name().equals("read")
            ? new ReadStep(specs.get(0), registry).open(log)
            : checked.openSource(workers, log)) {
      Division parts = Division.of(specs, registry, feed.layout());
      try (var preparation = InMemoryRun.of(parts.preparing, registry, feed.layout(), 1, log);
          var run =
              InMemoryRun.of(
                  parts.audited, registry, preparation.output(), workers.threads(), log)) {
        Reflections known = request.reflections.apply(preparation.output());
        var wanted =
            new GatherSample.Request(request.places, OptionalDouble.empty(), preparation::run);
        GatherSample sample = GatherSample.of(feed, wanted, log);
        Optional<VelocityField> velocity =
            known.velocity.filter(unused -> sample.first().hasOffsets());
        if (velocity.isEmpty() && known.velocity.isPresent()) {
          log.warn("the traces have no offsets, so --velocity has no effect");
        }
        var found = new Diagnosis(sample, workers::parallel);
        var planting =
            new Planting(found, sample.within(request.volume), velocity, known.frequency);
        var auditor = new Auditor(planting, run, workers::parallel);
        auditor.plantAll();
        List<StepAudit> steps = auditor.steps();
        List<Path> files = new ArrayList<>(checked.inputs(feed.files()));
        checked.writes().forEach(write -> files.add(write.path()));
        return new FlowAudit(
            sample.describe(),
            planting,
            steps,
            notes(steps, parts.end, specs),
            handsOnNoise(specs),
            files);
      }
    }
  }

  /** The flow with a sort that follows the read left to the reader, which can sample its order. */
  private static List<StepSpec> sortedByTheReader(List<StepSpec> specs) {
    StepSpec first = specs.get(0);
    if (!first.name().equals("read") || specs.size() < 2 || !specs.get(1).name().equals("sort")) {
      return specs;
    }
    Map<String, Value> read = new LinkedHashMap<>(first.values());
    read.remove("gather");
    specs
        .get(1)
        .values()
        .forEach((name, value) -> read.put(name.equals("gather") ? name : "sort", value));
    List<StepSpec> changed = new ArrayList<>(specs);
    changed.set(0, new StepSpec("read", read, first.places(), first.paths()));
    changed.set(1, LEFT_OUT);
    return changed;
  }

  /**
   * A flow's steps in two parts, each at its own place.
   *
   * @param preparing those before the first filter that only choose traces or set headers. They
   *     make the data that the events must suit.
   * @param end why the later steps are in neither part; empty if there are none
   */
  private record Division(List<StepSpec> preparing, List<StepSpec> audited, String end) {
    static Division of(List<StepSpec> specs, PluginRegistry registry, Layout layout) {
      var preparing = new ArrayList<>(Collections.nCopies(specs.size(), LEFT_OUT));
      var audited = new ArrayList<>(preparing);
      try (var whole = InMemoryRun.upToRearrangement(specs, registry, layout, 1, Log.SILENT)) {
        boolean filtered = false;
        int count = 0;
        for (InMemoryRun.PreparedStep step : whole.steps()) {
          filtered |= step.filter();
          boolean prepares = !filtered && step.keepsSamples();
          if (!prepares && ++count > MOST_STEPS) {
            return new Division(
                preparing, audited, "an audit follows " + MOST_STEPS + " steps at most");
          }
          (prepares ? preparing : audited).set(step.place(), specs.get(step.place()));
        }
        return new Division(
            preparing,
            audited,
            whole
                .rearrangement()
                .map(step -> step.name() + " needs the traces arranged anew")
                .orElse(""));
      }
    }
  }

  /** What the user must know of the audit's reach. */
  private static List<String> notes(List<StepAudit> steps, String end, List<StepSpec> specs) {
    int last = steps.size() - 1;
    while (last >= 0 && steps.get(last).shares().isEmpty()) {
      last--;
    }
    String cause = last + 1 < steps.size() ? steps.get(last + 1).remark() : end;
    if (last < 0 || (steps.get(last).place() < 0 && !cause.isEmpty())) {
      throw refusal(
          cause
              + ", before any step that could be measured. Audit a flow that starts after it, or"
              + " that leaves it to a filter's option, such as nmo");
    } else if (Double.isNaN(steps.get(last).shares().orElseThrow().kept())) {
      throw refusal(
          "no reflection could be planted, since the velocity or the mutes leave no room");
    }
    List<String> notes = new ArrayList<>();
    if (!cause.isEmpty()) {
      notes.add(
          "the steps after %s cannot be audited: %s".formatted(steps.get(last).name(), cause));
    }
    if (handsOnNoise(specs)) {
      notes.add("a filter hands on its noise, so what is kept here is what it takes out");
    }
    return notes;
  }

  private static boolean handsOnNoise(List<StepSpec> specs) {
    return specs.stream().anyMatch(step -> Value.of("noise").equals(step.values().get("output")));
  }

  private static UsageException refusal(String cause) {
    return new UsageException("this flow cannot be audited: " + cause);
  }

  /** The steps after which the events could be measured. There is at least one. */
  public List<StepAudit> measured() {
    return steps.stream().filter(step -> step.shares().isPresent()).toList();
  }

  /** The last of them, which stands for the flow. */
  public StepAudit last() {
    return measured().get(measured().size() - 1);
  }
}
