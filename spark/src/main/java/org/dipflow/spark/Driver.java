package org.dipflow.spark;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.registry.Registry;
import org.dipflow.flows.internal.run.Faults;
import org.dipflow.flows.internal.run.Job;
import org.dipflow.flows.internal.run.Observer;
import org.dipflow.flows.internal.run.Pass;
import org.dipflow.flows.internal.run.Pipeline;
import org.dipflow.flows.internal.run.Recipe;
import org.dipflow.flows.internal.write.Outputs;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.io.Sink;

/**
 * Runs a flow in two stages. Each task first processes its gathers into a part file, since only
 * then is it known how much comes before it. It then copies that part to its place in the output.
 * The driver sees counts and messages, and never samples.
 */
final class Driver implements Closeable {
  private static final double TASK_BYTES = 1e9;

  private final FlowText text;
  private final Log log;
  private final Job job;
  private final Pass pass;
  private final Outputs outputs;

  /** Plans the flow, and refuses it if Spark cannot run it. */
  Driver(FlowText text, Registry registry, boolean force, Log log) throws IOException {
    this.text = text;
    this.log = log;
    FlowSpec flow = text.parse();
    var recipe = new Recipe(flow, registry);
    if (recipe.usesPipe()) {
      throw new UsageException(
          text.file()
              + ": a flow on Spark cannot read or write a pipe; give files on the shared file system");
    }
    flow.report()
        .ifPresent(
            page ->
                log.note("Spark writes no report; run the flow locally on a few gathers for one"));
    job = new Job(recipe, FlowText.options(force), log, Observer.NONE, null);
    try {
      pass = job.onlyPass();
      outputs =
          Outputs.open(recipe.writes(), job.inputs(), null, FlowText.options(force).leave(), log);
    } catch (IOException | RuntimeException e) {
      job.close();
      throw e;
    }
  }

  /** Runs the flow, and tells each output's traces. */
  Map<WriteStep, Long> run(JavaSparkContext spark, int wantedTasks) throws IOException {
    Path folder = Files.createDirectory(outputs.scratch().resolve("spark-" + UUID.randomUUID()));
    job.saveIndex(Share.index(folder));
    List<String> data =
        pass.outlets().stream()
            .map(outlet -> outputs.staging(outlet.write()).data().toString())
            .toList();
    var share = new Share(text, folder.toString(), data);
    List<Part> parts =
        cut(
            wantedTasks > 0
                ? wantedTasks
                : Math.max(
                    2L * spark.defaultParallelism(),
                    (long) (pass.units() * pass.unitBytes() / TASK_BYTES)));

    List<Part.Tally> tallies = each(spark, parts, part -> part.process(share));
    List<Part.Placed> placed = new ArrayList<>();
    List<Part.Size> ends = Collections.nCopies(data.size(), Part.Size.NONE);
    for (int i = 0; i < parts.size(); i++) {
      Part.Tally tally = tallies.get(i);
      tally.notes().forEach(log::note);
      tally.warnings().forEach(log::warn);
      placed.add(new Part.Placed(parts.get(i), ends));
      List<Part.Size> before = ends;
      ends =
          IntStream.range(0, data.size())
              .mapToObj(output -> before.get(output).plus(tally.sizes().get(output)))
              .toList();
    }
    each(spark, placed, part -> part.store(share));

    for (int i = 0; i < data.size(); i++) {
      Pipeline.Outlet outlet = pass.outlets().get(i);
      try (Sink sink = outputs.sink(outlet.write(), outlet.encoder())) {
        outputs.finish(outlet.write(), sink, ends.get(i).position());
      }
    }
    return outputs.commit();
  }

  private List<Part> cut(long tasks) {
    long count = Math.min(tasks, pass.units());
    return LongStream.range(0, count)
        .mapToObj(i -> new Part(i * pass.units() / count, (i + 1) * pass.units() / count))
        .toList();
  }

  private static <T, R> List<R> each(JavaSparkContext spark, List<T> items, Function<T, R> task)
      throws IOException {
    try {
      return items.isEmpty()
          ? List.of()
          : spark.parallelize(items, items.size()).map(task).collect();
    } catch (Exception e) {
      // Scala throws its checked exception without declaring it.
      if (e instanceof SparkException && e.getCause() instanceof UsageException mistake) {
        throw mistake;
      }
      throw new IOException(
          e.getCause() == null ? e.getMessage() : Faults.describe(e.getCause()), e);
    }
  }

  @Override
  public void close() throws IOException {
    try (job;
        outputs) {
      // Closes both.
    }
  }
}
