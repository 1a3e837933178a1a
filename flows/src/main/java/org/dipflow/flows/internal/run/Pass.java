package org.dipflow.flows.internal.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.dipflow.flows.internal.read.HeapBudget;
import org.dipflow.flows.internal.read.InputWatch;
import org.dipflow.flows.internal.read.SampleScreen;
import org.dipflow.flows.internal.read.Tile;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.flows.internal.stage.WorkUnit;
import org.dipflow.flows.internal.write.OutputLedger;

/** One pass over the data: a feed, cut into units, and the pipeline that they go through. */
public final class Pass {
  private final Pipeline pipeline;
  private final TraceFeed.Units units;
  private final DeclaredStep source;
  private final boolean counted;
  private final int samples;

  /**
   * A pass whose reading is charged to a step, and counted as its traces if it is the flow's first.
   */
  Pass(TraceFeed feed, Pipeline pipeline, DeclaredStep source) {
    this.pipeline = pipeline;
    this.source = source;
    counted = source.place == 0;
    units = pipeline.cut(feed);
    samples = feed.layout().time().count();
    HeapBudget.require(units.largest(), samples);
  }

  /** The number of units, or -1 if unknown. */
  public long units() {
    return units.count();
  }

  /** The bytes of the largest unit's samples. */
  public double unitBytes() {
    return 4.0 * samples * units.largest();
  }

  /** The outputs, by the index that their blocks carry. */
  public List<Pipeline.Outlet> outlets() {
    return pipeline.outlets();
  }

  /** What has become of samples that are not finite. */
  public SampleScreen screen() {
    return pipeline.screen();
  }

  /** Warns of velocity tables that miss the units processed, which may be all. */
  void warnOfMisses(boolean whole) {
    pipeline.warnOfMisses(whole);
  }

  /** Processes one unit on the caller's thread. */
  public List<WorkUnit.Block> process(long index) throws IOException {
    return process(Objects.requireNonNull(units.get(index)), index);
  }

  private List<WorkUnit.Block> process(TraceFeed.Unit unit, long index) throws IOException {
    long start = System.nanoTime();
    Tile tile = pipeline.onlyCopies() ? unit.loadToCopy() : unit.load();
    source.count(counted ? tile.core().size() : 0, start);
    return pipeline.process(tile, unit::name, index, units.count());
  }

  /**
   * Processes the units that the ledger lacks on all threads, a few at a time, and stores them in
   * order.
   */
  void run(OutputLedger ledger, InputWatch inputs, Workers workers, RunObserver observer)
      throws IOException {
    int window =
        Math.min(
            workers.threads() + Math.max(1, workers.threads() / 2 + 1),
            HeapBudget.room(units.largest(), samples));
    Deque<Future<List<WorkUnit.Block>>> pending = new ArrayDeque<>();
    try {
      observer.progress(ledger.units(), units.count());
      for (long next = ledger.units(); ; ) {
        long index = next;
        TraceFeed.Unit unit = pending.size() < window ? units.get(index) : null;
        if (unit != null) {
          pending.add(workers.submit(() -> process(unit, index)));
          next++;
        } else if (pending.isEmpty()) {
          return;
        } else {
          ledger.add(await(pending.remove()));
          inputs.checkNowAndThen();
          observer.progress(ledger.units(), units.count());
        }
      }
    } finally {
      // An interrupt would close the channels that other workers read.
      pending.forEach(future -> future.cancel(false));
    }
  }

  private static <T> T await(Future<T> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException fault) {
        throw fault;
      }
      throw Workers.unchecked(Objects.requireNonNull(e.getCause()));
    }
  }
}
