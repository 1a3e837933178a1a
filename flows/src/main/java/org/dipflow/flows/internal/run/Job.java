package org.dipflow.flows.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.read.InputWatch;
import org.dipflow.flows.internal.read.JoinedDatasets;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.read.SampleScreen;
import org.dipflow.flows.internal.read.ScratchSpool;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.flows.internal.write.NamedSink;
import org.dipflow.flows.internal.write.OutputLedger;
import org.dipflow.flows.internal.write.RunFingerprint;
import org.dipflow.flows.internal.write.RunOutputs;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Sink;
import org.jspecify.annotations.Nullable;

/**
 * One run of a flow: opens its input, prepares its steps, and moves the data, in one pass or
 * several.
 */
public final class Job implements Closeable {
  private final CheckedFlow recipe;
  private final RunOptions options;
  private final MessageLog messages;
  private final Pipeline.Services services;
  private final long started = System.nanoTime();
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private final TraceFeed feed;
  private final RunInputs inputs;
  private final Pipeline first;
  private volatile @Nullable RunOutputs outputs;

  /**
   * Opens the input and prepares every step. Nothing is written yet.
   *
   * @param savedIndex from {@link #saveIndex} in another process, or null to find the gathers here
   */
  public Job(
      CheckedFlow recipe,
      RunOptions options,
      Log log,
      RunObserver observer,
      @Nullable Path savedIndex)
      throws IOException {
    this.recipe = recipe;
    this.options = options;
    messages = new MessageLog(log);
    services = new Pipeline.Services(keep(new Workers(options.threads())), messages, observer);
    try {
      DeclaredStep source = recipe.steps.get(0);
      RunInputs piped =
          RunInputs.ofPipe(recipe.readsPipe() ? options.in() : InputStream.nullInputStream());
      feed = keep(openFeed(recipe, options, services, savedIndex));
      inputs = piped.with(recipe, feed, options.out());
      source.count(0, started);
      first =
          keep(
              new Pipeline(
                  recipe.steps,
                  1,
                  feed.layout().withHistory(source.history()),
                  feed.isArranged(),
                  services));
      rehearseLaterPasses();
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private <T extends AutoCloseable> T keep(T resource) {
    opened.push(resource);
    return resource;
  }

  private static TraceFeed openFeed(
      CheckedFlow recipe, RunOptions options, Pipeline.Services services, @Nullable Path savedIndex)
      throws IOException {
    ReadStep read = recipe.read;
    Log log = services.messages().about(recipe.steps.get(0).spec.name());
    if (read == null) {
      return new SourceFeed(recipe.steps.get(0), services.workers(), log);
    }
    return read.isPipe()
        ? read.open(options.in(), log)
        : savedIndex == null ? read.open(log) : read.open(savedIndex, log);
  }

  /**
   * Prepares the steps after each break on the layout to be expected there, so that their mistakes
   * show now.
   */
  private void rehearseLaterPasses() {
    var quiet =
        new Pipeline.Services(services.workers(), new MessageLog(Log.SILENT), RunObserver.NONE);
    for (Pipeline pass = first; pass.end().isPresent(); pass.close()) {
      Pipeline.Break end = pass.end().get();
      Grouping grouping =
          end.arrangement()
              .grouping(pass.layout().grouping() != Layout.Grouping.GATHERS)
              .orElseThrow();
      pass =
          new Pipeline(
              recipe.steps,
              end.next(),
              pass.layout()
                  .withGrouping(grouping.kind(), grouping.keys())
                  .withLargestGather(1)
                  .derivedFrom(null),
              true,
              quiet);
    }
  }

  /** Every file that the run reads. */
  public List<Path> inputs() {
    return inputs.files();
  }

  /** Tells whether the data has changed since it was opened. */
  public InputWatch watch() {
    return inputs.watch();
  }

  /**
   * Checks the outputs, and tries the steps on the first gather, whose headers may reveal a
   * mistake.
   */
  public void check() throws IOException {
    RunOutputs.claim(recipe.writes(), inputs(), true);
    Pass pass = new Pass(feed, first, recipe.steps.get(0));
    if (pass.units() > 0) {
      pass.process(0);
      pass.warnOfMisses(pass.units() == 1);
    }
    messages.flush();
  }

  /**
   * The flow as one pass, for another scheduler to run.
   *
   * @throws UsageException if it needs several
   */
  public Pass onlyPass() {
    first
        .end()
        .ifPresent(
            end -> {
              throw end.cause()
                  .spec
                  .blame(
                      new UsageException(
                          "needs the traces collected and arranged anew, which only a local run can do;"
                              + " end the flow with a write before it, and go on in a second flow, whose read can sort"));
            });
    return new Pass(feed, first, recipe.steps.get(0));
  }

  /** Saves where the gathers lie into a new folder, if the flow reads files. */
  public void saveIndex(Path folder) throws IOException {
    if (feed instanceof IndexedInput input) {
      input.saveIndex(folder);
    }
  }

  /** Moves the data. */
  public RunSummary run() throws IOException {
    if (options.resume() && recipe.usesPipe()) {
      throw new UsageException("--resume needs files; a pipe cannot be rewound");
    }
    Pass pass = new Pass(feed, first, recipe.steps.get(0));
    RunFingerprint fingerprint =
        options.checkpoints() && !recipe.usesPipe() ? recipe.fingerprint(feed.files()) : null;
    RunOutputs all =
        keep(RunOutputs.open(recipe.writes(), inputs(), fingerprint, options.leave(), messages));
    outputs = all;
    try {
      for (Pipeline pipeline = first; ; ) {
        Pipeline.Break end = pipeline.end().orElse(null);
        if (end == null) {
          store(pass, null, all);
          return summary(all.commit());
        }
        ScratchSpool spool = keep(new ScratchSpool(pipeline.layout(), all.scratch()));
        pipeline.spoolInto(spool);
        store(pass, spool, all);
        IndexedInput input =
            keep(
                IndexedInput.of(
                    JoinedDatasets.of(Path.of("the rearranged data"), spool),
                    pipeline.layout(),
                    end.arrangement(),
                    messages));
        pipeline =
            keep(
                new Pipeline(
                    recipe.steps,
                    end.next(),
                    input.layout().withLargestGather(Math.max(1, input.layout().largestGather())),
                    true,
                    services));
        pass = new Pass(input, pipeline, end.cause());
      }
    } catch (IOException | UncheckedIOException | OutOfMemoryError e) {
      // A fault in the flow or the data would only come again; these may not.
      stop();
      throw e;
    }
  }

  private void store(Pass pass, @Nullable ScratchSpool spool, RunOutputs all) throws IOException {
    List<WriteStep> writes = pass.outlets().stream().map(Pipeline.Outlet::write).toList();
    List<Sink> sinks = new ArrayList<>();
    try {
      for (Pipeline.Outlet outlet : pass.outlets()) {
        sinks.add(all.sink(outlet.write(), outlet.encoder()));
      }
      OutputLedger ledger =
          all.ledger(
              writes,
              Stream.concat(
                      sinks.stream(),
                      Stream.ofNullable(spool)
                          .map(sink -> new NamedSink("scratch files in " + all.scratch(), sink)))
                  .toList(),
              spool == null);
      if (ledger.units() > 0) {
        messages.note("resuming after " + ledger.units() + " of " + pass.units() + " gathers");
      }
      boolean whole = ledger.units() == 0;
      try {
        pass.run(ledger, watch(), services.workers(), services.observer());
      } catch (IOException | RuntimeException e) {
        // An input that changes may fail in any way, and is then the cause to name.
        watch().check();
        throw e;
      }
      watch().check();
      pass.warnOfMisses(whole);
      SampleScreen.requireSurvivors(whole && pass.screen().hasKilled(), pass.screen().hasSpared());
      for (int i = 0; i < writes.size(); i++) {
        all.finish(writes.get(i), sinks.get(i), ledger.position(i));
      }
      if (spool != null) {
        spool.finish(ledger.position(writes.size()));
      }
    } finally {
      for (Sink sink : sinks) {
        sink.close();
      }
    }
  }

  private RunSummary summary(Map<WriteStep, Long> written) {
    written.forEach(
        (write, traces) -> {
          if (traces == 0) {
            messages.warn(write.path() + " has no traces");
          }
        });
    messages.flush();
    return new RunSummary(
        recipe.steps.stream().map(DeclaredStep::time).toList(),
        feed instanceof IndexedInput input ? input.dataset().paths() : List.of(),
        written.entrySet().stream()
            .map(entry -> new RunSummary.Written(entry.getKey().path(), entry.getValue()))
            .toList(),
        feed.layout().fileHeader().map(FileHeader::text).orElse(List.of()),
        messages.notes(),
        messages.warnings(),
        (System.nanoTime() - started) / 1e9,
        options.threads()
            + (options.threads() == 1 ? " thread" : " threads")
            + (recipe.computes() ? ", " + Kernels.BEST.name() : ""));
  }

  /** Gives up the outputs, from any thread. What a resumed run can use is kept. */
  public void stop() throws IOException {
    RunOutputs all = outputs;
    if (all != null && all.abandon(true)) {
      messages.note("the run is broken off; the same command with --resume goes on from here");
    }
  }

  @Override
  public void close() throws IOException {
    while (!opened.isEmpty()) {
      try {
        opened.pop().close();
      } catch (Exception e) {
        messages.warn("closing failed: " + e);
      }
    }
  }
}
