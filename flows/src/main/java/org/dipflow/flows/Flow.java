package org.dipflow.flows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.CheckedFlow;
import org.dipflow.flows.internal.run.InMemoryRun;
import org.dipflow.flows.internal.run.Job;
import org.dipflow.flows.internal.run.RunObserver;
import org.dipflow.flows.internal.run.RunOptions;
import org.dipflow.flows.internal.run.RunSummary;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Value;

/**
 * A flow, ready to run. It is immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Flow.of(Path.of("clean.yaml")).with("input", "line7.sgy").withThreads(8).run();
 * }</pre>
 *
 * <p>Or on arrays in memory:
 *
 * <pre>{@code
 * float[][] clean = Flow.ofStep("fk-fan", Map.of("pass-above", "1500 m/s")).apply(shot, 0.004, offsets);
 * }</pre>
 *
 * <p>A mistake in the flow is a {@link UsageException}, and a fault in the data a {@link
 * DataException}.
 */
public final class Flow {
  private final Function<Map<String, Value>, FlowSpec> source;
  private final Function<Map<String, Value>, List<StepSpec>> processing;
  private Map<String, Value> vars = Map.of();
  private List<Path> plugins = List.of();
  private int threads =
      Math.min(RunOptions.MAX_THREADS, Runtime.getRuntime().availableProcessors());
  private boolean force;
  private boolean resume;
  private Log log = Log.SILENT;

  private Flow(
      Function<Map<String, Value>, FlowSpec> source,
      Function<Map<String, Value>, List<StepSpec>> processing) {
    this.source = source;
    this.processing = processing;
  }

  /** The flow in a file, which is read when the flow is checked or run. */
  public static Flow of(Path file) {
    return new Flow(
        vars -> FlowFile.read(file, vars),
        vars ->
            FlowFile.processing(
                    FlowFile.text(file),
                    file.toString(),
                    file.resolveSibling(""),
                    Path.of(""),
                    vars)
                .steps());
  }

  /** A flow from its text, with paths relative to a folder. */
  public static Flow of(String yaml, Path folder) {
    return new Flow(
        vars -> FlowFile.parse(yaml, "flow", folder, Path.of(""), vars),
        vars -> FlowFile.processing(yaml, "flow", folder, Path.of(""), vars).steps());
  }

  /**
   * One step, to {@link #apply} to arrays. A parameter is text as on the command line, such as
   * {@code "[400, 1200]"}, or any other value that {@link Value#of} takes.
   */
  public static Flow ofStep(String name, Map<String, ?> parameters) {
    Function<Map<String, Value>, List<StepSpec>> steps =
        values -> List.of(StepSpec.typed(name, values));
    return new Flow(steps.andThen(FlowSpec::of), steps)
        .copy(
            to ->
                parameters.forEach(
                    (key, value) ->
                        to.vars.put(
                            key,
                            value instanceof String text
                                ? FlowFile.value(text, key)
                                : Value.of(value))));
  }

  private Flow copy(Consumer<Flow> change) {
    var copy = new Flow(source, processing);
    copy.vars = new LinkedHashMap<>(vars);
    copy.plugins = new ArrayList<>(plugins);
    copy.threads = threads;
    copy.force = force;
    copy.resume = resume;
    copy.log = log;
    change.accept(copy);
    return copy;
  }

  /**
   * Sets a variable to a value as {@link Value#of} takes it. A path in it is relative to the
   * working directory.
   */
  public Flow with(String name, Object value) {
    return copy(to -> to.vars.put(name, Value.of(value)));
  }

  /** Adds a folder of plugin jars. */
  public Flow withPlugins(Path folder) {
    return copy(to -> to.plugins.add(folder));
  }

  /** Uses so many threads, and not all cores. */
  public Flow withThreads(int count) {
    return copy(to -> to.threads = count);
  }

  /** Replaces outputs that exist. */
  public Flow withForce() {
    return copy(to -> to.force = true);
  }

  /** Goes on with a run that was broken off. */
  public Flow withResume() {
    return copy(to -> to.resume = true);
  }

  /** Sends notes and warnings to a log, and not nowhere. */
  public Flow withLog(Log to) {
    return copy(flow -> flow.log = to);
  }

  /** Checks the flow and tries it on the first gather, without writing anything. */
  public void check() throws IOException {
    try (Job job = job()) {
      job.check();
    }
  }

  /** Runs the flow, and returns the paths of its outputs. Only the command line writes reports. */
  public List<Path> run() throws IOException {
    try (Job job = job()) {
      return job.run().outputs().stream().map(RunSummary.Written::path).toList();
    }
  }

  /**
   * Runs the steps on one gather in memory. Any read and write steps are left out.
   *
   * @param samples as [trace][time], from time 0; they are not changed
   * @param interval between samples, in seconds
   * @param positions each trace's signed offset, or its place along a section, in metres
   * @return new arrays, as [trace][time]
   */
  public float[][] apply(float[][] samples, double interval, double[] positions) {
    return apply(samples, interval, Map.of("offset", positions));
  }

  /**
   * The same with any trace headers, such as {@code gx} and {@code gy} for an area, or {@code
   * delrt} for the time of the first sample. Traces whose offsets do not differ are a section.
   *
   * @param headers by their keys, with a value in metres or seconds for each trace
   */
  public float[][] apply(float[][] samples, double interval, Map<String, double[]> headers) {
    var input = new ArrayGather(samples, interval, headers);
    List<StepSpec> steps = processing.apply(vars);
    try (InMemoryRun run =
        InMemoryRun.of(
            steps, PluginRegistry.load(plugins, log), input.layout(), options().threads(), log)) {
      return run.run(input.gather()).traces().stream()
          .map(trace -> trace.samples().clone())
          .toArray(float[][]::new);
    }
  }

  private RunOptions options() {
    return new RunOptions(threads, force, true, resume, System.in, System.out);
  }

  private Job job() throws IOException {
    var recipe = new CheckedFlow(source.apply(vars), PluginRegistry.load(plugins, log));
    return new Job(recipe, options(), log, RunObserver.NONE, null);
  }
}
