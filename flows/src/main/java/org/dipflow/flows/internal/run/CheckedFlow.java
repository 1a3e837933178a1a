package org.dipflow.flows.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.stage.FilterOptions;
import org.dipflow.flows.internal.write.RunFingerprint;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.spi.Log;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Value;
import org.jspecify.annotations.Nullable;

/** A flow whose names and values are all valid. Making one opens no data. */
public final class CheckedFlow {
  final List<DeclaredStep> steps = new ArrayList<>();
  private final List<Path> flowFiles;
  private final PluginRegistry registry;
  @Nullable ReadStep read;

  /**
   * Checks a flow.
   *
   * @throws UsageException with one line for each step that has a mistake
   */
  public CheckedFlow(FlowSpec flow, PluginRegistry registry) {
    this.registry = registry;
    flowFiles = flow.files();
    List<StepSpec> specs = sortAfterPipe(flow.steps());
    List<String> mistakes = new ArrayList<>();
    for (int place = 0; place < specs.size(); place++) {
      try {
        steps.add(declare(place, specs.get(place)));
      } catch (UsageException e) {
        mistakes.add(String.valueOf(e.getMessage()));
      }
    }
    StepSpec last = specs.get(specs.size() - 1);
    if (mistakes.isEmpty() && !last.name().equals("write")) {
      mistakes.add(
          last.place(StepSpec.UNNAMED)
              + "nothing keeps the result of "
              + last.name()
              + "; end the flow with a step such as '- write: out.sgy'");
    }
    if (!mistakes.isEmpty()) {
      throw new UsageException(String.join("\n", mistakes));
    }
  }

  /** A step's parameters, with the common options if it is a filter. */
  public static List<Parameter<?>> parameters(StepFactory factory) {
    List<Parameter<?>> all = new ArrayList<>(factory.parameters());
    if (factory.info().kind() == StepInfo.Kind.FILTER) {
      all.addAll(FilterOptions.beside(factory.parameters()));
    }
    if (all.stream().map(Parameter::name).distinct().count() < all.size()) {
      throw new UsageException(
          "the plugin of "
              + factory.info().name()
              + " declares a parameter twice, or one with the name of a common option");
    }
    return all;
  }

  /** A pipe cannot be read in another order, so it is read as it comes and then sorted. */
  private static List<StepSpec> sortAfterPipe(List<StepSpec> specs) {
    StepSpec first = specs.get(0);
    Map<String, Value> values = new LinkedHashMap<>(first.values());
    Value by = values.remove("sort");
    if (by == null
        || !first.name().equals("read")
        || !Value.of(ReadStep.PIPE).equals(values.get("path"))) {
      return specs;
    }
    Map<String, Value> sort = new LinkedHashMap<>(Map.of("by", by));
    Optional.ofNullable(values.put("gather", Value.of("section")))
        .ifPresent(gather -> sort.put("gather", gather));
    return Stream.concat(
            Stream.of(
                new StepSpec("read", values, first.places(), first.paths()),
                new StepSpec("sort", sort, first.places(), first.paths())),
            specs.stream().skip(1))
        .toList();
  }

  private DeclaredStep declare(int place, StepSpec spec) {
    StepFactory factory =
        PluginRegistry.BUILT_IN.contains(spec.name()) ? null : find(spec, registry);
    boolean starts =
        spec.name().equals("read")
            || (factory != null && factory.info().kind() == StepInfo.Kind.SOURCE);
    if (starts != (place == 0)) {
      throw spec.blame(
          new UsageException(
              starts
                  ? "only the first step may bring in data; 'read' takes a list of files"
                  : "a flow starts with a step that brings in data, such as read or synthetic"));
    }
    if (factory != null) {
      var declared = DeclaredStep.ofPlugin(place, spec, factory);
      declared.configure().close();
      return declared;
    }
    if (spec.name().equals("write")) {
      var write = new WriteStep(spec, registry);
      return new DeclaredStep(place, spec, write.settings(), null, write);
    }
    if (spec.name().equals("sort")) {
      return DeclaredStep.ofSort(place, spec);
    }
    read = new ReadStep(spec, registry);
    return new DeclaredStep(place, spec, read.settings(), null, null);
  }

  static StepFactory find(StepSpec spec, PluginRegistry registry) {
    try {
      return registry.step(spec.name());
    } catch (UsageException e) {
      throw new UsageException(spec.place(StepSpec.UNNAMED) + e.getMessage());
    }
  }

  /** Starts the first step of a flow that makes its data, rather than reading it. */
  public TraceFeed openSource(Workers workers, Log log) {
    return new SourceFeed(steps.get(0), workers, log);
  }

  /** The write steps, in order. */
  public List<WriteStep> writes() {
    return steps.stream().flatMap(step -> Stream.ofNullable(step.write)).toList();
  }

  /** Whether the flow has a step of a plugin, and does not just copy. */
  boolean computes() {
    return steps.stream().anyMatch(step -> step.factory != null);
  }

  /** Whether the flow reads standard input. */
  public boolean readsPipe() {
    return read != null && read.isPipe();
  }

  /** Whether the flow reads or writes a pipe. */
  public boolean usesPipe() {
    return readsPipe() || writes().stream().anyMatch(WriteStep::isPipe);
  }

  /** The files that values were read from, such as velocity tables. */
  public List<Path> tables() {
    return steps.stream().flatMap(step -> step.settings.files().stream()).toList();
  }

  /** Every file that the run reads, given the data's. */
  public List<Path> inputs(List<Path> data) {
    return Stream.of(data, tables(), flowFiles).flatMap(List::stream).toList();
  }

  RunFingerprint fingerprint(List<Path> data) throws IOException {
    List<String> lines =
        steps.stream()
            .map(
                step ->
                    step.history()
                        + " "
                        + step.settings.values()
                        + registry
                            .pluginOf(step.spec.name())
                            .map(plugin -> " " + plugin.info().version())
                            .orElse(""))
            .toList();
    return RunFingerprint.of(lines, Stream.concat(data.stream(), tables().stream()).toList());
  }
}
