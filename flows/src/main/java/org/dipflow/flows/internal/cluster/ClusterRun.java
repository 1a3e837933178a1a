package org.dipflow.flows.internal.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.read.SampleScreen;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.CheckedFlow;
import org.dipflow.flows.internal.run.FaultMessages;
import org.dipflow.flows.internal.run.Job;
import org.dipflow.flows.internal.run.MessageLog;
import org.dipflow.flows.internal.run.Pass;
import org.dipflow.flows.internal.run.Pipeline;
import org.dipflow.flows.internal.run.RunObserver;
import org.dipflow.flows.internal.write.OutputPath;
import org.dipflow.flows.internal.write.RunOutputs;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.io.Sink;

/**
 * Runs a flow in two stages. Each task first processes its gathers into a part file, since only
 * then is it known how much comes before it. It then copies that part to its place in the output.
 * The driver sees counts and messages, and never samples.
 */
public final class ClusterRun implements Closeable {
  private static final double TASK_BYTES = 1e9;

  private final FlowText text;
  private final MessageLog log;
  private final Job job;
  private final Pass pass;
  private final RunOutputs outputs;

  /** Work for one core of any machine. It may run twice, even at once. */
  public interface Task<R> extends Serializable {
    /** Does the work, and now and then calls what throws if it is no longer wanted. */
    R run(Runnable checkCancelled) throws IOException;
  }

  /** What a cluster provides. */
  public interface Scheduler {
    /** The tasks that it runs at once. */
    int cores();

    /** Runs them all, and returns their results in order. */
    <R> List<R> run(List<Task<R>> tasks) throws IOException;
  }

  /**
   * Plans a flow, and refuses it if a cluster cannot run it.
   *
   * @param vars as typed: name=value
   * @param plugins folders of jars, on the shared file system
   */
  public ClusterRun(Path file, List<String> vars, List<Path> plugins, boolean force, Log out)
      throws IOException {
    log = new MessageLog(out);
    PluginRegistry registry = PluginRegistry.load(plugins, log);
    text =
        new FlowText(
            FlowFile.text(file),
            file.toAbsolutePath().toString(),
            Path.of("").toAbsolutePath().toString(),
            List.copyOf(vars),
            registry.jars().stream().map(Path::toString).toList());
    FlowSpec flow = text.parse();
    var recipe = new CheckedFlow(flow, registry);
    if (recipe.usesPipe()) {
      throw new UsageException(
          text.file()
              + ": a flow on Spark cannot read or write a pipe; give files on the shared file system");
    }
    flow.report()
        .ifPresent(
            page ->
                log.note("Spark writes no report; run the flow locally on a few gathers for one"));
    job = new Job(recipe, FlowText.options(force), log, RunObserver.NONE, null);
    try {
      pass = job.onlyPass();
      // Each executor reads the tables for itself.
      for (Path table : recipe.tables()) {
        job.watch().add(table);
      }
      outputs =
          RunOutputs.open(
              recipe.writes(), job.inputs(), null, FlowText.options(force).leave(), log);
    } catch (IOException | RuntimeException e) {
      job.close();
      throw e;
    }
  }

  /** Words a failure for the user. */
  public static String describe(Throwable fault) {
    return FaultMessages.describe(fault);
  }

  /**
   * Runs the flow, and tells each output's traces.
   *
   * @param wantedTasks or 0 to let the cores and the data decide
   */
  public Map<Path, Long> run(Scheduler scheduler, int wantedTasks) throws IOException {
    Path folder = Files.createDirectory(outputs.scratch().resolve("spark-" + UUID.randomUUID()));
    try {
      job.saveIndex(SharedRun.index(folder));
    } catch (IOException e) {
      throw OutputPath.failure(SharedRun.index(folder), e);
    }
    List<String> data =
        pass.outlets().stream()
            .map(outlet -> outputs.staging(outlet.write()).data().toString())
            .toList();
    var share = new SharedRun(text, folder.toString(), data);
    List<UnitRange> parts =
        cut(
            wantedTasks > 0
                ? wantedTasks
                : Math.max(
                    2L * scheduler.cores(), (long) (pass.units() * pass.unitBytes() / TASK_BYTES)));

    List<UnitRange.Tally> tallies =
        scheduler.run(parts.stream().map(part -> part.processing(share)).toList());
    job.watch().check();
    SampleScreen.requireSurvivors(
        tallies.stream().anyMatch(UnitRange.Tally::killed),
        tallies.stream().anyMatch(UnitRange.Tally::spared));
    List<UnitRange.Placed> placed = new ArrayList<>();
    List<UnitRange.Size> ends = Collections.nCopies(data.size(), UnitRange.Size.NONE);
    for (int i = 0; i < parts.size(); i++) {
      UnitRange.Tally tally = tallies.get(i);
      tally.notes().forEach(log::note);
      tally.warnings().forEach(log::warn);
      placed.add(new UnitRange.Placed(parts.get(i), ends));
      List<UnitRange.Size> before = ends;
      ends =
          IntStream.range(0, data.size())
              .mapToObj(output -> before.get(output).plus(tally.sizes().get(output)))
              .toList();
    }
    scheduler.run(placed.stream().map(part -> part.storing(share)).toList());

    for (int i = 0; i < data.size(); i++) {
      Pipeline.Outlet outlet = pass.outlets().get(i);
      try (Sink sink = outputs.sink(outlet.write(), outlet.encoder())) {
        outputs.finish(outlet.write(), sink, ends.get(i).position());
      }
    }
    Map<Path, Long> written = new LinkedHashMap<>();
    outputs.commit().forEach((write, traces) -> written.put(write.path(), traces));
    log.flush();
    return written;
  }

  private List<UnitRange> cut(long tasks) {
    long count = Math.min(tasks, pass.units());
    return LongStream.range(0, count)
        .mapToObj(i -> new UnitRange(i * pass.units() / count, (i + 1) * pass.units() / count))
        .toList();
  }

  @Override
  public void close() throws IOException {
    try (job;
        outputs) {
      // Closes both.
    }
  }
}
