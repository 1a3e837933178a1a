package org.dipflow.flows.internal.run;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.spi.Context;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.jspecify.annotations.Nullable;

/** The threads of a run. Idle ones help with the loops of busy ones. */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ThreadPoolExecutor pool;

  /** So many threads, started when first needed. */
  public Workers(int threads) {
    this.threads = threads;
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingDeque<>(),
            task -> {
              var thread = new Thread(task, "dipflow-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** How many there are. */
  public int threads() {
    return threads;
  }

  <T> Future<T> submit(Callable<T> task) {
    return pool.submit(task);
  }

  /** What a step may ask of these threads, of a survey and of a log. */
  public Context context(GeometryFinder survey, Log log) {
    return new Context() {
      @Override
      public void parallel(int count, IntConsumer body) {
        Workers.this.parallel(count, body);
      }

      @Override
      public Geometry geometry(Gather gather) {
        return survey.locate(gather, log);
      }

      @Override
      public void note(String message) {
        log.note(message);
      }

      @Override
      public void warn(String message) {
        log.warn(message);
      }
    };
  }

  /**
   * The caller works through the loop itself, and waits only for indices that a helper has begun;
   * so loops can nest.
   */
  public void parallel(int count, IntConsumer body) {
    if (count <= 1 || threads == 1) {
      IntStream.range(0, count).forEach(body);
      return;
    }
    var next = new AtomicInteger();
    var done = new CountDownLatch(count);
    var failure = new AtomicReference<@Nullable Throwable>();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              if (failure.get() == null) {
                body.accept(i);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              done.countDown();
            }
          }
        };
    int helpers = Math.min(count, threads) - 1;
    for (int i = 0; i < helpers; i++) {
      pool.execute(work);
    }
    work.run();
    // Helpers that never started must not keep the loop's data alive in the queue.
    for (int i = 0; i < helpers; i++) {
      pool.remove(work);
    }
    try {
      done.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw unchecked(thrown);
    }
  }

  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
