package org.dipflow.plugin.optimum;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.dipflow.spi.Cache;

/**
 * Keeps the designs whose geometry comes again, in bounded memory. A kept design has the bits of a
 * fresh one, so what is kept changes no result.
 */
final class DesignCache {
  /** The most memory that they take. */
  static final long CAPACITY = Math.min(1L << 30, (long) (0.4 * Runtime.getRuntime().maxMemory()));

  private static final int REMEMBERED = 256;

  /** What a design depends on, beside the model. */
  record DesignKey(Receivers receivers, int recorded, int bins, double step) {}

  private record BinBlock(DesignKey key, int firstBin) {}

  private final AtomicBoolean started = new AtomicBoolean();
  private final Cache<DesignKey, AtomicBoolean> seen = new Cache<>(REMEMBERED, unused -> 1);
  private final Cache<BinBlock, List<float[]>> kept =
      new Cache<>(CAPACITY, designs -> designs.size() * bytes(designs.get(0).length));

  /** The memory that the design of one frequency takes. */
  static long bytes(int floats) {
    return 4L * floats + 64;
  }

  /**
   * Whether a design was asked for lately; keeping one that never comes again only costs time. The
   * very first of a regular array is expected to, so that threads do not all make it at the start.
   */
  boolean repeats(DesignKey key) {
    boolean expected = !started.getAndSet(true) && MirrorSolver.suits(key.receivers());
    return seen.get(key, AtomicBoolean::new).getAndSet(true) || expected;
  }

  /** The designs of a block of frequencies. */
  List<float[]> block(DesignKey key, int firstBin, Supplier<List<float[]>> compute) {
    return kept.get(new BinBlock(key, firstBin), compute);
  }
}
