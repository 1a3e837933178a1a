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
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.CheckedFlow;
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
 * <p>A mistake in the flow is a {@link UsageException}, and a fault in the data a {@link
 * DataException}.
 */
public final class Flow {
  private final Function<Map<String, Value>, FlowSpec> source;
  private Map<String, Value> vars = Map.of();
  private List<Path> plugins = List.of();
  private int threads =
      Math.min(RunOptions.MAX_THREADS, Runtime.getRuntime().availableProcessors());
  private boolean force;
  private boolean resume;
  private Log log = Log.SILENT;

  private Flow(Function<Map<String, Value>, FlowSpec> source) {
    this.source = source;
  }

  /** The flow in a file, which is read when the flow is checked or run. */
  public static Flow of(Path file) {
    return new Flow(vars -> FlowFile.read(file, vars));
  }

  /** A flow from its text, with paths relative to a folder. */
  public static Flow of(String yaml, Path folder) {
    return new Flow(vars -> FlowFile.parse(yaml, "flow", folder, Path.of(""), vars));
  }

  private Flow copy(Consumer<Flow> change) {
    var copy = new Flow(source);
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

  private Job job() throws IOException {
    var recipe = new CheckedFlow(source.apply(vars), PluginRegistry.load(plugins, log));
    return new Job(
        recipe,
        new RunOptions(threads, force, true, resume, System.in, System.out),
        log,
        RunObserver.NONE,
        null);
  }
}
