package org.dipflow.spi;

/**
 * A configured step. The executor prepares it once, calls it from many threads at a time and in no
 * particular order, and closes it. A result must therefore depend on nothing but the settings and
 * the data of that call; keep what is costly to derive in a {@link Cache}.
 */
public sealed interface Step extends AutoCloseable permits Source, Transform, Filter {
  /** Releases what the step holds, also after a failure. */
  @Override
  default void close() {}
}
