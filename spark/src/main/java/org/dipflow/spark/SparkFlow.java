package org.dipflow.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.dipflow.flows.internal.cluster.ClusterRun;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The job for {@code spark-submit}. Its exit codes are those of {@code dipflow run}. */
@Command(
    name = "spark-submit dipflow-spark.jar",
    mixinStandardHelpOptions = true,
    description = "Run a flow file on Spark.")
public final class SparkFlow {
  @Parameters(index = "0", paramLabel = "FLOW", description = "The flow file.")
  Path flow = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "name=value",
      description = "Values for the flow's variables.")
  List<String> vars = new ArrayList<>();

  @Option(
      names = "--force",
      description = "Replace outputs that exist. An input is never replaced.")
  boolean force;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of plugin jars, on the shared file system.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description =
          "Tasks to cut the input into. Default: two for each core, or one for each GB if that is more.")
  int tasks;

  private SparkFlow() {}

  /** Runs a flow. */
  public static void main(String[] args) {
    var job = new SparkFlow();
    var line = new CommandLine(job).setExpandAtFiles(false);
    int code = 0;
    try {
      if (!CommandLine.printHelpIfRequested(line.parseArgs(args))) {
        job.run();
      }
    } catch (ParameterException | UsageException e) {
      say("dipflow: ", String.valueOf(e.getMessage()));
      code = 2;
    } catch (IOException | RuntimeException e) {
      say("dipflow: ", ClusterRun.describe(e));
      code = 1;
    }
    if (code != 0) {
      System.exit(code);
    }
  }

  private static void say(String kind, String message) {
    System.err.println(kind + message);
  }

  private void run() throws IOException {
    long start = System.nanoTime();
    if (tasks < 0) {
      throw new UsageException("--tasks must be at least 1");
    }
    var log =
        new Log() {
          @Override
          public void note(String message) {
            say("note: ", message);
          }

          @Override
          public void warn(String message) {
            say("warning: ", message);
          }
        };
    try (var run = new ClusterRun(flow, vars, plugins, force, log)) {
      try (var spark =
          new JavaSparkContext(
              new SparkConf().setIfMissing("spark.app.name", "dipflow " + flow.getFileName()))) {
        run.run(new SparkScheduler(spark), tasks)
            .forEach((path, traces) -> say("Wrote ", traces + " traces to " + path.normalize()));
      }
    }
    say("Done in ", String.format(Locale.ROOT, "%.2f s.", (System.nanoTime() - start) / 1e9));
  }
}
