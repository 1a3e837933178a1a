package org.dipflow.flows.internal.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dipflow.flows.internal.stage.WorkUnit;
import org.dipflow.spi.io.Sink;
import org.jspecify.annotations.Nullable;

/** Stores the units of a pass in order, and keeps count of where each output stands. */
public final class OutputLedger {
  private static final long MARK_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(60);

  private final List<Sink> sinks;
  private final Path folder;
  private final Sink.Position[] positions;
  private @Nullable Checkpoint checkpoint;
  private long units;
  private long markDue = System.nanoTime();
  private long syncedAt = System.nanoTime();

  OutputLedger(List<Sink> sinks, @Nullable Checkpoint from, Path folder) {
    this.sinks = sinks;
    this.folder = folder;
    checkpoint = from;
    Checkpoint.Mark start = from == null ? Checkpoint.Mark.start(sinks.size()) : from.written();
    units = start.units();
    positions = start.positions().toArray(Sink.Position[]::new);
  }

  /** The number of units that are stored. */
  public long units() {
    return units;
  }

  /** Where an output stands. */
  public Sink.Position position(int output) {
    return positions[output];
  }

  /** Stores the next unit. */
  public void add(List<WorkUnit.Block> blocks) throws IOException {
    for (WorkUnit.Block block : blocks) {
      sinks.get(block.output()).write(block.bytes(), positions[block.output()]);
      positions[block.output()] =
          positions[block.output()].after(block.traces(), block.bytes().length);
      block.release();
    }
    units++;
    if (checkpoint != null && System.nanoTime() - markDue >= 0) {
      mark(checkpoint, System.nanoTime() - syncedAt >= SYNC_NANOS);
    }
  }

  private void mark(Checkpoint last, boolean sync) throws IOException {
    var mark = new Checkpoint.Mark(units, List.of(positions));
    if (sync) {
      for (Sink sink : sinks) {
        sink.sync();
      }
      syncedAt = System.nanoTime();
    }
    checkpoint =
        new Checkpoint(
            last.fingerprint(), last.replacing(), last.boot(), mark, sync ? mark : last.synced());
    long start = System.nanoTime();
    checkpoint.save(folder);
    // On a busy disk marks come less often, so that they take a small share of the time.
    markDue = start + Math.min(SYNC_NANOS, Math.max(MARK_NANOS, 50 * (System.nanoTime() - start)));
  }
}
