package org.dipflow.flows.internal.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;
import org.jspecify.annotations.Nullable;

/** All outputs of a run, from the first check to the last rename. */
public final class RunOutputs implements Closeable {
  private final Map<WriteStep, StagingFolder> stagings = new LinkedHashMap<>();
  private final Map<WriteStep, Long> traces = new LinkedHashMap<>();
  private final OutputStream pipe;
  private @Nullable RunFingerprint fingerprint;
  private @Nullable Checkpoint resumed;
  private String replacing = "";
  private boolean ended;

  /**
   * What the user allows.
   *
   * @param out standard output
   */
  public record Leave(boolean force, boolean resume, OutputStream out) {}

  private RunOutputs(OutputStream pipe) {
    this.pipe = pipe;
  }

  /**
   * Refuses outputs that clash with each other, with an input, or with a file that may not be
   * replaced.
   */
  public static Map<WriteStep, OutputPath> claim(
      List<WriteStep> writes, Collection<Path> inputs, boolean force) throws IOException {
    Map<WriteStep, OutputPath> claims = new LinkedHashMap<>();
    for (int i = 0; i < writes.size(); i++) {
      WriteStep write = writes.get(i);
      for (WriteStep earlier : writes.subList(0, i)) {
        if (write.isPipe()
            ? earlier.isPipe()
            : !earlier.isPipe() && OutputPath.clash(earlier.path(), write.path())) {
          throw new UsageException(
              write.path() + " is written twice; give each write step its own path");
        }
      }
      if (!write.isPipe()) {
        claims.put(write, write.claim(inputs, force));
      }
    }
    return claims;
  }

  /**
   * Checks the outputs and opens their staging folders.
   *
   * @param fingerprint null for a run that keeps no checkpoint
   */
  public static RunOutputs open(
      List<WriteStep> writes,
      Collection<Path> inputs,
      @Nullable RunFingerprint fingerprint,
      Leave options,
      Log log)
      throws IOException {
    var outputs = new RunOutputs(options.out());
    List<WriteStep> files = writes.stream().filter(write -> !write.isPipe()).toList();
    List<String> stamps = new ArrayList<>();
    for (WriteStep write : files) {
      stamps.add(RunFingerprint.stamp(write.path()));
    }
    outputs.fingerprint = fingerprint;
    outputs.replacing = String.valueOf(stamps.hashCode());
    if (options.resume() && fingerprint != null) {
      outputs.resumed = findCheckpoint(files, fingerprint, log);
    }
    Checkpoint resumed = outputs.resumed;
    Map<WriteStep, OutputPath> claims =
        claim(
            writes,
            inputs,
            options.force() || (resumed != null && resumed.replacing().equals(outputs.replacing)));
    try {
      for (WriteStep write : files) {
        outputs.stagings.put(
            write, StagingFolder.open(Objects.requireNonNull(claims.get(write)), resumed != null));
      }
    } catch (IOException | RuntimeException e) {
      outputs.abandon(resumed != null);
      throw e;
    }
    return outputs;
  }

  private static @Nullable Checkpoint findCheckpoint(
      List<WriteStep> files, RunFingerprint now, Log log) throws IOException {
    for (WriteStep write : files) {
      Checkpoint found =
          Checkpoint.load(StagingFolder.beside(OutputPath.real(write.path()))).orElse(null);
      if (found != null) {
        now.change(found.fingerprint())
            .ifPresent(
                change -> {
                  throw new UsageException(
                      "cannot resume the broken run: "
                          + change
                          + "; run without --resume to start again");
                });
        return found;
      }
    }
    log.note("there is no checkpoint to resume from, so the run starts at the beginning");
    return null;
  }

  /** Where an output grows. */
  public StagingFolder staging(WriteStep write) {
    return Objects.requireNonNull(stagings.get(write));
  }

  /** A folder for scratch files, on the disk of the last output if there is one. */
  public Path scratch() {
    return stagings.values().stream()
        .reduce((earlier, later) -> later)
        .map(StagingFolder::folder)
        .orElse(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** Opens an output's sink. */
  public Sink sink(WriteStep write, Encoder encoder) throws IOException {
    return write.isPipe()
        ? encoder.around(new PipeSink(pipe))
        : NamedSink.open(write.path(), encoder, staging(write).data());
  }

  /**
   * A ledger for the sinks of one pass. Only the last pass keeps checkpoints; earlier ones are run
   * again.
   */
  public OutputLedger ledger(List<WriteStep> writes, List<Sink> sinks, boolean last)
      throws IOException {
    if (!last || fingerprint == null) {
      return new OutputLedger(sinks, null, scratch());
    }
    Checkpoint.Mark start =
        resumed == null ? Checkpoint.Mark.start(sinks.size()) : resumed.durable();
    for (int i = 0; i < writes.size(); i++) {
      if (bytesIn(staging(writes.get(i)).data()) < Math.min(1, start.positions().get(i).bytes())
          || isCutShort(writes.get(i), start.positions().get(i))) {
        throw new DataException(
            "cannot resume the broken run: its part of "
                + writes.get(i).path()
                + " is gone; run without --resume to start again");
      }
    }
    Checkpoint.Mark synced = resumed == null ? start : resumed.synced();
    return new OutputLedger(
        sinks,
        new Checkpoint(fingerprint, replacing, Checkpoint.currentBoot(), start, synced),
        scratch());
  }

  private boolean isCutShort(WriteStep write, Sink.Position at) throws IOException {
    return Files.isRegularFile(staging(write).data()) && staging(write).fileBytes() < at.bytes();
  }

  private static long bytesIn(Path data) throws IOException {
    if (!Files.exists(data)) {
      return 0;
    }
    try (Stream<Path> files = Files.walk(data)) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }

  /** Completes an output, still under its hidden name. An empty one takes the place of no data. */
  public void finish(WriteStep write, Sink sink, Sink.Position end) throws IOException {
    sink.finish(end);
    if (!write.isPipe()) {
      Path old = OutputPath.real(write.path());
      if (end.traces() == 0
          && Files.exists(old)
          && bytesIn(old) != bytesIn(staging(write).data())) {
        throw new DataException(
            "no trace is left to write, so "
                + write.path()
                + " stays as it was; check what the flow selects");
      }
      staging(write).seal();
    }
    traces.put(write, end.traces());
  }

  /** Gives every output its name, and tells each one's traces. */
  public synchronized Map<WriteStep, Long> commit() throws IOException {
    if (ended) {
      throw new IOException("the run was stopped");
    }
    ended = true;
    List<String> diverted = new ArrayList<>();
    for (StagingFolder staging : stagings.values()) {
      try {
        staging.commit();
      } catch (DataException e) {
        diverted.add(String.valueOf(e.getMessage()));
      }
    }
    for (StagingFolder staging : stagings.values()) {
      staging.discard();
    }
    if (!diverted.isEmpty()) {
      throw new DataException(String.join("\n", diverted));
    }
    return traces;
  }

  /**
   * Ends a run that did not finish. It tells whether what was written is kept for {@code --resume}.
   */
  public synchronized boolean abandon(boolean worthKeeping) throws IOException {
    if (ended) {
      return false;
    }
    ended = true;
    boolean keep =
        resumed != null
            || (worthKeeping
                && Files.exists(scratch().resolve(Checkpoint.FILE))
                && !stagings.isEmpty());
    for (StagingFolder staging : stagings.values()) {
      if (keep) {
        staging.close();
      } else {
        staging.discard();
      }
    }
    return keep;
  }

  @Override
  public void close() throws IOException {
    abandon(false);
  }
}
