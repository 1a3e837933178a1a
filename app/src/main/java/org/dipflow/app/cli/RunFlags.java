package org.dipflow.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.dipflow.app.audit.AuditReport;
import org.dipflow.app.audit.FlowAudit;
import org.dipflow.app.report.RunReport;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.run.CheckedFlow;
import org.dipflow.flows.internal.run.FaultMessages;
import org.dipflow.flows.internal.run.Job;
import org.dipflow.flows.internal.run.MessageLog;
import org.dipflow.flows.internal.run.RunObserver;
import org.dipflow.flows.internal.run.RunOptions;
import org.dipflow.flows.internal.run.RunSummary;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.flows.internal.write.OutputPath;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that runs a flow, and the running. */
final class RunFlags {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. Default: all cores.")
  int threads = Math.min(RunOptions.MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--force",
      description = "Replace outputs that exist. An input is never replaced.")
  boolean force;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that shows what each filter did.")
  @Nullable Path report;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only warnings and errors.")
  boolean quiet;

  @Option(names = "--no-audit", description = "Leave the audit out of the report, to save time.")
  boolean noAudit;

  void run(FlowSpec flow, Console console, boolean checkpoints, boolean resume) throws IOException {
    RunOptions options = console.options(threads, force, checkpoints, resume);
    var recipe = new CheckedFlow(flow, console.registry());
    Path page = report != null ? report : flow.report().orElse(null);
    RunReport pictures = page == null ? null : new RunReport();
    try (var progress =
            new ProgressDisplay(console, pictures == null ? RunObserver.NONE : pictures, !quiet);
        var job =
            new Job(
                recipe,
                options,
                quiet ? MessageLog.warningsOf(console) : console,
                progress,
                null)) {
      OutputPath pageFile = page == null ? null : claimReport(page, job, recipe);
      RunSummary summary = runUntilStopped(job, console);
      progress.close();
      if (pageFile != null && pictures != null) {
        pageFile.write(page(pictures, summary, flow, console));
      }
      if (!quiet) {
        print(summary, page, console.err());
      }
    }
  }

  /** The run has succeeded by now, so an audit that fails must not cost the report. */
  private byte[] page(RunReport pictures, RunSummary summary, FlowSpec flow, Console console)
      throws IOException {
    if (noAudit) {
      return pictures.page(summary, "none, because of --no-audit");
    }
    FlowAudit audit;
    try (var workers = new Workers(threads)) {
      audit = FlowAudit.of(flow, FlowAudit.Request.BRIEF, console.registry(), workers, Log.SILENT);
    } catch (IOException | RuntimeException e) {
      return pictures.page(summary, "none: " + FaultMessages.describe(e));
    }
    new AuditReport(audit).warnings().forEach(console::warn);
    return pictures.page(summary, audit);
  }

  private OutputPath claimReport(Path page, Job job, CheckedFlow recipe) throws IOException {
    List<Path> others =
        Stream.concat(job.inputs().stream(), recipe.writes().stream().map(WriteStep::path))
            .toList();
    for (Path other : others) {
      if (OutputPath.clash(other, page)) {
        throw new UsageException(
            "the report " + page + " needs a name of its own; the flow reads or writes that file");
      }
    }
    return OutputPath.claim(page, others, force);
  }

  private static RunSummary runUntilStopped(Job job, Console console) throws IOException {
    var onSignal =
        new Thread(
            () -> {
              try {
                job.stop();
              } catch (IOException e) {
                console.warn(
                    "the unfinished output could not be removed: " + FaultMessages.describe(e));
              }
            });
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      return job.run();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException e) {
        // The JVM is ending on a signal, and the hook has pulled the files away: any failure here
        // is its doing.
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(30));
      }
    }
  }

  private static void print(RunSummary summary, @Nullable Path page, PrintWriter err) {
    int width = summary.steps().stream().mapToInt(step -> step.name().length()).max().orElse(0);
    err.printf(Locale.ROOT, "%n  %-" + width + "s %12s %9s%n", "step", "traces", "seconds");
    for (RunSummary.StepTime step : summary.steps()) {
      err.printf(
          Locale.ROOT,
          "  %-" + width + "s %12d %9.2f%n",
          step.name(),
          step.traces(),
          step.seconds());
    }
    err.printf(Locale.ROOT, "%nDone in %.2f s (%s).%n", summary.seconds(), summary.machine());
    for (RunSummary.Written output : summary.outputs()) {
      boolean pipe = output.path().endsWith(ReadStep.PIPE);
      err.println(
          "Wrote "
              + output.traces()
              + (output.traces() == 1 ? " trace to " : " traces to ")
              + (pipe
                  ? "standard output"
                  : Console.harmless(output.path().normalize().toString())));
    }
    if (page != null) {
      err.println("Report: " + Console.harmless(page.normalize().toString()));
    }
  }
}
